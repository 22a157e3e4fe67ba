import type { RecordBatch, Table } from 'apache-arrow';
import type { ArrowSource } from '../duckdb/arrow/load-arrow.js';
import type { Database } from '../duckdb/database.js';
import { subquery } from '../duckdb/streaming.js';
import { toFields } from '../schema/schema-json.js';
import type { DataType, Field, Row } from '../schema/types.js';
import { Sql, sql } from '../sql/sql.js';
import { type FileSource, filesQuery, invalidSource } from './file-source.js';

/** SELECTs with the same columns. `append` and `create` write them side by side, in one commit. */
export interface PartsSource {
  readonly parts: readonly Sql[];
  /** @internal The columns that every part is already cast to, which saves binding each one more time. */
  readonly fields?: readonly Field[];
}

/** What a write takes its rows from. `Sql` is a SELECT that runs on the table's `Database`. */
export type Source = Iterable<object> | AsyncIterable<object> | Table | RecordBatch | FileSource | PartsSource | Sql;

/** A source as a relation. */
export interface OpenSource {
  readonly sql: Sql;
  readonly fields: readonly Field[];
  /** Set if the rows are kept in a table, and so are the same each time they are read. */
  readonly rowCount?: number;
  /** Relations that together have the rows of `sql`. */
  readonly parts?: readonly Sql[];
  drop(): Promise<void>;
}

const isArrow = (value: unknown) =>
  typeof (value as Table | undefined)?.getChildAt === 'function' && typeof (value as Table).numRows === 'number';

async function openQuery(database: Database, query: Sql, keep: boolean, known?: readonly Field[]): Promise<OpenSource> {
  const fields = known ?? (await database.describe(query));
  if (keep) return { ...(await database.stage(query)), fields };
  return { sql: sql.raw(subquery(query.render())), fields, async drop() {} };
}

async function openParts(
  database: Database,
  { parts, fields }: PartsSource,
  keep: boolean,
  table: string,
): Promise<OpenSource> {
  if (parts.length === 0) throw invalidSource(table, 'has no parts');
  const opened = await Promise.all(parts.map((part) => openQuery(database, part, false, fields)));
  const shapes = new Set(opened.map(({ fields }) => JSON.stringify(fields.map(({ name, type }) => [name, type]))));
  if (shapes.size > 1) throw invalidSource(table, 'has parts whose columns differ in name, order or type');
  const whole = sql.join(
    opened.map((part) => sql`select * from ${part.sql}`),
    ' union all ',
  );
  if (keep) return openQuery(database, whole, keep);
  return { ...(opened[0] as OpenSource), sql: sql`(${whole})`, parts: opened.map((part) => part.sql) };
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
    if ('parts' in source) return openParts(database, source, keep, table);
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
