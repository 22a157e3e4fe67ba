/** Which of a key's rows is the newest, and which rows a snapshot has ended. */
import { columnList, type Sql, sql } from '@podium-lake/core';
import type { Model } from '../definition/model.js';
import { replaceAll } from '../reading/text-functions.js';
import { type Ledger, olderThan } from './ledger.js';
import { extend } from './typed-rows.js';

/** A file's name with its numbers padded, so that part_10 sorts after part_2. It costs, so only where it matters. */
function fileOrder({ deliveries }: Ledger): Sql {
  const digits = (name: string) => (name.match(/\d+/g) ?? []).map(({ length }) => length).join();
  const uneven = deliveries.some(({ files }) => new Set(files.map(({ name }) => digits(name))).size > 1);
  if (!uneven) return sql`_file desc`;
  return sql`${replaceAll(replaceAll(sql`_file`, /(\d+)/, '000000000000$1'), /0*(\d{12,})/, '$1')} desc, _file desc`;
}

/** An ORDER BY list that puts the last delivered row first. */
export const lastDelivered = (ledger: Ledger): Sql => sql`_date desc, _batch desc, ${fileOrder(ledger)}, _row desc`;

/** An ORDER BY list that puts the newest row first. */
export function newestFirst({ latestBy }: Model, ledger: Ledger): Sql {
  return latestBy ? sql`${sql.id(latestBy)} desc, ${lastDelivered(ledger)}` : lastDelivered(ledger);
}

/** Adds `_era`, the number of snapshots up to the row's delivery, and `_in_snapshot`. */
export function withEras({ snapshots }: Ledger, rows: Sql): Sql {
  const eras = snapshots.map((snapshot, index) => sql`when ${olderThan(snapshot)} then ${index}`);
  const members = snapshots.map(
    ({ batchId, fileDate }) => sql`when _batch = ${batchId} and _date = ${sql.cast(fileDate, 'date')} then true`,
  );
  return extend(rows, [
    sql`case ${sql.join(eras, ' ')} else ${snapshots.length} end as _era`,
    sql`case ${sql.join(members, ' ')} else false end as _in_snapshot`,
  ]);
}

/** Adds `_gone`: a later snapshot lacks the row's key. */
export function withGone(model: Model, ledger: Ledger, rows: Sql): Sql {
  const key = columnList(model.key);
  const marked = extend(withEras(ledger, rows), [
    sql`case when _in_snapshot and row_number() over (partition by ${key}, _era, _in_snapshot order by _row) = 1
      then 1 else 0 end as _attests`,
  ]);
  const later = sql`sum(_attests) over (partition by ${key} order by _era range between 1 following and unbounded following)`;
  return extend(marked, [sql`coalesce(${later}, 0) < ${ledger.snapshots.length} - _era as _gone`]);
}
