import { columnList, type Job, PodiumError, type Sql, sql } from '@podium-lake/core';

/** Fails, naming a key, if a SELECT has it twice. */
export async function assertUniqueKey(job: Job, rows: Sql, key: readonly string[]): Promise<void> {
  const [twice] = await job.rows(sql`
    select ${columnList(key)}, count(*) as _rows from (${rows}) _r
    group by ${columnList(key)} having count(*) > 1 order by ${columnList(key)} limit 1`);
  if (!twice) return;
  const value = key.map((name) => `${name} = ${twice[name] ?? 'NULL'}`).join(', ');
  throw new PodiumError(
    'DUPLICATE_KEY',
    `${job.table.id} would have ${twice._rows} rows with the key ${value}. The table is unchanged. ` +
      'Add the column that tells them apart to its key, or make its query give one row for each key.',
    { table: job.table.id, key: value },
  );
}

/** Computes a SELECT once, and gives its rows if they have each key once. */
export async function uniqueRows(job: Job, rows: Sql, key: readonly string[]): Promise<Sql> {
  const staged = sql`select * from ${(await job.stage(rows)).sql} _u`;
  await assertUniqueKey(job, staged, key);
  return staged;
}
