import { inspect } from 'node:util';
import * as assert from 'uvu/assert';

const exactly = { depth: null, sorted: true, breakLength: Infinity, maxArrayLength: null, maxStringLength: null };

/** A row as text that differs whenever a value or its JavaScript type does. */
export const rowText = (row: unknown) => inspect(row, { ...exactly, compact: true });

/** Asserts that two lists hold the same rows as often, in any order. */
export function assertSameRows(actual: unknown[], expected: unknown[], what: string) {
  const surplus = new Map<string, number>();
  for (const text of actual.map(rowText)) surplus.set(text, (surplus.get(text) ?? 0) + 1);
  for (const text of expected.map(rowText)) surplus.set(text, (surplus.get(text) ?? 0) - 1);
  const differences = [...surplus].filter(([, count]) => count !== 0).sort();
  const shown = differences.slice(0, 6).map(([text, count]) => `${count > 0 ? 'surplus' : 'missing'} ${text}`);
  assert.is(differences.length, 0, `${what}:\n${shown.join('\n')}`);
}
