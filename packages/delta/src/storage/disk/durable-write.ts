/**
 * Writes that are atomic and survive a power cut. Calls that only touch the kernel's caches are synchronous, since a
 * trip through the thread pool costs more than they do; those that wait for the disk are not.
 */
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { messageOf, PodiumError } from '../../errors.js';
import { temporaryName } from '../paths.js';
import { errnoOf } from './disk-error.js';

const fsync = promisify(fs.fsync);
const isWindows = process.platform === 'win32';

/** Waits until a file's content is on the disk. */
export async function syncFile(file: string): Promise<void> {
  const descriptor = fs.openSync(file, isWindows ? 'r+' : 'r');
  try {
    await fsync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Waits until a folder's names are on the disk. Windows and some network disks have no such call. */
export async function syncFolder(folder: string): Promise<void> {
  if (isWindows) return;
  await syncFile(folder).catch((error) => {
    if (!['EINVAL', 'ENOTSUP'].includes(errnoOf(error))) throw error;
  });
}

/** Creates a folder and its missing parents, durably. */
export async function makeFolder(folder: string): Promise<void> {
  const first = fs.mkdirSync(folder, { recursive: true });
  if (first === undefined) return;
  const parents = [];
  for (let made = folder; made.length >= first.length; made = dirname(made)) parents.push(dirname(made));
  await Promise.all(parents.map(syncFolder));
}

/** Writes or replaces a file. */
export async function replaceFile(file: string, bytes: Uint8Array): Promise<void> {
  const draft = await writeDraft(dirname(file), bytes);
  try {
    fs.renameSync(draft, file);
  } catch (error) {
    discard(draft);
    throw error;
  }
  await syncFolder(dirname(file));
}

/** Writes a file unless it exists. `link` never replaces a name, and the content is whole before the name appears. */
export async function createFile(file: string, bytes: Uint8Array): Promise<boolean> {
  const draft = await writeDraft(dirname(file), bytes);
  try {
    fs.linkSync(draft, file);
  } catch (error) {
    if (['EPERM', 'ENOTSUP', 'ENOSYS'].includes(errnoOf(error))) throw noHardLinks(file, error);
    // NFS can repeat a link whose reply was lost, and then reports our own file as one that was there.
    const linked = (fs.statSync(draft, { throwIfNoEntry: false })?.nlink ?? 0) > 1;
    if (!linked && errnoOf(error) === 'EEXIST') return false;
    if (!linked) throw error;
  } finally {
    discard(draft);
  }
  // Readers already see the file, so a failure here must not pass for a write that did not happen.
  await syncFolder(dirname(file)).catch((error) =>
    process.emitWarning(`${file} was written, but may not survive a power cut: ${messageOf(error)}. Check the disk.`),
  );
  return true;
}

async function writeDraft(folder: string, bytes: Uint8Array): Promise<string> {
  const draft = join(folder, temporaryName());
  let descriptor: number;
  try {
    descriptor = fs.openSync(draft, 'wx');
  } catch (error) {
    if (errnoOf(error) !== 'ENOENT') throw error;
    await makeFolder(folder);
    descriptor = fs.openSync(draft, 'wx');
  }
  try {
    fs.writeFileSync(descriptor, bytes);
    await fsync(descriptor);
    return draft;
  } catch (error) {
    discard(draft);
    throw error;
  } finally {
    fs.closeSync(descriptor);
  }
}

function discard(draft: string): void {
  try {
    fs.unlinkSync(draft);
  } catch {
    // No reader sees a draft, and vacuum removes it.
  }
}

function noHardLinks(file: string, cause: unknown): PodiumError {
  const message =
    `Cannot write ${file}: its file system has no hard links, so two writers could overwrite each other's commits. ` +
    'Nothing was committed. Use another disk or, for a mounted bucket, its s3:// or abfss:// address.';
  return new PodiumError('STORAGE_UNSAFE', message, { file }, { cause });
}
