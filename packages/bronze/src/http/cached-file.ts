import { randomUUID } from 'node:crypto';
import { mkdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { PodiumError, withoutSecrets } from '@podium-lake/core';
import { hashFile, sha256 } from '../find/content-hash.js';
import { type DownloadRequest, download, type FileFacts } from './download.js';

/** A file to download. */
export interface HttpFile {
  readonly url: string;
  /** Its path in the source. By default the name that the server gives it, or else the end of the URL. */
  readonly name?: string;
  /** Its SHA-256 in hex. A file that has a checksum is downloaded once, and then needs no network. */
  readonly sha256?: string;
  /** Or its id in a git repository, as `git hash-object` prints it. */
  readonly gitBlob?: string;
}

/** A downloaded file is named after its content, so the note beside it can never describe another version. */
interface Note extends FileFacts {
  readonly content: string;
}

/** The path of a verified and current copy of a file in the cache, with what its server said about it. */
export async function cachedFile(file: HttpFile, cache: string, request: Omit<DownloadRequest, 'url' | 'known'>) {
  const { signal } = request;
  const folder = join(cache, sha256(file.url).slice(0, 32));
  const noteFile = join(folder, 'note.json');
  const note: Note | undefined = await readFile(noteFile, 'utf8')
    .then(JSON.parse)
    .catch(() => undefined);
  const copy = join(folder, String(note?.content));
  const isIntact = note && (await hashFile(copy, signal).catch(() => undefined)) === note.content;
  const isPinned = (file.sha256 ?? file.gitBlob) !== undefined;
  if (isIntact && isPinned && !(await mismatch(file, copy, note.content, signal))) return { path: copy, facts: note };

  await mkdir(folder, { recursive: true, mode: 0o700 });
  const draft = join(folder, `${randomUUID()}.part`);
  try {
    const facts = await download({ ...request, url: file.url, known: isIntact && !isPinned ? note : undefined }, draft);
    if (!facts) return { path: copy, facts: note as Note };
    const content = await hashFile(draft, signal);
    const problem = await mismatch(file, draft, content, signal);
    if (problem) {
      const url = withoutSecrets(file.url);
      const message =
        `The download of ${url} is not the file expected: ${problem}. It was discarded, and nothing was ingested. ` +
        'Try again; if it persists, the file has changed on the server or a proxy is altering it.';
      throw new PodiumError('CHECKSUM_MISMATCH', message, { url });
    }
    await rename(draft, join(folder, content));
    await writeFile(draft, JSON.stringify({ ...facts, content }));
    await rename(draft, noteFile);
    if (isIntact && note.content !== content) await rm(copy, { force: true });
    return { path: join(folder, content), facts };
  } finally {
    await rm(draft, { force: true });
  }
}

async function mismatch(file: HttpFile, path: string, content: string, signal: AbortSignal) {
  if (file.sha256 && file.sha256.toLowerCase() !== content) return `its SHA-256 is ${content}, not ${file.sha256}`;
  if (!file.gitBlob) return undefined;
  const blob = await hashFile(path, signal, 'sha1', `blob ${(await stat(path)).size}\0`);
  return blob === file.gitBlob.toLowerCase() ? undefined : `its git blob id is ${blob}, not ${file.gitBlob}`;
}
