/** The reader of each kind of column. */
import { type ColumnSpec, decimalOf, type Sql, sql } from '@podium-lake/core';
import { dateReader } from './dates.js';
import { decimalReader, doubleReader, integerReader } from './numbers.js';
import type { Reader } from './reader.js';
import { group, matches, replaceAll, tryCast } from './text-functions.js';
import { timestampReader } from './timestamps.js';

const SPACE = '[ \\t\\r\\n\u00a0]';

/** Without the spaces, tabs, line breaks and no-break spaces around it. */
export const trimmed = (text: Sql): Sql => replaceAll(text, `^${SPACE}+|${SPACE}+$`, '');

const textReader = (verbatim: boolean): Reader => ({
  plain: (text) => (verbatim ? sql`true` : sql`not ${matches(text, `^${SPACE}|${SPACE}$`)}`),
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

function milliseconds(text: Sql): Sql {
  const number = (digits: Sql) => sql`coalesce(${tryCast(digits, 'long')}, 0)`;
  const hours = number(group(text, /(\d+):\d+:/, 1));
  const minutes = number(group(text, /(\d+):[^:]*$/, 1));
  const seconds = number(group(text, /(\d+)(?:[.,]\d+)?$/, 1));
  const fraction = number(sql`rpad(${group(text, /[.,](\d{1,3})/, 1)}, 3, '0')`);
  const sign = sql`case when ${text} like '-%' then -1 else 1 end`;
  const total = sql`${sign} * (((${hours} * 60 + ${minutes}) * 60 + ${seconds}) * 1000 + ${fraction})`;
  return sql`case when ${matches(text, DURATION)} then ${tryCast(total, 'integer')} end`;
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
