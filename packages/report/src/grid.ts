import type { Row } from '@podium-lake/core';
import type { Cell, Grid } from './content.js';

/** A value as JSON can carry it. What a number cannot hold exactly stays text. */
function cellOf(value: unknown): Cell {
  if (value === null || value === undefined) return null;
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (value instanceof Date) return value.toISOString();
  return JSON.stringify(value, (_, part) =>
    part instanceof Map ? [...part] : typeof part === 'bigint' ? String(part) : part,
  );
}

export function gridOf(rows: readonly Row[]): Grid {
  const columns = Object.keys(rows[0] ?? {});
  return { columns, rows: rows.map((row) => columns.map((name) => cellOf(row[name]))) };
}
