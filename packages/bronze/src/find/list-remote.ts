import { PodiumError, type Storage } from '@podium-lake/core';
import { isLitter } from './file-names.js';
import type { Listing } from './list-source.js';
import { once, type SourceFile, stampOf, type Workspace } from './source-file.js';
import { saveTemporary } from './zip-archive.js';

type StoredFile = NonNullable<Awaited<ReturnType<Storage['stat']>>>;

const PART_BYTES = 16 * 2 ** 20;

/** Lists a folder of an object store, or one object. Undefined if there is neither. */
export async function listRemote(
  location: string,
  open: (location: string) => Promise<Storage>,
  workspace: Workspace,
): Promise<Listing | undefined> {
  const storage = await open(location);
  const parents = storage.location.split('/');
  const stored = await storage.list('', { recursive: true });
  if (stored.length > 0) {
    const wanted = stored.filter(({ path }) => !path.split('/').some(isLitter));
    return { parents, files: wanted.map((file) => remoteFile(storage, file, workspace)), isFile: false };
  }
  const name = parents.pop() ?? '';
  const file = await storage.stat('');
  return (
    file && { parents, files: [{ ...remoteFile(storage, { ...file, path: '' }, workspace), path: name }], isFile: true }
  );
}

/** A raw file may be replaced under its name, so it cannot go through the storage's cache of table files. */
function remoteFile(storage: Storage, { path, size, modifiedAt }: StoredFile, workspace: Workspace): SourceFile {
  async function* download() {
    for (let offset = 0; offset < size; offset += PART_BYTES) {
      yield (await storage.read(path, { offset, length: PART_BYTES })) ?? new Uint8Array();
    }
    const after = await storage.stat(path);
    // A listing has milliseconds where a single object's headers have whole seconds.
    if (after?.size !== size || Math.abs(after.modifiedAt - modifiedAt) >= 1000) {
      throw new PodiumError('SOURCE_CHANGED', 'it changed while it was being downloaded. Build again.');
    }
  }
  const stamp = stampOf(`${storage.location}/${path}`, [size, modifiedAt].join(), modifiedAt);
  return { path, stamp, local: once(() => saveTemporary(download(), workspace)) };
}
