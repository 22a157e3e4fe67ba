/** Partition values between the log's text and SQL: PROTOCOL.md, "Partition Value Serialization". */
import type { PartitionValues } from '../protocol/actions.js';
import type { Column, TableDefinition } from '../protocol/table-definition.js';
import { sameName } from '../schema/fields.js';
import type { DataType } from '../schema/types.js';
import { type Sql, sql } from '../sql/sql.js';
import { comparableOf } from './comparable.js';
import { perFile } from './read-parquet.js';

/** A file's value for a partition column, as text; null for NULL. */
export function partitionText(values: PartitionValues, { physical: { name } }: Column): string | null {
  const key = Object.hasOwn(values, name) ? name : Object.keys(values).find((other) => sameName(other, name));
  return key === undefined ? null : values[key] || null;
}

/** The typed value of a partition column for each of some files, picked by `index`. */
export function partitionColumn(files: readonly { partitionValues: PartitionValues }[], column: Column, index?: Sql) {
  const texts = files.map((file) => partitionText(file.partitionValues, column));
  const { type } = column.field;
  return type === 'binary' ? sql`encode(${perFile(texts, 'string', index)})` : perFile(texts, type, index);
}

export function serializePartition(value: Sql, type: DataType): Sql {
  if (type === 'timestamp') return sql`strftime(cast(${value} as timestamp), '%Y-%m-%dT%H:%M:%S.%fZ')`;
  if (type === 'timestamp_ntz') return sql`strftime(${value}, '%Y-%m-%d %H:%M:%S.%f')`;
  if (type === 'binary') return sql`decode(${value})`;
  const text = sql.cast(value, 'string');
  return type === 'float' || type === 'double' ? sql`replace(replace(${text}, 'inf', 'Infinity'), 'nan', 'NaN')` : text;
}

/** The same text for files of the same partition, however their writers spelt its values. */
export function partitionKey(table: TableDefinition, values: PartitionValues): string {
  return JSON.stringify(
    table.partitionColumns.map((column) => {
      const text = partitionText(values, column);
      return text === null ? null : String(comparableOf(text, column.field.type) ?? text);
    }),
  );
}
