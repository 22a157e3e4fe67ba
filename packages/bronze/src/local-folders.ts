import { mkdtempSync, rmSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/** A folder of the user's cache. All that is in it can be deleted at any time. */
export function cacheFolder(name: string): string {
  const { PODIUM_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (PODIUM_CACHE) return resolve(PODIUM_CACHE, name);
  const usual = join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
  return join(XDG_CACHE_HOME || LOCALAPPDATA || usual, 'podium-lake', name);
}

/** A private temporary folder, made when it is first needed. Its file names are never taken from input. */
export class TempFolder {
  #folder: string | undefined;
  #files = 0;

  newFile(): string {
    this.#folder ??= mkdtempSync(join(tmpdir(), 'podium-raw-'));
    return join(this.#folder, String(this.#files++));
  }

  remove(): void {
    if (this.#folder) rmSync(this.#folder, { recursive: true, force: true });
    this.#folder = undefined;
  }
}
