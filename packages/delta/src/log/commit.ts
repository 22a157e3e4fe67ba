/** One version's file in the log: PROTOCOL.md, "Delta Log Entries". */
import { isUtf8 } from 'node:buffer';
import type { Action, CommitInfo } from '../protocol/actions.js';
import { corruptLog, parseAction } from '../protocol/parse-action.js';
import type { Storage } from '../storage/storage.js';
import { commitPath } from './log-listing.js';
import { brokenSeal } from './seal.js';

const NEWLINE = 10;
const ADD_PREFIX = Buffer.from('{"add":');

/** Above this size, opening a table leaves a commit's add actions unparsed until the file list is needed. */
const LAZY_BYTES = 1 << 20;

/** How much of a commit's start tells it from another commit of the same version. */
export const FINGERPRINT_BYTES = 160;

export function fingerprintOf(bytes: Uint8Array): string {
  return Buffer.from(bytes.subarray(0, FINGERPRINT_BYTES)).toString('latin1');
}

/** The actions in a file of JSON lines, without the add actions if `skipAdds`. */
export function parseLines(content: Uint8Array, file: string, skipAdds = false): Action[] {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  if (!isUtf8(bytes)) throw corruptLog(file, 'it is not UTF-8 text');
  const actions: Action[] = [];
  let skipped = 0;
  for (let start = 0, line = 1; start < bytes.length; line++) {
    const newline = bytes.indexOf(NEWLINE, start);
    const end = newline < 0 ? bytes.length : newline;
    if (skipAdds && newline >= 0 && ADD_PREFIX.every((byte, index) => bytes[start + index] === byte)) skipped++;
    else {
      const text = bytes.toString('utf8', start, end);
      if (text.trim() !== '') actions.push(parseAction(text, file, line));
    }
    start = end + 1;
  }
  const found = actions.length + skipped;
  if (found === 0) throw corruptLog(file, 'it is empty');
  const seal = actions[0]?.commitInfo?.podiumSeal;
  const problem = seal && brokenSeal(seal, bytes.subarray(bytes.indexOf(NEWLINE) + 1), found - 1);
  if (problem) throw corruptLog(file, problem);
  return actions;
}

/** The actions of one version. */
export interface Commit {
  readonly version: number;
  readonly fingerprint: string;
  readonly info: CommitInfo | undefined;
  /** Every action but, in a large commit, the adds. */
  readonly outline: readonly Action[];
  /** Every action. In a large commit each call parses them again, so that they need not all stay in memory. */
  actions(): readonly Action[];
}

export function commitOf(version: number, bytes: Uint8Array, outline: readonly Action[]): Commit {
  const info = outline.find((action) => action.commitInfo)?.commitInfo;
  return { version, fingerprint: fingerprintOf(bytes), info, outline, actions: () => outline };
}

/** Undefined if the log has no such commit. */
export async function readCommit(storage: Storage, version: number): Promise<Commit | undefined> {
  const bytes = await storage.read(commitPath(version));
  if (!bytes) return undefined;
  const file = `${storage.location}/${commitPath(version)}`;
  const lazy = bytes.length > LAZY_BYTES;
  const commit = commitOf(version, bytes, parseLines(bytes, file, lazy));
  return lazy ? { ...commit, actions: () => parseLines(bytes, file) } : commit;
}

/** The commits after a version, up to the latest. */
export async function readCommitsAfter(storage: Storage, version: number): Promise<Commit[]> {
  const commits: Commit[] = [];
  for (;;) {
    const commit = await readCommit(storage, version + commits.length + 1);
    if (!commit) return commits;
    commits.push(commit);
  }
}
