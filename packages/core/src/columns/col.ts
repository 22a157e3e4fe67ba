import { invalidDefinition } from '../errors.js';
import { Column, type EpochUnit } from './column.js';

/**
 * The column types. Values reach JavaScript unrounded, so decimals, dates and timestamps are strings.
 *
 * @example { driver_id: col.int().required(), dob: col.date().describe('Date of birth') }
 */
export const col = {
  /** Text. Silver trims it and reads the empty string and `\N` as NULL, unless it is `verbatim`. */
  string: ({ verbatim }: { verbatim?: boolean } = {}) =>
    new Column<string | null>({ type: 'string', ...(verbatim && { reading: 'verbatim' }) }),
  /** A 32-bit integer. */
  int: () => new Column<number | null>({ type: 'integer' }),
  /** A 64-bit integer. */
  bigint: () => new Column<bigint | null>({ type: 'long' }),
  /** A floating-point number. */
  double: () => new Column<number | null>({ type: 'double' }),
  /** An exact number of `precision` digits, `scale` of them after the point, read as a string such as '12.50'. */
  decimal(precision: number, scale: number) {
    const whole = Number.isInteger(precision) && Number.isInteger(scale);
    if (!whole || precision < 1 || precision > 38 || scale < 0 || scale > precision) {
      throw invalidDefinition(
        `col.decimal(${precision}, ${scale})`,
        'the precision must be from 1 to 38, and the scale from 0 to the precision.',
      );
    }
    return new Column<string | null>({ type: `decimal(${precision},${scale})` });
  },
  /** True or false. */
  boolean: () => new Column<boolean | null>({ type: 'boolean' }),
  /** A day, read as 'YYYY-MM-DD'. */
  date: () => new Column<string | null>({ type: 'date' }),
  /** An instant to the microsecond, read as an ISO string in UTC. `epoch` is the unit of a raw number. */
  timestamp({ epoch }: { epoch?: EpochUnit } = {}) {
    if (epoch !== undefined && !['seconds', 'milliseconds', 'microseconds'].includes(epoch)) {
      throw invalidDefinition('col.timestamp()', "epoch must be 'seconds', 'milliseconds' or 'microseconds'.");
    }
    return new Column<string | null>({ type: 'timestamp', ...(epoch && { reading: epoch }) });
  },
  /** Milliseconds as a 32-bit integer, which silver reads from `26.898`, `6:50.005` or `1:34:50.616`. */
  duration: () => new Column<number | null>({ type: 'integer', reading: 'duration' }),
};
