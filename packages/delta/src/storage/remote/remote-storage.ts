import { buffer } from 'node:stream/consumers';
import { inParallel } from '../in-parallel.js';
import { byPath, insidePath, joinPath } from '../paths.js';
import type { ByteRange, ListOptions, LocalFiles, LocalOutput, Storage, StoredFile } from '../storage.js';
import type { Bucket } from './bucket.js';
import { conditionalPut } from './conditional-put.js';
import { download } from './download.js';
import { cachedFiles, forget } from './file-cache.js';
import { stagedOutput, wantedFile } from './local-copies.js';
import { unlessMissing } from './request-failure.js';
import { upload } from './upload.js';

const requestsAtOnce = 16;

/** The objects under one prefix of a bucket or container. */
export class RemoteStorage implements Storage {
  readonly location: string;

  constructor(
    private readonly bucket: Bucket,
    private readonly prefix: string,
    private readonly cacheBytes: number,
  ) {
    this.location = bucket.url(prefix);
  }

  child(folder: string): Storage {
    return new RemoteStorage(this.bucket, this.#key(folder), this.cacheBytes);
  }

  async list(folder: string, { recursive = false, startAfter = '' }: ListOptions = {}): Promise<StoredFile[]> {
    const [root, prefix] = [this.prefix, this.#key(folder)].map((key) => key && `${key}/`) as [string, string];
    // Stores order keys by UTF-8 bytes and JavaScript by UTF-16 units, which agree up to an ASCII bound.
    const bound = /^[ -~]+$/.test(startAfter) ? root + startAfter : undefined;
    const found: StoredFile[] = [];
    let page: string | undefined;
    do {
      const query = { prefix, recursive, startAfter: bound, page };
      const { files, nextPage } = await this.bucket.send('list', prefix, (store, signal) => store.list(query, signal));
      for (const file of files) {
        const path = file.path.slice(root.length);
        // Consoles and Hadoop mark a folder with an empty object whose key ends in a slash.
        if (path > startAfter && !path.endsWith('/')) found.push({ ...file, path });
      }
      page = nextPage;
    } while (page);
    return found.sort(byPath);
  }

  async stat(path: string): Promise<StoredFile | undefined> {
    const key = this.#key(path);
    const facts = key ? await this.bucket.head(key) : undefined;
    return facts && { path, size: facts.size, modifiedAt: facts.modifiedAt };
  }

  async read(path: string, range?: ByteRange): Promise<Uint8Array | undefined> {
    const key = this.#key(path);
    return key ? buffer(download(this.bucket, key, range)).catch(unlessMissing) : undefined;
  }

  async put(path: string, bytes: Uint8Array): Promise<void> {
    const key = this.#key(path);
    await upload(this.bucket, key, bytes.length, async ({ offset, length }) => bytes.subarray(offset, offset + length));
    forget(this.bucket.identity(key));
  }

  async putIfAbsent(path: string, bytes: Uint8Array): Promise<boolean> {
    return conditionalPut(this.bucket, this.#key(path), bytes);
  }

  async delete(paths: readonly string[]): Promise<void> {
    const keys = paths.map((path) => this.#key(path));
    await inParallel(keys, requestsAtOnce, async (key) => {
      await this.bucket.delete(key);
      forget(this.bucket.identity(key));
    });
  }

  async localFiles(files: readonly { path: string; size?: number }[]): Promise<LocalFiles> {
    const wanted = await inParallel(files, requestsAtOnce, ({ path, size }) =>
      wantedFile(this.bucket, this.#key(path), size),
    );
    return cachedFiles(wanted, this.cacheBytes, this.location);
  }

  async localOutput(): Promise<LocalOutput> {
    return stagedOutput(this.bucket, (path) => this.#key(path), this.cacheBytes);
  }

  #key(path: string): string {
    return joinPath(this.prefix, insidePath(this.location, path));
  }
}
