/** Paths in the log are URIs, and a file is known by its path and its deletion vector: "Add File and Remove File". */
import type { DeletionVector } from './actions.js';

/** A path of the table's storage as the log spells it. */
export function encodePath(path: string): string {
  return encodeURIComponent(path).replaceAll('%2F', '/').replaceAll('%3D', '=');
}

function decode(uri: string): string {
  if (!uri.includes('%')) return uri;
  try {
    return decodeURIComponent(uri);
  } catch {
    // Some writers do not encode at all.
    return uri;
  }
}

/** Whether a decoded path is a URL or starts at the file system's root. */
export function isAbsolute(path: string): boolean {
  return /^(\/|[a-z][a-z0-9+.-]*:\/)/i.test(path);
}

/**
 * A path of the log, decoded once and in one spelling: relative to the table at `root` if it lies inside it,
 * otherwise an absolute path or a URL.
 */
export function decodePath(uri: string, root: string): string {
  const path = decode(uri);
  if (!isAbsolute(uri)) return path.startsWith('./') ? path.slice(2) : path;
  const absolute = path.replace(/^file:(\/\/(localhost)?(?=\/))?/i, '');
  const [plain, prefix] = [absolute, `${root}/`].map((url) => url.replace(/^s3a:/, 's3:')) as [string, string];
  return plain.startsWith(prefix) ? plain.slice(prefix.length) : absolute;
}

/** The `uniqueId` of a deletion vector; '' for none. */
export function vectorId(vector: DeletionVector | null | undefined): string {
  if (!vector) return '';
  return `${vector.storageType}${vector.pathOrInlineDv}${vector.offset == null ? '' : `@${vector.offset}`}`;
}
