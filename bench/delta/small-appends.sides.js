import { DeltaTable } from 'podium-lake/delta';

export async function append(timed, { out, appends, rows }) {
  const batches = Array.from({ length: appends + 1 }, (_, batch) =>
    Array.from({ length: rows }, (_, row) => ({ id: batch * rows + row, name: `name ${row}`, score: row + 0.5 })),
  );
  const table = await DeltaTable.create(out, { source: batches[0] });
  await timed(async () => {
    for (const batch of batches.slice(1)) await table.append(batch);
  });
}
