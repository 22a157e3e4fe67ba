import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { messageOf, PodiumError } from '../errors.js';
import { DiskStorage } from './disk/disk-storage.js';
import type { Storage } from './storage.js';
import type { StorageOptions } from './storage-options.js';

export type { StorageOptions };

/** Opens the folder at a path or a `file://` URL. It need not exist. */
export async function openStorage(location: string, _options: StorageOptions = {}): Promise<Storage> {
  if (typeof location !== 'string' || location.trim() === '') {
    throw new PodiumError('INVALID_LOCATION', 'The location is empty. Give a path or a URL.');
  }
  if (/^file:\//i.test(location)) return new DiskStorage(resolve(pathOfUrl(location)));
  const scheme = /^([a-z][a-z0-9+.-]+):\/\//i.exec(location)?.[1];
  if (scheme) throw new PodiumError('INVALID_LOCATION', `${scheme}:// locations are not supported.`, { scheme });
  return new DiskStorage(resolve(location));
}

function pathOfUrl(url: string): string {
  try {
    return fileURLToPath(url);
  } catch (error) {
    throw new PodiumError('INVALID_LOCATION', `The file URL names no local path: ${messageOf(error)}.`);
  }
}
