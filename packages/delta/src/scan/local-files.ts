import { PodiumError } from '../errors.js';
import { isAbsolute } from '../protocol/file-identity.js';
import type { LocalFiles, Storage } from '../storage/storage.js';
import type { TableContext } from '../table-context.js';

const isRemote = (location: string) => /^[a-z][a-z0-9+.-]+:\//i.test(location);

export function missingFile(table: string, file: string): PodiumError {
  return new PodiumError(
    'FILE_NOT_FOUND',
    `The table ${table} refers to ${file}, which does not exist. If this is an old version, vacuum has removed it: ` +
      'read a later one. Otherwise restore the file from a backup.',
    { table, file },
  );
}

/** The storage that holds a decoded path of the log, and the path within it. */
export async function locate(context: TableContext, path: string): Promise<{ storage: Storage; path: string }> {
  const table = context.storage.location;
  const leaves = path.split('/').includes('..');
  if (!isAbsolute(path) && !leaves) return { storage: context.storage, path };
  const whole = isAbsolute(path) ? path : `${table}/${path}`;
  // A log must not be able to send a reader to the network, or a remote table's reader to local files.
  if (isRemote(whole) !== isRemote(table)) {
    throw new PodiumError(
      'FOREIGN_FILE',
      `The table ${table} refers to ${path}, which is in another kind of storage than the table and is not read.`,
      { table, file: path },
    );
  }
  const slash = whole.lastIndexOf('/');
  return { storage: await context.storageAt(whole.slice(0, slash) || '/'), path: whole.slice(slash + 1) };
}

/** Files of a table, by decoded path, where DuckDB can read them. */
export async function localFiles(
  context: TableContext,
  files: readonly { path: string; size?: number }[],
): Promise<LocalFiles> {
  const groups = new Map<string, { storage: Storage; members: { path: string; size?: number; index: number }[] }>();
  for (const [index, file] of files.entries()) {
    const { storage, path } = await locate(context, file.path);
    const group = groups.get(storage.location) ?? { storage, members: [] };
    groups.set(storage.location, group);
    group.members.push({ path, size: file.size, index });
  }
  const paths = new Array<string>(files.length);
  const held: LocalFiles[] = [];
  const release = () => {
    for (const local of held.splice(0)) local.release();
  };
  try {
    for (const { storage, members } of groups.values()) {
      // A download notices a missing file by itself.
      for (const { path } of isRemote(storage.location) ? [] : members) {
        if (!(await storage.stat(path))) throw missingFile(context.storage.location, path);
      }
      const local = await storage.localFiles(members);
      held.push(local);
      for (const [position, { index }] of members.entries()) paths[index] = local.paths[position] as string;
    }
  } catch (error) {
    release();
    throw error;
  }
  return { paths, release };
}
