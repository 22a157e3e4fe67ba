import { PodiumError } from '../errors.js';
import type { Storage } from '../storage/storage.js';
import {
  type Checkpoint,
  type CheckpointHint,
  type CommitFile,
  checkpointHint,
  checkpointPath,
  commitPath,
  listLog,
} from './log-listing.js';

/** The files that make up one version: the newest checkpoint up to it, and every commit since. */
interface LogSegment {
  readonly version: number;
  readonly checkpoint?: Checkpoint;
  readonly commits: readonly CommitFile[];
}

export function versionNotFound(table: string, version: unknown, reason: string): PodiumError {
  return new PodiumError('VERSION_NOT_FOUND', `The table ${table} has no version ${version}: ${reason}.`, {
    table,
    version,
  });
}

function withChecksum(checkpoint: Checkpoint | undefined, hint: CheckpointHint | undefined): Checkpoint | undefined {
  const [file] = checkpoint?.parts ?? [];
  const isHinted = hint && file?.path === checkpointPath(hint.version) && file.size === hint.sizeInBytes;
  return checkpoint && isHinted && hint.tags?.podiumCrc32
    ? { ...checkpoint, crc32: Number(hint.tags.podiumCrc32) }
    : checkpoint;
}

/** The segment for a version, or for the latest. Undefined if there is no table. */
export async function findSegment(storage: Storage, wanted?: number): Promise<LogSegment | undefined> {
  const table = storage.location;
  if (wanted !== undefined && !(Number.isSafeInteger(wanted) && wanted >= 0)) {
    throw versionNotFound(table, wanted, 'versions are whole numbers from 0');
  }
  const inRange = ({ version }: { version: number }) => version <= (wanted ?? version);
  const hint = await checkpointHint(storage);
  const from = hint && inRange(hint) ? hint.version : 0;
  let log = await listLog(storage, from);
  if (from > 0 && !log.checkpoints.some(inRange)) log = await listLog(storage);

  const latest = Math.max(log.commits.at(-1)?.version ?? -1, log.checkpoints.at(-1)?.version ?? -1);
  if (latest < 0) return undefined;
  const version = wanted ?? latest;
  if (version > latest) throw versionNotFound(table, version, `the latest is ${latest}`);

  const checkpoint = withChecksum(log.checkpoints.findLast(inRange), hint);
  const first = checkpoint ? checkpoint.version + 1 : 0;
  const commits = log.commits.filter((commit) => commit.version >= first && commit.version <= version);
  if (commits.length === version - first + 1) return { version, checkpoint, commits };

  const earliest = log.checkpoints[0]?.version ?? -1;
  if (version < earliest && commits[0]?.version !== 0) {
    throw versionNotFound(table, version, `its log has been cleaned up, and the earliest is ${earliest}`);
  }
  const gap = commits.findIndex((commit, index) => commit.version !== first + index);
  const file = commitPath(first + (gap < 0 ? commits.length : gap));
  throw new PodiumError(
    'CORRUPT_LOG',
    `The versions of ${table} are not contiguous: ${file} is missing, so version ${version} cannot be rebuilt. ` +
      'Nothing was changed. Restore the file from a backup.',
    { table, file },
  );
}

/** Whether the folder holds any commit or checkpoint, valid or not. */
export async function hasLog(storage: Storage): Promise<boolean> {
  if (await storage.stat(commitPath(0))) return true;
  const { commits, checkpoints } = await listLog(storage);
  return commits.length + checkpoints.length > 0;
}
