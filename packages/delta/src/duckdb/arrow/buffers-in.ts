/** Copies of Arrow's buffers in DuckDB's vectors. `present` says which rows are not null. */
import { isUtf8 } from 'node:buffer';
import type { Vector } from '@duckdb/node-bindings';
import type { Data, Decimal } from 'apache-arrow';
import { formatDecimal } from '../../values/decimal.js';
import { Misfit } from '../../values/misfit.js';
import { native } from '../native.js';
import { setData, viewOf } from '../vector-memory.js';
import { copyBytes } from './buffers-out.js';

export type Present = (row: number) => boolean;

/** Byte strings end to end: the one in a row lies between its offset and the next. */
export interface Packed {
  readonly bytes: Uint8Array;
  readonly offsets: ArrayLike<number>;
}

const INLINE_BYTES = 12;

/** Older versions of Arrow keep 64-bit values as pairs of 32-bit ones. */
export function longsOf({ values, length }: Data): BigInt64Array {
  if (values instanceof BigInt64Array) return values;
  return new BigInt64Array(values.buffer.slice(values.byteOffset, values.byteOffset + length * 8));
}

export function offsetsOf({ valueOffsets, length }: Data): ArrayLike<number> {
  const offsets = valueOffsets as Int32Array | BigInt64Array;
  return offsets instanceof BigInt64Array ? Array.from(offsets.subarray(0, length + 1), Number) : offsets;
}

/** Packs byte strings that lie anywhere. */
export function pack(count: number, bytesAt: (row: number) => Uint8Array | undefined): Packed {
  const parts: (Uint8Array | undefined)[] = new Array(count);
  const offsets = new Float64Array(count + 1);
  for (let row = 0; row < count; row++) {
    parts[row] = bytesAt(row);
    offsets[row + 1] = (offsets[row] as number) + (parts[row]?.length ?? 0);
  }
  const bytes = new Uint8Array(offsets[count] as number);
  parts.forEach((part, row) => {
    if (part) copyBytes(part, 0, part.length, bytes, offsets[row] as number);
  });
  return { bytes, offsets };
}

const partOf = ({ bytes, offsets }: Packed, row: number) => bytes.subarray(offsets[row], offsets[row + 1]);

/** The same strings, after a check that each is UTF-8. What lies under a null need not be, and is left out. */
export function checkedText(packed: Packed, count: number, present: Present): Packed {
  const { bytes, offsets } = packed;
  let sound = isUtf8(bytes.subarray(offsets[0], offsets[count]));
  for (let row = 1; sound && row < count; row++) {
    sound = offsets[row] === offsets[count] || ((bytes[offsets[row] as number] as number) & 0xc0) !== 0x80;
  }
  if (sound) return packed;
  return pack(count, (row) => {
    if (!present(row)) return undefined;
    if (isUtf8(partOf(packed, row))) return partOf(packed, row);
    throw new Misfit(partOf(packed, row), 'is not UTF-8 text', row);
  });
}

/**
 * Hands DuckDB all the bytes as one string, then points each row into that copy: one native call for a vector,
 * not one for a row. A row is 16 bytes: the length, then up to 12 bytes in place, or the first 4 and a pointer.
 */
export function setByteStrings(vector: Vector, { bytes, offsets }: Packed, count: number): void {
  const first = offsets[0] as number;
  const whole = bytes.subarray(first, offsets[count]);
  if (whole.length >= 2 ** 32) throw new Misfit(whole.length, 'bytes are too many for one batch; use smaller batches');
  native().vector_assign_string_element_len(vector, 0, whole);
  const [, , low = 0, high = 0] = viewOf(vector, Uint32Array, 4);
  const words = new Uint32Array(count * 4);
  const inline = new Uint8Array(words.buffer);
  for (let row = 0; row < count; row++) {
    const start = offsets[row] as number;
    const length = (offsets[row + 1] as number) - start;
    if (!(length >= 0 && start + length <= first + whole.length)) {
      throw new Misfit(start, 'is an offset outside the Arrow buffer', row);
    }
    words[row * 4] = length;
    copyBytes(bytes, start, start + (length > INLINE_BYTES ? 4 : length), inline, row * 16 + 4);
    if (length <= INLINE_BYTES) continue;
    const address = low + (start - first);
    words[row * 4 + 2] = address;
    words[row * 4 + 3] = address >= 2 ** 32 ? high + 1 : high;
  }
  setData(vector, words);
}

/** Decimals of any width, in the width that DuckDB keeps their precision in. */
export function setDecimals(vector: Vector, data: Data, present: Present): void {
  const { precision, scale, bitWidth = 128 } = data.type as Decimal;
  const [words, stride] = [data.values as Uint32Array, bitWidth / 32];
  const width = precision > 18 ? 4 : precision > 9 ? 2 : 1;
  const narrow = new (precision > 4 ? Int32Array : Int16Array)(data.length * width);
  const nearLimit = 0.999 * 10 ** precision;
  for (let row = 0; row < data.length; row++) {
    if (!present(row)) continue;
    const at = row * stride;
    const top = (words[at + stride - 1] as number) | 0;
    let rough = top;
    for (let word = stride - 2; word >= 0; word--) rough = rough * 2 ** 32 + (words[at + word] as number);
    if (Math.abs(rough) > nearLimit) {
      const exact = words
        .subarray(at, at + stride - 1)
        .reduceRight((sum, word) => (sum << 32n) + BigInt(word), BigInt(top));
      if ((exact < 0n ? -exact : exact) >= 10n ** BigInt(precision)) {
        throw new Misfit(formatDecimal(exact, scale), `does not fit decimal(${precision},${scale})`, row);
      }
    }
    for (let word = 0; word < width; word++)
      narrow[row * width + word] = word < stride ? (words[at + word] as number) : top >> 31;
  }
  setData(vector, narrow);
}
