/** Deletes the part of the log that no retained version is rebuilt from: PROTOCOL.md, "Metadata Cleanup". */
import { readCheckpoint } from '../checkpoint/read-checkpoint.js';
import {
  type Checkpoint,
  checkpointHint,
  LAST_CHECKPOINT,
  LOG_FOLDER,
  type LogListing,
  listLog,
} from '../log/log-listing.js';
import { checkWritable } from '../protocol/features.js';
import { durationOf } from '../protocol/properties.js';
import type { TableDefinition } from '../protocol/table-definition.js';
import { inParallel } from '../storage/in-parallel.js';
import type { StoredFile } from '../storage/storage.js';
import type { TableContext } from '../table-context.js';
import { type DeletedFiles, summaryOf } from './vacuum.js';

/** What a log clean-up deleted. */
export interface CleanLogResult extends DeletedFiles {
  /** The oldest version that can still be opened. */
  readonly earliestVersion: number;
}

const DAY = 86_400_000;
const DEFAULT_RETENTION = 30 * DAY;
const VERSIONED = /^_delta_log\/(\d{20})\.(\d{20}\.compacted\.json$)?/;

/** The newest checkpoint from which the table as it stood at the cutoff can be rebuilt. */
function cutCheckpoint({ commits, checkpoints }: LogListing, cutoff: number): Checkpoint | undefined {
  const firstRecent = commits.findIndex((commit) => commit.modifiedAt > cutoff);
  const lastExpired = commits[(firstRecent < 0 ? commits.length : firstRecent) - 1];
  return lastExpired && checkpoints.findLast((checkpoint) => checkpoint.version <= lastExpired.version);
}

function isSuperseded({ path }: StoredFile, { version }: Checkpoint): boolean {
  const [, digits, compacted] = VERSIONED.exec(path) ?? [];
  return compacted ? Number(digits) <= version : Number(digits) < version;
}

/** A young sidecar may belong to a checkpoint that is still being written. */
async function unusedSidecars(context: TableContext, kept: readonly Checkpoint[]): Promise<StoredFile[]> {
  const sidecars = await context.storage.list(`${LOG_FOLDER}/_sidecars`);
  const old = sidecars.filter((file) => file.modifiedAt < Date.now() - 2 * DAY);
  if (old.length === 0) return [];
  const checkpoints = await inParallel(kept, 32, (checkpoint) => readCheckpoint(context, checkpoint));
  const used = new Set(checkpoints.flatMap((checkpoint) => checkpoint.sidecars.map((sidecar) => sidecar.path)));
  return old.filter((file) => !used.has(file.path));
}

export async function cleanLog(
  context: TableContext,
  table: TableDefinition,
  { dryRun = false }: { dryRun?: boolean } = {},
): Promise<CleanLogResult> {
  const { storage } = context;
  checkWritable(table.location, table.protocol, []);
  const retention = durationOf(table.properties, 'delta.logRetentionDuration') ?? DEFAULT_RETENTION;
  const log = await listLog(storage);
  const cut = cutCheckpoint(log, Date.now() - retention);
  const superseded = cut ? (await storage.list(LOG_FOLDER)).filter((file) => isSuperseded(file, cut)) : [];
  if (!cut || superseded.length === 0) {
    const earliestVersion = log.commits[0]?.version === 0 ? 0 : (log.checkpoints[0]?.version ?? 0);
    return { ...summaryOf([], dryRun), earliestVersion };
  }

  // The checkpoint is about to be the only record of those commits, so it must be readable in full.
  await (await readCheckpoint(context, cut)).files();
  const sidecars = await unusedSidecars(
    context,
    log.checkpoints.filter(({ version }) => version >= cut.version),
  );
  if (!dryRun) {
    if (((await checkpointHint(storage))?.version ?? cut.version) < cut.version)
      await storage.delete([LAST_CHECKPOINT]);
    // One at a time from old to new: a writer that finds its own version in the log relies on no gap after it.
    for (const { path } of superseded) await storage.delete([path]);
    await storage.delete(sidecars.map((file) => file.path));
  }
  return { ...summaryOf([...superseded, ...sidecars], dryRun), earliestVersion: cut.version };
}

/** The clean-up that follows an automatic checkpoint, unless the table turns it off. */
export async function cleanExpiredLog(context: TableContext, table: TableDefinition): Promise<void> {
  if (table.properties['delta.enableExpiredLogCleanup']?.toLowerCase() !== 'false') await cleanLog(context, table);
}
