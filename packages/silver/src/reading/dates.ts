/** Dates as programs write them and as spreadsheets rewrite them. */
import { type Sql, sql } from '@podium-lake/core';
import type { ReadContext, Reader } from './reader.js';
import { asText, group, matches, tryCast } from './text-functions.js';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');

const TIME = '((?:[T ,].*)?)$';
const YEAR = String.raw`([1-9]\d{3}|\d\d)`;
const WEEKDAY = String.raw`(?i)^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? )?`;
const DAY = String.raw`(\d\d?)(?:st|nd|rd|th|\.)?`;

const YEAR_FIRST = String.raw`^([1-9]\d{3})[-/.](\d\d?)[-/.](\d\d?)${TIME}`;
const COMPACT = String.raw`^([12]\d{3})(\d\d)(\d\d)()$`;
const DOTTED = String.raw`^(\d\d?)\. ?(\d\d?)\. ?${YEAR}${TIME}`;
const DAY_THEN_NAME = String.raw`${WEEKDAY}${DAY}[- /]([a-z]{3,9})\.?,?[- /]${YEAR}${TIME}`;
const NAME_THEN_DAY = String.raw`${WEEKDAY}([a-z]{3,9})\.?[- /]${DAY},?[- /]${YEAR}${TIME}`;
const EITHER_ORDER = String.raw`^(\d\d?)[-/](\d\d?)[-/]${YEAR}${TIME}`;

const SMALL = '(?:0?[1-9]|1[0-2])';
const LARGE = String.raw`(?:1[3-9]|2\d|3[01])`;

/** The shapes that tell how a file writes its dates, and those that need it told. */
export const DATE_SHAPES = {
  dayFirst: (text: Sql) => matches(text, `^${LARGE}[-/]${SMALL}[-/]${YEAR}${TIME}`),
  monthFirst: (text: Sql) => matches(text, `^${SMALL}[-/]${LARGE}[-/]${YEAR}${TIME}`),
  eitherFirst: (text: Sql) => sql`(${matches(text, `^${SMALL}[-/]${SMALL}[-/]${YEAR}${TIME}`)}
    and ${tryCast(group(text, EITHER_ORDER, 1), 'integer')} <> ${tryCast(group(text, EITHER_ORDER, 2), 'integer')})`,
  shortYear: (text: Sql) => matches(text, String.raw`^\d\d?[-/. ]+(?:\d\d?|[A-Za-z]{3,9})[-/. ]+\d\d${TIME}`),
  /** Days since 1899-12-30. Those of five digits, from 1927 on, cannot be taken for a year. */
  serial: (text: Sql) => matches(text, /^[1-7]\d{4}(?:[.,]\d+)?$/),
};

function monthNumber(name: Sql): Sql {
  const cases = MONTHS.flatMap((month, index) =>
    [...new Set([month, month.slice(0, 3), month === 'september' ? 'sept' : month])].map(
      (spelling) => sql`when ${spelling} then ${String(index + 1)}`,
    ),
  );
  return sql`case lower(${name}) ${sql.join(cases, ' ')} end`;
}

/** `year|month|day|time`, each as it was written. */
function parts(text: Sql, { follows }: ReadContext): Sql {
  const from = (pattern: string, [year, month, day]: readonly [number, number, number]) =>
    sql`concat_ws('|', ${[year, month, day, 4].map((index) => group(text, pattern, index))})`;
  const form = (pattern: string, order: readonly [number, number, number]) =>
    sql`when ${matches(text, pattern)} then ${from(pattern, order)}`;
  return sql`case
    ${form(YEAR_FIRST, [1, 2, 3])} ${form(COMPACT, [1, 2, 3])} ${form(DOTTED, [3, 2, 1])}
    ${form(DAY_THEN_NAME, [3, 2, 1])} ${form(NAME_THEN_DAY, [3, 1, 2])}
    when ${matches(text, EITHER_ORDER)} then case
      when ${follows('dmy')} then ${from(EITHER_ORDER, [3, 2, 1])}
      when ${follows('mdy')} then ${from(EITHER_ORDER, [3, 1, 2])}
      when ${DATE_SHAPES.dayFirst(text)} then ${from(EITHER_ORDER, [3, 2, 1])}
      when not ${DATE_SHAPES.eitherFirst(text)} then ${from(EITHER_ORDER, [3, 1, 2])} end
    end`;
}

