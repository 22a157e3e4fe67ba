import { type Sql, sql } from '../sql/sql.js';

const KEY_BITS = 63;
const MOST_BITS_PER_COLUMN = 16;

/** Each column needs at least one bit of the key. */
export const MOST_Z_ORDER_COLUMNS = KEY_BITS;

/**
 * A relation's rows along a Z-order curve, which keeps rows that are close in all the columns close in the files.
 * The curve runs through ranks, not values, so it suits any type and any skew.
 */
export function inZOrder(relation: Sql, allColumns: readonly string[], columns: readonly string[]): Sql {
  const bits = Math.min(MOST_BITS_PER_COLUMN, Math.floor(KEY_BITS / columns.length));
  let prefix = 'rank';
  while (allColumns.some((name) => name.toLowerCase().startsWith(prefix))) prefix = `_${prefix}`;
  const rankOf = (index: number) => sql.id(`${prefix}${index}`);

  // Equal values share the middle of their ranks, so a column of few values still reaches the leading bits.
  const ranks = columns.map((name, index) => {
    const window = sql`over (order by ${sql.id(name)})`;
    const middle = sql`(percent_rank() ${window} + cume_dist() ${window}) / 2`;
    return sql`cast(${middle} * ${2 ** bits - 1} as bigint) as ${rankOf(index)}`;
  });
  const interleaved = columns.flatMap((_, index) =>
    Array.from({ length: bits }, (_, bit) => {
      const place = bit * columns.length + columns.length - 1 - index;
      return sql`((${rankOf(index)} & ${2 ** bit}) << ${place - bit})`;
    }),
  );
  return sql`
    select ${allColumns.map((name) => sql.id(name))} from (select *, ${ranks} from ${relation})
    order by ${sql.join(interleaved, ' | ')}`;
}
