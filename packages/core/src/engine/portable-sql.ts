import { type Field, type Sql, type SqlArgument, sql } from '@podium-lake/delta';

/** Equal, or both NULL. */
export const same = (left: Sql, right: Sql): Sql => sql`(${left} is not distinct from ${right})`;

/** The columns, each under an alias if one is given. */
export const columnList = (columns: readonly string[], alias?: string): Sql =>
  sql.join(columns.map((column) => (alias ? sql.id(alias, column) : sql.id(column))));

/** The columns of two aliases agree, NULLs included. */
export const sameColumns = (left: string, right: string, columns: readonly string[]): Sql =>
  sql.and(columns.map((column) => same(sql.id(left, column), sql.id(right, column))));

/** An expression that fails the statement with this message. */
export const raise = (message: SqlArgument): Sql =>
  sql.perEngine({ duckdb: sql`error(${message})`, spark: sql`raise_error(${message})` });

/** A SELECT of these fields that has no rows. */
export const noRows = (fields: readonly Field[]): Sql =>
  sql`select * from (select ${fields.map(({ name, type }) => sql`${sql.cast(null, type)} as ${sql.id(name)}`)}) _none where false`;
