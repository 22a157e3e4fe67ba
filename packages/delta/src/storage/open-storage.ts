import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { messageOf, PodiumError } from '../errors.js';
import { DiskStorage } from './disk/disk-storage.js';
import { remoteAddress } from './remote/remote-address.js';
import type { Storage } from './storage.js';
import type { StorageOptions } from './storage-options.js';

export type { StorageOptions };

/** Opens the folder at a path or a `file://`, `s3://`, `s3a://`, `abfss://` or `az://` URL. It need not exist. */
export async function openStorage(location: string, options: StorageOptions = {}): Promise<Storage> {
  if (typeof location !== 'string' || location.trim() === '') {
    throw new PodiumError('INVALID_LOCATION', 'The location is empty. Give a path or a URL.');
  }
  if (/^file:\//i.test(location)) return new DiskStorage(resolve(pathOfUrl(location)));
  const address = remoteAddress(location.trim());
  if (address) return (await import('./remote/open-remote.js')).openRemote(address, options);
  return new DiskStorage(resolve(location));
}

function pathOfUrl(url: string): string {
  try {
    return fileURLToPath(url);
  } catch (error) {
    throw new PodiumError('INVALID_LOCATION', `The file URL names no local path: ${messageOf(error)}.`);
  }
}
