import { Database, DeltaTable } from 'podium-lake/delta';

export async function upsert(timed, { out, source }) {
  // Like the peer's imports, loading the engine is not timed.
  await Database.shared();
  await timed(async () => {
    const table = await DeltaTable.open(out);
    await table
      .merge({ files: [source] }, { on: ['id'] })
      .whenMatchedUpdateAll()
      .whenNotMatchedInsertAll()
      .execute();
  });
}
