import { fileURLToPath } from 'node:url';
import { PodiumError, type Storage, withoutSecrets } from '@podium-lake/core';
import { listLocal } from './list-local.js';
import { listRemote } from './list-remote.js';
import type { SourceFile, Workspace } from './source-file.js';
import { filesInZip, gunzipped } from './unpack.js';

/** The files of a source. */
export interface Listing {
  /** The folders that lead to them, outermost first. */
  readonly parents: readonly string[];
  readonly files: readonly SourceFile[];
  readonly isFile: boolean;
  /** It is one file out of a folder of fictional data. */
  readonly isBesideMarker?: boolean;
  /** Folders that hold a lake or a Delta table, whose files are not raw data. */
  readonly tableFolders?: readonly string[];
}

const isZip = ({ path }: SourceFile) => /\.zip$/i.test(path);

/** Lists a folder, zip or file, on disk or in an object store. Zips in a folder are looked into. */
export async function listSource(
  location: string,
  openStorage: (location: string) => Promise<Storage>,
  workspace: Workspace,
): Promise<Listing> {
  const path = /^file:\/\//i.test(location) ? fileURLToPath(location) : location;
  const isRemote = /^[a-z][a-z0-9+.-]+:\/\//i.test(path);
  const listing = await (isRemote ? listRemote(path, openStorage, workspace) : path ? listLocal(path) : undefined);
  if (!listing) {
    const source = withoutSecrets(location);
    const message = `The source ${source} does not exist. Give a folder, a zip, a file or a URL. Nothing was ingested.`;
    throw new PodiumError('SOURCE_NOT_FOUND', message, { source });
  }
  const [only] = listing.files;
  const isOneZip = listing.isFile && only !== undefined && isZip(only);
  const groups = [];
  for (const file of listing.files) {
    groups.push(isZip(file) ? await filesInZip(file, isOneZip ? '' : `${file.path}/`, workspace) : [file]);
  }
  const files = groups.flat();
  const marked = files.flatMap(({ path }) => /^(.*\/)?_(?:delta_log|podium)\//s.exec(path)?.slice(1, 2) ?? []);
  const tableFolders = [...new Set(marked.map((folder) => folder ?? ''))];
  const isInTable = (path: string) => tableFolders.some((folder) => path.startsWith(folder));
  return {
    isBesideMarker: !isOneZip && listing.isBesideMarker === true,
    parents: isOneZip ? [...listing.parents, only.path] : listing.parents,
    isFile: listing.isFile && !isOneZip,
    files: files.filter(({ path }) => !isInTable(path)).map((file) => gunzipped(file, workspace)),
    tableFolders: tableFolders.filter(
      (inner) => !tableFolders.some((outer) => outer !== inner && inner.startsWith(outer)),
    ),
  };
}
