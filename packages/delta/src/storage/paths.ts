import { randomUUID } from 'node:crypto';
import { PodiumError } from '../errors.js';
import type { StoredFile } from './storage.js';

/** The one spelling of a path inside a storage ('' is the root). A path that leads out of the root is refused. */
export function insidePath(location: string, path: string): string {
  const names = path.split('/').filter((name) => name !== '' && name !== '.');
  if (path.startsWith('/') || names.includes('..') || path.includes('\0')) {
    const message = `${JSON.stringify(path)} is not a path inside ${location}. Give a relative path without "..".`;
    throw new PodiumError('INVALID_PATH', message, { location, path });
  }
  return names.join('/');
}

export const joinPath = (folder: string, path: string): string =>
  folder && path ? `${folder}/${path}` : folder || path;

export const byPath = (a: StoredFile, b: StoredFile): number => (a.path < b.path ? -1 : a.path > b.path ? 1 : 0);

/** Every Delta reader passes over names that start with a dot. */
export const temporaryName = (): string => `.podium-${randomUUID()}.tmp`;

/** Whether this is the draft of a `put`. One that is old was left by a writer that died, and can be deleted. */
export const isTemporaryFile = (path: string): boolean => /(^|\/)\.podium-[0-9a-f-]{36}\.tmp$/.test(path);
