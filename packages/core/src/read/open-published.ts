import { DeltaTable, PodiumError } from '@podium-lake/delta';
import type { LakeContext } from '../lake/lake-context.js';
import { folderOf } from '../lake/layout.js';
import { type LakeState, noteOf, type PublishedTable } from '../lake/state.js';

/**
 * Opens a table as a run left it. For the latest run, upkeep and edits made since then count too, or a vacuum after
 * them would take the files from under readers. The commits of a run that is not published never do.
 */
export async function openPublished(
  lake: LakeContext,
  id: string,
  state: LakeState,
  latest: boolean,
): Promise<DeltaTable> {
  const { version, tableId } = state.tables[id] as PublishedTable;
  const table = await DeltaTable.open(lake.storage.child(folderOf(id)), { database: lake.database });
  if (table.id !== tableId) {
    throw new PodiumError(
      'RUN_UNAVAILABLE',
      `${id} was deleted and made again after run ${state.run}, so what it held then is gone. ` +
        (latest ? 'Build the lake to publish the new table.' : 'Read a later run.'),
      { table: id, run: state.run },
    );
  }
  if (table.version === version) return table;
  if (!latest || table.version < version) return table.at({ version });
  const unpublished = (await table.history({ from: version + 1 })).findLast((commit) => noteOf(commit));
  return unpublished ? table.at({ version: unpublished.version - 1 }) : table;
}
