/** A silver table's quarantine: the bad rows that nothing has replaced yet. */
import { columnList, type Field, field, freeName, type Job, type Sql, sameColumns, sql } from '@podium-lake/core';
import type { Model } from '../definition/model.js';
import { isPlaced } from '../rows/faults.js';
import type { Choice } from './choose-rows.js';

const ABOUT_THE_ROW: readonly (readonly [string, Field])[] = [
  ['_file', field('source_file', 'string', 'The file that the row came in')],
  ['_row', field('source_row', 'long', 'The position of the record in that file, from 1')],
  ['_reason', field('reason', 'string', 'All that is wrong with the row')],
  ['_check', field('failed_check', 'string', "The first check that it failed: 'cast', 'required' or a rule's name")],
  ['_column', field('failed_column', 'string', 'The column of that cast or required value')],
  ['_value', field('failed_value', 'string', 'The text that could not be read')],
  ['_raw', field('raw_values', 'string', 'The fields of the row as they arrived, as JSON')],
  ['_batch', field('batch_id', 'integer', 'The run that ingested the row')],
  ['_date', field('file_date', 'date', 'The date of its file')],
];

/** Each stored field after the name that it has among judged rows. The key comes first, as far as it could be read. */
function layoutOf(model: Model): (readonly [string, Field])[] {
  const taken = ABOUT_THE_ROW.map(([, { name }]) => name);
  const placing = model.fields.filter(({ name }) => model.placing.includes(name));
  return [
    ...placing.map((own) => [own.name, { ...own, name: freeName(own.name, 'key_', taken) }] as const),
    ...ABOUT_THE_ROW,
  ];
}

/** The stored rows that the chosen rows have no say on. */
async function standing(job: Job, { census, firstFresh }: Choice): Promise<Sql> {
  const { model, ledger } = census.plan;
  const stored = layoutOf(model).map(([working, { name }]) => sql`${sql.id(name)} as ${sql.id(working)}`);
  const old = sql`(select ${stored} from ${await job.quarantine.scan()} _stored) _old`;
  const chosen = sql`(select ${columnList(model.key)} from ${census.typed} _typed where ${isPlaced(model)}) _new`;
  return sql`
    select * from ${old} where _batch < ${firstFresh} and not ${isPlaced(model)} and not ${ledger.replaced}
    union all
    select * from ${old} where ${isPlaced(model)}
      and not exists (select 1 from ${chosen} where ${sameColumns('_old', '_new', model.key)})`;
}

/**
 * Brings the quarantine table up to date, and returns how many rows entered it. `judged` is given if any of its rows
 * is quarantined.
 */
export async function syncQuarantine(job: Job, choice: Choice, judged: Sql | undefined): Promise<number> {
  if (!judged && !job.quarantine.fields) return 0;
  const layout = layoutOf(choice.census.plan.model);
  const nulls = layout.map(([name, { type }]) => sql`${sql.cast(null, type)} as ${sql.id(name)}`);
  const parts = [
    judged
      ? sql`select ${columnList(layout.map(([name]) => name))} from ${judged} _judged where _fate = 'quarantined'`
      : sql`select * from (select ${nulls}) _none where false`,
    ...(choice.reach !== 'all' && job.quarantine.fields ? [await standing(job, choice)] : []),
  ];
  const { inserted } = await job.quarantine.sync({
    rows: sql`
      select ${layout.map(([name, stored]) => sql`${sql.id(name)} as ${sql.id(stored.name)}`)}
      from (${sql.join(parts, ' union all ')}) _quarantined`,
    fields: layout.map(([, stored]) => stored),
    key: ['batch_id', 'source_file', 'source_row'],
  });
  return inserted;
}
