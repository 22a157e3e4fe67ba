import { PodiumError } from '@podium-lake/core';

/** Bounds on a raw file, which keep a damaged one from filling memory or the disk. */
export interface Limits {
  /** The bytes of one CSV or JSON record. */
  readonly lineBytes: number;
  /** The fields of a table. */
  readonly columns: number;
  /** The depth of arrays and objects in a JSON record. */
  readonly nesting: number;
  /** What one zip, gzip or xlsx file may unpack to. */
  readonly unzippedBytes: number;
  /** How many times its own size it may unpack to, once past 128 MiB. */
  readonly unzipRatio: number;
}

export const DEFAULT_LIMITS: Limits = {
  lineBytes: 32 * 2 ** 20,
  columns: 10_000,
  nesting: 256,
  unzippedBytes: 256 * 2 ** 30,
  unzipRatio: 500,
};

const RATIO_APPLIES_FROM = 128 * 2 ** 20;

const variableOf = (limit: string) => `PODIUM_MAX_${limit.replace(/[A-Z]/g, '_$&').toUpperCase()}`;

/** A table's own limits, else those of the environment, else the defaults. */
export function limitsOf(own: Partial<Limits> = {}): Limits {
  const limits = { ...DEFAULT_LIMITS };
  for (const name of Object.keys(limits) as (keyof Limits)[]) {
    const variable = variableOf(name);
    const value = process.env[variable];
    if (value && !(Number(value) > 0)) {
      throw new PodiumError('INVALID_OPTION', `${variable} must be a positive number, not "${value}".`, { value });
    }
    limits[name] = own[name] ?? (value ? Number(value) : limits[name]);
  }
  return limits;
}

/** The problem with input that is past a limit, and how to raise it. */
export function pastLimit(limits: Limits, limit: keyof Limits, problem: string, line?: number): PodiumError {
  const message =
    `${problem}; the limit is ${limits[limit].toLocaleString('en-US')}. ` +
    `If the file is sound, raise limits.${limit} on the table or set ${variableOf(limit)}.`;
  return new PodiumError('LIMIT_EXCEEDED', message, { limit, ...(line ? { line } : {}) });
}

export function checkUnzipped(limits: Limits, packed: number, unpacked: number): void {
  if (unpacked > limits.unzippedBytes) throw pastLimit(limits, 'unzippedBytes', 'it unpacks to too many bytes');
  if (unpacked > RATIO_APPLIES_FROM && unpacked > packed * limits.unzipRatio) {
    throw pastLimit(limits, 'unzipRatio', 'it unpacks to too many times its own size');
  }
}
