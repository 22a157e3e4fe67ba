/**
 * 64-bit Roaring bitmaps in the portable format, behind Delta's magic number: PROTOCOL.md, "Deletion Vector Format",
 * and https://github.com/RoaringBitmap/RoaringFormatSpec.
 */
import type { Positions } from './positions.js';
import { malformed } from './z85.js';

const PORTABLE_MAGIC = 1681511377;
/** An older layout, which the protocol's own example of an inline vector uses. */
const NATIVE_MAGIC = 1681511376;
const COOKIE_WITHOUT_RUNS = 12346;
const COOKIE_WITH_RUNS = 12347;
const LARGEST_ARRAY = 4096;
const BITSET_BYTES = 8192;

class Cursor {
  #at = 0;
  constructor(private readonly bytes: Buffer) {}

  take(length: number): Buffer {
    if (this.#at + length > this.bytes.length) throw malformed('its bitmap is cut short');
    this.#at += length;
    return this.bytes.subarray(this.#at - length, this.#at);
  }

  uint32(): number {
    return this.take(4).readUInt32LE();
  }
}

function readContainer(cursor: Cursor, count: number, isRuns: boolean, emit: (low: number) => void): void {
  if (isRuns) {
    const runs = cursor.take(cursor.take(2).readUInt16LE() * 4);
    for (let at = 0; at < runs.length; at += 4) {
      const start = runs.readUInt16LE(at);
      const last = start + runs.readUInt16LE(at + 2);
      if (last > 0xffff) throw malformed('a run leaves its container');
      for (let low = start; low <= last; low++) emit(low);
    }
  } else if (count <= LARGEST_ARRAY) {
    const values = cursor.take(count * 2);
    for (let at = 0; at < values.length; at += 2) emit(values.readUInt16LE(at));
  } else {
    const bits = cursor.take(BITSET_BYTES);
    for (let low = 0; low <= 0xffff; low++) if ((bits[low >> 3] as number) & (1 << (low & 7))) emit(low);
  }
}

function readBucket(cursor: Cursor, base: number, emit: (position: number) => void): void {
  const cookie = cursor.uint32();
  const hasRuns = (cookie & 0xffff) === COOKIE_WITH_RUNS;
  if (!hasRuns && cookie !== COOKIE_WITHOUT_RUNS) throw malformed('it is not a Roaring bitmap');
  const containers = hasRuns ? (cookie >>> 16) + 1 : cursor.uint32();
  const runFlags = cursor.take(hasRuns ? Math.ceil(containers / 8) : 0);
  const headers = cursor.take(containers * 4);
  if (!hasRuns || containers >= 4) cursor.take(containers * 4);
  for (let index = 0; index < containers; index++) {
    const start = base + headers.readUInt16LE(index * 4) * 2 ** 16;
    const isRuns = ((runFlags[index >> 3] ?? 0) & (1 << (index & 7))) !== 0;
    readContainer(cursor, headers.readUInt16LE(index * 4 + 2) + 1, isRuns, (low) => emit(start + low));
  }
}

/** Decodes a bitmap that the log says has `cardinality` members, and refuses any other. */
export function decodeBitmap(bytes: Buffer, cardinality: number): Positions {
  const mismatch = () => malformed(`it does not hold the ${cardinality} rows that the log says it does`);
  // Six bytes describe at most one run of 2^16 rows.
  if (cardinality > Math.min((bytes.length / 6) * 2 ** 16, 2 ** 31)) throw mismatch();
  const positions = new Float64Array(cardinality);
  let count = 0;
  const emit = (position: number) => {
    if (count === cardinality) throw mismatch();
    if (count > 0 && position <= (positions[count - 1] as number)) throw malformed('its rows are out of order');
    positions[count++] = position;
  };
  const cursor = new Cursor(bytes);
  const magic = cursor.take(4);
  if (magic.readUInt32LE() === PORTABLE_MAGIC) {
    const buckets = cursor.uint32() + cursor.uint32() * 2 ** 32;
    for (let bucket = 0; bucket < buckets; bucket++) readBucket(cursor, cursor.uint32() * 2 ** 32, emit);
  } else if (magic.readUInt32BE() === NATIVE_MAGIC || magic.readUInt32LE() === NATIVE_MAGIC) {
    const size = () => (magic.readUInt32BE() === NATIVE_MAGIC ? cursor.take(4).readUInt32BE() : cursor.uint32());
    const buckets = size();
    for (let bucket = 0; bucket < buckets; bucket++)
      readBucket(new Cursor(cursor.take(size())), bucket * 2 ** 32, emit);
  } else throw malformed('it has an unknown magic number');
  if (count !== cardinality) throw mismatch();
  return positions;
}

/** Splits positions into stretches that share `Math.floor(position / width)`. */
function splitBy(positions: Positions, width: number): { key: number; members: Positions }[] {
  const groups = [];
  for (let start = 0, end = 0; start < positions.length; start = end) {
    const key = Math.floor((positions[start] as number) / width);
    while ((positions[end] ?? Infinity) < (key + 1) * width) end++;
    groups.push({ key, members: positions.subarray(start, end) });
  }
  return groups;
}

function words(values: readonly number[]): Buffer {
  const bytes = Buffer.alloc(values.length * 4);
  for (const [index, value] of values.entries()) bytes.writeUInt32LE(value, index * 4);
  return bytes;
}

function encodeContainer(members: Positions): Buffer {
  const isArray = members.length <= LARGEST_ARRAY;
  const bytes = Buffer.alloc(isArray ? members.length * 2 : BITSET_BYTES);
  members.forEach((position, index) => {
    const low = position % 2 ** 16;
    if (isArray) bytes.writeUInt16LE(low, index * 2);
    else bytes[low >> 3] = (bytes[low >> 3] as number) | (1 << (low & 7));
  });
  return bytes;
}

export function encodeBitmap(positions: Positions): Buffer {
  const buckets = splitBy(positions, 2 ** 32).map((bucket) => {
    const containers = splitBy(bucket.members, 2 ** 16);
    const bodies = containers.map(({ members }) => encodeContainer(members));
    const headers = containers.map(({ key, members }) => (key % 2 ** 16) + (members.length - 1) * 2 ** 16);
    let end = 8 + containers.length * 8;
    const offsets = bodies.map((body) => {
      end += body.length;
      return end - body.length;
    });
    return Buffer.concat([
      words([bucket.key, COOKIE_WITHOUT_RUNS, containers.length, ...headers, ...offsets]),
      ...bodies,
    ]);
  });
  return Buffer.concat([words([PORTABLE_MAGIC, buckets.length, 0]), ...buckets]);
}
