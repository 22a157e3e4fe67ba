/** Numbers as people write them. The engines' casts round '1.5' to 2 and take '0x10', so nothing reaches them unchecked. */
import { type DataType, type Sql, sql } from '@podium-lake/core';
import type { ReadContext, Reader } from './reader.js';
import { asText, group, matches, matchesWhole, replaceAll, tryCast } from './text-functions.js';

const GAPS = " '\u2019\u00a0\u202f";

function written(mark: string, grouping: string): string {
  const whole = String.raw`\d+|[1-9]\d{0,2}(?:[${grouping}${GAPS}]\d{3})+`;
  return String.raw`^[+-]?(?:(?:${whole})(?:[${mark}]\d*)?|[${mark}]\d+)(?:[eE][+-]?\d{1,3})?$`;
}

/** The shapes that tell a file's decimal mark, and those that need it told: `1,234` is 1234 or 1.234. */
export const NUMBER_SHAPES = {
  withPoint: written('.', ','),
  withComma: written(',', '.'),
  pointOrThousands: /^[+-]?[1-9]\d{0,2}\.\d{3}$/,
  commaOrThousands: /^[+-]?[1-9]\d{0,2},\d{3}$/,
};

const twoWays = (text: Sql): Sql => matches(text, /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/);

/** The number with a decimal point and no grouping. */
function withoutLocale(text: Sql, { follows }: ReadContext): Sql {
  const point = replaceAll(text, `[,${GAPS}]`, '');
  const comma = sql`replace(${replaceAll(text, `[.${GAPS}]`, '')}, ',', '.')`;
  return sql`case
    when ${twoWays(text)} then case when ${follows('point')} then ${point} when ${follows('comma')} then ${comma} end
    when ${matches(text, NUMBER_SHAPES.withPoint)} then ${point}
    when ${matches(text, NUMBER_SHAPES.withComma)} then ${comma} end`;
}

const withAsciiMinus = (text: Sql): Sql => sql`replace(${text}, ${'\u2212'}, '-')`;

const exponentOf = (number: Sql): Sql => sql`coalesce(${tryCast(group(number, /[eE]([+-]?\d+)/, 1), 'integer')}, 0)`;

/** A number in point notation as a decimal of this scale, or NULL if it has more places. */
export function exactly(number: Sql, scale: number): Sql {
  const places = sql`length(${group(number, /\.(\d*[1-9])/, 1)}) - ${exponentOf(number)}`;
  return sql`case when ${places} <= ${scale} then ${tryCast(number, `decimal(38,${scale})`)} end`;
}

function complaint(expected: string): Reader['complaint'] {
  const ambiguous = "could have a decimal mark or a thousands separator: set decimal: '.' or decimal: ',' on the table";
  return (text, { follows }) =>
    sql`case when ${follows('unsettled')} and ${twoWays(text)} then ${ambiguous} else ${`is not ${expected}`} end`;
}

/** In a file with decimal commas, `1.234` is not what the engine takes it for. */
const pointIsDecimal = ({ follows }: ReadContext): Sql => sql`not (${follows('comma')} or ${follows('unsettled')})`;

/** Reads `12`, `12.0`, `1e3` and `1,234,567`. */
export function integerReader(type: 'integer' | 'long'): Reader {
  // A spreadsheet shows a long id as 1.23457E+11, and saves just those six digits.
  const cutShort = (number: Sql) => sql`${matches(number, /^-?\d\.\d{3,5}E\+\d\d$/)} and ${exponentOf(number)} >= 11`;
  return {
    sure: type === 'integer' ? String.raw`-?1?\d{1,9}` : String.raw`-?[1-8]?\d{1,18}`,
    plain: (text) => sql`${asText(tryCast(text, type))} = ${text}`,
    cast: (text) => tryCast(text, type),
    steps: [
      withAsciiMinus,
      withoutLocale,
      (number) => sql`case when not (${cutShort(number)}) then ${tryCast(exactly(number, 0), type)} end`,
    ],
    complaint: complaint(`a whole number of at most ${type === 'integer' ? 32 : 64} bits`),
  };
}

/** Reads numbers that fit the precision and scale with no rounding. */
export function decimalReader(type: DataType, precision: number, scale: number): Reader {
  const whole = precision > scale ? String.raw`\d{1,${precision - scale}}` : '0';
  const sure = scale === 0 ? `-?${whole}` : String.raw`-?${whole}(?:\.\d{1,${scale}})?`;
  return {
    sure,
    plain: (text, context) => sql`${pointIsDecimal(context)} and ${matchesWhole(text, sure)}`,
    cast: (text) => tryCast(text, type),
    steps: [withAsciiMinus, withoutLocale, (number) => tryCast(exactly(number, scale), type)],
    complaint: complaint(`a number of at most ${precision - scale} digits before the point and ${scale} after it`),
  };
}

const PLAIN_DOUBLE = String.raw`-?\d{1,15}(?:\.\d{1,40})?`;
const NOT_FINITE = '(?i)^(?:nan|[+-]?inf(?:inity)?)$';

/** Reads the nearest double, but refuses an overflow, an underflow and a whole number that would change. */
export const doubleReader: Reader = {
  sure: PLAIN_DOUBLE,
  plain: (text, context) => sql`${pointIsDecimal(context)} and ${matchesWhole(text, PLAIN_DOUBLE)}`,
  cast: (text) => tryCast(text, 'double'),
  steps: [
    withAsciiMinus,
    (text, context) =>
      sql`case when ${matches(text, NOT_FINITE)} then ${text} else ${withoutLocale(text, context)} end`,
    (number) => {
      const value = tryCast(number, 'double');
      const whole = tryCast(number, 'long');
      // Spark would cast 2^63 to the largest long.
      const backToWhole = sql`case when ${value} < 9223372036854775808e0 then ${tryCast(value, 'long')} end`;
      return sql`case
        when ${matches(number, NOT_FINITE)} then ${value}
        when ${whole} is null and ${matches(number, /^[+-]?[1-9]\d{16,}[1-9]0*$/)} then null
        when abs(${value}) = ${Number.POSITIVE_INFINITY} then null
        when ${value} = 0 and ${matches(number, /^[^eE]*[1-9]/)} then null
        when ${matches(number, /^[+-]?\d{16,}$/)} and ${backToWhole} is distinct from ${whole} then null
        else ${value} end`;
    },
  ],
  complaint: complaint('a number that a double can hold'),
};