/** `YYYY-MM-DD` and then the time as it was written, or NULL if there is no such day. */
function isoDay(split: Sql, { twoDigitYearsFrom: first }: ReadContext): Sql {
  const [year, month, day] = [1, 2, 3].map((index) => sql`split_part(${split}, '|', ${index})`) as [Sql, Sql, Sql];
  const inCentury =
    first === undefined ? null : sql`${first} + (${tryCast(year, 'integer')} + 100 - ${first % 100}) % 100`;
  const fullYear = sql`case when length(${year}) = 4 then ${year} else ${sql.cast(inCentury, 'string')} end`;
  const number = sql`case when length(${month}) <= 2 then ${month} else ${monthNumber(month)} end`;
  const date = tryCast(sql`${fullYear} || '-' || ${number} || '-' || ${day}`, 'date');
  return sql`${asText(date)} || ${group(split, /^(?:[^|]*\|){3}(.*)$/, 1)}`;
}

/** The parts of a spreadsheet's serial number. Its fraction is a double, which is exact to a millisecond only. */
function serialParts(text: Sql): Sql {
  const days = tryCast(sql`replace(${text}, ',', '.')`, 'double');
  const milliseconds = sql.cast(sql`round((${days} - 25569) * 86400000)`, 'long');
  const instant = asText(instantOf(sql`${milliseconds} * 1000`));
  // Spreadsheets count a 29 February 1900 that never was.
  return sql`case when ${days} > 60 then replace(substr(${instant}, 1, 10), '-', '|') || '|' || substr(${instant}, 11) end`;
}

/** The instant so many microseconds after 1970 began. */
export const instantOf = (microseconds: Sql): Sql =>
  sql.perEngine({ duckdb: sql`make_timestamptz(${microseconds})`, spark: sql`timestamp_micros(${microseconds})` });

/** The steps from any written date to `YYYY-MM-DD` followed by its time, if it has one. */
export const TO_ISO_DAY: Reader['steps'] = [
  (text, context) => sql`case
    when ${context.follows('serial')} and ${matches(text, /^\d{2,5}(?:[.,]\d+)?$/)} then ${serialParts(text)}
    else ${parts(text, context)} end`,
  isoDay,
];

/** Names the option that would settle the text, or else says what it is not. */
export function dateComplaint(expected: string): Reader['complaint'] {
  const order = "could have the day or the month first: set dateOrder: 'dmy' or dateOrder: 'mdy' on the table";
  const century = 'has a year without its century: set twoDigitYearsFrom (such as 1950) on the table';
  return (text, { follows, twoDigitYearsFrom }) => sql`case
    when ${twoDigitYearsFrom === undefined} and ${DATE_SHAPES.shortYear(text)} then ${century}
    when ${follows('unsettled')} and ${DATE_SHAPES.eitherFirst(text)} then ${order}
    else ${`is not ${expected}`} end`;
}

const MIDNIGHT = String.raw`(?i)^.{10}(?:[T ,] *(?:0?0:00(?::00(?:[.,]0+)?)?|12:00(?::00)? ?AM) *(?:Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?)?$`;

/** Reads a day. A time other than midnight would be lost, so it is refused. */
export const dateReader: Reader = {
  plain: (text) => sql`length(${text}) = 10 and ${asText(tryCast(text, 'date'))} = ${text}`,
  cast: (text) => tryCast(text, 'date'),
  steps: [
    ...TO_ISO_DAY,
    (iso) => sql`case when ${matches(iso, MIDNIGHT)} then ${tryCast(sql`substr(${iso}, 1, 10)`, 'date')} end`,
  ],
  complaint: dateComplaint('a date without a time of day'),
};
