import { createWriteStream, statSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { crc32 } from 'node:zlib';
import { messageOf, PodiumError } from '@podium-lake/core';
import type { Entry, ZipFile } from 'yauzl';
import { malformed } from '../file-errors.js';
import { checkUnzipped } from '../limits.js';
import type { Workspace } from './source-file.js';

/** A file in a zip. */
export interface ZipEntry {
  readonly path: string;
  readonly size: number;
  /** Its bytes. The iteration fails at the end if their checksum is wrong. */
  read(): AsyncIterable<Buffer>;
}

const damaged = (cause: unknown) =>
  cause instanceof PodiumError
    ? cause
    : malformed(`the zip is damaged or incomplete (${messageOf(cause)}). Get a new copy.`);

/** Lists a zip, which stays open until the workspace closes. */
export async function openZip(file: string, workspace: Workspace): Promise<ZipEntry[]> {
  const { default: yauzl } = await import('yauzl');
  const entries: ZipEntry[] = [];
  await new Promise<void>((resolve, reject) => {
    yauzl.open(file, { autoClose: false, decodeStrings: false }, (error, zip) => {
      if (error) return reject(damaged(error));
      workspace.onClose(() => zip.close());
      zip.on('error', (cause) => reject(damaged(cause))).on('end', resolve);
      zip.on('entry', (entry: Entry) => {
        entries.push({ path: nameOf(entry), size: entry.uncompressedSize, read: () => readEntry(zip, entry) });
      });
    });
  });
  const outside = entries.find(({ path }) => /^(\/|[a-z]:)|(^|\/)\.\.(\/|$)/i.test(path));
  if (outside) {
    const message = `its entry ${JSON.stringify(outside.path)} points outside the zip. Zip the folder again.`;
    throw new PodiumError('UNSAFE_ARCHIVE', message, { entry: outside.path });
  }
  // yauzl holds each entry to the size that it declares.
  checkUnzipped(
    workspace.limits,
    statSync(file).size,
    entries.reduce((total, { size }) => total + size, 0),
  );
  return entries.filter(({ path }) => !path.endsWith('/'));
}

/** Many tools write UTF-8 names without saying so, and some write Windows separators. */
function nameOf(entry: Entry): string {
  const bytes = entry.fileName as unknown as Buffer;
  const name = bytes.toString().includes('\ufffd') ? bytes.toString('latin1') : bytes.toString();
  return name.replaceAll('\\', '/').replace(/^(\.\/)+(?=.)/, '');
}

async function* readEntry(zip: ZipFile, entry: Entry): AsyncIterable<Buffer> {
  if (entry.isEncrypted()) throw new PodiumError('UNSUPPORTED_FILE', 'it needs a password. Unzip it first.');
  let checksum = 0;
  try {
    const stream = await new Promise<AsyncIterable<Buffer>>((resolve, reject) =>
      zip.openReadStream(entry, (error, opened) => (error ? reject(error) : resolve(opened))),
    );
    for await (const chunk of stream) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
  } catch (cause) {
    throw damaged(cause);
  }
  if (checksum !== entry.crc32) throw damaged('wrong checksum');
}

/** Writes bytes to a new temporary file, and returns its path. */
export async function saveTemporary(bytes: AsyncIterable<Uint8Array>, workspace: Workspace): Promise<string> {
  const file = workspace.temp.newFile();
  await pipeline(bytes, createWriteStream(file, { highWaterMark: 2 ** 20 }), { signal: workspace.signal });
  return file;
}
