import type { RecordBatch, Table } from 'apache-arrow';
import type { ArrowSource } from '../duckdb/arrow/load-arrow.js';
import type { Database } from '../duckdb/database.js';
import { subquery } from '../duckdb/streaming.js';
import { PodiumError } from '../errors.js';
import { literalGlob } from '../scan/read-parquet.js';
import { findField } from '../schema/fields.js';
import { toFields } from '../schema/schema-json.js';
import type { DataType, Field, Row } from '../schema/types.js';
import { duckdbDialect } from '../sql/duckdb-dialect.js';
import { Sql, sql } from '../sql/sql.js';

/** Local files to load. Their format is told by the first one's extension unless it is given. */
export interface FileSource {
  readonly files: readonly string[];
  readonly format?: 'parquet' | 'csv' | 'json';
}

/** What a write takes its rows from. `Sql` is a SELECT that runs on the table's `Database`. */
export type Source = Iterable<object> | AsyncIterable<object> | Table | RecordBatch | FileSource | Sql;

/** A source as a relation. */
export interface OpenSource {
  readonly sql: Sql;
  readonly fields: readonly Field[];
  /** Set if the rows are kept in a table, and so are the same each time they are read. */
  readonly rowCount?: number;
  drop(): Promise<void>;
}

function invalidSource(table: string, problem: string): PodiumError {
  return new PodiumError('INVALID_SOURCE', `The source for ${table} ${problem}. Nothing was written.`, { table });
}

const isArrow = (value: unknown) =>
  typeof (value as Table | undefined)?.getChildAt === 'function' && typeof (value as Table).numRows === 'number';

/** Reads a text format with nothing inferred from a sample, and as text wherever the table has a type to check. */
async function readText(database: Database, format: 'csv' | 'json', paths: Sql, known: readonly Field[]) {
  const options = sql`${paths}, union_by_name = true, hive_partitioning = false`;
  if (format === 'csv') {
    return sql`read_csv(${options}, header = true, delim = ',', quote = '"', escape = '"', skip = 0, comment = '',
      sample_size = -1, allow_quoted_nulls = false, all_varchar = ${known.length > 0})`;
  }
  const inferred = sql`read_json(${options}, sample_size = -1, maximum_sample_files = -1, map_inference_threshold = -1,
    field_appearance_threshold = 0)`;
  if (known.length === 0) return inferred;
  const columns = (await database.describe(sql`select * from ${inferred}`)).map(({ name, type }) => {
    const wanted = findField(known, name)?.type;
    return sql`${name}: ${duckdbDialect.typeName(typeof wanted === 'string' ? 'string' : type)}`;
  });
  return sql`read_json(${paths}, columns = {${columns}}, hive_partitioning = false)`;
}

async function filesQuery(database: Database, { files, format }: FileSource, known: readonly Field[], table: string) {
  if (!Array.isArray(files) || files.length === 0) throw invalidSource(table, 'names no files');
  const extension = /\.(parquet|csv|json|jsonl|ndjson)(\.gz)?$/i.exec(files[0])?.[1]?.toLowerCase();
  const kind = format ?? (extension?.includes('json') ? 'json' : extension);
  const paths = sql`[${files.map(literalGlob)}]`;
  if (kind === 'csv' || kind === 'json') return sql`select * from ${await readText(database, kind, paths, known)}`;
  if (kind !== 'parquet') throw invalidSource(table, `has an unknown format (${files[0]}). Give parquet, csv or json`);
  return sql`select * from read_parquet(${paths}, union_by_name = true, hive_partitioning = false)`;
}

async function openQuery(database: Database, query: Sql, keep: boolean): Promise<OpenSource> {
  const fields = await database.describe(query);
  if (keep) return { ...(await database.stage(query)), fields };
  return { sql: sql.raw(subquery(query.render())), fields, async drop() {} };
}

/** Tells a stream of Arrow batches from one of rows by its first item. */
async function openItems(database: Database, items: Iterable<object> | AsyncIterable<object>, known: readonly Field[]) {
  const stage = (first: unknown, all: unknown) =>
    isArrow(first) ? database.stageArrow(all as ArrowSource) : database.stageRows(all as Iterable<Row>, known);
  if (Array.isArray(items)) return stage(items[0], items);
  const iterator = Symbol.asyncIterator in items ? items[Symbol.asyncIterator]() : items[Symbol.iterator]();
  const first = await iterator.next();
  if (first.done) return stage(undefined, []);
  let pending: typeof first | undefined = first;
  const resumed = {
    next() {
      const result = pending ?? iterator.next();
      pending = undefined;
      return result;
    },
    return: async () => (await iterator.return?.()) ?? { done: true, value: undefined },
  };
  return stage(first.value, {
    [Symbol.asyncIterator in items ? Symbol.asyncIterator : Symbol.iterator]: () => resumed,
  });
}

/**
 * Opens a source for a table that has the `known` fields. A query is left to stream, unless its rows are to be read
 * more than once and so must be kept.
 */
export async function openSource(
  database: Database,
  source: Source,
  { known, table, keep = false }: { known: readonly Field[]; table: string; keep?: boolean },
): Promise<OpenSource> {
  if (source instanceof Sql) return openQuery(database, source, keep);
  if (typeof source === 'object' && source !== null) {
    if (isArrow(source)) return database.stageArrow(source as ArrowSource);
    if (Symbol.iterator in source || Symbol.asyncIterator in source) return openItems(database, source, known);
    if ('files' in source) return openQuery(database, await filesQuery(database, source, known, table), keep);
  }
  throw invalidSource(table, 'must be an array or iterable of rows, Arrow data, { files } or a query made with sql`…`');
}

function storableType(type: DataType): DataType {
  if (typeof type === 'string') return type === 'void' ? 'string' : type;
  if (type.type === 'array') return { ...type, elementType: storableType(type.elementType), containsNull: true };
  if (type.type === 'struct') return { ...type, fields: type.fields.map(storableField) };
  return {
    ...type,
    keyType: storableType(type.keyType),
    valueType: storableType(type.valueType),
    valueContainsNull: true,
  };
}

const storableField = ({ name, type }: Field): Field => ({
  name,
  type: storableType(type),
  nullable: true,
  metadata: {},
});

/** The columns that a table gets from a source: all nullable, and text where only NULLs were seen. */
export function inferredFields(fields: readonly Field[], table: string): Field[] {
  return toFields(fields.map(storableField), table);
}
