/** The names of the files in `_delta_log`: PROTOCOL.md, "File Types". */
import type { Storage, StoredFile } from '../storage/storage.js';

export const LOG_FOLDER = '_delta_log';
export const LAST_CHECKPOINT = `${LOG_FOLDER}/_last_checkpoint`;

const LOG_FILE =
  /^_delta_log\/(\d{20})\.(?:(json)|checkpoint\.(?:parquet|\d{10}\.(\d{10})\.parquet|[^.]+\.(?:json|parquet)))$/;

const versionPrefix = (version: number) => `${LOG_FOLDER}/${String(version).padStart(20, '0')}`;

export const commitPath = (version: number) => `${versionPrefix(version)}.json`;
export const checkpointPath = (version: number) => `${versionPrefix(version)}.checkpoint.parquet`;

export interface CommitFile extends StoredFile {
  readonly version: number;
}

/** A checkpoint of which every part is present. */
export interface Checkpoint {
  readonly version: number;
  readonly parts: readonly StoredFile[];
  /** Known for the latest checkpoint, if it was written here. */
  readonly crc32?: number;
}

/** Both lists go from old to new. */
export interface LogListing {
  readonly commits: readonly CommitFile[];
  readonly checkpoints: readonly Checkpoint[];
}

/** The commits and complete checkpoints from a version on. Compacted logs and checksums are optional, and unused. */
export async function listLog(storage: Storage, from = 0): Promise<LogListing> {
  const commits: CommitFile[] = [];
  const checkpoints: Checkpoint[] = [];
  const partial = new Map<string, StoredFile[]>();
  for (const file of await storage.list(LOG_FOLDER, from > 0 ? { startAfter: versionPrefix(from) } : {})) {
    const [, digits, isCommit, partCount] = LOG_FILE.exec(file.path) ?? [];
    if (digits === undefined) continue;
    const version = Number(digits);
    if (isCommit) commits.push({ ...file, version });
    else if (file.size === 0) continue;
    else if (partCount === undefined) checkpoints.push({ version, parts: [file] });
    else {
      const parts = [...(partial.get(digits + partCount) ?? []), file];
      partial.set(digits + partCount, parts);
      if (parts.length === Number(partCount)) checkpoints.push({ version, parts });
    }
  }
  return { commits, checkpoints };
}

export interface CheckpointHint {
  readonly version: number;
  readonly sizeInBytes?: number;
  readonly tags?: { readonly podiumCrc32?: string };
}

/** What `_last_checkpoint` says. It is only a hint: it may be missing, torn or stale. */
export async function checkpointHint(storage: Storage): Promise<CheckpointHint | undefined> {
  const bytes = await storage.read(LAST_CHECKPOINT);
  try {
    const hint = JSON.parse(new TextDecoder().decode(bytes));
    return Number.isSafeInteger(hint.version) ? hint : undefined;
  } catch {
    return undefined;
  }
}
