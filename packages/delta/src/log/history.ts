/** When each version was committed, and by what: PROTOCOL.md, "Commit Provenance Information". */
import { PodiumError } from '../errors.js';
import { changesData } from '../protocol/actions.js';
import { inParallel } from '../storage/in-parallel.js';
import type { Storage } from '../storage/storage.js';
import { type Commit, readCommit } from './commit.js';
import { type CommitFile, listLog } from './log-listing.js';

/** One commit of a table. */
export interface HistoryEntry {
  readonly version: number;
  /** The time by which time travel finds this version. */
  readonly timestamp: Date;
  readonly operation: string | undefined;
  readonly parameters: Readonly<Record<string, unknown>>;
  readonly metrics: Readonly<Record<string, number>>;
  readonly userMetadata: string | undefined;
  /** The program that wrote it. */
  readonly engine: string | undefined;
  /** False for a commit that only compacts files or changes settings. */
  readonly changesData: boolean;
}

/** Which commits to list. */
export interface HistoryOptions {
  /** At most this many, counted from the newest. */
  readonly limit?: number;
  /** The oldest version to include. */
  readonly from?: number;
}

/** The commit files in a range of versions, each made later than the one before even if clocks disagreed. */
export async function listCommits(storage: Storage, from: number, to: number): Promise<CommitFile[]> {
  let previous = Number.NEGATIVE_INFINITY;
  return (await listLog(storage, from)).commits
    .filter(({ version }) => version <= to)
    .map((file) => {
      previous = Math.max(Math.floor(file.modifiedAt), previous + 1);
      return { ...file, modifiedAt: previous };
    });
}

/** A commit's own timestamp if it has one ("In-Commit Timestamps"), otherwise its file's. */
export function commitTime(file: CommitFile, commit: Commit | undefined): number {
  return commit?.info?.inCommitTimestamp ?? file.modifiedAt;
}

/** The commits up to a version that the log still holds, newest first. */
export async function readHistory(storage: Storage, version: number, options: HistoryOptions): Promise<HistoryEntry[]> {
  for (const [option, value] of Object.entries({ limit: options.limit, from: options.from })) {
    if (value === undefined || (Number.isSafeInteger(value) && value >= 0)) continue;
    throw new PodiumError('INVALID_OPTION', `The history's ${option} must be a whole number from 0, not ${value}.`, {
      option,
      value,
    });
  }
  const from = Math.max(options.from ?? 0, version + 1 - (options.limit ?? Number.POSITIVE_INFINITY));
  if (from > version) return [];
  const entries = await inParallel((await listCommits(storage, from, version)).reverse(), 32, async (file) => {
    const commit = await readCommit(storage, file.version);
    if (!commit) return [];
    const { info } = commit;
    const metrics = Object.entries(info?.operationMetrics ?? {}).map(([name, value]) => [name, Number(value)] as const);
    return {
      version: file.version,
      timestamp: new Date(commitTime(file, commit)),
      operation: info?.operation,
      parameters: info?.operationParameters ?? {},
      metrics: Object.fromEntries(metrics.filter(([, value]) => Number.isFinite(value))),
      userMetadata: info?.userMetadata ?? undefined,
      engine: info?.engineInfo,
      changesData: commit.actions().some(changesData),
    };
  });
  return entries.flat();
}
