import { DeltaTable } from 'podium-lake/delta';

export async function open(timed, { location }) {
  let found;
  await timed(async () => {
    const table = await DeltaTable.open(location);
    found = [table.version, (await table.files()).length];
  });
  return found;
}
