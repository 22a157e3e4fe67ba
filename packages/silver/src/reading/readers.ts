/** The reader of each kind of column. */
import { type ColumnSpec, decimalOf, type Sql, sql } from '@podium-lake/core';
import { dateReader } from './dates.js';
import { decimalReader, doubleReader, integerReader } from './numbers.js';
import type { Reader } from './reader.js';
import { group, tryCast } from './text-functions.js';
import { timestampReader } from './timestamps.js';

const SPACES = ' \t\r\n\u00a0';

/** Without the spaces, tabs, line breaks and no-break spaces around it. */
export const trimmed = (text: Sql): Sql =>
  sql.perEngine({ duckdb: sql`trim(${text}, ${SPACES})`, spark: sql`btrim(${text}, ${SPACES})` });

/** True for all text that `trimmed` changes, at a fraction of its cost. */
const padded = (text: Sql): Sql =>
  sql.or([
    sql`${text} < '!'`,
    ...['\u00a0%', '% ', '%\t', '%\r', '%\n', '%\u00a0'].map((edge) => sql`${text} like ${edge}`),
  ]);

const textReader = (verbatim: boolean): Reader => ({
  plain: (text) => (verbatim ? sql`true` : sql`not ${padded(text)}`),
  cast: (text) => text,
  steps: [(text) => text],
  complaint: () => sql`'is not text'`,
});

const booleanReader: Reader = {
  plain: (text) => sql`${text} in ('true', 'false')`,
  cast: (text) => sql`(${text} = 'true')`,
  steps: [
    (text) => sql`case
      when lower(${text}) in ('true', 't', 'yes', 'y', '1', '1.0') then true
      when lower(${text}) in ('false', 'f', 'no', 'n', '0', '0.0') then false end`,
  ],
  complaint: () => sql`'is not true or false'`,
};

const DURATION = /^[+-]?(?:\d{1,9}|\d{1,7}(?::[0-5]\d){1,2})(?:[.,]\d{1,3}0*)?$/;

/** Reads `1:34:50.616` as the number 13450616, then takes off what a minute lacks of 100 seconds and an hour of 100 minutes. */
function milliseconds(text: Sql): Sql {
  const seconds = tryCast(sql`replace(replace(${group(text, DURATION, 0)}, ':', ''), ',', '.')`, 'double');
  // With at most 14 digits, the nearest integer is the exact one.
  const digits = sql.cast(sql`round(${seconds} * 1000)`, 'long');
  const excess = (unit: number, pattern: string, percent: number) =>
    sql`(${digits} - ${digits} % ${unit}) / 100 * case when ${text} like ${pattern} then ${percent} else 0 end`;
  return tryCast(sql`${digits} - ${excess(100_000, '%:%', 40)} - ${excess(10_000_000, '%:%:%', 24)}`, 'integer');
}

const durationReader: Reader = {
  plain: () => sql`true`,
  cast: milliseconds,
  steps: [milliseconds],
  complaint: () => sql`'is not a duration in whole milliseconds, such as 26.898, 6:50.005 or 1:34:50.616'`,
};

/** How text becomes this column's type; undefined for a type that silver cannot read. */
export function readerOf({ type, reading }: ColumnSpec): Reader | undefined {
  if (reading === 'duration') return durationReader;
  if (type === 'string' || reading === 'verbatim') return textReader(reading === 'verbatim');
  if (type === 'integer' || type === 'long') return integerReader(type);
  if (type === 'timestamp') return timestampReader(reading);
  const decimal = decimalOf(type);
  if (decimal) return decimalReader(type, decimal.precision, decimal.scale);
  if (type === 'double') return doubleReader;
  if (type === 'date') return dateReader;
  return type === 'boolean' ? booleanReader : undefined;
}
