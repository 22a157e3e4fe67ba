import { type BigIntStats, existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { inFile } from '../file-errors.js';
import { FICTIONAL_MARKER, isLitter } from './file-names.js';
import type { Listing } from './list-source.js';
import { type SourceFile, stampOf } from './source-file.js';

/** Below this size, hashing a file is about as quick as looking its hash up. */
const WORTH_A_STAMP = 256 * 1024;

/** Lists a folder at any depth, or one file. Undefined if there is neither. */
export async function listLocal(location: string): Promise<Listing | undefined> {
  const root = resolve(location);
  const stats = await inFile(location, undefined, async () => statOf(root));
  if (!stats) return undefined;
  if (!stats.isDirectory()) {
    const isBesideMarker = existsSync(join(dirname(root), FICTIONAL_MARKER));
    return {
      parents: dirname(root).split(sep),
      files: [localFile(root, basename(root), stats)],
      isFile: true,
      isBesideMarker,
    };
  }
  const files: SourceFile[] = [];
  async function visit(folder: string, ancestors: readonly string[]): Promise<void> {
    const real = realpathSync(join(root, folder));
    if (ancestors.includes(real)) return;
    const names = await inFile(join(location, folder), undefined, async () => readdirSync(real));
    for (const name of names.filter((name) => !isLitter(name))) {
      const path = join(root, folder, name);
      const entry = await inFile(folder + name, undefined, async () => statOf(path));
      if (entry?.isDirectory()) await visit(`${folder}${name}/`, [...ancestors, real]);
      // A broken link stays in the list, so that a table which it belongs to fails.
      else if (!entry || entry.isFile()) files.push(localFile(path, folder + name, entry));
    }
  }
  await visit('', []);
  return { parents: root.split(sep), files, isFile: false };
}

function statOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true });
  } catch (error) {
    if (['ENOENT', 'ENOTDIR', 'ELOOP'].includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
}

function localFile(address: string, path: string, stats: BigIntStats | undefined): SourceFile {
  const stamp =
    stats && stats.size >= WORTH_A_STAMP
      ? stampOf(address, [stats.size, stats.ino, stats.mtimeNs, stats.ctimeNs].join(), Number(stats.ctimeMs))
      : undefined;
  return { path, stamp, local: async () => address };
}
