/** Writes rows as Parquet files of a table, in one streaming statement that also yields their statistics. */
import { randomUUID } from 'node:crypto';
import type { Database } from '../duckdb/database.js';
import { messageOf } from '../errors.js';
import type { AddFile } from '../protocol/actions.js';
import { encodePath } from '../protocol/file-identity.js';
import { targetFileSize } from '../protocol/properties.js';
import type { TableDefinition } from '../protocol/table-definition.js';
import { partitionText, serializePartition } from '../scan/partition-values.js';
import { columnId } from '../schema/column-mapping.js';
import { requireField } from '../schema/fields.js';
import type { DataType, Field } from '../schema/types.js';
import { renameMembers } from '../sql/nested.js';
import { type Sql, sql } from '../sql/sql.js';
import type { Transaction } from '../transaction/transaction.js';
import { type ColumnStatistics, statisticsColumns, statisticsJson } from './statistics.js';

export interface FileOptions {
  /** Columns, or expressions over the rows, to order the rows by. Sorted files are easier to skip. */
  readonly sortBy?: readonly (string | Sql)[];
  /** In bytes. A partitioned table gets one file for each partition instead. */
  readonly targetSize?: number;
  /** Writes one file, which is the only way that DuckDB keeps the rows' order. Not for a partitioned table. */
  readonly oneFile?: boolean;
  /** False for rows that only move from one file to another. */
  readonly dataChange?: boolean;
}

export interface WrittenFiles {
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

const CHANGE_FOLDER = '_change_data';
const ROW_GROUP_ROWS = 122_880;

function nestedIds(type: DataType): Sql[] {
  if (typeof type === 'string') return [];
  if (type.type === 'struct') return fieldIds(type.fields);
  const parts = type.type === 'array' ? { element: type.elementType } : { key: type.keyType, value: type.valueType };
  return Object.entries(parts).flatMap(([name, part]) => {
    const ids = nestedIds(part);
    return ids.length > 0 ? sql`${name}: {${ids}}` : [];
  });
}

function fieldIds(fields: readonly Field[]): Sql[] {
  return fields.map((field) => {
    const ids = [sql`'__duckdb_field_id': ${columnId(field) ?? null}`, ...nestedIds(field.type)];
    return sql`${field.name}: {${ids}}`;
  });
}

function copyStatement(table: TableDefinition, rows: Sql, folder: string, isChanges: boolean, options: FileOptions) {
  const columns = table.columns.filter(({ field }) => field.type !== 'void');
  const values = columns.map(({ field, physical, isPartition }) => {
    const value = sql.id('written', field.name);
    const stored = isPartition
      ? serializePartition(value, field.type)
      : renameMembers(value, field.type, physical.type);
    return sql`${stored} as ${sql.id(physical.name)}`;
  });
  if (isChanges) values.push(sql`_change_type`);
  const order = (options.sortBy ?? []).map((key) =>
    typeof key === 'string' ? sql.id('written', requireField(table.schema, key, table.location).name) : key,
  );
  const partitions = table.partitionColumns.map(({ physical }) => sql.id(physical.name));
  const settings = [
    sql`format parquet, compression snappy, return_stats, overwrite_or_ignore, file_extension 'snappy.parquet'`,
  ];
  // NULL and the text __HIVE_DEFAULT_PARTITION__ share a folder, so a counter would not keep their files apart.
  if (partitions.length > 0) settings.push(sql`filename_pattern 'part-{uuid}', partition_by (${partitions})`);
  else if (!options.oneFile) {
    const size = Math.ceil(options.targetSize ?? targetFileSize(table.properties));
    settings.push(sql`filename_pattern ${`part-{i}-${randomUUID()}`}, file_size_bytes ${size}`);
  }
  if (table.mapping !== 'none') {
    settings.push(sql`field_ids {${fieldIds(columns.filter((c) => !c.isPartition).map((c) => c.physical))}}`);
  }
  const ordered = order.length > 0 ? sql`order by ${order}` : sql``;
  const target = options.oneFile ? `${folder}/part-0-${id}.snappy.parquet` : folder;
  return sql`copy (select ${values} from ${rows} as written ${ordered}) to ${target} (${settings})`;
}

async function copyRows(transaction: Transaction, rows: Sql, isChanges: boolean, options: FileOptions) {
  const { context, table } = transaction;
  const [database, output] = await Promise.all([context.database(), context.storage.localOutput()]);
  try {
    const folder = isChanges ? `${output.directory}/${CHANGE_FOLDER}` : output.directory;
    const copied = await copyWithinMemory(database, copyStatement(table, rows, folder, isChanges, options));
    const reports = copied.map((report) => {
      const keys = Object.fromEntries(report.partition_keys ?? []);
      return {
        path: report.filename.slice(output.directory.length + 1).replaceAll('\\', '/'),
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
  const reports = await copyRows(transaction, rows, false, options);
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
  for (const { path, partitionValues, size } of await copyRows(transaction, rows, true, {})) {
    transaction.actions.push({ cdc: { path: encodePath(path), partitionValues, size, dataChange: false } });
  }
}
