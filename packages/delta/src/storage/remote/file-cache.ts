/** The copies of remote files that DuckDB reads: one cache for the process, dropping the least recently used. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { PodiumError } from '../../errors.js';
import { inParallel } from '../in-parallel.js';
import type { LocalFiles } from '../storage.js';
import { removeFolder, stagingFolder } from './staging-folder.js';

/** A remote file that is wanted on local disk. */
export interface WantedFile {
  /** Equal only for equal content. */
  readonly id: string;
  readonly name: string;
  readonly size: number;
  fetch(target: string): Promise<void>;
}

interface Entry {
  readonly size: number;
  users: number;
  folder?: string;
  copy?: Promise<string> | undefined;
}

const filesAtOnce = 8;
/** In order of last use. */
const entries = new Map<string, Entry>();
let cachedBytes = 0;

/** Copies the files that are not here yet, and keeps all of them until they are released. */
export async function cachedFiles(files: readonly WantedFile[], limit: number, location: string): Promise<LocalFiles> {
  const held = files.map((file) => ({ file, entry: hold(file) }));
  let released = false;
  const release = () => {
    if (released) return;
    released = true;
    for (const { file, entry } of held) if (--entry.users === 0 && !entry.copy) drop(file.id, entry);
  };
  try {
    for (const [id, entry] of entries) {
      if (cachedBytes <= limit) break;
      if (entry.users === 0) drop(id, entry);
    }
    if (cachedBytes > limit && files.length > 0) throw tooSmall(location, cachedBytes, limit);
    return { paths: await inParallel(held, filesAtOnce, ({ file, entry }) => copyOf(file, entry)), release };
  } catch (error) {
    release();
    throw error;
  }
}

/** Drops the copy of a file that was deleted or replaced. Whoever is reading it may finish. */
export function forget(id: string): void {
  const entry = entries.get(id);
  if (entry?.users === 0) drop(id, entry);
  else if (entry) entry.copy = undefined;
}

function hold({ id, size }: WantedFile): Entry {
  const entry = entries.get(id) ?? { size, users: 0 };
  if (!entries.delete(id)) cachedBytes += size;
  entries.set(id, entry);
  entry.users++;
  return entry;
}

function drop(id: string, entry: Entry): void {
  entries.delete(id);
  cachedBytes -= entry.size;
  if (entry.folder) removeFolder(entry.folder);
}

function copyOf(file: WantedFile, entry: Entry): Promise<string> {
  if (entry.copy && entry.folder && existsSync(entry.folder)) return entry.copy;
  if (!entry.folder || !existsSync(entry.folder)) entry.folder = stagingFolder();
  // The ending is kept, because readers go by it.
  const target = join(entry.folder, `f-${file.name.replace(/[^\w.-]/g, '_').slice(-100)}`);
  entry.copy = file.fetch(target).then(
    () => target,
    (error) => {
      entry.copy = undefined;
      throw error;
    },
  );
  return entry.copy;
}

function tooSmall(location: string, needed: number, limit: number): PodiumError {
  const message =
    `Reading ${location} needs ${needed} bytes of remote files on local disk at once, and the cache may hold ` +
    `${limit}. Read less with a filter, or raise PODIUM_CACHE_BYTES or the storage option cacheBytes.`;
  return new PodiumError('CACHE_TOO_SMALL', message, { location, needed, limit });
}
