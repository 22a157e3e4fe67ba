/** Values from statistics, partitions and predicates, in a form that JavaScript orders as SQL does. */
import { type DataType, decimalOf } from '../schema/types.js';
import { isInteger } from '../schema/widening.js';
import { parseTimestamp } from '../values/calendar.js';

/** Integers and decimals count units of 10^-38, dates and timestamps microseconds, booleans 0 or 1. */
export type Comparable = bigint | number | string;

type Family = 'exact' | 'float' | 'time' | 'string' | 'boolean';

export function familyOf(type: DataType): Family | undefined {
  if (type === 'string' || type === 'boolean') return type;
  if (type === 'float' || type === 'double') return 'float';
  if (type === 'date' || type === 'timestamp' || type === 'timestamp_ntz') return 'time';
  return isInteger(type) || decimalOf(type) ? 'exact' : undefined;
}

function exactOf(text: string): bigint | undefined {
  const [, whole, fraction = '', exponent = 0] = /^([+-]?\d+)(?:\.(\d*))?(?:e([+-]?\d{1,2}))?$/i.exec(text) ?? [];
  const shift = 38 - fraction.length + Number(exponent);
  return whole === undefined || shift < 0 ? undefined : BigInt(whole + fraction + '0'.repeat(shift));
}

/** Undefined if the text is not plainly a value of the type; nothing is then skipped because of it. */
export function comparableOf(text: string, type: DataType): Comparable | undefined {
  switch (familyOf(type)) {
    case 'string':
      return text;
    case 'exact':
      return exactOf(text);
    case 'time':
      return parseTimestamp(text)?.microseconds;
    case 'float':
      return /^[+-]?\d[\d.e+-]*$/i.test(text) && Number.isFinite(Number(text)) ? Number(text) : undefined;
    case 'boolean':
      return /^(t|true)$/i.test(text) ? 1n : /^(f|false)$/i.test(text) ? 0n : undefined;
    default:
      return undefined;
  }
}

/** Negative, zero or positive. Strings go by their UTF-8 bytes, which JavaScript's `<` does not. */
export function compare(one: Comparable, other: Comparable): number {
  if (one === other) return 0;
  if (typeof one === 'string' && typeof other === 'string') return Buffer.compare(Buffer.from(one), Buffer.from(other));
  return one < other ? -1 : 1;
}
