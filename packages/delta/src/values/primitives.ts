/** From the JavaScript forms that a type accepts to the one form in which it is stored. Nothing is rounded. */
import { decimalOf, type PrimitiveType } from '../schema/types.js';
import { parseDate, parseTimestamp } from './calendar.js';
import { parseDecimal } from './decimal.js';
import { jsonOf } from './json.js';
import { Misfit } from './misfit.js';

/** Gives undefined for a value that does not fit. */
type Convert = (value: unknown) => unknown;

const LONE_SURROGATE = /\p{Surrogate}/u;
const FLOAT_TEXT = /^(NaN|[+-]?(Infinity|(\d+\.?\d*|\.\d+)(e[+-]?\d+)?))$/i;

function unscaled(value: unknown, scale: number): bigint | undefined {
  // Beyond 2^53 a number may already have been rounded.
  if (typeof value === 'number') {
    return Math.abs(value) <= Number.MAX_SAFE_INTEGER ? parseDecimal(String(value), scale) : undefined;
  }
  return typeof value === 'string' || typeof value === 'bigint' ? parseDecimal(String(value), scale) : undefined;
}

function smallInteger(bits: number): [Convert, string] {
  const limit = 2 ** (bits - 1);
  const convert: Convert = (value) => {
    const number = typeof value === 'number' ? value : Number(unscaled(value, 0));
    return Number.isInteger(number) && number >= -limit && number < limit ? number : undefined;
  };
  return [convert, `a whole number from ${-limit} to ${limit - 1}`];
}

function long(value: unknown): bigint | undefined {
  if (Number.isSafeInteger(value)) return BigInt(value as number);
  const whole = typeof value === 'bigint' ? value : unscaled(value, 0);
  return whole !== undefined && BigInt.asIntN(64, whole) === whole ? whole : undefined;
}

function double(value: unknown): number | undefined {
  if (typeof value === 'number') return value;
  if (typeof value !== 'bigint' && !(typeof value === 'string' && FLOAT_TEXT.test(value))) return undefined;
  const number = Number(value);
  if (!Number.isFinite(number)) return String(value).replace('+', '') === String(number) ? number : undefined;
  if (typeof value === 'bigint') return BigInt(number) === value ? number : undefined;
  return parseDecimal(value, 400) === parseDecimal(String(number), 400) ? number : undefined;
}

function float(value: unknown): number | undefined {
  const number = double(value);
  if (number === undefined || Object.is(Math.fround(number), number)) return number;
  // 1.1 is no float, but it is how the nearest float is written, so its digits are not lost.
  const digits = number.toExponential().replace(/e.*|\D/g, '').length;
  return digits <= 9 && Number(Math.fround(number).toPrecision(digits)) === number ? number : undefined;
}

function string(value: unknown): string | undefined {
  if (typeof value === 'string') return LONE_SURROGATE.test(value) ? undefined : value;
  return typeof value === 'bigint' || Number.isFinite(value) ? String(value) : undefined;
}

function date(value: unknown): number | undefined {
  const days = typeof value === 'string' ? parseDate(value) : undefined;
  if (days !== undefined) return days;
  const microseconds = timestamp(value, false);
  return microseconds !== undefined && microseconds % 86_400_000_000n === 0n
    ? Number(microseconds / 86_400_000_000n)
    : undefined;
}

function timestamp(value: unknown, zoned: boolean): bigint | undefined {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? undefined : BigInt(value.getTime()) * 1000n;
  const parsed = typeof value === 'string' ? parseTimestamp(value) : undefined;
  return parsed && (zoned || parsed.offsetMinutes === 0) ? parsed.microseconds : undefined;
}

function variantLeaf(value: unknown): string {
  if (typeof value === 'bigint' && long(value) !== undefined) return String(value);
  if (typeof value === 'string' && string(value) !== undefined) return JSON.stringify(value);
  if (value instanceof Date && !Number.isNaN(value.getTime())) return JSON.stringify(value);
  throw new Misfit(value, 'does not fit variant, which takes JSON values and 64-bit bigints');
}

const CONVERSIONS: Record<Exclude<PrimitiveType, `decimal${string}`>, [Convert, takes: string]> = {
  byte: smallInteger(8),
  short: smallInteger(16),
  integer: smallInteger(32),
  long: [long, 'a whole number of 64 bits, as a bigint or text if it is beyond 2^53'],
  float: [float, 'a number of about 7 digits; round it with Math.fround if that is meant'],
  double: [double, 'a number of about 16 digits'],
  string: [string, 'well-formed Unicode text'],
  boolean: [(value) => (typeof value === 'boolean' ? Number(value) : undefined), 'true or false'],
  binary: [(value) => (value instanceof Uint8Array ? new Uint8Array(value) : undefined), 'a Uint8Array'],
  date: [date, "'YYYY-MM-DD', or a Date at midnight UTC"],
  timestamp: [(value) => timestamp(value, true), 'a Date, or ISO 8601 text down to microseconds'],
  timestamp_ntz: [(value) => timestamp(value, false), 'a Date, or ISO 8601 text down to microseconds with no offset'],
  variant: [(value) => jsonOf(value, variantLeaf), 'JSON values'],
  void: [() => undefined, 'only null'],
};

function conversionOf(type: PrimitiveType): [Convert, takes: string] {
  const decimal = decimalOf(type);
  if (!decimal) return CONVERSIONS[type as keyof typeof CONVERSIONS];
  const limit = 10n ** BigInt(decimal.precision);
  const convert: Convert = (value) => {
    const digits = unscaled(value, decimal.scale);
    return digits !== undefined && digits > -limit && digits < limit ? digits : undefined;
  };
  return [convert, `at most ${decimal.precision - decimal.scale} digits before the point and ${decimal.scale} after`];
}

/**
 * Turns a value that is not null into its stored form: days for a date, microseconds for a timestamp, the
 * unscaled bigint for a decimal, JSON text for a variant. Throws a {@link Misfit}.
 */
export function primitiveEncoder(type: PrimitiveType): (value: unknown) => unknown {
  const [convert, takes] = conversionOf(type);
  return (value) => {
    const stored = convert(value);
    if (stored === undefined) throw new Misfit(value, `does not fit ${type}, which takes ${takes}`);
    return stored;
  };
}
