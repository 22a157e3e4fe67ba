import type { Snapshot } from '../log/snapshot.js';
import { decodePath } from '../protocol/file-identity.js';
import { optionalSql } from '../sql/expression.js';
import { knownOptions } from '../table/known-options.js';
import type { TableContext } from '../table-context.js';
import { recordCount } from './file-statistics.js';
import { partitionText } from './partition-values.js';
import { type Relation, readFiles } from './read-files.js';
import { narrow, type ScanOptions } from './row-set.js';
import { selectFiles } from './select-files.js';

/** A Parquet file that holds rows of a table. */
export interface DataFile {
  /** Relative to the table, unless it lies outside. Not URL-encoded. */
  readonly path: string;
  readonly size: number;
  /** Without the deleted rows. Undefined if the file has no statistics. */
  readonly rowCount: number | undefined;
  /** The rows that a deletion vector hides. */
  readonly deletedRows: number;
  /** The log's text for each partition column. */
  readonly partitionValues: Readonly<Record<string, string | null>>;
}

async function filesFor(context: TableContext, snapshot: Snapshot, scan: ScanOptions) {
  return (
    await selectFiles(context, snapshot.table, await snapshot.files(), optionalSql(knownOptions('a read', scan).where))
  ).files;
}

export async function scanSnapshot(context: TableContext, snapshot: Snapshot, scan: ScanOptions): Promise<Relation> {
  const { table } = snapshot;
  const relation = await readFiles(context, table, await filesFor(context, snapshot, scan));
  return narrow(relation, table.schema, table.location, scan);
}

export async function listFiles(context: TableContext, snapshot: Snapshot, scan: ScanOptions): Promise<DataFile[]> {
  const { location, partitionColumns } = snapshot.table;
  return (await filesFor(context, snapshot, scan)).map((file) => {
    const stored = recordCount(file);
    const deletedRows = file.deletionVector?.cardinality ?? 0;
    const partitionValues: Record<string, string | null> = {};
    for (const column of partitionColumns)
      partitionValues[column.field.name] = partitionText(file.partitionValues, column);
    const rowCount = stored === undefined ? undefined : stored - deletedRows;
    return { path: decodePath(file.path, location), size: file.size, rowCount, deletedRows, partitionValues };
  });
}
