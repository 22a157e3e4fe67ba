import { type Sql, sql } from 'podium-lake/delta';

/** The rows that the Delta cases share: a rising key and time, and columns that look random but never change. */
export function events(count: number): Sql {
  return sql`
    select i as id,
      cast(hash(i, 1) % 100000 as integer) as user_id,
      'category ' || hash(i, 2) % 20 as category,
      'https://example.com/page/' || hash(i, 3) % 1000000 as page,
      cast(hash(i, 4) % 100000 / 100 as decimal(12, 2)) as amount,
      hash(i, 5) % 1000000 / 1000000 as score,
      make_timestamptz(1700000000000000 + i * 1000001) as happened_at
    from range(${count}) t(i)`;
}
