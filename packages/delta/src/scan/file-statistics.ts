/** What a file's statistics promise about a column: PROTOCOL.md, "Per-file Statistics". */
import type { AddFile } from '../protocol/actions.js';
import { parseNumbersAsText } from '../protocol/exact-json.js';
import { type DataType, decimalOf } from '../schema/types.js';
import { type Comparable, comparableOf, familyOf } from './comparable.js';

/** What is known of one column in one file. An undefined bound says nothing. */
export interface Bounds {
  readonly min?: Comparable;
  readonly max?: Comparable;
  /** Strings that start with `max` may be present too. */
  readonly maxIsPrefix?: boolean;
  /** NaN, which sorts above every number, may be present whatever `max` says. */
  readonly mayHaveNan?: boolean;
  readonly mayHaveNull: boolean;
  readonly mayHaveValue: boolean;
}

export type Statistics = Readonly<Record<string, unknown>>;

/** Statistics are optional, so unreadable ones count as none. Numbers come as text, with all their digits. */
export function parseStatistics(file: Pick<AddFile, 'stats'>): Statistics {
  try {
    return (file.stats && (parseNumbersAsText(file.stats) as Statistics)) || {};
  } catch {
    return {};
  }
}

/** The rows in a file, deleted ones included, if its statistics say. */
export function recordCount(file: Pick<AddFile, 'stats'>): number | undefined {
  const count = /^\{"numRecords":(\d+)[,}]/.exec(file.stats ?? '')?.[1] ?? parseStatistics(file).numRecords;
  return typeof count === 'string' && /^\d+$/.test(count) ? Number(count) : undefined;
}

function textAt(tree: unknown, path: readonly string[]): string | undefined {
  const leaf = path.reduce((node, name) => (node as Statistics | null | undefined)?.[name], tree);
  return typeof leaf === 'string' || typeof leaf === 'boolean' ? String(leaf) : undefined;
}

/** Moves a float outwards by more than the rounding to 32 bits that it or its literal may have been through. */
export function loosenFloat(value: number, direction: 1 | -1): number {
  return value + direction * (Math.abs(value) * 1e-6 + 1e-44);
}

/** A bound moved outwards by as much as writers are known to round it. */
function boundOf(text: string | undefined, type: DataType, direction: 1 | -1): Comparable | undefined {
  const value = text === undefined ? undefined : comparableOf(text, type);
  // A cut through a surrogate pair, or the marker that Spark once appended, is not part of any value.
  if (typeof value === 'string') return value.replace(/[\p{Surrogate}\ufffd].*/su, '');
  if (typeof value === 'number') return loosenFloat(value, direction);
  if (value === undefined) return undefined;
  if (type === 'timestamp' || type === 'timestamp_ntz') return direction > 0 ? value + 999n : value;
  // delta-rs writes the bounds of a decimal as doubles.
  const digits = (text as string).replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '').length;
  if ((decimalOf(type)?.precision ?? 0) <= 15 || digits > 17) return value;
  return value + (BigInt(direction) * (value < 0n ? -value : value)) / 10n ** 15n;
}

/** `path` is made of physical names. */
export function boundsOf(statistics: Statistics, path: readonly string[], type: DataType): Bounds {
  const nulls = textAt(statistics.nullCount, path);
  return {
    min: boundOf(textAt(statistics.minValues, path), type, -1),
    max: boundOf(textAt(statistics.maxValues, path), type, 1),
    maxIsPrefix: type === 'string',
    mayHaveNan: familyOf(type) === 'float',
    // These two counts stay true when a deletion vector hides rows; no other does.
    mayHaveNull: nulls !== '0',
    mayHaveValue: nulls === undefined || nulls !== statistics.numRecords,
  };
}
