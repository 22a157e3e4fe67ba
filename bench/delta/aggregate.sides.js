import { Database, DeltaTable, sql } from 'podium-lake/delta';

/** Every file has such rows, so neither side can skip any. */
const where = sql`score > 0.5 and user_id < 80000`;

const totals = (relation) => sql`
  select category, count(*)::varchar as events, sum(amount)::varchar as amount from ${relation} group by 1 order by 1`;

export async function delta(timed, { folder }) {
  const database = await Database.shared();
  return timed(async () => {
    const relation = await (await DeltaTable.open(folder)).relation({ where });
    return (await database.query(totals(relation.sql))).rows;
  });
}

export async function parquet(timed, { files }) {
  const connection = await (await import('@duckdb/node-api')).DuckDBConnection.create();
  const query = totals(sql`read_parquet(${files}) where ${where}`).render();
  return timed(async () => (await connection.runAndReadAll(query)).getRowObjects());
}
