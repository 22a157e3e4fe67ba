/** What bronze has ingested, as far as it bears on which rows count. */
import {
  type BronzeDelivery,
  bronzeMemo,
  type FileLayout,
  type Job,
  type Sql,
  sql,
  type Table,
} from '@podium-lake/core';

/** One ingestion of a file. */
interface FileVersion {
  readonly batch: number;
  readonly name: string;
}

/** An ingested file and its standing. */
export interface LedgerFile extends FileVersion {
  readonly rows: number;
  readonly layout: FileLayout;
  /** Neither its name nor a snapshot has come since, so its faults are still the user's to mend. */
  readonly current: boolean;
}

/** The state of a bronze table. */
export interface Ledger {
  /** The names of its fields. */
  readonly columns: readonly string[];
  readonly deliveries: readonly BronzeDelivery[];
  /** Oldest first, in the order of precedence. */
  readonly snapshots: readonly BronzeDelivery[];
  readonly files: readonly LedgerFile[];
  /** True for a row of a file whose name was ingested again later. */
  readonly replaced: Sql;
}

/** The order of precedence: negative if the first is older. */
export const byPrecedence = (a: BronzeDelivery, b: BronzeDelivery): number =>
  a.fileDate.localeCompare(b.fileDate) || a.batchId - b.batchId;

/** True for a row that a delivery outranks. */
export function olderThan({ fileDate, batchId }: BronzeDelivery): Sql {
  const date = sql.cast(fileDate, 'date');
  return sql`(_date < ${date} or (_date = ${date} and _batch < ${batchId}))`;
}

function namesByBatch(files: readonly FileVersion[]): [number, string[]][] {
  const names = new Map<number, string[]>();
  for (const { batch, name } of files) names.get(batch)?.push(name) ?? names.set(batch, [name]);
  return [...names];
}

/** True when any condition is. It nests by halves, since the engines limit an expression's depth. */
function anyOf(conditions: readonly Sql[]): Sql {
  if (conditions.length <= 16) return sql.or(conditions);
  const half = conditions.length >> 1;
  return sql.or([anyOf(conditions.slice(0, half)), anyOf(conditions.slice(half))]);
}

/** True for a row of one of these files. */
export const fromFiles = (files: readonly FileVersion[]): Sql =>
  anyOf(namesByBatch(files).map(([batch, names]) => sql`_batch = ${batch} and _file in (${names})`));

/** Reads the memo of a bronze table. */
export function ledgerOf(job: Job, bronze: Table): Ledger {
  const { deliveries, layouts } = bronzeMemo(job.memoOf(bronze));
  const snapshots = deliveries.filter(({ snapshot }) => snapshot).sort(byPrecedence);
  const newest = snapshots.at(-1);
  const lastBatch = new Map(
    deliveries.flatMap(({ batchId, files }) => files.map(({ name }) => [name, batchId] as const)),
  );
  const repeated = new Map<string, FileVersion>();
  const files = deliveries.flatMap((delivery) =>
    delivery.files.map(({ name, rows, layout }) => {
      const last = lastBatch.get(name) as number;
      if (last > delivery.batchId) repeated.set(name, { batch: last, name });
      const current = last === delivery.batchId && !(newest && byPrecedence(delivery, newest) < 0);
      return { batch: delivery.batchId, name, rows, layout: layouts[layout] as FileLayout, current };
    }),
  );
  const replaced = anyOf(
    namesByBatch([...repeated.values()]).map(([batch, names]) => sql`_batch < ${batch} and _file in (${names})`),
  );
  return { columns: job.fieldsOf(bronze).map(({ name }) => name), deliveries, snapshots, files, replaced };
}
