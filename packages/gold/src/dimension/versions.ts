import { columnList, raise, type Sql, same, sameColumns, sql } from '@podium-lake/core';
import { KEPT_KEY } from '../shape/surrogate-keys.js';

/** What the rows of a type 2 dimension are made of. */
export interface Observed {
  /** A SELECT of the key, the attributes, the time `_at`, and the columns named below. */
  readonly rows: Sql;
  readonly key: readonly string[];
  readonly attributes: readonly string[];
  /** True where the member was seen to be gone. */
  readonly absent: Sql;
  /** Of a member's rows with the same time, the last in this order counts. */
  readonly tieBreak: readonly string[];
}

/**
 * A SELECT with a row for each period in which a member's attributes stayed the same. It is a function of all that was
 * observed of the member, so the order of arrival cannot matter.
 */
export function versionsOf({ rows, key, attributes, absent, tieBreak }: Observed): Sql {
  const member = columnList(key);
  const inOrder = sql`over (partition by ${member} order by _at)`;
  const ties = [...tieBreak, ...attributes].map((name) => sql`${sql.id(name)} desc nulls last`);
  const unchanged = [sql`_absent`, ...attributes.map((name) => sql.id(name))].map((value) =>
    same(value, sql`lag(${value}) ${inOrder}`),
  );
  const noTime = raise('The column that orders its history is NULL in a row. Make that column required.');
  return sql`
    select ${columnList([...key, ...attributes])}, valid_from, valid_to, valid_to is null as is_current,
      valid_to is not null and lead(valid_from) over (partition by ${member} order by valid_from) is null as is_deleted
    from (
      select *, coalesce(${sql.cast(sql`_at`, 'timestamp')}, ${noTime}) as valid_from,
        ${sql.cast(sql`lead(_at) ${inOrder}`, 'timestamp')} as valid_to
      from (
        select *, ${sql.and(unchanged)} as _unchanged
        from (
          select *, ${absent} as _absent, row_number() over (partition by ${member}, _at order by ${[...ties, sql`_at`]}) as _nth
          from (${rows}) _seen) _numbered
        where _nth = 1) _compared
      where not _unchanged) _changes
    where not _absent`;
}

/**
 * The versions with the surrogate keys that they keep. A late change can move the start of a version, so it keeps the
 * key of the stored version that began with it or else during it. The first also covers all time before it.
 */
export function versionsWithKeptKeys(versions: Sql, stored: Sql, key: readonly string[]): Sql {
  const member = columnList(key, '_v');
  return sql`
    select * from (
      select _v.*, _s.${KEPT_KEY}, row_number() over (
        partition by ${member}, _v.valid_from
        order by ${same(sql`_s.valid_from`, sql`_v.valid_from`)} desc, _s.valid_from nulls first) as _choice
      from ${periodsOf(sql`(${versions})`, key)} _v
      left join (${stored}) _s on ${sameColumns('_v', '_s', key)}
        and (_v._since is null or _s.valid_from >= _v._since)
        and (_v._until is null or _s.valid_from is null or _s.valid_from < _v._until)) _matched
    where _choice = 1`;
}

/** Adds `_since` and `_until`, which divide all time among a member's versions. NULL is unbounded. */
export function periodsOf(versions: Sql, key: readonly string[]): Sql {
  const inOrder = sql`over (partition by ${columnList(key)} order by valid_from)`;
  return sql`(
    select *, case when row_number() ${inOrder} > 1 then valid_from end as _since, lead(valid_from) ${inOrder} as _until
    from ${versions} _p)`;
}
