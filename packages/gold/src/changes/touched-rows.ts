import {
  columnList,
  isTable,
  type Job,
  needsAllRows,
  type Scope,
  type Sql,
  sql,
  type Table,
  within,
} from '@podium-lake/core';
import { traceableTables } from './traceable-tables.js';

/**
 * SELECTs of the values that `columns` have in the rows of a query that its inputs' changes can add, remove or alter.
 * Undefined if those cannot be told from the other rows.
 */
async function touchedBy(job: Job, query: Sql, columns: readonly string[]): Promise<Sql[] | undefined> {
  const inputs = [...new Set(query.references())].filter(isTable);
  const changed = inputs.filter((input) => job.changeOf(input) !== 'none');
  if (changed.length === 0) return [];
  const traceable = traceableTables(await job.parse(query), columns);
  if (!changed.every(({ id }) => traceable.has(id))) return undefined;

  const touched: Sql[] = [];
  const add = (relations: ReadonlyMap<Table, Sql>) => {
    const traced = query.resolve((table) => relations.get(table as Table) ?? sql`${table}`);
    touched.push(sql`select ${columnList(columns)} from (${traced}) _q`);
  };
  for (const input of changed) {
    const feed = (await job.changes(input)) as Sql;
    const names = columnList(job.fieldsOf(input).map(({ name }) => name));
    const rows = (types: readonly string[]) => sql`(select ${names} from ${feed} _c where _change_type in (${types}))`;
    add(new Map([[input, rows(['insert', 'update_postimage'])]]));
    if (job.changeOf(input) === 'inserts') continue;
    // A row that left was joined to the other inputs as they were then.
    const before = new Map([[input, rows(['delete', 'update_preimage'])]]);
    for (const other of changed) if (other !== input) before.set(other, await job.scanBefore(other));
    add(before);
  }
  return touched;
}

/** The part of a table to compute again, from what its queries' changes touch. Undefined for all of it. */
export async function scopeOf(
  job: Job,
  columns: readonly string[],
  queries: readonly Sql[],
  besides: () => Promise<Sql[]> = async () => [],
): Promise<Scope | undefined> {
  if (needsAllRows(job)) return undefined;
  const touched: Sql[] = [];
  for (const query of queries) {
    const found = await touchedBy(job, query, columns);
    if (!found) return undefined;
    touched.push(...found);
  }
  touched.push(...(await besides()));
  const nothing = sql`select ${columnList(columns)} from (${queries[0] as Sql}) _q where false`;
  return job.scope(touched.length > 0 ? sql.join(touched, ' union all ') : nothing, columns);
}

/** A SELECT of the rows of another that are in a scope. */
export const rowsWithin = (rows: Sql, scope: Scope | undefined): Sql =>
  scope ? sql`select * from ${within(sql`(${rows})`, scope)} _w` : rows;
