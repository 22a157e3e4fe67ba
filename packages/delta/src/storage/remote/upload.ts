import { randomUUID } from 'node:crypto';
import { inParallel } from '../in-parallel.js';
import type { ByteRange } from '../storage.js';
import type { Bucket } from './bucket.js';
import { partSize } from './download.js';

/** S3's limit; Azure's is higher. */
const mostParts = 10_000;
const partsAtOnce = 3;

/** Writes or replaces an object, in parts if it is large. `read` gives each part only when it is due. */
export async function upload(
  bucket: Bucket,
  key: string,
  size: number,
  read: (range: ByteRange) => Promise<Uint8Array>,
): Promise<void> {
  const writeId = randomUUID();
  if (size <= partSize) {
    const bytes = await read({ offset: 0, length: size });
    return bucket.send('write', key, (store, signal) => store.put(key, bytes, { writeId, ifAbsent: false }, signal));
  }

  const length = Math.max(partSize, Math.ceil(size / mostParts));
  const ranges = Array.from({ length: Math.ceil(size / length) }, (_, index) => ({ offset: index * length, length }));
  const parted = await bucket.send('write', key, (store, signal) => store.beginUpload(key, writeId, signal));
  try {
    await inParallel(ranges, partsAtOnce, async (range, index) => {
      const bytes = await read(range);
      await bucket.send('write', key, (_, signal) => parted.putPart(index, bytes, signal));
    });
    await bucket
      .send('write', key, (_, signal) => parted.complete(signal))
      .catch(async (error) => {
        // After a completion whose reply was lost, S3 no longer knows the upload.
        if ((await bucket.head(key))?.writeId !== writeId) throw error;
      });
  } catch (error) {
    await bucket.send('write', key, (_, signal) => parted.abort(signal)).catch(() => {});
    throw error;
  }
}
