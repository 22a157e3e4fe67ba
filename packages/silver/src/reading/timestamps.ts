/** Instants: a date with a time and a zone, or a count since 1970. A time without a zone is in UTC. */
import { type EpochUnit, type Sql, sql } from '@podium-lake/core';
import { dateComplaint, instantOf, TO_ISO_DAY } from './dates.js';
import { exactly } from './numbers.js';
import type { Reader } from './reader.js';
import { asText, group, matches, tryCast } from './text-functions.js';

const OFFSET = String.raw`[+-](?:0\d|1[0-4])`;
const ISO = String.raw`^(?:[1-9]\d{3}|0001)-\d\d-\d\d[T ](?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{1,6})?(?:Z|${OFFSET}(?::[0-5]\d)?)?$`;
const CLOCK = String.raw`([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:[.,](\d{1,6})0*)?)?`;
const WITH_TIME = String.raw`(?i)^.{10}[T ,] *${CLOCK}[ ${'\u202f'}]*([AP]M)? *(?:Z|UTC|GMT)?(?:(${OFFSET}):?([0-5]\d)?)?$`;

const PLACES: Record<EpochUnit, number> = { seconds: 6, milliseconds: 3, microseconds: 0 };
const YEAR_1 = -62_135_596_800_000_000n;
const YEAR_9999 = 253_402_300_799_999_999n;

/** The instant of `YYYY-MM-DD` and a written time. */
function withTime(iso: Sql): Sql {
  const part = (index: number, otherwise: string) =>
    sql`coalesce(nullif(${group(iso, WITH_TIME, index)}, ''), ${otherwise})`;
  const written = tryCast(group(iso, WITH_TIME, 1), 'integer');
  const half = sql`upper(${group(iso, WITH_TIME, 5)})`;
  const hour = sql`case when ${half} = '' then ${written}
    when ${written} between 1 and 12 then ${written} % 12 + case when ${half} = 'PM' then 12 else 0 end end`;
  const text = sql`substr(${iso}, 1, 10) || ' ' || lpad(${asText(hour)}, 2, '0') || ':' || ${part(2, '00')} || ':'
    || ${part(3, '00')} || '.' || ${part(4, '0')} || ${part(6, '+00')} || ':' || ${part(7, '00')}`;
  return tryCast(sql`case when length(${iso}) = 10 then ${iso} else ${text} end`, 'timestamp');
}

function inRange(microseconds: Sql): Sql {
  return instantOf(sql`case when ${microseconds} between ${YEAR_1} and ${YEAR_9999} then ${microseconds} end`);
}

/** A count with a fraction or an exponent, as ISO text. */
function countAsText(text: Sql, unit: EpochUnit): Sql {
  const count = tryCast(exactly(text, PLACES[unit]), `decimal(24,${PLACES[unit]})`);
  return asText(inRange(tryCast(sql`${count} * ${10 ** PLACES[unit]}`, 'long')));
}

/** Reads an instant. With no unit declared, only counts that look like this century's are taken. */
export function timestampReader(unit: EpochUnit | undefined): Reader {
  const counts: [RegExp, EpochUnit][] = unit
    ? [[/^-?\d+(?:\.\d+)?(?:[eE][+-]?\d\d?)?$/, unit]]
    : [
        [/^1\d{12}(?:\.\d+)?$/, 'milliseconds'],
        [/^1[0-8]\d{8}(?:\.\d+)?$/, 'seconds'],
      ];
  const fromCounts = (text: Sql) => {
    const cases = counts.map(([shape, each]) => sql`when ${matches(text, shape)} then ${countAsText(text, each)}`);
    return sql`case ${sql.join(cases, ' ')} else ${text} end`;
  };
  const steps = [fromCounts, ...TO_ISO_DAY, withTime];
  if (!unit) {
    return {
      plain: (text) => matches(text, ISO),
      cast: (text) => tryCast(text, 'timestamp'),
      steps,
      complaint: dateComplaint('a timestamp to the microsecond (for a number, declare col.timestamp({ epoch }))'),
    };
  }
  const factor = 10n ** BigInt(PLACES[unit]);
  return {
    plain: (text) => sql`${asText(tryCast(text, 'long'))} = ${text}`,
    cast: (text) => {
      const count = tryCast(text, 'long');
      return instantOf(sql`case when ${count} between ${YEAR_1 / factor} and ${YEAR_9999 / factor}
        then ${count} * ${factor} end`);
    },
    steps,
    complaint: dateComplaint(`a timestamp or a count of ${unit} since 1970`),
  };
}
