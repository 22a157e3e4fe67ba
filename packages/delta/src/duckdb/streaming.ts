import type { Connection, DataChunk, Result } from '@duckdb/node-bindings';
import { PodiumError } from '../errors.js';
import type { ConnectionPool, Lease } from './connection-pool.js';
import { native } from './native.js';
import { ResultReader } from './result-reader.js';

/** One text can hold several statements, as a PIVOT does inside DuckDB. The last one gives the rows. */
async function start(connection: Connection, statement: string): Promise<Result> {
  const { extracted_statements: parts, statement_count: count } = await native().extract_statements(
    connection,
    statement,
  );
  if (count === 0) {
    const message = native().extract_statements_error(parts) || 'The SQL is empty.';
    throw new PodiumError('SQL_FAILED', message, { sql: statement });
  }
  for (let index = 0; ; index++) {
    const prepared = await native().prepare_extracted_statement(connection, parts, index);
    try {
      if (index === count - 1) return await native().execute_prepared_streaming(prepared);
      await native().execute_prepared(prepared);
    } finally {
      native().destroy_prepare_sync(prepared);
    }
  }
}

/**
 * The bindings end a stream that failed just as one that is complete, and keep its message to themselves. Only
 * the result's type gives the failure away; running the query again, without keeping its rows, gives the reason.
 */
async function assertComplete(lease: Lease, result: Result, statement: string): Promise<void> {
  if (native().result_return_type(result) !== native().ResultType.INVALID) return;
  await lease.query(`select max(hash(columns(*))) from ${subquery(statement)}`);
  throw new PodiumError('SQL_FAILED', 'The query failed before all its rows were read. Run it again.', {
    sql: statement,
  });
}

/** A query's text in brackets, whether it ends in a semicolon or a comment. */
export const subquery = (statement: string): string => `(${statement.replace(/;\s*$/, '')}\n)`;

/** Runs a query no faster than its chunks are taken. The first item comes before any rows and has no chunk. */
export async function* streamChunks(
  pool: ConnectionPool,
  statement: string,
): AsyncGenerator<{ reader: ResultReader; chunk?: DataChunk }> {
  const lease = await pool.lease();
  let complete = false;
  try {
    const result = await lease.call(statement, (connection) => start(connection, statement));
    const reader = new ResultReader(result);
    yield { reader };
    for (;;) {
      const chunk = await lease.call(statement, () => native().fetch_chunk(result));
      if (!chunk || native().data_chunk_get_size(chunk) === 0) break;
      yield { reader, chunk };
    }
    await assertComplete(lease, result, statement);
    complete = true;
  } finally {
    // A query that was left half read holds its memory and files until its connection runs another.
    if (!complete) await lease.query('select 1').catch(() => undefined);
    lease.release({ discard: !complete });
  }
}
