import { counted } from '../output/quantities.js';
import type { Shapes } from './value-shapes.js';

/** A column's type, and what the table must declare for its values to be read. */
export interface ProposedType {
  /** The call on `col`, such as `decimal(18, 2)`. */
  readonly call: string;
  /** Why it is text although it looks like something else. */
  readonly note?: string;
  readonly settings?: { readonly dateOrder?: 'dmy' | 'mdy'; readonly decimal?: ',' };
}

export const TEXT = 'string()';

/** Measurements have more places than this; prices and rates do not. */
const MOST_DECIMAL_PLACES = 4;

/** The narrowest type that holds every value, with room for those to come. Text, where there is doubt. */
export function proposeType(name: string, shapes: Shapes): ProposedType {
  const { values, longest } = shapes;
  const all = (shape: keyof Shapes) => shapes[shape] === values;
  if (values === 0) return { call: TEXT, note: 'no file has a value for it' };
  if (all('boolean')) return { call: 'boolean()' };
  if (all('epochMilliseconds') && /(^|_)(ts|at|time|timestamp|date)$/.test(name)) {
    return { call: "timestamp({ epoch: 'milliseconds' })" };
  }
  if (all('whole')) {
    // Today's amounts can all be round by chance.
    if (/(^|_)(price|amount|total|cost|revenue|discount|tax|fee|balance)$/.test(name)) return decimal(longest, 2);
    return { call: longest <= 8 ? 'int()' : 'bigint()' };
  }
  if (all('timestamp')) return proposeTime(all('date') ? 'date()' : 'timestamp()', shapes);
  if (all('floating') && (shapes.pointPlaces > MOST_DECIMAL_PLACES || !all('withPoint'))) return { call: 'double()' };
  if (longest <= 18 && shapes.pointPlaces + shapes.commaPlaces > 0) {
    if (all('withPoint') && all('withComma') && shapes.commaPlaces > 0) {
      return { call: TEXT, note: "numbers, but is 1,234 a thousand? Choose a type, and set decimal: '.' or ','" };
    }
    if (all('withPoint')) return decimal(longest, shapes.pointPlaces);
    if (all('withComma')) return { ...decimal(longest, shapes.commaPlaces), settings: { decimal: ',' } };
  }
  return { call: TEXT, note: nearMiss(shapes) };
}

function decimal(longest: number, places: number): ProposedType {
  return { call: `decimal(${longest + places <= 14 ? 18 : 38}, ${Math.max(2, places)})` };
}

function proposeTime(call: string, { dayFirst, monthFirst, eitherFirst }: Shapes): ProposedType {
  if (dayFirst > 0 !== monthFirst > 0) return { call, settings: { dateOrder: dayFirst > 0 ? 'dmy' : 'mdy' } };
  if (eitherFirst === 0) return { call };
  return { call: TEXT, note: `is the day or the month first? Use col.${call}, and set dateOrder: 'dmy' or 'mdy'` };
}

function nearMiss({ values, withPoint, timestamp, code, withUnit }: Shapes): string | undefined {
  if (withUnit > values / 2) return 'numbers with a currency or percent sign. Compute a column from it with .as()';
  const fitting = Math.max(withPoint, timestamp);
  if (fitting === values || fitting <= values / 2 || code > 0) return undefined;
  const kind = fitting === withPoint ? 'numbers' : 'dates';
  return `${kind} but for ${counted(values - fitting, 'value')}, which a stricter type would quarantine`;
}
