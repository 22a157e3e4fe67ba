/** Whether a transaction still holds after commits that it did not see. */
import type { Commit } from '../log/commit.js';
import type { Action, AddFile } from '../protocol/actions.js';
import { decodePath } from '../protocol/file-identity.js';
import type { TableDefinition } from '../protocol/table-definition.js';

/** Picks, from files added since, those that could have changed what a transaction did. */
export type ReadPredicate = (added: readonly AddFile[]) => Promise<readonly AddFile[]> | readonly AddFile[];

/** What a transaction depended on, and what it wants to commit. */
export interface Footprint {
  readonly table: TableDefinition;
  readonly readFiles: readonly AddFile[];
  readonly predicates: readonly ReadPredicate[];
  readonly actions: readonly Action[];
}

/** What the first conflicting commit did, in words; undefined if the transaction can follow them all. */
export async function findConflict(footprint: Footprint, winners: readonly Commit[]): Promise<string | undefined> {
  const { table, readFiles, predicates, actions } = footprint;
  const pathOf = (file: { path: string }) => decodePath(file.path, table.location);
  const used = new Set([...readFiles, ...actions.flatMap((action) => action.remove ?? [])].map(pathOf));
  const appIds = new Set(actions.flatMap((action) => action.txn?.appId ?? []));
  // At this level a blind append counts as having come after the transaction.
  const appendsFollow =
    table.properties['delta.isolationLevel'] === 'WriteSerializable' && !actions.some((action) => action.metaData);

  const added: AddFile[] = [];
  for (const winner of winners) {
    const version = `version ${winner.version}`;
    for (const { protocol, metaData, txn, remove, add } of winner.actions()) {
      if (protocol) return `${version} changed the table's protocol`;
      if (metaData) return `${version} changed the table's schema or properties`;
      if (txn && appIds.has(txn.appId)) return `${version} was written by the same application, ${txn.appId}`;
      if (remove && used.has(pathOf(remove))) return `${version} removed or changed ${pathOf(remove)}`;
      if (add?.dataChange && !(appendsFollow && winner.info?.isBlindAppend)) added.push(add);
    }
  }
  for (const predicate of added.length > 0 ? predicates : []) {
    const [file] = await predicate(added);
    if (file) return `another writer added ${pathOf(file)}, which may hold rows that this write should have seen`;
  }
  return undefined;
}
