import { readCheckpoint } from '../checkpoint/read-checkpoint.js';
import { PodiumError } from '../errors.js';
import { corruptLog } from '../protocol/parse-action.js';
import { inParallel } from '../storage/in-parallel.js';
import type { TableContext } from '../table-context.js';
import { FINGERPRINT_BYTES, fingerprintOf, readCommit, readCommitsAfter } from './commit.js';
import { commitPath } from './log-listing.js';
import { findSegment } from './log-segment.js';
import { emptyBase, Snapshot } from './snapshot.js';

function tableNotFound(table: string): PodiumError {
  return new PodiumError(
    'TABLE_NOT_FOUND',
    `There is no Delta table at ${table}: it has no commit in a _delta_log folder. Check the path, or create the table.`,
    { table },
  );
}

/** The table at a version, or at its latest. */
export async function loadSnapshot(context: TableContext, version?: number, isReload = false): Promise<Snapshot> {
  const { storage } = context;
  const segment = await findSegment(storage, version);
  if (!segment) throw tableNotFound(storage.location);
  const [base, commits, head] = await Promise.all([
    segment.checkpoint ? readCheckpoint(context, segment.checkpoint) : emptyBase(storage.location),
    inParallel(segment.commits, 32, async (file) => {
      const commit = await readCommit(storage, file.version);
      if (commit) return commit;
      throw corruptLog(`${storage.location}/${file.path}`, 'it was deleted while the table was being opened');
    }),
    segment.commits.length === 0 ? readCommit(storage, segment.version) : undefined,
  ]);
  const reload = isReload ? undefined : (wanted: number) => loadSnapshot(context, wanted, true);
  return new Snapshot(storage.location, { ...base, reload }, commits, { head });
}

/**
 * Whether the commit that made a snapshot is still in the log. If not, the log was cleaned up or the table replaced,
 * and a free next version does not mean that the snapshot is the latest.
 */
export async function isInLog({ storage }: TableContext, { version, head }: Snapshot): Promise<boolean> {
  if (!head) return false;
  const length = Math.min(FINGERPRINT_BYTES, head.fingerprint.length);
  const start = await storage.read(commitPath(version), { offset: 0, length });
  return start !== undefined && fingerprintOf(start) === head.fingerprint;
}

/** The latest snapshot, reading only the commits since a known one. */
export async function latestSnapshot(context: TableContext, known: Snapshot): Promise<Snapshot> {
  const commits = await readCommitsAfter(context.storage, known.version);
  // Clean-up deletes from old to new, so this check must come second.
  return (await isInLog(context, known)) ? known.advance(commits) : loadSnapshot(context);
}
