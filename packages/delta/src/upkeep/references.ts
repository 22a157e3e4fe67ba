/** Which files in a table's folder its versions still use. */
import { realpath } from 'node:fs/promises';
import { isAbsolute as isLocal, join, posix } from 'node:path';
import { vectorPath } from '../deletion-vectors/vector-file.js';
import { readCommit } from '../log/commit.js';
import { commitTime, listCommits } from '../log/history.js';
import type { Snapshot } from '../log/snapshot.js';
import type { DeletionVector } from '../protocol/actions.js';
import { decodePath, isAbsolute } from '../protocol/file-identity.js';
import { inParallel } from '../storage/in-parallel.js';
import type { Storage } from '../storage/storage.js';

type FileAction = { readonly path: string; readonly deletionVector?: DeletionVector | null };

/** The decoded paths of an action's data file and of its deletion vector's file. */
export function pathsOf({ path, deletionVector }: FileAction, root: string): string[] {
  const vector = deletionVector && vectorPath(deletionVector, root);
  return [decodePath(path, root), ...(vector ? [vector] : [])];
}

/** Some file systems respell accents, and some writers double a slash. */
export const canonical = (path: string) => posix.normalize(path).normalize();

/**
 * The files that some version since `cutoff` reads, and those that the log says were removed before it. A removed
 * file is as old as its tombstone, however long ago it was written.
 */
export async function referencesOf(storage: Storage, snapshot: Snapshot, cutoff: number) {
  const needed = new Set<string>();
  const expired = new Set<string>();
  const note = (action: FileAction, until: number) => {
    for (const path of pathsOf(action, storage.location)) (until > cutoff ? needed : expired).add(canonical(path));
  };
  for (const file of await snapshot.files()) note(file, Number.POSITIVE_INFINITY);
  for (const removed of await snapshot.tombstones()) note(removed, removed.deletionTimestamp ?? 0);

  // Checkpoints hold no change files, and drop tombstones that a longer retention than the table's still covers.
  const recent = (await listCommits(storage, 0, snapshot.version)).filter((file) => file.modifiedAt > cutoff);
  await inParallel(recent, 32, async (file) => {
    const commit = await readCommit(storage, file.version);
    const time = Math.min(commitTime(file, commit), Date.now());
    for (const { remove, cdc } of commit?.outline ?? []) {
      if (remove) note(remove, remove.deletionTimestamp ?? time);
      if (cdc) note(cdc, time);
    }
  });
  return { needed, expired };
}

/**
 * The paths that cannot be a needed file under another name, nor lie outside the table. A log may spell the table's
 * own root differently, and on disk a symbolic link can lead anywhere.
 */
export async function withoutAliases(root: string, paths: readonly string[], needed: ReadonlySet<string>) {
  const foreignNames = new Set([...needed].filter(isAbsolute).map((path) => posix.basename(path)));
  const candidates = paths.filter((path) => !foreignNames.has(posix.basename(canonical(path))));
  if (!isLocal(root) || candidates.length === 0) return candidates;

  const resolve = (path: string) => realpath(isLocal(path) ? path : join(root, path)).catch(() => undefined);
  const realRoot = await realpath(root);
  const realNeeded = new Set(await inParallel([...needed], 32, resolve));
  const real = await inParallel(candidates, 32, resolve);
  return candidates.filter((path, index) => real[index] === join(realRoot, path) && !realNeeded.has(real[index]));
}
