import type { Appender, DataChunk, Vector } from '@duckdb/node-bindings';
import type { Field } from '../schema/types.js';
import { type Sql, sql } from '../sql/sql.js';
import { type ConnectionPool, type Lease, sqlFailure } from './connection-pool.js';
import { native } from './native.js';

/** Rows that a database holds, in memory or spilled to disk, until they are dropped. */
export interface Staged {
  /** The relation, for use after FROM. */
  readonly sql: Sql;
  readonly rowCount: number;
  drop(): Promise<void>;
}

/** Staged rows that came from JavaScript, with their columns. SQL shows a `void` column as INTEGER. */
export interface StagedValues extends Staged {
  readonly fields: readonly Field[];
}

/** Fills the vectors of one chunk, by column position. */
type Fill = (vectorAt: (position: number) => Vector) => void;

let tablesMade = 0;

/** A table that is being filled. It is an ordinary one, since a temporary table is seen by one connection only. */
export class StagingTable {
  readonly name = `podium_staged_${++tablesMade}`;
  readonly sql = sql.id(this.name);
  rowCount = 0;
  private open: { appender: Appender; chunk: DataChunk } | undefined;

  private constructor(private readonly lease: Lease) {}

  /** Has `load` create and fill a table, and drops the table if that fails. */
  static async load(pool: ConnectionPool, load: (table: StagingTable) => Promise<void>): Promise<Staged> {
    const lease = await pool.lease();
    const table = new StagingTable(lease);
    const drop = async () => {
      if (!pool.closed) await pool.use((other) => other.query(sql`drop table if exists ${table.sql}`.render()));
    };
    try {
      await load(table);
      table.flush();
    } catch (error) {
      table.abandon();
      await drop();
      throw error;
    } finally {
      lease.release();
    }
    return { sql: table.sql, rowCount: table.rowCount, drop };
  }

  /** Runs a statement that sees every row appended so far. */
  run(statement: Sql) {
    this.flush();
    return this.lease.query(statement.render());
  }

  /** Appends at most a chunk's worth of rows. */
  append(count: number, fill: Fill): void {
    this.lease.assertLive();
    const duckdb = native();
    this.open ??= this.openAppender();
    const { appender, chunk } = this.open;
    duckdb.data_chunk_reset(chunk);
    fill((position) => duckdb.data_chunk_get_vector(chunk, position));
    duckdb.data_chunk_set_size(chunk, count);
    guarded(() => duckdb.append_data_chunk(appender, chunk));
    this.rowCount += count;
  }

  private openAppender(): { appender: Appender; chunk: DataChunk } {
    const appender = native().appender_create(this.lease.connection, null, this.name);
    const length = native().appender_column_count(appender);
    const types = Array.from({ length }, (_, position) => native().appender_column_type(appender, position));
    return { appender, chunk: native().create_data_chunk(types) };
  }

  private flush(): void {
    this.lease.assertLive();
    const appender = this.open?.appender;
    if (appender) guarded(() => native().appender_close_sync(appender));
    this.open = undefined;
  }

  private abandon(): void {
    if (this.open) native().appender_clear(this.open.appender);
  }
}

function guarded(call: () => void): void {
  try {
    call();
  } catch (error) {
    throw sqlFailure(error);
  }
}
