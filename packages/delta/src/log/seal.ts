/** JSON has no checksum, so a commit written here says in its commitInfo what must follow. Other readers ignore it. */
import { crc32 } from 'node:zlib';
import type { Seal } from '../protocol/actions.js';

/** They change no row, and retention tools rewrite them. */
const TIMES = /"(?:deletionTimestamp|modificationTime|createdTime|lastUpdated)":\d+/g;

const checksumOf = (body: Buffer) => crc32(Buffer.from(body.toString('latin1').replace(TIMES, ''), 'latin1'));

/** `body` is everything after the commit's first line. */
export function sealOf(body: Buffer, actions: number): Seal {
  return { actions, bytes: body.length, crc32: checksumOf(body) };
}

/** What is wrong with the body, if anything. Damage cuts or overwrites; one of another length was edited on purpose. */
export function brokenSeal(seal: Seal, body: Buffer, actions: number): string | undefined {
  if (actions < seal.actions) return `it is cut short: ${actions} of its ${seal.actions} actions remain`;
  return body.length === seal.bytes && checksumOf(body) !== seal.crc32 ? 'its checksum is wrong' : undefined;
}
