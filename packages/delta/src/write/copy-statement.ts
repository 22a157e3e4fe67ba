/** The statement that writes rows as a table's Parquet files: physical names, field ids, partition folders. */
import { targetFileSize } from '../protocol/properties.js';
import type { TableDefinition } from '../protocol/table-definition.js';
import { serializePartition } from '../scan/partition-values.js';
import { columnId } from '../schema/column-mapping.js';
import { requireField } from '../schema/fields.js';
import type { DataType, Field } from '../schema/types.js';
import { renameMembers } from '../sql/nested.js';
import { type Sql, sql } from '../sql/sql.js';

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

export interface CopyOptions extends FileOptions {
  /** The rows have a `_change_type`, and go to the change feed's folder. */
  readonly isChanges?: boolean;
}

/** DuckDB allocates a dictionary for every column and fills it before giving up, so its default slows all writes. */
const DICTIONARY_ENTRIES = 6144;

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

/** The name of every file that it writes contains `id`. */
export function copyStatement(
  table: TableDefinition,
  rows: Sql,
  { directory, id, groupRows }: { directory: string; id: string; groupRows: number },
  options: CopyOptions,
): Sql {
  // DuckDB trims non-ASCII characters from the end of a partitioned target, so the table's own name is never last.
  const folder = `${directory}/${options.isChanges ? '_change_data' : '.'}`;
  const columns = table.columns.filter(({ field }) => field.type !== 'void');
  const values = columns.map(({ field, physical, isPartition }) => {
    const value = sql.id('written', field.name);
    const stored = isPartition
      ? serializePartition(value, field.type)
      : renameMembers(value, field.type, physical.type);
    return sql`${stored} as ${sql.id(physical.name)}`;
  });
  if (options.isChanges) values.push(sql`_change_type`);
  const order = (options.sortBy ?? []).map((key) =>
    typeof key === 'string' ? sql.id('written', requireField(table.schema, key, table.location).name) : key,
  );
  const partitions = table.partitionColumns.map(({ physical }) => sql.id(physical.name));
  const settings = [
    sql`format parquet, compression snappy, return_stats, overwrite_or_ignore, file_extension 'snappy.parquet'`,
    sql`row_group_size ${groupRows}, dictionary_size_limit ${Math.min(DICTIONARY_ENTRIES, groupRows)}`,
  ];
  // NULL and the text __HIVE_DEFAULT_PARTITION__ share a folder, so a counter would not keep their files apart.
  if (partitions.length > 0) settings.push(sql`filename_pattern ${`part-{uuid}-${id}`}, partition_by (${partitions})`);
  else if (!options.oneFile) {
    const size = Math.ceil(options.targetSize ?? targetFileSize(table.properties));
    settings.push(sql`filename_pattern ${`part-{i}-${id}`}, file_size_bytes ${size}`);
  }
  if (table.mapping !== 'none') {
    settings.push(sql`field_ids {${fieldIds(columns.filter((c) => !c.isPartition).map((c) => c.physical))}}`);
  }
  const ordered = order.length > 0 ? sql`order by ${order}` : sql``;
  const target = options.oneFile ? `${folder}/part-0-${id}.snappy.parquet` : folder;
  return sql`copy (select ${values} from ${rows} as written ${ordered}) to ${target} (${settings})`;
}
