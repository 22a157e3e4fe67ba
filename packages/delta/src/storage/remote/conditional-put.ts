/** Put-if-absent on an object store: `If-None-Match: *`, with no lock service. */
import { randomUUID } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { messageOf, PodiumError } from '../../errors.js';
import { temporaryName } from '../paths.js';
import type { Bucket } from './bucket.js';
import { download } from './download.js';
import { RequestFailure } from './request-failure.js';

const checks = new WeakMap<Bucket, Promise<void>>();

/** Writes an object unless it exists, and says whether it did. The first call checks that the store can be trusted. */
export async function conditionalPut(bucket: Bucket, key: string, bytes: Uint8Array): Promise<boolean> {
  const check = checks.get(bucket) ?? checkCondition(bucket, key);
  checks.set(bucket, check);
  await check.catch((error) => {
    checks.delete(bucket);
    throw error;
  });
  return putOnce(bucket, key, bytes);
}

/** Some stores that speak S3 accept the condition and ignore it. Writing a scratch object twice shows that. */
async function checkCondition(bucket: Bucket, key: string): Promise<void> {
  const probe = key.replace(/[^/]*$/, temporaryName());
  const put = (text: string) =>
    bucket
      .send('write', key, (store, signal) =>
        store.put(probe, Buffer.from(text), { writeId: text, ifAbsent: true }, signal),
      )
      .then(
        () => 'written',
        (error: RequestFailure) => {
          if (error.code === 'FILE_EXISTS') return 'refused';
          if (error.status === 501) return 'unsupported';
          throw error;
        },
      );
  await put('first');
  // A scratch object that cannot be deleted now is left to vacuum.
  const second = await put('second').finally(() => bucket.delete(probe).catch(() => {}));
  if (second === 'refused') return;
  const message =
    `The store of ${bucket.origin} does not honour conditional writes (If-None-Match), so two writers could ` +
    "overwrite each other's commits. Nothing was committed. It can be read; to write, upgrade it or use another.";
  throw new PodiumError('STORAGE_UNSAFE', message, { location: bucket.origin });
}

async function putOnce(bucket: Bucket, key: string, bytes: Uint8Array): Promise<boolean> {
  const writeId = randomUUID();
  let inDoubt = false;
  try {
    await bucket.send(
      'write',
      key,
      (store, signal) => store.put(key, bytes, { writeId, ifAbsent: true }, signal),
      (failure) => {
        inDoubt ||= failure.mayHaveLanded;
      },
    );
    return true;
  } catch (failure) {
    const exists = failure instanceof RequestFailure && failure.code === 'FILE_EXISTS';
    if (!exists && !inDoubt) throw failure;
    // Even a first refusal is read back: a gateway may have repeated the request by itself.
    const ours = await isOurs(bucket, key, writeId, bytes).catch((error) => {
      throw outcomeUnknown(bucket.url(key), error);
    });
    // An object that is not there yet may still be on its way.
    if (ours === undefined && !exists) throw outcomeUnknown(bucket.url(key), failure);
    return ours ?? false;
  }
}

/** Undefined if there is no such object. Where a store drops metadata, the content decides. */
async function isOurs(bucket: Bucket, key: string, writeId: string, bytes: Uint8Array): Promise<boolean | undefined> {
  const facts = await bucket.head(key);
  if (!facts) return undefined;
  if (facts.writeId !== undefined) return facts.writeId === writeId;
  return facts.size === bytes.length && (await buffer(download(bucket, key))).equals(bytes);
}

function outcomeUnknown(file: string, cause: unknown): PodiumError {
  const message =
    `It is not known whether ${file} was written; it is either whole or absent. ${messageOf(cause)} ` +
    "Look at the table's history before repeating a write that has no transaction id.";
  return new PodiumError('WRITE_OUTCOME_UNKNOWN', message, { file }, { cause });
}
