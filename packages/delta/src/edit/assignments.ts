/** The new row that an update or an insert clause describes. */
import { PodiumError } from '../errors.js';
import { leafOf } from '../scan/file-filter.js';
import { findField, isStruct, requireField, sameName } from '../schema/fields.js';
import type { Field } from '../schema/types.js';
import { type Expression, toSql } from '../sql/expression.js';
import { member, packStruct } from '../sql/nested.js';
import { type Sql, sql } from '../sql/sql.js';
import type { Transaction } from '../transaction/transaction.js';
import { convert, type Typed } from '../write/convert.js';
import { defaultOf, generationOf } from '../write/row-rules.js';

/**
 * New values by column; `a.b` names a member of a struct. A string is SQL code, so text needs quotes
 * (`"'Monza'"`) or the `sql` template.
 */
export type Assignments = Readonly<Record<string, Expression | number | bigint | boolean | null | Date | Uint8Array>>;

export interface Assigned extends Typed {
  readonly path: readonly string[];
}

/** The assignments with their types, which DuckDB works out from the relations in `from`. */
export async function typeAssignments(transaction: Transaction, values: Assignments, from: Sql): Promise<Assigned[]> {
  const { context, table } = transaction;
  const entries = Object.entries(values ?? {}).map(([name, value]) => ({
    path: findField(table.schema, name) || !leafOf(table, name.split('.')) ? [name] : name.split('.'),
    sql: toSql(typeof value === 'string' ? value : sql`${value}`),
  }));
  if (entries.length === 0) {
    throw new PodiumError('INVALID_OPTION', `No column of ${table.location} is given a value. Nothing was changed.`);
  }
  const columns = entries.map((entry, index) => sql`${entry.sql} as ${sql.id(`__podium_value${index}`)}`);
  const fields = await (await context.database()).describe(sql`select ${columns} from ${from}`);
  return entries.map((entry, index) => ({ ...entry, type: (fields[index] as Field).type }));
}

function valueFor(field: Field, old: Sql, assigned: readonly Assigned[], column: string, table: string): Sql {
  const [first] = assigned;
  if (!first) return old;
  if (assigned.length === 1 && first.path.length === 0) return convert(first, field.type, column, table);
  if (!isStruct(field.type) || assigned.some(({ path }) => path.length === 0)) {
    throw new PodiumError(
      'INVALID_OPTION',
      `The column ${column} of ${table} is given two values. Nothing was changed.`,
      {
        table,
        column,
      },
    );
  }
  return packStruct(field.type.fields, (inner) =>
    valueFor(inner, member(old, inner.name), within(assigned, inner), `${column}.${inner.name}`, table),
  );
}

function within(assigned: readonly Assigned[], field: Field): Assigned[] {
  return assigned
    .filter(({ path }) => sameName(path[0] ?? '', field.name))
    .map((entry) => ({ ...entry, path: entry.path.slice(1) }));
}

/** One expression for each column of the table, and whether any of them keeps a value of the `target` row. */
export function newRow({ table }: Transaction, assigned: readonly Assigned[], kind: 'update' | 'insert') {
  for (const { path } of assigned) requireField(table.schema, path[0] ?? '', table.location);
  let keepsOld = false;
  const values = table.schema.map((field) => {
    const own = within(assigned, field);
    // A generated column that is left NULL is computed again from the new row.
    const isFresh = kind === 'insert' || generationOf(field) !== undefined;
    keepsOld ||= !isFresh && own.length === 0;
    return valueFor(field, isFresh ? defaultOf(field) : sql.id('target', field.name), own, field.name, table.location);
  });
  return { values, keepsOld };
}

/** The table's columns, each taken from the row that belongs to the value of `selector`. */
export function chooseRow(schema: readonly Field[], selector: Sql, rows: ReadonlyMap<number, readonly Sql[]>): Sql[] {
  return schema.map((field, column) => {
    const choices = [...rows].map(([key, row]) => ({ key, value: row[column] as Sql }));
    const cases = choices.map(({ key, value }) => sql`when ${key} then ${value}`);
    const value = choices.length === 1 ? (choices[0]?.value as Sql) : sql`case ${selector} ${sql.join(cases, ' ')} end`;
    return sql`${value} as ${sql.id(field.name)}`;
  });
}
