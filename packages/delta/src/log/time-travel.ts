import { PodiumError } from '../errors.js';
import { isEnabled } from '../protocol/properties.js';
import type { Storage } from '../storage/storage.js';
import type { TableContext } from '../table-context.js';
import { readCommit } from './commit.js';
import { commitTime, listCommits } from './history.js';
import { latestSnapshot, loadSnapshot } from './load-snapshot.js';
import type { CommitFile } from './log-listing.js';
import type { Snapshot } from './snapshot.js';

/** A version of a table, by number or by time. With neither, it is the latest. */
export interface AsOf {
  readonly version?: number;
  /** The last version committed by then. A string is ISO 8601, and UTC unless it has an offset. */
  readonly timestamp?: Date | string;
}

function instantOf(timestamp: Date | string): number {
  // JavaScript would read a time without an offset in the machine's zone.
  const local = typeof timestamp === 'string' && /^\d{4}-\d\d-\d\d[T ][\d:.]+$/.test(timestamp);
  const isIso = typeof timestamp !== 'string' || /^\d{4}-\d\d-\d\d/.test(timestamp);
  const instant = new Date(local ? `${timestamp.replace(' ', 'T')}Z` : timestamp).getTime();
  if (isIso && !Number.isNaN(instant)) return instant;
  throw new PodiumError('INVALID_OPTION', `'${timestamp}' is not a timestamp. Write it like 2024-03-02T15:00:00Z.`, {
    option: 'timestamp',
    value: timestamp,
  });
}

/** The last version committed at or before a time. */
async function versionAt(storage: Storage, latest: Snapshot, timestamp: Date | string): Promise<number> {
  const instant = instantOf(timestamp);
  const { properties, location: table } = latest.table;
  const ownTimesFrom = isEnabled(properties, 'delta.enableInCommitTimestamps')
    ? Number(properties['delta.inCommitTimestampEnablementVersion'] ?? 0)
    : Number.POSITIVE_INFINITY;
  const ownTimesSince = Number(properties['delta.inCommitTimestampEnablementTimestamp'] ?? 0);
  const useOwnTimes = ownTimesFrom <= latest.version && instant >= ownTimesSince;
  const files = await (useOwnTimes
    ? listCommits(storage, ownTimesFrom, latest.version)
    : listCommits(storage, 0, Math.min(ownTimesFrom - 1, latest.version)));
  const timeOf = async (file: CommitFile) =>
    commitTime(file, useOwnTimes ? await readCommit(storage, file.version) : undefined);

  let [low, high] = [0, files.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((await timeOf(files[middle] as CommitFile)) <= instant) low = middle + 1;
    else high = middle;
  }
  const found = files[low - 1];
  if (found) return found.version;
  const earliest = files[0] ? `: its earliest commit is from ${new Date(await timeOf(files[0])).toISOString()}` : '';
  throw new PodiumError(
    'VERSION_NOT_FOUND',
    `The table ${table} has no version at ${new Date(instant).toISOString()}${earliest}.`,
    { table, timestamp },
  );
}

/** `known` is a snapshot of the same table, which saves reading what it already holds. */
export async function snapshotAsOf(context: TableContext, { version, timestamp }: AsOf, known?: Snapshot) {
  if (version !== undefined && timestamp !== undefined) {
    throw new PodiumError('INVALID_OPTION', 'Give a version or a timestamp, not both.', { version, timestamp });
  }
  if (version !== undefined) return version === known?.version ? known : loadSnapshot(context, version);
  const latest = await (known ? latestSnapshot(context, known) : loadSnapshot(context));
  const wanted = timestamp === undefined ? latest.version : await versionAt(context.storage, latest, timestamp);
  return wanted === latest.version ? latest : loadSnapshot(context, wanted);
}
