import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Config } from '@duckdb/node-bindings';
import { messageOf, PodiumError } from '../errors.js';
import { ConnectionPool } from './connection-pool.js';
import { native } from './native.js';

/** The resources that a {@link Database} may use. */
export interface DatabaseOptions {
  /** Such as '2GB'. Work that needs more spills to disk. By default 80% of the machine's memory. */
  readonly memoryLimit?: string;
  /** By default one for each core, but no more than one for each 128 MB of `memoryLimit`. */
  readonly threads?: number;
  /** Where the private folder for spilled data is made. By default the system's temporary folder. */
  readonly tempDirectory?: string;
}

const SETTINGS = {
  autoinstall_known_extensions: 'false',
  autoload_known_extensions: 'false',
  // DuckDB's file caches trust a path and its modification time, which a replaced file can share with the old
  // one. The operating system already caches local files.
  enable_external_file_cache: 'false',
  // Earlier formats cannot hold a variant.
  storage_compatibility_version: 'latest',
};

const BYTES_PER_THREAD = 128e6;

/** Each thread holds buffers that cannot spill, so many threads would exhaust a small limit on any query. */
function threadsWithin(memoryLimit: string | undefined): number | undefined {
  const [, count, unit] = /^\s*([\d.]+)\s*([bkmgt])/i.exec(memoryLimit ?? '') ?? [];
  if (unit === undefined) return undefined;
  const threads = Math.floor((Number(count) * 1000 ** 'bkmgt'.indexOf(unit.toLowerCase())) / BYTES_PER_THREAD);
  return threads < availableParallelism() ? Math.max(1, threads) : undefined;
}

const spillFolders = new Set<string>();

function removeSpillFolder(folder: string): void {
  rmSync(folder, { recursive: true, force: true });
  spillFolders.delete(folder);
  if (spillFolders.size === 0) process.off('exit', removeSpillFolders);
}

function removeSpillFolders(): void {
  for (const folder of spillFolders) removeSpillFolder(folder);
}

function makeSpillFolder(parent: string): string {
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, 'podium-spill-'));
  if (spillFolders.size === 0) process.on('exit', removeSpillFolders);
  spillFolders.add(folder);
  return folder;
}

/** Starts an in-memory DuckDB whose results do not depend on the machine's time zone or locale. */
export async function startInstance(options: DatabaseOptions): Promise<{ pool: ConnectionPool; cleanUp(): void }> {
  let folder: string | undefined;
  const cleanUp = () => folder && removeSpillFolder(folder);
  try {
    folder = makeSpillFolder(resolve(options.tempDirectory ?? tmpdir()));
    const config = native().create_config();
    const settings = {
      ...SETTINGS,
      temp_directory: folder,
      memory_limit: options.memoryLimit,
      threads: options.threads ?? threadsWithin(options.memoryLimit),
    };
    for (const [name, value] of Object.entries(settings)) {
      if (value !== undefined) setOption(config, name, String(value));
    }
    const pool = new ConnectionPool(await native().open(':memory:', config));
    await pool.use((lease) => lease.query("set global TimeZone = 'UTC'; set global Calendar = 'gregorian'"));
    return { pool, cleanUp };
  } catch (cause) {
    cleanUp();
    if (cause instanceof PodiumError) throw cause;
    throw new PodiumError(
      'DATABASE_UNAVAILABLE',
      `DuckDB could not start: ${messageOf(cause)}`,
      { ...options },
      { cause },
    );
  }
}

function setOption(config: Config, name: string, value: string): void {
  try {
    native().set_config(config, name, value);
  } catch (cause) {
    const advice = name === 'threads' ? 'a whole number above 0' : "a size such as '512MB' or '2GB'";
    const message = `'${value}' is not a valid ${name.replace('_', ' ')}. Give ${advice}.`;
    throw new PodiumError('INVALID_OPTION', message, { option: name, value }, { cause });
  }
}
