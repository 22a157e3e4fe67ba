import { DeltaTable, sql } from '../../../packages/delta/src/index.js';

/** Each round appends a row of its own, adds 1 to a row that all writers share, and races to insert another. */
export default async function write(location: string, writer: number, rounds: number) {
  const table = await DeltaTable.open(location);
  for (let round = 0; round < rounds; round++) {
    await table.append(sql`select ${`own ${writer}/${round}`} as id, 1 as total`);
    await table
      .merge(sql`select unnest(['shared', ${`round ${round}`}]) as id, 1 as total`, { on: ['id'] })
      .whenMatchedUpdate({ set: { total: 'target.total + source.total' } })
      .whenNotMatchedInsertAll()
      .execute();
  }
  return 'done';
}

/** What the table holds once all writers are done. */
export const busyRows = (writers: number, rounds: number) => [
  { id: 'shared', total: writers * rounds },
  ...Array.from({ length: rounds }, (_, round) => [
    { id: `round ${round}`, total: writers },
    ...Array.from({ length: writers }, (_, writer) => ({ id: `own ${writer}/${round}`, total: 1 })),
  ]).flat(),
];
