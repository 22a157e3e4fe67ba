import {
  assess,
  BRONZE_AUDIT_COLUMNS,
  BRONZE_AUDIT_FIELDS,
  bronzeMemo,
  enforce,
  field,
  type Job,
  type JobOutcome,
  messageOf,
  noRows,
  PodiumError,
  type Sql,
  sql,
} from '@podium-lake/core';
import type { BronzeTable } from '../bronze.js';
import type { FileDelivery } from '../find/file-delivery.js';
import { limitsOf } from '../limits.js';
import { TempFolder } from '../local-folders.js';
import { counted, listed } from '../message-text.js';
import type { Reading } from '../read/reading.js';
import { RecordsFile } from '../read/records-file.js';
import { bronzeRows } from './bronze-rows.js';
import { ColumnMap } from './column-map.js';
import { nextMemo } from './next-memo.js';
import type { OfferedFile } from './pending-files.js';
import { planScans, type Scan, stageRead } from './raw-reads.js';
import { expectedKeys, type ReadFile, readFiles } from './read-files.js';
import { reportDrift } from './report-drift.js';
import { shareScans } from './share-scans.js';

/** Appends the table's new files in one commit, together with the record that they were ingested. */
export async function ingest(table: BronzeTable, job: Job): Promise<JobOutcome> {
  const delivery = job.delivery as FileDelivery | undefined;
  const files = (await delivery?.pendingFiles(table, job.memo)) ?? [];
  const memo = bronzeMemo(job.memo);
  const known = (job.target.fields ?? [])
    .map(({ name }) => name)
    .filter((name) => !BRONZE_AUDIT_COLUMNS.includes(name));
  const limits = limitsOf(table.options.limits);
  const columns = new ColumnMap(known, memo.twins, limits);
  columns.assign(table.options.columns ?? []);
  if (!delivery || files.length === 0) {
    if (!job.target.fields) await append(job, columns, []);
    return { files: [] };
  }

  const temp = new TempFolder();
  const reading: Reading = {
    ...delivery.workspace,
    temp,
    limits,
    columns,
    options: table.options,
    names: [table.name, ...table.files],
    expected: expectedKeys(table, job.pipeline, known),
    records: new RecordsFile(temp),
  };
  const names = files.map(({ name }) => name);
  try {
    const read = await readFiles(files, table.id, reading, (message) => job.warn(message));
    const selects = await selectsOf(planScans(read, reading), columns, job, delivery.label);
    const rules = await checkRules(job, columns, selects);
    job.remember(
      nextMemo(memo, read, columns, {
        batchId: job.runId,
        ingestedAt: job.startedAt.toISOString(),
        snapshot: delivery.isSnapshot,
      }),
    );
    const { inserted } = await append(job, columns, selects);
    checkCount(table.id, inserted, read);
    reportDrift(job, read, columns, memo.layouts.some(({ fields }) => fields.length > 0) ? known.length : undefined);
    return { files: names, rules };
  } catch (cause) {
    if (!(cause instanceof PodiumError) || cause.code !== 'SQL_FAILED') throw cause;
    const message = `Cannot load ${listed(names)}: ${messageOf(cause)}\nNothing was added to ${table.id}.`;
    throw new PodiumError(cause.code, message, { table: table.id, files: names }, { cause });
  } finally {
    temp.remove();
  }
}

/** The rows of the scans, as one SELECT or as several that can be written side by side. */
async function selectsOf(
  scans: readonly Scan<OfferedFile>[],
  columns: ColumnMap,
  job: Job,
  label: string,
): Promise<Sql[]> {
  if (scans.length === 0) return [];
  const isLocal = job.engine === 'duckdb';
  const selects = [];
  for (const share of isLocal ? shareScans(scans) : [scans]) {
    const branches = [];
    for (const scan of share) {
      const relation = await job.readRaw(isLocal ? scan.read : await stageRead(scan.read, job.staging));
      branches.push(bronzeRows(relation, scan, columns.names, job, label));
    }
    selects.push(sql.join(branches, ' union all '));
  }
  return selects;
}

async function checkRules(job: Job, columns: ColumnMap, selects: readonly Sql[]) {
  if (selects.length === 0) return [];
  const batch = {
    relation: sql`(${sql.join(selects, ' union all ')})`,
    columns: [...columns.names, ...BRONZE_AUDIT_COLUMNS],
    key: ['source_file', 'source_row'],
    run: (query: Sql) => job.rows(query),
  };
  const results = await assess(batch, job.table.rules);
  enforce(job, results);
  return results;
}

async function append(job: Job, columns: ColumnMap, selects: readonly Sql[]) {
  const fields = [...columns.names.map((name) => field(name, 'string')), ...BRONZE_AUDIT_FIELDS];
  const rows = selects.length > 0 ? sql.join(selects, ' union all ') : noRows(fields);
  return job.target.append({ rows, fields, parts: selects.length > 1 ? selects : undefined });
}

/** The rows were counted apart from the engine, so a fault in either cannot pass unseen. */
function checkCount(table: string, inserted: number, read: readonly ReadFile[]): void {
  const expected = read.reduce((total, { rows }) => total + rows, 0);
  if (inserted === expected) return;
  const message =
    `The files of ${table} have ${counted(expected, 'row')}, but the engine stored ${inserted}. This run is not ` +
    'published. Roll the lake back to its last good run (podium rollback), and build again.';
  throw new PodiumError('ROW_COUNT_MISMATCH', message, { table, expected, inserted });
}
