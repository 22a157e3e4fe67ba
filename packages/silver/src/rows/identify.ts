/** Gives ids to rows that arrived with natural keys only, so that they meet the rows that came with ids. */
import { type Column, type ColumnSpec, columnList, type Job, type Sql, sql, type Table } from '@podium-lake/core';
import type { Model, ReadColumn } from '../definition/model.js';
import type { IdFromPeers, IdFromTable } from '../definition/options.js';
import type { Reader } from '../reading/reader.js';
import { readerOf } from '../reading/readers.js';
import type { Ledger } from './ledger.js';
import { lastDelivered } from './precedence.js';
import { rawFields, textOf } from './raw-text.js';
import type { ReadingPlan } from './reading-plan.js';
import { rawValue, readRows, textId, withComputed } from './typed-rows.js';

type Way = IdFromTable | IdFromPeers;

const waysOf = ({ identify = {} }: Model) => Object.entries(identify) as [string, Way][];

/** The columns that `identify` can fill for a file with these fields. */
export function identifiable(model: Model, fields: readonly string[]): string[] {
  const has = (name: string) => rawFields(fields, [name]).length > 0;
  const applies = (way: Way) => ('in' in way ? Object.values(way.by).every(has) : !way.otherwise || has(way.otherwise));
  return waysOf(model).flatMap(([name, way]) => (applies(way) ? [name] : []));
}

/** Whether bronze has the fields by which any id is found. If not, `identify` costs nothing. */
export const identifies = (model: Model, ledger: Ledger): boolean => identifiable(model, ledger.columns).length > 0;

/** A raw field in a column's type, if its text is plain. */
function fieldAs({ model, ledger }: ReadingPlan, name: string, spec: ColumnSpec): Sql {
  const fields = rawFields(ledger.columns, [name]);
  const text = textOf(fields, spec, { nulls: model.nulls, trim: true, idOf: (column) => rawValue(ledger, column) });
  const reader = readerOf(spec) as Reader;
  const plain = reader.plain(text, { follows: () => sql`false`, twoDigitYearsFrom: undefined });
  return sql`case when ${plain} then ${reader.cast(text)} end`;
}

interface Lookup {
  /** A SELECT of `_id` and the columns that `on` compares, as `_found`. */
  readonly found: Sql;
  readonly on: readonly Sql[];
  readonly otherwise?: Sql | undefined;
}

function inTable(plan: ReadingPlan, { name }: ReadColumn, way: IdFromTable): Lookup {
  const table = way.in as Table;
  const by = Object.entries(way.by);
  const named = by.map(([column], index) => sql`${sql.id(column)} as ${sql.id(`_by_${index}`)}`);
  return {
    found: sql`select min(${sql.id(name)}) as _id, ${named} from ${table} _other group by ${columnList(Object.keys(way.by))}`,
    on: by.map(([column, raw], index) => {
      const { type } = (table.columns[column] as Column).spec;
      return sql`${sql.id('_found', `_by_${index}`)} = ${fieldAs(plan, raw, { type })}`;
    }),
  };
}

function amongPeers(
  plan: ReadingPlan,
  column: ReadColumn,
  way: IdFromPeers,
  rows: Sql,
  idOf: (name: string) => Sql,
): Lookup {
  const own = idOf(column.name);
  const by = way.by.map((_, index) => sql.id(`_by_${index}`));
  const newest = sql`
    select ${own} as _id, ${way.by.map((name, index) => sql`${idOf(name)} as ${by[index] as Sql}`)},
      row_number() over (partition by ${own} order by ${lastDelivered(plan.ledger)}) as _age
    from ${rows} _peers where ${own} is not null`;
  const nth = way.nth ? sql`coalesce(${fieldAs(plan, way.nth, { type: 'integer' })}, 1)` : sql`1`;
  return {
    found: sql`select _id, ${by}, row_number() over (partition by ${by} order by _id) as _nth from (${newest}) _ids where _age = 1`,
    on: [...way.by.map((name, index) => sql`_found.${by[index] as Sql} = ${idOf(name)}`), sql`_found._nth = ${nth}`],
    otherwise: way.otherwise ? fieldAs(plan, way.otherwise, { type: column.spec.type }) : undefined,
  };
}

/** All rows of bronze with their declared columns, and ids where they had none. */
export async function identifiedRows(job: Job, plan: ReadingPlan, bronzeRows: Sql): Promise<Sql> {
  const ways = waysOf(plan.model);
  const pending = new Set(ways.map(([name]) => name));
  const nameOf = (name: string) => (pending.has(name) ? `_own_${name}` : name);
  let rows = readRows(plan, bronzeRows, ({ name }) => nameOf(name));
  for (const [name, way] of ways) {
    const column = plan.model.read.find((each) => each.name === name) as ReadColumn;
    if (!('in' in way)) rows = (await job.stage(sql`select * from ${rows} _rows`)).sql;
    const { found, on, otherwise } =
      'in' in way ? inTable(plan, column, way) : amongPeers(plan, column, way, rows, (each) => sql.id(nameOf(each)));
    const id = otherwise ? sql`coalesce(_found._id, ${otherwise})` : sql`_found._id`;
    rows = sql`(
      select _rows.*, case when ${textId(column)} is null then ${id} else ${sql.id(nameOf(name))} end as ${sql.id(name)}
      from ${rows} _rows left join (${found}) _found on ${sql.and(on)})`;
    pending.delete(name);
  }
  return withComputed(plan.model, rows);
}
