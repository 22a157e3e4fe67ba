import { Database, DeltaTable, sql } from 'podium-lake/delta';

export async function append(timed, { source, out }) {
  await Database.shared();
  await timed(async () => (await DeltaTable.open(out)).append(sql`select * from read_parquet(${source})`));
}

export async function copy(timed, { source, file }) {
  const connection = await (await import('@duckdb/node-api')).DuckDBConnection.create();
  const statement = sql`copy (select * from read_parquet(${source})) to ${file} (compression snappy)`;
  await timed(() => connection.run(statement.render()));
}
