import { statSync } from 'node:fs';
import { join } from 'node:path';
import { Database, type Sql, sql } from '../../../packages/delta/src/index.js';
import { scratch } from '../../support/scratch.js';

export const database = await Database.shared();

/** Has a peer write Parquet, as a file or a folder, and gives a query that reads it. */
export async function exported(write: (out: string) => Promise<unknown>) {
  const out = join(scratch(), 'rows.parquet');
  await write(out);
  return sql`select * from read_parquet(${statSync(out).isDirectory() ? join(out, '*.parquet') : out})`;
}

export const rowsOf = async (query: Sql) => (await database.query(query)).rows;

/** A Parquet file with a query's rows, for a peer to read. */
export async function parquetOf(query: Sql) {
  const file = join(scratch(), 'rows.parquet');
  await database.run(sql`copy (${query}) to ${file}`);
  return file;
}
