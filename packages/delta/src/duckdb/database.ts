import type { RecordBatch, Table } from 'apache-arrow';
import { PodiumError } from '../errors.js';
import type { Field, Row } from '../schema/types.js';
import { type Sql, sql } from '../sql/sql.js';
import { BatchMaker } from './arrow/batch-maker.js';
import { type ArrowSource, loadArrow } from './arrow/load-arrow.js';
import type { ConnectionPool } from './connection-pool.js';
import { type DatabaseOptions, startInstance } from './instance.js';
import { loadRows } from './load-rows.js';
import { native } from './native.js';
import { chunksOf, ResultReader } from './result-reader.js';
import { type Staged, type StagedValues, StagingTable } from './staging-table.js';
import { streamChunks, subquery } from './streaming.js';

let shared: Promise<Database> | undefined;

/**
 * An in-memory DuckDB that takes and gives values exactly (see {@link Row}). Calls may overlap, since each has a
 * connection to itself; for the same reason no temporary table or transaction lasts from one call to the next.
 * DuckDB's failures are thrown with the code `SQL_FAILED`.
 */
export class Database {
  private closing: Promise<void> | undefined;

  private constructor(
    private readonly pool: ConnectionPool,
    private readonly cleanUp: () => void,
  ) {}

  static async open(options: DatabaseOptions = {}): Promise<Database> {
    const { pool, cleanUp } = await startInstance(options);
    return new Database(pool, cleanUp);
  }

  /** The database that is used when none is given. It needs no closing and never keeps the process alive. */
  static async shared(): Promise<Database> {
    shared ??= Database.open();
    const opening = shared;
    const forget = () => {
      if (shared === opening) shared = undefined;
    };
    const database = await opening.catch((error) => {
      forget();
      throw error;
    });
    if (!database.closing) return database;
    forget();
    return Database.shared();
  }

  /** Runs statements for their effect. */
  async run(statement: Sql): Promise<void> {
    await this.execute(statement);
  }

  /** All rows of a query. A type that Delta lacks is given as the nearest that holds its values. */
  async query(query: Sql): Promise<{ fields: Field[]; rows: Row[] }> {
    const result = await this.execute(query);
    const reader = new ResultReader(result);
    const rows: Row[] = [];
    for (const chunk of chunksOf(result)) rows.push(...reader.rows(chunk));
    return { fields: reader.fields, rows };
  }

  /** The rows of a query, computed as they are taken. */
  async *stream(query: Sql): AsyncIterable<Row> {
    for await (const { reader, chunk } of streamChunks(this.pool, query.render())) {
      if (chunk) for (const row of reader.rows(chunk)) yield row;
    }
  }

  /** The columns that a query would give. */
  async describe(query: Sql): Promise<Field[]> {
    return new ResultReader(await this.execute(sql`select * from ${bracketed(query)} limit 0`)).fields;
  }

  /** Computes a query once and keeps its rows, in their order. */
  stage(query: Sql): Promise<Staged> {
    return StagingTable.load(this.pool, async (table) => {
      const result = await table.run(sql`create table ${table.sql} as select * from ${bracketed(query)}`);
      const [counted] = new ResultReader(result).rows(native().result_get_chunk(result, 0));
      table.rowCount = Number(counted?.Count);
    });
  }

  /**
   * Keeps rows of JavaScript values. A value must fit its column in `fields` without rounding (`INVALID_VALUE`).
   * Other columns get their type from all their values, and are `void` if those are all null. A column that no
   * row has is left out, unless the rows have no columns at all.
   */
  stageRows(rows: Iterable<Row> | AsyncIterable<Row>, fields: readonly Field[] = []): Promise<StagedValues> {
    return this.stageValues((table) => loadRows(table, rows, fields));
  }

  /** Keeps Arrow data, from any copy of `apache-arrow`, each column in the nearest Delta type that holds it. */
  async stageArrow(data: ArrowSource): Promise<StagedValues> {
    return this.stageValues((table) => loadArrow(table, data));
  }

  /** All rows of a query as an Arrow table. A variant becomes JSON text. */
  async toArrow(query: Sql): Promise<Table> {
    const [result, arrow] = await Promise.all([this.execute(query), import('apache-arrow')]);
    const batches = new BatchMaker(arrow, new ResultReader(result));
    return new arrow.Table(
      batches.schema,
      Array.from(chunksOf(result), (chunk) => batches.of(chunk)),
    );
  }

  /** The rows of a query as Arrow batches, computed as they are taken. No rows give one empty batch. */
  async *toArrowBatches(query: Sql): AsyncIterable<RecordBatch> {
    const arrow = await import('apache-arrow');
    let batches: BatchMaker | undefined;
    let empty = true;
    for await (const { reader, chunk } of streamChunks(this.pool, query.render())) {
      batches ??= new BatchMaker(arrow, reader);
      if (!chunk) continue;
      empty = false;
      yield batches.of(chunk);
    }
    if (batches && empty) yield batches.empty();
  }

  /** The syntax tree of a SELECT, as DuckDB's `json_serialize_sql` gives it. Integers beyond 2^53 are strings. */
  async parse(query: Sql): Promise<unknown> {
    const text = query.render();
    const { rows } = await this.query(sql`select json_serialize_sql(${text}) as tree`);
    const exact = String(rows[0]?.tree).replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*|-?Infinity|NaN/g, (token) => {
      const unsafe = /^-?\d+$/.test(token) ? !Number.isSafeInteger(Number(token)) : /^-?[IN]/.test(token);
      return unsafe ? `"${token}"` : token;
    });
    const tree = JSON.parse(exact);
    if (tree.error) throw new PodiumError('SQL_FAILED', `Parser Error: ${tree.error_message}`, { sql: text });
    return tree;
  }

  /** Fails every call that is under way. Later calls work as usual. */
  interrupt(): void {
    this.pool.interrupt();
  }

  /** Stops what is under way, and frees the memory and the spilled data. */
  close(): Promise<void> {
    this.closing ??= this.pool.close().finally(this.cleanUp);
    return this.closing;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  private async stageValues(load: (table: StagingTable) => Promise<readonly Field[]>): Promise<StagedValues> {
    let fields: readonly Field[] = [];
    const staged = await StagingTable.load(this.pool, async (table) => {
      fields = await load(table);
    });
    return { ...staged, fields };
  }

  private execute(statement: Sql) {
    const text = statement.render();
    return this.pool.use((lease) => lease.query(text));
  }
}

const bracketed = (query: Sql) => sql.raw(subquery(query.render()));
