/** A silver table's quarantine: the bad rows that nothing has replaced yet. */
import {
  ABOUT_A_BAD_ROW,
  columnList,
  type Field,
  freeName,
  type Job,
  noRows,
  type Sql,
  sameColumns,
  sql,
} from '@podium-lake/core';
import type { Model } from '../definition/model.js';
import { isPlaced } from '../rows/faults.js';
import type { Choice } from './choose-rows.js';

const ABOUT_THE_ROW = Object.entries(ABOUT_A_BAD_ROW).map(([name, stored]) => [`_${name}`, stored] as const);

/** Each stored field after the name that it has among judged rows. The key comes first, as far as it could be read. */
function layoutOf(model: Model): (readonly [string, Field])[] {
  const taken = ABOUT_THE_ROW.map(([, { name }]) => name);
  const placing = model.fields.filter(({ name }) => model.placing.includes(name));
  return [
    ...placing.map((own) => [own.name, { ...own, name: freeName(own.name, 'key_', taken) }] as const),
    ...ABOUT_THE_ROW,
  ];
}

/** A SELECT of the stored rows, under the names that judged rows have. */
export async function quarantinedRows(job: Job, model: Model): Promise<Sql> {
  const stored = layoutOf(model).map(([working, { name }]) => sql`${sql.id(name)} as ${sql.id(working)}`);
  return sql`select ${stored} from ${await job.quarantine.scan()} _stored`;
}

/** The stored rows that the chosen rows have no say on. */
async function standing(job: Job, { census, firstFresh }: Choice): Promise<Sql> {
  const { model, ledger } = census.plan;
  const old = sql`(${await quarantinedRows(job, model)}) _old`;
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
  const parts = [
    judged
      ? sql`select ${columnList(layout.map(([name]) => name))} from ${judged} _judged where _fate = 'quarantined'`
      : noRows(layout.map(([name, stored]) => ({ ...stored, name }))),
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
