import { DeltaTable, sql } from '@podium-lake/delta';
import { columnList } from '../engine/portable-sql.js';
import type { LakeContext } from './lake-context.js';
import { folderOf, RETIRED_KEYS_FOLDER } from './layout.js';
import type { TableSummary } from './state.js';

const storageOf = (lake: LakeContext, id: string) => lake.storage.child(`${RETIRED_KEYS_FOLDER}/${folderOf(id)}`);

/** The surrogate keys that rollbacks took from a table, each with its row's key. */
export async function openRetiredKeys(lake: LakeContext, id: string): Promise<DeltaTable | undefined> {
  const storage = storageOf(lake, id);
  return (await DeltaTable.exists(storage)) ? DeltaTable.open(storage, { database: lake.database }) : undefined;
}

/** Keeps the surrogate keys that a table has now and lacks in the version that it returns to. */
export async function retireKeys(
  lake: LakeContext,
  { id, key, surrogate }: { id: string; surrogate: string } & Pick<TableSummary, 'key'>,
  now: DeltaTable,
  then: DeltaTable | undefined,
): Promise<void> {
  const has = (table: DeltaTable, name: string) => table.schema.some((field) => field.name === name);
  const columns = [surrogate, ...key];
  if (!columns.every((name) => has(now, name))) return;
  const current = await now.relation({ columns });
  const kept = then && has(then, surrogate) ? await then.relation({ columns: [surrogate] }) : undefined;
  try {
    const source = sql`
      select ${columnList(columns)} from ${current.sql} _now
      ${kept ? sql`anti join ${kept.sql} _then using (${sql.id(surrogate)})` : sql``}`;
    const retired = await openRetiredKeys(lake, id);
    if (!retired) await DeltaTable.create(storageOf(lake, id), { source, database: lake.database });
    else if (!columns.every((name) => has(retired, name))) await retired.overwrite(source, { schemaMode: 'overwrite' });
    else
      await retired
        .merge(source, { on: [surrogate] })
        .whenNotMatchedInsertAll()
        .execute();
  } finally {
    current.release();
    kept?.release();
  }
}
