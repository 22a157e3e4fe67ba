/** Rewrites files of one partition with their rows in a given order. */
import { posix } from 'node:path';
import { PodiumError } from '../errors.js';
import type { AddFile } from '../protocol/actions.js';
import { decodePath, encodePath, isAbsolute } from '../protocol/file-identity.js';
import { FILE_ID, ROW_NUMBER, readFiles } from '../scan/read-files.js';
import { liveRowCount, storedRowCounts } from '../scan/row-counts.js';
import { type Sql, sql } from '../sql/sql.js';
import { joinPath } from '../storage/paths.js';
import { Transaction } from '../transaction/transaction.js';
import { writeFiles } from '../write/write-files.js';
import type { Bin } from './plan-optimize.js';

/** A query that gives a relation's rows in order. The relation also has each row's file and number in it. */
export type Ordering = (relation: Sql) => Sql;

function folderOf(file: AddFile, root: string): string {
  const folder = posix.dirname(decodePath(file.path, root));
  return isAbsolute(folder) || folder.split('/').some((name) => name.startsWith('.')) ? '' : folder;
}

/**
 * DuckDB keeps the order of rows only when it writes a single file, unpartitioned. So the rows are written as if
 * their partition's folder were a table without partition columns.
 */
async function writeInOrder(transaction: Transaction, [sample]: Bin, rows: Sql): Promise<number> {
  const { context, table } = transaction;
  const folder = folderOf(sample, table.location);
  const columns = table.columns.filter((column) => !column.isPartition);
  const storage = folder ? context.storage.child(folder) : context.storage;
  const inFolder = new Transaction({ ...context, storage }, undefined, { ...table, columns, partitionColumns: [] });
  try {
    const { files, rowCount } = await writeFiles(inFolder, rows, { oneFile: true, dataChange: false });
    const { partitionValues } = sample;
    transaction.add(files.map((file) => ({ ...file, path: joinPath(encodePath(folder), file.path), partitionValues })));
    return rowCount;
  } finally {
    transaction.written.push(...inFolder.written.map((path) => joinPath(folder, path)));
  }
}

/** Cuts the ordered rows into files of equal row counts, whose ranges therefore do not overlap. */
async function writeInParts(transaction: Transaction, bin: Bin, ordered: Sql, parts: number): Promise<number> {
  const names = transaction.table.schema.map((field) => sql.id(field.name));
  // Under other names, no column can hide `rowid`.
  const aliases = names.map((_, index) => sql.id(`c${index}`));
  const staged = await (await transaction.context.database()).stage(
    sql`select ${aliases} from (${ordered}) as ordered(${aliases})`,
  );
  try {
    const columns = names.map((name, index) => sql`${aliases[index] as Sql} as ${name}`);
    const size = Math.ceil(staged.rowCount / parts);
    let written = 0;
    for (let start = 0; start < staged.rowCount; start += size) {
      const range = sql`staged.rowid >= ${start} and staged.rowid < ${start + size}`;
      written += await writeInOrder(
        transaction,
        bin,
        sql`(select ${columns} from ${staged.sql} as staged where ${range})`,
      );
    }
    return written;
  } finally {
    await staged.drop();
  }
}

/** Without an ordering, the rows keep the order that they have, and make one file. */
export async function rewriteBin(transaction: Transaction, bin: Bin, targetSize: number, ordering?: Ordering) {
  const { context, table } = transaction;
  const expected = await liveRowCount(context, bin);
  const relation = await readFiles(context, table, bin, { ids: bin.map((_, index) => index) });
  let written: number;
  try {
    if (ordering) {
      const stored = (await storedRowCounts(context, bin)).reduce((sum, count) => sum + count, 0);
      const liveBytes = (bin.reduce((sum, file) => sum + file.size, 0) * expected) / stored;
      const parts = Math.ceil(liveBytes / targetSize);
      const ordered = ordering(relation.sql);
      written = await (parts > 1
        ? writeInParts(transaction, bin, ordered, parts)
        : writeInOrder(transaction, bin, sql`(${ordered})`));
    } else {
      // A plain scan is in order already; one that masks rows, or reads files in groups, is not.
      const isPlain = table.mapping !== 'id' && !bin.some((file) => file.deletionVector);
      const rows = isPlain ? relation.sql : sql`(select * from ${relation.sql} order by ${FILE_ID}, ${ROW_NUMBER})`;
      written = await writeInOrder(transaction, bin, rows);
    }
  } finally {
    relation.release();
  }
  if (written !== expected) throw countMismatch(table.location, bin, expected, written);
  transaction.remove(bin, false);
}

function countMismatch(table: string, [{ path }]: Bin, expected: number, found: number): PodiumError {
  return new PodiumError(
    'CORRUPT_LOG',
    `The log of ${table} counts ${expected} rows in ${path} and the files to be rewritten with it, but they hold ` +
      `${found}. Nothing was changed. Check whether a data file has been replaced.`,
    { table, file: path, expected, found },
  );
}
