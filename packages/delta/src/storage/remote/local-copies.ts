/** DuckDB has no built-in way to reach an object store, so it reads and writes copies on local disk. */
import { link, rename, writeFile } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { PodiumError } from '../../errors.js';
import { diskError } from '../disk/disk-error.js';
import { DiskStorage } from '../disk/disk-storage.js';
import { inParallel } from '../in-parallel.js';
import type { LocalOutput } from '../storage.js';
import type { Bucket } from './bucket.js';
import { download } from './download.js';
import { cachedFiles, type WantedFile } from './file-cache.js';
import { removeFolder, stagingFolder } from './staging-folder.js';
import { upload } from './upload.js';

const filesAtOnce = 6;

/** Delta names its data files by UUID and never rewrites one. Any other file is checked against the store. */
const neverChanges = (key: string) => /[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}[^/]*\.(parquet|bin)$/.test(key);

const notFound = (file: string) =>
  new PodiumError('FILE_NOT_FOUND', `Cannot read ${file}: it does not exist.`, { file });

/** Says how to cache an object. */
export async function wantedFile(bucket: Bucket, key: string, knownSize: number | undefined): Promise<WantedFile> {
  const fetch = async (target: string) => {
    try {
      await writeFile(`${target}.part`, download(bucket, key));
      await rename(`${target}.part`, target);
    } catch (error) {
      throw diskError(error, `copy ${bucket.url(key)} to`, target);
    }
  };
  const [id, name] = [bucket.identity(key), posix.basename(key)];
  if (knownSize !== undefined && neverChanges(key)) return { id, name, size: knownSize, fetch };
  const facts = await bucket.head(key);
  if (!facts) throw notFound(bucket.url(key));
  return { id: neverChanges(key) ? id : `${id} ${facts.etag}`, name, size: facts.size, fetch };
}

/** A folder whose files are uploaded on `publish`. New data files go into the cache, as they are often read next. */
export function stagedOutput(bucket: Bucket, keyOf: (path: string) => string, cacheBytes: number): LocalOutput {
  const directory = stagingFolder();
  const disk = new DiskStorage(directory);

  async function publish(path: string): Promise<void> {
    const [key, file] = [keyOf(path), join(directory, path)];
    const missing = (): never => {
      throw notFound(file);
    };
    const { size } = (await disk.stat(path)) ?? missing();
    await upload(bucket, key, size, async (range) => (await disk.read(path, range)) ?? missing());
    if (!neverChanges(key) || size > cacheBytes) return;
    const wanted = { ...(await wantedFile(bucket, key, size)), fetch: (target: string) => link(file, target) };
    // Without room for it, the file is downloaded when it is needed.
    (await cachedFiles([wanted], cacheBytes, bucket.origin).catch(() => undefined))?.release();
  }

  return {
    directory,
    publish: async (paths) => void (await inParallel(paths, filesAtOnce, publish)),
    close: async () => removeFolder(directory),
  };
}
