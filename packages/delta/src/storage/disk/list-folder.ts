import fs from 'node:fs';
import { join } from 'node:path';
import { byPath, joinPath } from '../paths.js';
import type { ListOptions, StoredFile } from '../storage.js';
import { errnoOf } from './disk-error.js';

/** Lists a folder of `root`, following symbolic links. A long log costs one `stat` only per file that is returned. */
export async function listFolder(root: string, folder: string, options: ListOptions): Promise<StoredFile[]> {
  const { recursive = false, startAfter = '' } = options;
  const files: StoredFile[] = [];

  async function visit(current: string, followed: readonly string[]): Promise<void> {
    for (const entry of await entriesOf(join(root, current))) {
      const path = joinPath(current, entry.name);
      if (entry.isDirectory()) {
        if (recursive) await visit(path, followed);
        continue;
      }
      if (path <= startAfter && !entry.isSymbolicLink()) continue;
      const stats = fs.statSync(join(root, path), { throwIfNoEntry: false });
      if (stats?.isFile() && path > startAfter) files.push(storedFile(path, stats));
      if (stats?.isDirectory() && recursive) {
        const target = fs.realpathSync(join(root, path));
        const loops = [...followed, fs.realpathSync(join(root, current))].some((seen) => isWithin(seen, target));
        if (!loops) await visit(path, [...followed, fs.realpathSync(join(root, current))]);
      }
    }
  }

  await visit(folder, []);
  return files.sort(byPath);
}

export const storedFile = (path: string, stats: fs.Stats): StoredFile => ({
  path,
  size: stats.size,
  modifiedAt: Math.floor(stats.mtimeMs),
});

const isWithin = (path: string, folder: string) => join(path, '/').startsWith(join(folder, '/'));

async function entriesOf(folder: string): Promise<fs.Dirent[]> {
  return fs.promises.readdir(folder, { withFileTypes: true }).catch((error) => {
    if (errnoOf(error) === 'ENOENT') return [];
    throw error;
  });
}
