/** Arrow's dates, times and spans of time in the forms that Delta keeps. */
import type { Data, Timestamp } from 'apache-arrow';
import { formatTimestamp } from '../../values/calendar.js';
import { formatDecimal } from '../../values/decimal.js';
import { Misfit } from '../../values/misfit.js';
import { longsOf, type Present } from './buffers-in.js';

const unitOf = ({ type }: Data): number => (type as Timestamp).unit;

/** Arrow numbers its units seconds, milliseconds, microseconds, nanoseconds. */
const perSecond = (data: Data) => 1000n ** BigInt(unitOf(data));
const MICROSECONDS = 1_000_000n;

export function microsecondsOf(data: Data, present: Present): BigInt64Array {
  const ticks = longsOf(data).subarray(0, data.length);
  const unit = perSecond(data);
  if (unit === MICROSECONDS) return ticks;
  return ticks.map((tick, row) => {
    if (!present(row)) return 0n;
    const microseconds = (tick * MICROSECONDS) / unit;
    if (microseconds * unit === tick * MICROSECONDS && BigInt.asIntN(64, microseconds) === microseconds)
      return microseconds;
    throw new Misfit(
      formatTimestamp(tick, unit, ''),
      'does not fit a timestamp, which keeps 64 bits of microseconds',
      row,
    );
  });
}

export function daysOf(data: Data, present: Present): Int32Array {
  if (unitOf(data) === 0) return data.values.subarray(0, data.length);
  return Int32Array.from(longsOf(data).subarray(0, data.length), (milliseconds, row) => {
    const days = Number(milliseconds / 86_400_000n);
    if (!present(row) || (milliseconds % 86_400_000n === 0n && (days | 0) === days)) return days;
    throw new Misfit(formatTimestamp(milliseconds, 1000n, 'Z'), 'does not fit date; use a timestamp column', row);
  });
}

const trimmed = (text: string) => (text.includes('.') ? text.replace(/\.?0*$/, '') : text);

/** 'HH:MM:SS' and any decimals, as DuckDB writes a TIME. */
export function timeText(data: Data, row: number): string {
  const ticks = BigInt(data.values[row]);
  if (ticks === 86_400n * perSecond(data)) return '24:00:00';
  return trimmed(formatTimestamp(ticks, perSecond(data), '').slice(11));
}

const secondsText = (ticks: bigint | number, decimals: number) => `T${trimmed(formatDecimal(ticks, decimals))}S`;

/** An ISO 8601 duration. */
export const durationText = (data: Data, row: number) => `P${secondsText(data.values[row], unitOf(data) * 3)}`;

/** An ISO 8601 duration, from months; days and milliseconds; or months, days and nanoseconds. */
export function intervalText(data: Data, row: number): string {
  const { values } = data;
  if (unitOf(data) === 0) return `P${values[row]}M`;
  if (unitOf(data) === 1) return `P${values[row * 2]}D${secondsText(values[row * 2 + 1], 3)}`;
  const nanoseconds = (BigInt(values[row * 4 + 3]) << 32n) + BigInt(values[row * 4 + 2] >>> 0);
  return `P${values[row * 4]}M${values[row * 4 + 1]}D${secondsText(nanoseconds, 9)}`;
}
