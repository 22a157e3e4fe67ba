import { types } from 'node:util';
import type { Row } from '../schema/types.js';

/** One object for each position of the columns. */
export function recordsOf(names: readonly string[], columns: readonly (readonly unknown[])[], count: number): Row[] {
  // Copies of one template share a hidden class, and already own a `__proto__` if there is such a column.
  const template: Row = Object.fromEntries(names.map((name) => [name, null]));
  const records: Row[] = new Array(count);
  for (let row = 0; row < count; row++) records[row] = { ...template };
  names.forEach((name, index) => {
    const column = columns[index] as unknown[];
    for (let row = 0; row < count; row++) (records[row] as Row)[name] = column[row];
  });
  return records;
}

/** Whether the value is an object whose content is its own properties. */
export function isRecord(value: unknown): value is Row {
  if (typeof value !== 'object' || value === null) return false;
  if (Object.getPrototypeOf(value) === Object.prototype) return true;
  // Arrow's rows are proxies whose properties are the columns.
  return types.isProxy(value) ? !Array.isArray(value) : Object.prototype.toString.call(value) === '[object Object]';
}

/** The names with `_1`, `_2`… added to repeats. As in SQL and Delta, case does not tell names apart. */
export function distinctNames(names: readonly string[]): string[] {
  const taken = new Set(names.map((name) => name.toLowerCase()));
  const seen = new Set<string>();
  return names.map((name) => {
    let distinct = name;
    if (seen.has(name.toLowerCase())) {
      for (let suffix = 1; taken.has(distinct.toLowerCase()); suffix++) distinct = `${name}_${suffix}`;
      taken.add(distinct.toLowerCase());
    }
    seen.add(name.toLowerCase());
    return distinct;
  });
}
