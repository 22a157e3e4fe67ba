import { PodiumError } from '../../errors.js';
import type { ByteRange } from '../storage.js';
import type { Bucket } from './bucket.js';
import { RequestFailure } from './request-failure.js';

/** The most that one request carries, so that a retry repeats little and one time limit fits every file. */
export const partSize = 8 * 1024 * 1024;

/** The bytes of an object, or of a range of it, in order and all from one version of it. */
export async function* download(bucket: Bucket, key: string, range?: ByteRange): AsyncGenerator<Uint8Array> {
  let offset = range?.offset ?? 0;
  let end = range ? offset + range.length : Number.POSITIVE_INFINITY;
  let etag: string | undefined;
  do {
    const part = await getPart(bucket, key, { offset, length: Math.max(1, Math.min(partSize, end - offset)) });
    if (etag !== undefined && part?.etag !== etag) {
      const file = bucket.url(key);
      throw new PodiumError('FILE_CHANGED', `${file} was replaced while it was read. Try again.`, { file });
    }
    if (!part) return;
    etag = part.etag;
    end = Math.min(end, part.size);
    yield part.bytes.subarray(0, Math.max(0, end - offset));
    offset += part.bytes.length;
  } while (offset < end);
}

/** Undefined if the range starts past the end, as any range of an empty object does. */
function getPart(bucket: Bucket, key: string, range: ByteRange) {
  return bucket
    .send('read', key, async (store, signal) => {
      const { bytes, etag, contentRange } = await store.get(key, range, signal);
      const total = /\/(\d+)$/.exec(contentRange ?? '')?.[1];
      // A server may answer a range with the whole object (RFC 9110, section 14.2).
      if (total === undefined) return { bytes: bytes.subarray(range.offset), etag, size: bytes.length };
      const expected = Math.max(0, Math.min(range.length, Number(total) - range.offset));
      if (bytes.length !== expected) throw new RangeError(`${bytes.length} of ${expected} bytes arrived`);
      return { bytes, etag, size: Number(total) };
    })
    .catch((error) => {
      if (error instanceof RequestFailure && error.status === 416) return undefined;
      throw error;
    });
}
