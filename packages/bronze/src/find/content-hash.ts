import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cacheFolder } from '../local-folders.js';
import { readChunks } from '../read/scan-file.js';
import type { SourceFile } from './source-file.js';

export const sha256 = (text: string) => createHash('sha256').update(text).digest('hex');

/** The digest of a local file, after a prefix if one is given. */
export async function hashFile(path: string, signal: AbortSignal, algorithm = 'sha256', prefix = ''): Promise<string> {
  const hash = createHash(algorithm).update(prefix);
  for await (const chunk of readChunks(path, signal)) hash.update(chunk);
  return hash.digest('hex');
}

/** The SHA-256 of a file's unpacked content. As in git's index, a file whose stamp is unchanged is not read again. */
export async function contentHash({ stamp, local }: SourceFile, signal: AbortSignal): Promise<string> {
  if (!stamp) return hashFile(await local(), signal);
  const note = join(cacheFolder('hashes'), sha256(stamp.address));
  const [version, known] = bestEffort(() => readFileSync(note, 'utf8').split(' ')) ?? [];
  if (version === stamp.version && known?.length === 64) return known;
  const hash = await hashFile(await local(), signal);
  bestEffort(() => {
    const draft = `${note}.${randomUUID()}`;
    mkdirSync(dirname(note), { recursive: true, mode: 0o700 });
    writeFileSync(draft, `${stamp.version} ${hash}`);
    renameSync(draft, note);
  });
  return hash;
}

/** The cache only saves time, so a build goes on without it. */
function bestEffort<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
