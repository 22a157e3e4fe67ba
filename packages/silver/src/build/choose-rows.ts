/** Which bronze rows a build has to look at. Silver is a function of all of them, but seldom do all bear on a change. */
import { columnList, type Job, type Scope, type Sql, sameColumns, spansRows, sql } from '@podium-lake/core';
import type { Model } from '../definition/model.js';
import { type Census, examine, takeCensus } from '../rows/census.js';
import { isFractional } from '../rows/conventions.js';
import { isPlaced } from '../rows/faults.js';
import { identifiedRows, identifies } from '../rows/identify.js';
import { byPrecedence, type Ledger } from '../rows/ledger.js';
import { contextOf, plainPlan, type ReadingPlan } from '../rows/reading-plan.js';
import { asInBronze, readRows, textId } from '../rows/typed-rows.js';
import { quarantinedRows } from './quarantine.js';

/** Rows to settle. */
export interface Choice {
  readonly census: Census;
  /** The first batch that is new to this table. */
  readonly firstFresh: number;
  /**
   * `all`: they decide the whole table. `keys`: they are all rows of their keys. `newest`: they outrank all that the
   * table has seen, so a key with no good row among them stays as it is.
   */
  readonly reach: 'all' | 'keys' | 'newest';
  /** For `keys`. */
  readonly scope?: Scope;
}

interface Memo {
  /** The last bronze batch that the table reflects. */
  readonly batch: number;
}

/** True for a row that is new to this build. */
export const freshFrom = (batch: number): Sql => (batch === 0 ? sql`true` : sql`(_batch >= ${batch})`);

const hasKeyIn = ({ values, columns }: Scope): Sql =>
  sql`exists (select 1 from ${values} _s where ${sameColumns('_r', '_s', columns)})`;

async function allRows(job: Job, model: Model, ledger: Ledger, firstFresh: number): Promise<Choice> {
  const [rows, fresh] = [await job.scan(model.from), freshFrom(firstFresh)];
  const census = await examine(job, model, ledger, { rows, fresh });
  if (!identifies(model, ledger)) return { census, firstFresh, reach: 'all' };
  const identified = await identifiedRows(job, census.plan, rows);
  return { census: await takeCensus(job, census.plan, identified, fresh), firstFresh, reach: 'all' };
}

/** The bronze rows that may have one of these keys, found by reading nothing but the key. */
function candidates(model: Model, ledger: Ledger, bronze: Sql, scope: Scope, fresh: Sql): Sql {
  const read = model.read.filter(({ name }) => model.key.includes(name));
  if (read.length < model.key.length || read.some(isFractional)) return bronze;
  const plan = plainPlan({ ...model, read }, ledger);
  const plain = sql.and(read.map((column) => column.reader.plain(textId(column), contextOf(plan, column))));
  return sql`(
    select ${asInBronze(ledger)} from ${readRows(plan, bronze)} _r
    where ${fresh} or not coalesce(${plain}, false) or ${hasKeyIn(scope)})`;
}

/** Unless a snapshot has removed it, a key that bronze has had is in the table or its quarantine. */
async function areNew(job: Job, { model, ledger }: ReadingPlan, keys: Scope): Promise<boolean> {
  if (ledger.snapshots.length > 0) return false;
  const seen = [sql`select 1 from ${await job.target.scan(keys)} _t`];
  if (job.quarantine.fields)
    seen.push(sql`select 1 from (${await quarantinedRows(job, model)}) _r where ${hasKeyIn(keys)}`);
  return (await job.rows(sql`select 1 from (${sql.join(seen, ' union all ')}) _seen limit 1`)).length === 0;
}

async function rowsOfKeys(job: Job, feed: Census, firstFresh: number, everyState: boolean): Promise<Choice> {
  const { model, ledger } = feed.plan;
  const fresh = freshFrom(firstFresh);
  const scope = await job.scope(sql`select ${columnList(model.key)} from ${feed.typed} _typed`, model.key);
  if (!everyState && (await areNew(job, feed.plan, scope))) return { census: feed, firstFresh, reach: 'keys', scope };
  const bronze = await job.scan(model.from);
  const rows = (await job.stage(sql`select * from ${candidates(model, ledger, bronze, scope, fresh)} _candidates`)).sql;
  const wholeFiles = sql`(select * from ${bronze} _b where batch_id in (select batch_id from ${rows} _c))`;
  const { plan, typed } = await examine(job, model, ledger, { rows, fresh, wholeFiles });
  const ofKeys = sql`(select * from ${typed} _r where ${fresh} or (${isPlaced(model)} and ${hasKeyIn(scope)}))`;
  return { census: await takeCensus(job, plan, ofKeys, fresh), firstFresh, reach: 'keys', scope };
}

/**
 * The fewest rows that bring the table up to date. A table that keeps every state of a key, and not just the
 * newest, needs `everyState`.
 */
export async function chooseRows(job: Job, model: Model, ledger: Ledger, everyState = false): Promise<Choice> {
  const firstFresh = ((job.memo as Memo | undefined)?.batch ?? -1) + 1;
  job.remember({ batch: ledger.deliveries.at(-1)?.batchId ?? 0 } satisfies Memo);
  if (!job.incremental || job.changeOf(model.from) === 'any') return allRows(job, model, ledger, 0);
  const interdependent =
    identifies(model, ledger) ||
    model.rules.some(({ check }) => spansRows(check)) ||
    model.consulted.some((input) => job.changeOf(input) !== 'none');
  if (interdependent) return allRows(job, model, ledger, firstFresh);

  const newestSeen = ledger.deliveries
    .filter(({ batchId }) => batchId < firstFresh)
    .sort(byPrecedence)
    .at(-1);
  const arrived = ledger.deliveries.filter(({ batchId }) => batchId >= firstFresh);
  const outranks =
    !everyState &&
    !model.latestBy &&
    arrived.every((delivery) => !newestSeen || byPrecedence(delivery, newestSeen) > 0);
  const snapshot = arrived.some((delivery) => delivery.snapshot);
  if (snapshot && !outranks) return allRows(job, model, ledger, firstFresh);

  const rows = (await job.changes(model.from)) ?? (await job.scan(model.from, sql`batch_id >= ${firstFresh}`));
  const census = await examine(job, model, ledger, { rows, fresh: sql`true` });
  // The rows from the newest snapshot on are the whole table, unless a bad one lets an older row stand.
  if (snapshot)
    return census.bad + census.outdated === 0
      ? { census, firstFresh, reach: 'all' }
      : allRows(job, model, ledger, firstFresh);
  return outranks || census.rows === 0
    ? { census, firstFresh, reach: 'newest' }
    : rowsOfKeys(job, census, firstFresh, everyState);
}
