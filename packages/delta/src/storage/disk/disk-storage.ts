import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { inParallel } from '../in-parallel.js';
import { insidePath } from '../paths.js';
import type { ByteRange, ListOptions, LocalFiles, LocalOutput, Storage, StoredFile } from '../storage.js';
import { diskError, errnoOf } from './disk-error.js';
import { createFile, makeFolder, replaceFile, syncFile, syncFolder } from './durable-write.js';
import { listFolder, storedFile } from './list-folder.js';

const openFileLimit = 32;
/** Below this size a read is quicker than a trip through the thread pool. */
const smallRead = 256 * 1024;

/** A folder on local disk. Nothing is created until something is written. */
export class DiskStorage implements Storage {
  constructor(readonly location: string) {}

  child(folder: string): Storage {
    return new DiskStorage(this.#absolute(folder));
  }

  list(folder: string, options: ListOptions = {}): Promise<StoredFile[]> {
    return this.#attempt('list', folder, () => listFolder(this.location, insidePath(this.location, folder), options));
  }

  stat(path: string): Promise<StoredFile | undefined> {
    return this.#attempt('read', path, async (file) => {
      const stats = fs.statSync(file, { throwIfNoEntry: false });
      return stats?.isFile() ? storedFile(path, stats) : undefined;
    });
  }

  read(path: string, range?: ByteRange): Promise<Uint8Array | undefined> {
    return this.#attempt('read', path, async (file) => {
      try {
        if (range) return await readRange(file, range);
        const stats = fs.statSync(file, { throwIfNoEntry: false });
        if (!stats?.isFile()) return undefined;
        return stats.size < smallRead ? fs.readFileSync(file) : await fs.promises.readFile(file);
      } catch (error) {
        if (['ENOENT', 'EISDIR'].includes(errnoOf(error))) return undefined;
        throw error;
      }
    });
  }

  put(path: string, bytes: Uint8Array): Promise<void> {
    return this.#attempt('write', path, (file) => replaceFile(file, bytes));
  }

  putIfAbsent(path: string, bytes: Uint8Array): Promise<boolean> {
    return this.#attempt('write', path, (file) => createFile(file, bytes));
  }

  async delete(paths: readonly string[]): Promise<void> {
    const remove = (file: string) =>
      fs.promises.unlink(file).catch((error) => {
        if (errnoOf(error) !== 'ENOENT') throw error;
      });
    await inParallel(paths, openFileLimit, (path) => this.#attempt('delete', path, remove));
  }

  async localFiles(files: readonly { path: string }[]): Promise<LocalFiles> {
    return { paths: files.map(({ path }) => this.#absolute(path)), release() {} };
  }

  async localOutput(): Promise<LocalOutput> {
    await this.#attempt('create', '', makeFolder);
    return { directory: this.location, publish: (paths) => this.#publish(paths), async close() {} };
  }

  /** Any folder between the root and a file may be new, so each is synced, once. */
  async #publish(paths: readonly string[]): Promise<void> {
    const folders = new Set<string>();
    for (const path of paths) {
      for (let folder = dirname(insidePath(this.location, path)); !folders.has(folder); folder = dirname(folder)) {
        folders.add(folder);
      }
    }
    await inParallel([...paths, ...folders], openFileLimit, (path) =>
      this.#attempt('write', path, folders.has(path) ? syncFolder : syncFile),
    );
  }

  #absolute(path: string): string {
    return join(this.location, insidePath(this.location, path));
  }

  async #attempt<Result>(action: string, path: string, work: (file: string) => Promise<Result>): Promise<Result> {
    const file = this.#absolute(path);
    try {
      return await work(file);
    } catch (error) {
      throw diskError(error, action, file);
    }
  }
}

async function readRange(file: string, { offset, length }: ByteRange): Promise<Uint8Array> {
  const handle = await fs.promises.open(file);
  try {
    const bytes = Buffer.allocUnsafe(Math.max(0, Math.min(length, fs.fstatSync(handle.fd).size - offset)));
    let filled = 0;
    while (filled < bytes.length) {
      const { bytesRead } = await handle.read(bytes, filled, bytes.length - filled, offset + filled);
      if (bytesRead === 0) break;
      filled += bytesRead;
    }
    return bytes.subarray(0, filled);
  } finally {
    await handle.close();
  }
}
