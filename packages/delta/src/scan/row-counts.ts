import type { AddFile } from '../protocol/actions.js';
import { decodePath } from '../protocol/file-identity.js';
import { sql } from '../sql/sql.js';
import type { TableContext } from '../table-context.js';
import { recordCount } from './file-statistics.js';
import { localFiles } from './local-files.js';
import { literalGlob } from './read-parquet.js';

/** The rows stored in each file, deleted ones included. Only a file without statistics has its footer read. */
export async function storedRowCounts(context: TableContext, files: readonly AddFile[]): Promise<number[]> {
  const counts = files.map(recordCount);
  const unknown = files.filter((_, index) => counts[index] === undefined);
  if (unknown.length === 0) return counts as number[];
  const { paths, release } = await localFiles(
    context,
    unknown.map(({ path, size }) => ({ path: decodePath(path, context.storage.location), size })),
  );
  try {
    const { rows } = await (await context.database()).query(
      sql`select file_name, num_rows from parquet_file_metadata([${paths.map(literalGlob)}])`,
    );
    const footers = new Map(rows.map((row) => [row.file_name, Number(row.num_rows)]));
    let next = 0;
    return counts.map((count) => count ?? (footers.get(paths[next++]) as number));
  } finally {
    release();
  }
}

/** The rows that a scan of the files gives. */
export async function liveRowCount(context: TableContext, files: readonly AddFile[]): Promise<number> {
  const stored = await storedRowCounts(context, files);
  return stored.reduce((sum, count, index) => sum + count - (files[index]?.deletionVector?.cardinality ?? 0), 0);
}
