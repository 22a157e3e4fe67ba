/** Views of the memory of DuckDB's vectors. They are valid only while the vector's chunk is. */
import type { Vector } from '@duckdb/node-bindings';
import { native } from './native.js';

/** The constructor of a typed array. */
export interface ArrayKind<T> {
  new (buffer: ArrayBuffer, byteOffset: number, length: number): T;
  new (length: number): T;
  readonly BYTES_PER_ELEMENT: number;
}

/** A bit for each row, set where it is not null; null when no row is. Arrow's layout is the same. */
type Validity = Uint8Array | null;

const STRING_BYTES = 16;
const INLINE_BYTES = 12;
const PAGE_BITS = 12;
const PAGE_MASK = 2 ** PAGE_BITS - 1;

export const isValid = (validity: Validity, row: number): boolean =>
  validity === null || ((validity[row >> 3] as number) & (1 << (row & 7))) !== 0;

export function validityOf(vector: Vector, count: number): Validity {
  return count === 0 ? null : native().vector_get_validity(vector, Math.ceil(count / 64) * 8);
}

export function viewOf<T>(vector: Vector, Kind: ArrayKind<T>, length: number): T {
  if (length === 0) return new Kind(0);
  const bytes = native().vector_get_data(vector, length * Kind.BYTES_PER_ELEMENT);
  return new Kind(bytes.buffer as ArrayBuffer, bytes.byteOffset, length);
}

export function setData(vector: Vector, data: ArrayBufferView): void {
  if (data.byteLength === 0) return;
  native().copy_data_to_vector(vector, 0, data.buffer as ArrayBuffer, data.byteOffset, data.byteLength);
}

export function setValidity(vector: Vector, count: number, isPresent: (row: number) => boolean): void {
  let bits: Uint8Array<ArrayBuffer> | undefined;
  for (let row = 0; row < count; row++) {
    if (isPresent(row)) continue;
    bits ??= new Uint8Array(Math.ceil(count / 64) * 8).fill(255);
    bits[row >> 3] = (bits[row >> 3] as number) & ~(1 << (row & 7));
  }
  if (!bits) return;
  native().vector_ensure_validity_writable(vector);
  native().copy_data_to_vector_validity(vector, 0, bits.buffer, 0, bits.length);
}

/** The vector that holds the elements of all the lists, with room for so many. */
export function reserveElements(list: Vector, count: number): Vector {
  native().list_vector_reserve(list, count);
  native().list_vector_set_size(list, count);
  return native().list_vector_get_child(list);
}

/** The long strings that start in one page of memory, and the stretch that they cover from the page's start. */
interface Page {
  readonly high: number;
  readonly low: number;
  firstRow: number;
  start: number;
  end: number;
  bytes: Buffer | undefined;
}

function pagesOfRows(words: Int32Array, validity: Validity, count: number): (Page | undefined)[] {
  const pages = new Map<number, Page>();
  const pageOfRow: (Page | undefined)[] = new Array(count);
  let page: Page | undefined;
  for (let row = 0; row < count; row++) {
    const length = (words[row * 4] as number) >>> 0;
    if (length <= INLINE_BYTES || !isValid(validity, row)) continue;
    const start = (words[row * 4 + 2] as number) & PAGE_MASK;
    const low = (words[row * 4 + 2] as number) >> PAGE_BITS;
    const high = words[row * 4 + 3] as number;
    if (page?.low !== low) page = pages.get(low);
    if (page?.high !== high) {
      page = { high, low, firstRow: row, start, end: start, bytes: undefined };
      pages.set(low, page);
    }
    if (start < page.start) {
      page.firstRow = row;
      page.start = start;
    }
    page.end = Math.max(page.end, start + length);
    pageOfRow[row] = page;
  }
  return pageOfRow;
}

/**
 * Visits the bytes of each string or blob that is not null, in row order. Short ones lie in the vector and long
 * ones behind a pointer. Following a pointer is a costly native call, so it is made once for each memory page.
 */
export function eachByteString(
  vector: Vector,
  count: number,
  visit: (row: number, bytes: Buffer, start: number, end: number) => void,
): void {
  const validity = validityOf(vector, count);
  const words = viewOf(vector, Int32Array, count * 4);
  const buffer = words.buffer as ArrayBuffer;
  const inline = Buffer.from(buffer, words.byteOffset, words.byteLength);
  const pageOfRow = pagesOfRows(words, validity, count);
  for (let row = 0; row < count; row++) {
    if (!isValid(validity, row)) continue;
    const length = (words[row * 4] as number) >>> 0;
    const page = pageOfRow[row];
    if (!page) {
      visit(row, inline, row * STRING_BYTES + 4, row * STRING_BYTES + 4 + length);
      continue;
    }
    const pointer = words.byteOffset + page.firstRow * STRING_BYTES + 8;
    page.bytes ??= native().get_data_from_pointer(buffer, pointer, page.end - page.start) as Buffer;
    const start = ((words[row * 4 + 2] as number) & PAGE_MASK) - page.start;
    visit(row, page.bytes, start, start + length);
  }
}
