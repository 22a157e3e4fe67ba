import type { Row } from '@podium-lake/core';
import { Database, sql } from '@podium-lake/delta';

/**
 * The rows of a result, each of whose batches is a whole Arrow stream. They take the same way into JavaScript as
 * DuckDB's rows, so both engines give the same values in the same forms.
 */
export async function readRows(streams: readonly Uint8Array[]): Promise<Row[]> {
  const { Table, tableFromIPC } = await import('apache-arrow');
  const batches = streams.flatMap((stream) => tableFromIPC(stream).batches).filter((batch) => batch.numRows > 0);
  if (batches.length === 0) return [];
  const database = await Database.shared();
  const staged = await database.stageArrow(new Table(batches));
  try {
    return (await database.query(sql`select * from ${staged.sql}`)).rows;
  } finally {
    await staged.drop();
  }
}
