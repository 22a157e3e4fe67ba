/** Reads files for a write. Nothing is inferred from a sample, and what the table has a type for is read as text. */
import type { Database } from '../duckdb/database.js';
import { PodiumError } from '../errors.js';
import { literalGlob } from '../scan/read-parquet.js';
import { findField } from '../schema/fields.js';
import type { DataType, Field } from '../schema/types.js';
import { duckdbDialect } from '../sql/duckdb-dialect.js';
import { type Sql, sql } from '../sql/sql.js';

/** Local files to load. Their format is told by the first one's extension unless it is given. */
export interface FileSource {
  readonly files: readonly string[];
  readonly format?: 'parquet' | 'csv' | 'json';
}

export function invalidSource(table: string, problem: string): PodiumError {
  return new PodiumError('INVALID_SOURCE', `The source for ${table} ${problem}. Nothing was written.`, { table });
}

function readCsv(paths: Sql, known: readonly Field[]): Sql {
  return sql`select * from read_csv(${paths}, union_by_name = true, hive_partitioning = false, header = true,
    delim = ',', quote = '"', escape = '"', skip = 0, comment = '', sample_size = -1, allow_quoted_nulls = false,
    all_varchar = ${known.length > 0})`;
}

/** The shape found in the JSON, with text wherever the table wants a plain value. */
function textShape(found: DataType, wanted: DataType | undefined): DataType {
  if (wanted === undefined) return found;
  if (typeof wanted === 'string' || typeof found === 'string') return 'string';
  if (found.type === 'array' && wanted.type === 'array') {
    return { ...found, elementType: textShape(found.elementType, wanted.elementType) };
  }
  if (found.type !== 'struct' || wanted.type === 'array') return found;
  if (wanted.type === 'map') {
    return {
      ...wanted,
      keyType: 'string',
      valueType: typeof wanted.valueType === 'string' ? 'string' : wanted.valueType,
    };
  }
  const fields = found.fields.map((f) => ({ ...f, type: textShape(f.type, findField(wanted.fields, f.name)?.type) }));
  return { type: 'struct', fields };
}

async function readJson(database: Database, paths: Sql, known: readonly Field[]): Promise<Sql> {
  const inferred = sql`select * from read_json(${paths}, union_by_name = true, hive_partitioning = false,
    sample_size = -1, maximum_sample_files = -1, map_inference_threshold = -1, field_appearance_threshold = 0)`;
  if (known.length === 0) return inferred;
  const shape = textShape(
    { type: 'struct', fields: await database.describe(inferred) },
    { type: 'struct', fields: known },
  );
  // DuckDB parses a JSON number as a double, so each is put in quotes first. The first pass also leaves an empty
  // string after every string, which the second removes.
  const string = String.raw`("(?:[^"\\]|\\.)*")`;
  const marked = sql`regexp_replace(json, ${String.raw`${string}|(-?\d[\d.eE+-]*)`}, '\1"\2"', 'g')`;
  const quoted = sql`regexp_replace(${marked}, ${`${string}(?:"")?`}, '\1', 'g')`;
  return sql`select unnest(from_json(${quoted}, ${JSON.stringify(duckdbDialect.typeName(shape))}))
    from read_json_objects(${paths}, format = 'auto', hive_partitioning = false)`;
}

export async function filesQuery(
  database: Database,
  { files, format }: FileSource,
  known: readonly Field[],
  table: string,
) {
  if (!Array.isArray(files) || files.length === 0) throw invalidSource(table, 'names no files');
  const extension = /\.(parquet|csv|json|jsonl|ndjson)(\.gz)?$/i.exec(files[0])?.[1]?.toLowerCase();
  const kind = format ?? (extension?.includes('json') ? 'json' : extension);
  const paths = sql`[${files.map(literalGlob)}]`;
  if (kind === 'csv') return readCsv(paths, known);
  if (kind === 'json') return readJson(database, paths, known);
  if (kind !== 'parquet') throw invalidSource(table, `has an unknown format (${files[0]}). Give parquet, csv or json`);
  return sql`select * from read_parquet(${paths}, union_by_name = true, hive_partitioning = false)`;
}
