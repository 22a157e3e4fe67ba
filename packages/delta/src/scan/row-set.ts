import type { RecordBatch, Table } from 'apache-arrow';
import type { Database } from '../duckdb/database.js';
import { PodiumError } from '../errors.js';
import { requireField } from '../schema/fields.js';
import type { Field, Row } from '../schema/types.js';
import { type Expression, optionalSql } from '../sql/expression.js';
import { type Sql, sql } from '../sql/sql.js';
import type { TableContext } from '../table-context.js';
import type { Relation } from './read-files.js';

/** Which rows and columns to read. */
export interface ScanOptions {
  /** Files that cannot hold a matching row are not opened. */
  readonly where?: Expression;
  readonly columns?: readonly string[];
}

/** The wanted rows and columns of a relation that has these fields. */
export function narrow(relation: Relation, fields: readonly Field[], table: string, scan: ScanOptions): Relation {
  const where = optionalSql(scan.where);
  if (!where && !scan.columns) return relation;
  try {
    const names = scan.columns?.map((name) => sql.id(requireField(fields, name, table).name)) ?? [sql`*`];
    if (names.length === 0) {
      throw new PodiumError(
        'INVALID_OPTION',
        `No columns of ${table} were asked for. Leave the option out to read all.`,
      );
    }
    return { ...relation, sql: sql`(select ${names} from ${relation.sql} where ${where ?? true})` };
  } catch (error) {
    relation.release();
    throw error;
  }
}

type Reader<Result> = (database: Database, query: Sql) => Result;

/** Rows that can be read in any of the library's forms. */
export abstract class RowSet {
  protected constructor(protected readonly context: TableContext) {}

  /** The rows as SQL to put after FROM, in a query on the table's `Database`. Release it when that is done. */
  abstract relation(scan?: ScanOptions): Promise<Relation>;

  /** The rows one at a time, read as they are taken. */
  rows(scan?: ScanOptions): AsyncIterable<Row> {
    return this.#stream(scan, (database, query) => database.stream(query));
  }

  /** All rows at once. */
  async toArray(scan?: ScanOptions): Promise<Row[]> {
    return (await this.#read(scan, (database, query) => database.query(query))).rows;
  }

  /** All rows as an Arrow table. */
  toArrow(scan?: ScanOptions): Promise<Table> {
    return this.#read(scan, (database, query) => database.toArrow(query));
  }

  /** The rows as Arrow record batches, read as they are taken. */
  toArrowBatches(scan?: ScanOptions): AsyncIterable<RecordBatch> {
    return this.#stream(scan, (database, query) => database.toArrowBatches(query));
  }

  /** The number of rows. */
  async count(scan: Pick<ScanOptions, 'where'> = {}): Promise<number> {
    const { rows } = await this.#read(scan, (database, query) =>
      database.query(sql`select count(*) as total from (${query})`),
    );
    return Number(rows[0]?.total);
  }

  async #read<Result>(scan: ScanOptions | undefined, read: Reader<Promise<Result>>): Promise<Result> {
    const database = await this.context.database();
    const relation = await this.relation(scan);
    return read(database, sql`select * from ${relation.sql}`).finally(relation.release);
  }

  async *#stream<Item>(scan: ScanOptions | undefined, read: Reader<AsyncIterable<Item>>): AsyncIterable<Item> {
    const database = await this.context.database();
    const relation = await this.relation(scan);
    try {
      yield* read(database, sql`select * from ${relation.sql}`);
    } finally {
      relation.release();
    }
  }
}
