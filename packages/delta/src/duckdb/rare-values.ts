/** Variants, and the types that Delta lacks, are decoded value by value by DuckDB's own classes. */
import type { DuckDBValue, DuckDBVector } from '@duckdb/node-api';
import type { Vector } from '@duckdb/node-bindings';
import { formatDate, formatTimestamp } from '../values/calendar.js';
import { parseDecimal } from '../values/decimal.js';
import { nodeApi } from './native.js';

/** The decoder assigns a variant's keys to a plain object, which would lose `__proto__`. A prefix protects it. */
function prefixKeys(variants: DuckDBVector): void {
  const decoder = variants as unknown as { keysEntry: { getItem(index: number): string } };
  const keys = decoder.keysEntry;
  decoder.keysEntry = { getItem: (index) => `:${keys.getItem(index)}` };
}

function read(vector: Vector, count: number, convert: (value: DuckDBValue) => unknown): unknown[] {
  if (count === 0) return [];
  const values = nodeApi().DuckDBVector.create(vector, count);
  if (values instanceof nodeApi().DuckDBVariantVector) prefixKeys(values);
  return Array.from({ length: count }, (_, row) => {
    const value = values.getItem(row);
    return value === null ? null : convert(value);
  });
}

export function readAsText(vector: Vector, count: number): unknown[] {
  return read(vector, count, String);
}

/** A variant has no schema to say what to expect, so its numbers are JavaScript numbers wherever that is exact. */
export function readVariants(vector: Vector, count: number): unknown[] {
  const api = nodeApi();
  const plain = (value: DuckDBValue): unknown => {
    if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : value;
    if (typeof value !== 'object' || value === null) return value;
    if (value instanceof api.DuckDBVariantValue) return plain(value.value);
    if (value instanceof api.DuckDBListValue) return value.items.map(plain);
    if (value instanceof api.DuckDBStructValue) {
      return Object.fromEntries(Object.entries(value.entries).map(([name, member]) => [name.slice(1), plain(member)]));
    }
    if (value instanceof api.DuckDBDecimalValue) {
      const number = Number(String(value));
      return parseDecimal(String(number), value.scale) === value.value ? number : String(value);
    }
    if (value instanceof api.DuckDBBlobValue) return new Uint8Array(value.bytes);
    if (value instanceof api.DuckDBDateValue) return formatDate(value.days);
    if (value instanceof api.DuckDBTimestampTZValue) return formatTimestamp(value.micros, 1_000_000n, 'Z');
    if (value instanceof api.DuckDBTimestampValue) return formatTimestamp(value.micros, 1_000_000n, '');
    if (value instanceof api.DuckDBTimestampNanosecondsValue) return formatTimestamp(value.nanos, 1_000_000_000n, '');
    return String(value);
  };
  return read(vector, count, plain);
}
