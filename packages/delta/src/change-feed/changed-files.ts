/** Which rows a commit changed: PROTOCOL.md, "Reader Requirements for AddCDCFile". */
import { subtract } from '../deletion-vectors/positions.js';
import { deletedPositions } from '../deletion-vectors/vector-file.js';
import type { Commit } from '../log/commit.js';
import { loadSnapshot } from '../log/load-snapshot.js';
import type { AddFile, RemoveFile } from '../protocol/actions.js';
import { decodePath } from '../protocol/file-identity.js';
import type { ScanFile } from '../scan/read-files.js';
import type { TableContext } from '../table-context.js';

export interface ChangedFile extends ScanFile {
  /** Null for a change file, whose rows carry their own. */
  readonly changeType: 'insert' | 'delete' | null;
}

/** A file that stays under another deletion vector changed only the rows in which the two vectors differ. */
async function vectorChanges(context: TableContext, removed: RemoveFile, added: AddFile): Promise<ChangedFile[]> {
  const [before, after] = await Promise.all([deletedPositions(context, removed), deletedPositions(context, added)]);
  const changes = [
    { ...added, changeType: 'delete' as const, only: subtract(after, before) },
    { ...added, changeType: 'insert' as const, only: subtract(before, after) },
  ];
  return changes.filter(({ only }) => only.length > 0);
}

export async function changedFiles(context: TableContext, commit: Commit, isPartitioned: boolean) {
  const actions = commit.actions();
  const changes: ChangedFile[] = actions.flatMap(({ cdc }) => (cdc ? { ...cdc, changeType: null } : []));
  if (changes.length > 0) return changes;

  const pathOf = (file: { path: string }) => decodePath(file.path, context.storage.location);
  const removed = new Map(actions.flatMap(({ remove }) => (remove?.dataChange ? [[pathOf(remove), remove]] : [])));
  for (const { add } of actions) {
    if (!add?.dataChange) continue;
    const earlier = removed.get(pathOf(add));
    removed.delete(pathOf(add));
    changes.push(
      ...(earlier ? await vectorChanges(context, earlier, add) : [{ ...add, changeType: 'insert' as const }]),
    );
  }

  // A remove action need not repeat the file's partition values.
  const lacksValues = isPartitioned && [...removed.values()].some((file) => !file.partitionValues);
  const before = lacksValues ? await (await loadSnapshot(context, commit.version - 1)).files() : [];
  const valuesBefore = new Map(before.map((file) => [pathOf(file), file.partitionValues]));
  for (const [path, file] of removed) {
    const partitionValues = file.partitionValues ?? valuesBefore.get(path) ?? {};
    changes.push({ ...file, partitionValues, changeType: 'delete' });
  }
  return changes;
}
