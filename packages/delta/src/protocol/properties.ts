/** Table properties: PROTOCOL.md, "Table Properties", and the `delta.*` settings that other writers honour. */
import { PodiumError } from '../errors.js';

export type Properties = Readonly<Record<string, string>>;

export const CONSTRAINT_PREFIX = 'delta.constraints.';
export const FEATURE_PREFIX = 'delta.feature.';

const MILLISECONDS = { millisecond: 1, second: 1e3, minute: 6e4, hour: 36e5, day: 864e5, week: 6048e5 };
const BYTES = { '': 1, k: 2 ** 10, m: 2 ** 20, g: 2 ** 30 };
const DURATION = /^\s*(interval\s+)?(\d+\s+(millisecond|second|minute|hour|day|week)s?\s*)+$/i;
const SIZE = /^([1-9]\d*)\s*([kmg]?)b?$/i;

const flag = { pattern: /^(true|false)$/i, expected: 'true or false' };
const duration = { pattern: DURATION, expected: "a duration such as 'interval 7 days'" };
const positive = { pattern: /^[1-9]\d*$/, expected: 'a positive whole number' };

const SETTABLE: Readonly<Record<string, { pattern: RegExp; expected: string }>> = {
  'delta.appendOnly': flag,
  'delta.autoOptimize.autoCompact': flag,
  'delta.autoOptimize.optimizeWrite': flag,
  'delta.checkpointInterval': positive,
  'delta.checkpointPolicy': { pattern: /^(classic|v2)$/, expected: 'classic or v2' },
  'delta.columnMapping.mode': { pattern: /^(none|name|id)$/, expected: 'none, name or id' },
  'delta.dataSkippingNumIndexedCols': { pattern: /^(-1|\d+)$/, expected: 'a number of columns, or -1 for all' },
  'delta.dataSkippingStatsColumns': { pattern: /./, expected: 'column names separated by commas' },
  'delta.deletedFileRetentionDuration': duration,
  'delta.enableChangeDataFeed': flag,
  'delta.enableDeletionVectors': flag,
  'delta.enableExpiredLogCleanup': flag,
  'delta.enableInCommitTimestamps': flag,
  'delta.enableTypeWidening': flag,
  'delta.isolationLevel': { pattern: /^(Write)?Serializable$/, expected: 'Serializable or WriteSerializable' },
  'delta.logRetentionDuration': duration,
  'delta.setTransactionRetentionDuration': duration,
  'delta.targetFileSize': { pattern: SIZE, expected: "a size such as '134217728' or '128mb'" },
};

function invalid(property: string, value: unknown, problem: string): PodiumError {
  return new PodiumError('INVALID_PROPERTY', `The table property ${property} ${problem}. Nothing was changed.`, {
    property,
    value,
  });
}

/** Refuses a `delta.*` property that is misspelt, managed by the table itself, or given an invalid value. */
export function checkProperties(properties: Properties): void {
  for (const [key, value] of Object.entries(properties)) {
    if (typeof value !== 'string') throw invalid(key, value, `must be a string, not ${typeof value}`);
    if (!key.toLowerCase().startsWith('delta.') || key.startsWith(CONSTRAINT_PREFIX)) continue;
    const rule = key.startsWith(FEATURE_PREFIX) ? { pattern: /^supported$/, expected: 'supported' } : SETTABLE[key];
    if (!rule) throw invalid(key, value, `cannot be set. Those that can are ${Object.keys(SETTABLE).join(', ')}`);
    if (!rule.pattern.test(value)) throw invalid(key, value, `must be ${rule.expected}, not '${value}'`);
  }
}

export function isEnabled(properties: Properties, key: string): boolean {
  return properties[key]?.toLowerCase() === 'true';
}

/** A duration property in milliseconds; undefined if it is not set. */
export function durationOf(properties: Properties, key: string): number | undefined {
  const text = properties[key];
  if (text == null) return undefined;
  if (!DURATION.test(text)) throw invalid(key, text, `must be ${duration.expected}, not '${text}'`);
  let total = 0;
  for (const [, count, unit] of text.toLowerCase().matchAll(/(\d+)\s+([a-z]+?)s?(?![a-z])/g)) {
    total += Number(count) * MILLISECONDS[unit as keyof typeof MILLISECONDS];
  }
  return total;
}

/** How long a removed file stays readable, in milliseconds. */
export function tombstoneRetention(properties: Properties): number {
  return durationOf(properties, 'delta.deletedFileRetentionDuration') ?? MILLISECONDS.week;
}

export function checkpointInterval(properties: Properties): number {
  return Number(properties['delta.checkpointInterval']) || 100;
}

/** The size in bytes at which a writer starts another file. */
export function targetFileSize(properties: Properties): number {
  const [, count = 128, unit = 'm'] = SIZE.exec(properties['delta.targetFileSize'] ?? '') ?? [];
  return Number(count) * BYTES[unit.toLowerCase() as keyof typeof BYTES];
}

/** The CHECK constraints as pairs of name and expression. */
export function constraintsOf(properties: Properties): [name: string, expression: string][] {
  return Object.entries(properties)
    .filter(([key]) => key.startsWith(CONSTRAINT_PREFIX))
    .map(([key, expression]) => [key.slice(CONSTRAINT_PREFIX.length), expression]);
}
