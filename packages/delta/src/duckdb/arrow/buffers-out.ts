/** Copies of DuckDB's vectors in Arrow's memory layout. */
import type { Vector } from '@duckdb/node-bindings';
import { PodiumError } from '../../errors.js';
import { type ArrayKind, eachByteString, isValid, validityOf, viewOf } from '../vector-memory.js';

export function copyOf<T extends { slice(): T }>(vector: Vector, Kind: ArrayKind<T>, length: number): T {
  return viewOf(vector, Kind, length).slice();
}

/** With a null count of -1, Arrow counts them if it is asked. */
export function nullsOf(vector: Vector, count: number): { nullBitmap?: Uint8Array; nullCount: number } {
  const validity = validityOf(vector, count);
  return validity ? { nullBitmap: new Uint8Array(validity), nullCount: -1 } : { nullCount: 0 };
}

export function bitsOf(vector: Vector, count: number): Uint8Array {
  const bytes = viewOf(vector, Uint8Array, count);
  const bits = new Uint8Array(Math.ceil(count / 64) * 8);
  for (let row = 0; row < count; row++) if (bytes[row]) bits[row >> 3] = (bits[row >> 3] as number) | (1 << (row & 7));
  return bits;
}

/** Decimals widened to 128 bits, from the 16, 32, 64 or 128 in which DuckDB keeps that precision. */
export function decimalWordsOf(vector: Vector, count: number, precision: number): Uint32Array {
  if (precision > 18) return copyOf(vector, Uint32Array, count * 4);
  const width = precision > 9 ? 2 : 1;
  const narrow = viewOf<ArrayLike<number>>(vector, precision > 4 ? Int32Array : Int16Array, count * width);
  const words = new Uint32Array(count * 4);
  for (let row = 0; row < count; row++) {
    const low = narrow[row * width] as number;
    const high = width === 2 ? (narrow[row * 2 + 1] as number) : low >> 31;
    words[row * 4] = low;
    words[row * 4 + 1] = high;
    words[row * 4 + 2] = words[row * 4 + 3] = high >> 31;
  }
  return words;
}

/** Below this, a loop copies bytes faster than a call does. */
const SHORT_BYTES = 48;

export function copyBytes(from: Uint8Array, start: number, end: number, to: Uint8Array, at: number): void {
  if (end - start > SHORT_BYTES) to.set(from.subarray(start, end), at);
  else for (let index = start, target = at; index < end; index++, target++) to[target] = from[index] as number;
}

export function byteStringsOf(vector: Vector, count: number): { valueOffsets: Int32Array; data: Uint8Array } {
  const validity = validityOf(vector, count);
  const words = viewOf(vector, Uint32Array, count * 4);
  const valueOffsets = new Int32Array(count + 1);
  let size = 0;
  for (let row = 0; row < count; row++) {
    if (isValid(validity, row)) size += words[row * 4] as number;
    valueOffsets[row + 1] = size;
  }
  if (size >= 2 ** 31) {
    throw new PodiumError('UNSUPPORTED_TYPE', `${count} values hold over 2 GB, too much for Arrow. Read them as rows.`);
  }
  const data = new Uint8Array(size);
  eachByteString(vector, count, (row, bytes, start, end) => {
    copyBytes(bytes, start, end, data, valueOffsets[row] as number);
  });
  return { valueOffsets, data };
}

/** Arrow needs each list to start where the last one ended, which is how DuckDB lays out a result. */
export function listOffsetsOf(vector: Vector, count: number): Int32Array {
  const validity = validityOf(vector, count);
  const entries = viewOf(vector, Uint32Array, count * 4);
  const offsets = new Int32Array(count + 1);
  let end = 0;
  for (let row = 0; row < count; row++) {
    const length = isValid(validity, row) ? (entries[row * 4 + 2] as number) : 0;
    if (length > 0 && entries[row * 4] !== end) {
      throw new PodiumError('UNSUPPORTED_TYPE', 'DuckDB gave lists in a layout that Arrow lacks. Read them as rows.');
    }
    end += length;
    offsets[row + 1] = end;
  }
  return offsets;
}
