import { isRecord } from './records.js';

/**
 * JSON text as DuckDB reads it, which allows NaN and the infinities. `leaf` writes strings and everything that
 * JSON has no form for, where `JSON.stringify` would throw or quietly drop it.
 */
export function jsonOf(value: unknown, leaf: (value: unknown) => string): string {
  if (value === null || value === undefined) return 'null';
  if (typeof value === 'boolean' || typeof value === 'number') return String(value);
  if (Array.isArray(value)) return `[${Array.from(value, (item) => jsonOf(item, leaf)).join(',')}]`;
  if (!isRecord(value)) return leaf(value);
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return `{${members.map(([name, member]) => `${leaf(name)}:${jsonOf(member, leaf)}`).join(',')}}`;
}
