/** Dates and timestamps between ISO 8601 text and counts since 1970, in the proleptic Gregorian calendar. */

const DAY_MILLISECONDS = 86_400_000;
const DAY_MICROSECONDS = 86_400_000_000n;
// The calendar repeats every 400 years, which lets Date serve for years far outside its own range.
const CYCLE_YEARS = 400;
const CYCLE_DAYS = 146_097;
const REMEMBERED_DAYS = 50_000;
const INFINITE_DAYS = 2 ** 31 - 1;
const INFINITE_TICKS = 2n ** 63n - 1n;

const DATE = /^(\d{4}|[+-]\d{4,7})-(\d\d)-(\d\d)$/;
const TIMESTAMP =
  /^([+-]?\d+-\d\d-\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)?(?:Z|([+-])(\d\d)(?::?(\d\d))?)?)?$/;

const pad = (value: number, width: number) => String(value).padStart(width, '0');

const MINUTES = Array.from(
  { length: 1440 },
  (_, minute) => `T${pad(Math.floor(minute / 60), 2)}:${pad(minute % 60, 2)}`,
);
const SECONDS = Array.from({ length: 60 }, (_, second) => `:${pad(second, 2)}.`);

/** A column has far fewer days than rows, so each is worked out once. */
function remembering<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) {
      if (known.size === REMEMBERED_DAYS) known.clear();
      value = compute(key);
      known.set(key, value);
    }
    return value;
  };
}

/** 'YYYY-MM-DD'; years outside 0 to 9999 get a sign and six digits, as they do in JavaScript. */
export const formatDate = remembering((days: number): string => {
  if (Math.abs(days) === INFINITE_DAYS) return days > 0 ? 'infinity' : '-infinity';
  const cycles = Math.floor(days / CYCLE_DAYS);
  const date = new Date((days - cycles * CYCLE_DAYS) * DAY_MILLISECONDS);
  const year = date.getUTCFullYear() + cycles * CYCLE_YEARS;
  const yearText = year >= 0 && year <= 9999 ? pad(year, 4) : (year < 0 ? '-' : '+') + pad(Math.abs(year), 6);
  return `${yearText}-${pad(date.getUTCMonth() + 1, 2)}-${pad(date.getUTCDate(), 2)}`;
});

/** Days since 1970; undefined unless the text is a real day. */
export const parseDate = remembering((text: string): number | undefined => {
  if (text === 'infinity' || text === '-infinity') return text === 'infinity' ? INFINITE_DAYS : -INFINITE_DAYS;
  const match = DATE.exec(text);
  if (!match) return undefined;
  const [year, month, day] = [Number(match[1]), Number(match[2]) - 1, Number(match[3])];
  const cycles = Math.floor((year - 2000) / CYCLE_YEARS);
  const date = new Date(Date.UTC(year - cycles * CYCLE_YEARS, month, day));
  if (date.getUTCMonth() !== month || date.getUTCDate() !== day) return undefined;
  const days = date.getTime() / DAY_MILLISECONDS + cycles * CYCLE_DAYS;
  return Math.abs(days) < INFINITE_DAYS ? days : undefined;
});

/**
 * An ISO timestamp with six decimals, so that the text sorts as time does; nine if there are nanoseconds.
 * `ticks` counts 1/`perSecond` seconds.
 */
export function formatTimestamp(ticks: bigint, perSecond: bigint, zone: 'Z' | ''): string {
  if (ticks === INFINITE_TICKS || ticks === -INFINITE_TICKS) return ticks > 0n ? 'infinity' : '-infinity';
  const fraction = ((ticks % perSecond) + perSecond) % perSecond;
  const seconds = Number((ticks - fraction) / perSecond);
  const days = Math.floor(seconds / 86_400);
  const time = seconds - days * 86_400;
  const nanoseconds = Number(fraction) * (1e9 / Number(perSecond));
  const decimals = nanoseconds % 1000 === 0 ? pad(nanoseconds / 1000, 6) : pad(nanoseconds, 9);
  // Joining gives one flat string, where a template would keep a tree of its parts for each value.
  return [formatDate(days), MINUTES[Math.floor(time / 60)], SECONDS[time % 60], decimals, zone].join('');
}

/** Microseconds since 1970, and the zone's offset; text without a zone is UTC. Undefined if it would be rounded. */
export function parseTimestamp(text: string): { microseconds: bigint; offsetMinutes: number } | undefined {
  if (text === 'infinity') return { microseconds: INFINITE_TICKS, offsetMinutes: 0 };
  if (text === '-infinity') return { microseconds: -INFINITE_TICKS, offsetMinutes: 0 };
  const match = TIMESTAMP.exec(text);
  if (!match) return undefined;
  const [, date = '', hour = 0, minute = 0, second = 0, decimals = '', sign, zoneHour = 0, zoneMinute = 0] = match;
  const days = parseDate(date);
  if (days === undefined || /[1-9]/.test(decimals.slice(6))) return undefined;
  if (+hour > 23 || +minute > 59 || +second > 59 || +zoneHour > 23 || +zoneMinute > 59) return undefined;
  const offsetMinutes = (sign === '-' ? -1 : 1) * (+zoneHour * 60 + +zoneMinute);
  const time = ((+hour * 60 + +minute - offsetMinutes) * 60 + +second) * 1e6 + +decimals.slice(0, 6).padEnd(6, '0');
  const microseconds = BigInt(days) * DAY_MICROSECONDS + BigInt(time);
  return microseconds > -INFINITE_TICKS && microseconds < INFINITE_TICKS ? { microseconds, offsetMinutes } : undefined;
}
