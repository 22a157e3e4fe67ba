import { createReadStream, statSync } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { inFile, malformed } from '../file-errors.js';
import { checkUnzipped } from '../limits.js';
import { readStart } from '../read/scan-file.js';
import { isLitter } from './file-names.js';
import { once, type SourceFile, type Workspace } from './source-file.js';
import { openZip, saveTemporary } from './zip-archive.js';

/** The files in a zip, each unpacked when it is first read. `folder` goes before their paths. */
export async function filesInZip(zip: SourceFile, folder: string, workspace: Workspace): Promise<SourceFile[]> {
  const entries = await inFile(zip.path, undefined, async () => {
    const all = await openZip(await zip.local(), workspace);
    const paths = new Set<string>();
    for (const { path } of all) {
      if (paths.has(path)) throw malformed(`it has two entries named ${path}. Zip the folder again.`);
      paths.add(path);
    }
    return all;
  });
  return entries
    .filter(({ path }) => !path.split('/').some(isLitter))
    .map((entry) => ({
      path: folder + entry.path,
      stamp: zip.stamp && { ...zip.stamp, address: `${zip.stamp.address}\0${entry.path}` },
      local: once(() => saveTemporary(entry.read(), workspace)),
    }));
}

/** The same file, unpacked if its first bytes say that it is gzip, whatever its name says. */
export function gunzipped(file: SourceFile, workspace: Workspace): SourceFile {
  const local = once(async () => {
    const path = await file.local();
    const start = readStart(path, 2);
    return start[0] === 0x1f && start[1] === 0x8b ? saveTemporary(gunzip(path, workspace), workspace) : path;
  });
  return { ...file, local };
}

async function* gunzip(path: string, { limits }: Workspace): AsyncIterable<Buffer> {
  const packed = statSync(path).size;
  let unpacked = 0;
  try {
    for await (const chunk of pipeline(createReadStream(path), createGunzip({ chunkSize: 2 ** 18 }), () => {})) {
      unpacked += chunk.length;
      checkUnzipped(limits, packed, unpacked);
      yield chunk;
    }
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    throw code?.startsWith('Z_')
      ? malformed(`the gzip data is damaged or incomplete (${message}). Get a new copy.`)
      : cause;
  }
}
