import fs from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { diskError, errnoOf } from '../disk/disk-error.js';

let root: string | undefined;

/** A new private folder for copies of remote files, under one that is removed when the process ends. */
export function stagingFolder(): string {
  try {
    root ??= createRoot();
    // A long-lived process can outlast a cleaner of the temporary folder.
    fs.mkdirSync(root, { recursive: true, mode: 0o700 });
    return fs.mkdtempSync(join(root, 'f'));
  } catch (error) {
    throw diskError(error, 'create a folder in', tmpdir());
  }
}

export function removeFolder(folder: string): void {
  try {
    fs.rmSync(folder, { recursive: true, force: true });
  } catch {
    // It is another user's, or still open on Windows; a later process tries again.
  }
}

/** Also removes what killed processes left behind. */
function createRoot(): string {
  const prefix = `podium-cache-${hostname()}-`;
  for (const name of fs.readdirSync(tmpdir())) {
    const owner = name.startsWith(prefix) && /^(\d+)-\w{6}$/.exec(name.slice(prefix.length))?.[1];
    if (owner && hasEnded(Number(owner))) removeFolder(join(tmpdir(), name));
  }
  const created = fs.mkdtempSync(join(tmpdir(), `${prefix}${process.pid}-`));
  process.once('exit', () => removeFolder(created));
  return created;
}

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return errnoOf(error) === 'ESRCH';
  }
}
