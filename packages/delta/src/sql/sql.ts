import { recogniseAcrossCopies } from '../across-copies.js';
import { PodiumError } from '../errors.js';
import type { DataType } from '../schema/types.js';
import type { Dialect, DialectName, SqlValue } from './dialect.js';
import { duckdbDialect } from './duckdb-dialect.js';

/** Something that stands for a relation until it is known which files to read: a table of a pipeline. */
export interface SqlReference {
  readonly isSqlReference: true;
  readonly id: string;
}

/** What `${…}` takes in {@link sql}. An array becomes a comma-separated list. */
export type SqlArgument = Sql | SqlReference | SqlValue | readonly SqlArgument[];

type Part =
  | string
  | Sql
  | { readonly identifier: string }
  | { readonly value: SqlValue }
  | { readonly type: DataType }
  | { readonly reference: SqlReference }
  | { readonly variants: Readonly<Record<DialectName, Sql>> };

/** A piece of SQL whose names and values are kept apart from its text. Make one with {@link sql}. */
export class Sql {
  constructor(private readonly parts: readonly Part[]) {}

  /** The statement's text for an engine. */
  render(dialect: Dialect = duckdbDialect): string {
    let text = '';
    for (const part of this.parts) text += renderPart(part, dialect);
    return text;
  }

  /** The tables that it mentions, once for each mention. */
  references(): SqlReference[] {
    return this.parts.flatMap((part) => {
      if (typeof part === 'string') return [];
      if (part instanceof Sql) return part.references();
      if ('variants' in part) return Object.values(part.variants).flatMap((variant) => variant.references());
      return 'reference' in part ? [part.reference] : [];
    });
  }

  /** The same SQL with a relation in place of each table. */
  resolve(relationOf: (reference: SqlReference) => Sql): Sql {
    return new Sql(
      this.parts.map((part) => {
        if (typeof part === 'string') return part;
        if (part instanceof Sql) return part.resolve(relationOf);
        if ('reference' in part) return relationOf(part.reference);
        if (!('variants' in part)) return part;
        const { duckdb, spark } = part.variants;
        return { variants: { duckdb: duckdb.resolve(relationOf), spark: spark.resolve(relationOf) } };
      }),
    );
  }
}
recogniseAcrossCopies(Sql, 'Sql');

function renderPart(part: Part, dialect: Dialect): string {
  if (typeof part === 'string') return part;
  if (part instanceof Sql) return part.render(dialect);
  if ('identifier' in part) return dialect.identifier(part.identifier);
  if ('value' in part) return dialect.literal(part.value);
  if ('type' in part) return dialect.typeName(part.type);
  if ('variants' in part) return part.variants[dialect.name].render(dialect);
  const table = part.reference.id;
  throw new PodiumError('INVALID_SQL', `The table ${table} can only be read through a Lakehouse.`, { table });
}

function partOf(argument: SqlArgument): Part {
  if (argument instanceof Sql) return argument;
  if (Array.isArray(argument)) {
    if (argument.length > 0) return join(argument, ', ');
    throw new PodiumError('INVALID_SQL', 'An empty list has no SQL form. Leave the condition out instead.');
  }
  if (argument === null || argument instanceof Date || argument instanceof Uint8Array) return { value: argument };
  if (typeof argument === 'object' && 'isSqlReference' in argument) return { reference: argument };
  if (['string', 'number', 'bigint', 'boolean'].includes(typeof argument)) return { value: argument as SqlValue };
  throw new PodiumError(
    'INVALID_SQL',
    `SQL cannot hold ${argument === undefined ? 'undefined' : `this ${typeof argument}`}. ` +
      'Pass text, a number, a bigint, a boolean, a Date, bytes, null, a list, a table or other SQL.',
  );
}

function join(items: readonly SqlArgument[], separator: string): Sql {
  return new Sql(items.flatMap((item, index) => (index === 0 ? [partOf(item)] : [separator, partOf(item)])));
}

/**
 * SQL in which every `${…}` stays what it is: text is a value and never code, a table is a relation, and
 * other SQL is spliced in. Backslashes are kept as typed.
 *
 * @example sql`select ${sql.id(column)} from ${drivers} where name = ${name}`
 */
export function sql(strings: TemplateStringsArray, ...values: readonly SqlArgument[]): Sql {
  const parts: Part[] = [];
  strings.raw.forEach((text, index) => {
    if (index > 0) parts.push(partOf(values[index - 1] as SqlArgument));
    parts.push(text);
  });
  return new Sql(parts);
}

/** A quoted name; several are joined by dots. */
sql.id = (...names: readonly string[]): Sql =>
  new Sql(names.flatMap((identifier, index) => (index === 0 ? [{ identifier }] : ['.', { identifier }])));

/** Text taken as SQL code, unquoted. Never give it a value from outside the program. */
sql.raw = (text: string): Sql => new Sql([text]);

/** Pieces with a separator between them; no pieces give empty SQL. */
sql.join = (items: readonly SqlArgument[], separator = ', '): Sql => join(items, separator);

/** True when all conditions are, and when there are none. */
sql.and = (conditions: readonly Sql[]): Sql =>
  conditions.length === 0 ? sql`true` : sql`((${join(conditions, ') and (')}))`;

/** True when any condition is; false when there are none. */
sql.or = (conditions: readonly Sql[]): Sql =>
  conditions.length === 0 ? sql`false` : sql`((${join(conditions, ') or (')}))`;

/** The engine's name for a Delta type. */
sql.type = (type: DataType): Sql => new Sql([{ type }]);

/** A value or expression cast to a Delta type. */
sql.cast = (value: SqlArgument, type: DataType): Sql => sql`cast(${value} as ${sql.type(type)})`;

/** SQL that is written differently for each engine. */
sql.perEngine = (variants: Readonly<Record<DialectName, Sql>>): Sql => new Sql([{ variants }]);
