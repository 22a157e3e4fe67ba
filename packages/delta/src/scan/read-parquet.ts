import { containsType } from '../schema/fields.js';
import type { DataType, Field } from '../schema/types.js';
import { duckdbDialect } from '../sql/duckdb-dialect.js';
import { type Sql, type SqlArgument, sql } from '../sql/sql.js';

/** DuckDB expands patterns even in a list of names. */
export function literalGlob(path: string): string {
  return path.replace(/[[*?]/g, '[$&]');
}

/**
 * The given fields of Parquet files as columns `c0`, `c1`…, so that no stored name can hide `file_index` or
 * `file_row_number`. A file that lacks a field gives NULL, and one with a narrower type is cast. DuckDB opens no
 * file to plan such a scan, so without an estimate it would build its hash joins on the largest table.
 */
export function readParquet(paths: readonly string[], fields: readonly Field[], rowEstimate = 1): Sql {
  const columns = fields.map(
    ({ name, type }, index) =>
      sql`${name}: {name: ${`c${index}`}, type: ${duckdbDialect.typeName(type)}, default_value: null}`,
  );
  // Other writers leave NaN out of a footer's bounds, and DuckDB would skip the row group that holds it.
  const canHaveNan = containsType(fields, 'float') || containsType(fields, 'double');
  return sql`read_parquet([${paths.map(literalGlob)}], schema = map {${columns}},
    hive_partitioning = false, can_have_nan = ${canHaveNan}, explicit_cardinality = ${Math.ceil(rowEstimate)})`;
}

/** One value for each file of a scan, picked by the file's number. */
export function perFile(values: readonly SqlArgument[], type: DataType, index = sql`file_index`): Sql {
  if (values.every((value) => value === values[0])) return sql.cast(values[0] ?? null, type);
  return sql`list_extract(cast([${values}] as ${sql.type(type)}[]), cast(${index} as bigint) + 1)`;
}
