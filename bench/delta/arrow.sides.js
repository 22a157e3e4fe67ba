/** Each side takes a table out of DuckDB and puts it back; `direction` says which half is timed. */
import { Database, sql } from 'podium-lake/delta';

const digest = (table) => sql`select count(*)::varchar as count, sum(hash(t))::varchar as hash from ${table} t`;

function halves(timed, direction) {
  const untimed = (work) => work();
  return direction === 'out' ? [timed, untimed] : [untimed, timed];
}

export async function arrow(timed, { query, direction }) {
  const [takeOut, putBack] = halves(timed, direction);
  await import('apache-arrow');
  const database = await Database.shared();
  const source = await database.stage(sql.raw(query));
  const table = await takeOut(() => database.toArrow(sql`select * from ${source.sql}`));
  const copy = await putBack(() => database.stageArrow(table));
  return (await database.query(digest(copy.sql))).rows;
}

export async function rowObjects(timed, { query, direction }) {
  const [takeOut, putBack] = halves(timed, direction);
  const connection = await (await import('@duckdb/node-api')).DuckDBConnection.create();
  await connection.run(
    sql`create table source as ${sql.raw(query)}; create table copy as from source limit 0`.render(),
  );
  const rows = await takeOut(async () => (await connection.runAndReadAll('select * from source')).getRowObjects());
  await putBack(async () => {
    const appender = await connection.createAppender('copy');
    for (const row of rows) {
      appender.appendBigInt(row.id);
      appender.appendInteger(row.user_id);
      appender.appendVarchar(row.category);
      appender.appendVarchar(row.page);
      appender.appendDecimal(row.amount);
      appender.appendDouble(row.score);
      appender.appendTimestampTZ(row.happened_at);
      appender.endRow();
    }
    appender.closeSync();
  });
  return (await connection.runAndReadAll(digest(sql`copy`).render())).getRowObjects();
}
