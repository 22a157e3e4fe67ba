import { PodiumError } from '../../errors.js';
import { azureStore } from '../azure/azure-store.js';
import { s3Store } from '../s3/s3-store.js';
import type { Storage } from '../storage.js';
import type { StorageOptions } from '../storage-options.js';
import { Bucket } from './bucket.js';
import type { RemoteAddress } from './remote-address.js';
import { RemoteStorage } from './remote-storage.js';

/** Loads the store's SDK and sets up its client. No request is sent yet. */
export async function openRemote(address: RemoteAddress, options: StorageOptions): Promise<Storage> {
  const attempts = wholeNumber('attempts', options.attempts ?? 8);
  const timeoutMs = Math.min(wholeNumber('timeoutMs', options.timeoutMs ?? 120_000), 2 ** 31 - 1);
  const cacheBytes =
    options.cacheBytes === undefined
      ? wholeNumber('PODIUM_CACHE_BYTES', process.env.PODIUM_CACHE_BYTES || 10 * 1024 ** 3)
      : wholeNumber('cacheBytes', options.cacheBytes);
  const store =
    address.service === 's3' ? await s3Store(address.bucket, options.s3) : await azureStore(address, options.azure);
  return new RemoteStorage(new Bucket(address.origin, store, { attempts, timeoutMs }), address.prefix, cacheBytes);
}

function wholeNumber(option: string, value: number | string): number {
  if (Number.isSafeInteger(Number(value)) && Number(value) > 0) return Number(value);
  throw new PodiumError('INVALID_OPTION', `${option} must be a whole number above 0, not ${value}.`, { option, value });
}
