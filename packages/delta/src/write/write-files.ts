/** Writes rows as Parquet files of a table, in one streaming statement that also yields their statistics. */
import { randomUUID } from 'node:crypto';
import { messageOf } from '../errors.js';
import type { AddFile } from '../protocol/actions.js';
import { encodePath } from '../protocol/file-identity.js';
import { partitionText } from '../scan/partition-values.js';
import type { Sql } from '../sql/sql.js';
import type { Storage } from '../storage/storage.js';
import type { Transaction } from '../transaction/transaction.js';
import { type CopyOptions, copyStatement, type FileOptions } from './copy-statement.js';
import { type ColumnStatistics, statisticsColumns, statisticsJson } from './statistics.js';

interface WrittenFiles {
  readonly files: AddFile[];
  readonly rowCount: number;
}

type Report = {
  filename: string;
  count: unknown;
  file_size_bytes: unknown;
  column_statistics: ColumnStatistics;
  partition_keys: ReadonlyMap<string, string | null> | null;
};

const ROW_GROUP_ROWS = 122_880;

/** DuckDB leaves what it had written when a statement fails. Whatever is missed here, vacuum removes. */
async function removePartialFiles(storage: Storage, id: string): Promise<void> {
  const files = await storage.list('', { recursive: true });
  await storage.delete(files.map(({ path }) => path).filter((path) => path.includes(id)));
}

/** Each thread holds a whole row group in memory, so wide rows under a low limit need smaller groups. */
async function runCopy({ context, table }: Transaction, rows: Sql, directory: string, options: CopyOptions) {
  const database = await context.database();
  for (let groupRows = ROW_GROUP_ROWS; ; groupRows = Math.ceil(groupRows / 8)) {
    const id = randomUUID();
    try {
      return (await database.query(copyStatement(table, rows, { directory, id, groupRows }, options))).rows as Report[];
    } catch (error) {
      if (directory === context.storage.location) await removePartialFiles(context.storage, id).catch(() => undefined);
      if (groupRows <= 2048 || !messageOf(error).startsWith('Out of Memory')) throw error;
    }
  }
}

async function copyRows(transaction: Transaction, rows: Sql, options: CopyOptions) {
  const { context, table } = transaction;
  const output = await context.storage.localOutput();
  try {
    const copied = await runCopy(transaction, rows, output.directory, options);
    const reports = copied.map((report) => {
      const keys = Object.fromEntries(report.partition_keys ?? []);
      return {
        path: report.filename
          .slice(output.directory.length + 1)
          .replaceAll('\\', '/')
          .replace(/^\.\//, ''),
        partitionValues: Object.fromEntries(
          table.partitionColumns.map((c) => [c.physical.name, partitionText(keys, c)]),
        ),
        size: Number(report.file_size_bytes),
        rowCount: Number(report.count),
        statistics: report.column_statistics,
      };
    });
    for (const { path } of reports) transaction.written.push(path);
    const pathsOf = (empty: boolean) => reports.filter((r) => (r.rowCount === 0) === empty).map((r) => r.path);
    if (pathsOf(true).length > 0) await context.storage.delete(pathsOf(true));
    await output.publish(pathsOf(false));
    return reports.filter((report) => report.rowCount > 0);
  } finally {
    await output.close();
  }
}

/**
 * Writes a relation that has the table's columns and types, as they are: nothing is checked here. The caller adds
 * the files to the transaction.
 */
export async function writeFiles(
  transaction: Transaction,
  rows: Sql,
  options: FileOptions = {},
): Promise<WrittenFiles> {
  const reports = await copyRows(transaction, rows, options);
  const columns = statisticsColumns(transaction.table);
  return {
    rowCount: reports.reduce((sum, report) => sum + report.rowCount, 0),
    files: reports.map(({ path, partitionValues, size, rowCount, statistics }) => ({
      path: encodePath(path),
      partitionValues,
      size,
      modificationTime: Date.now(),
      dataChange: options.dataChange ?? true,
      stats: statisticsJson(columns, rowCount, statistics),
    })),
  };
}

/** Records rows that also have a `_change_type` as the transaction's changes: PROTOCOL.md, "Change Data Files". */
export async function writeChanges(transaction: Transaction, rows: Sql): Promise<void> {
  for (const { path, partitionValues, size } of await copyRows(transaction, rows, { isChanges: true })) {
    transaction.actions.push({ cdc: { path: encodePath(path), partitionValues, size, dataChange: false } });
  }
}
