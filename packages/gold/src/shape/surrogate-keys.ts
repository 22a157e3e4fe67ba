import { columnList, type Field, type Job, type Sql, sameColumns, sql } from '@podium-lake/core';

/** What a table with surrogate keys remembers. */
export interface KeyMemo {
  /** The highest key ever given, which outlives its row. */
  readonly highest: number;
  /** The names that the stored table uses, which a new definition can change. */
  readonly surrogate: string;
  readonly key: readonly string[];
}

/** In the rows given to {@link withSurrogateKeys}, the key that a row already has, or NULL. */
export const KEPT_KEY = sql`_kept_key`;

/** A SELECT of the rows with their surrogate keys. New ones follow the highest ever given, in the order of `identity`. */
export async function withSurrogateKeys(
  job: Job,
  rows: Sql,
  { surrogate, key, identity }: { surrogate: string; key: readonly string[]; identity: readonly Field[] },
): Promise<Sql> {
  const names = identity.map(({ name }) => name);
  const staged = await job.stage(await withRetiredKeys(job, rows, surrogate, identity));
  const [found = {}] = await job.rows(
    sql`select max(_key) as highest, count(*) - count(_key) as fresh from ${staged.sql} _k`,
  );
  const highest = Math.max((job.memo as KeyMemo | undefined)?.highest ?? 0, Number(found.highest ?? 0));
  const fresh = Number(found.fresh);
  job.remember({ highest: highest + fresh, surrogate, key } satisfies KeyMemo);
  const order = names.map((name) => sql`${sql.id(name)} nulls first`);
  const next = sql`${highest} + row_number() over (partition by _key is null order by ${order})`;
  return sql`select *, ${fresh > 0 ? sql`coalesce(_key, ${next})` : sql`_key`} as ${sql.id(surrogate)} from ${staged.sql} _k`;
}

/** Adds `_key`: the row's own key, or the one that it had before a rollback removed it. */
async function withRetiredKeys(job: Job, rows: Sql, surrogate: string, identity: readonly Field[]): Promise<Sql> {
  const names = identity.map(({ name }) => name);
  const retired = await job.retiredKeys();
  if (!retired || ![surrogate, ...names].every((name) => retired.fields.some((each) => each.name === name))) {
    return sql`select *, ${KEPT_KEY} as _key from (${rows}) _r`;
  }
  const keys = identity.map(({ name, type }) => sql`try_cast(${sql.id(name)} as ${sql.type(type)}) as ${sql.id(name)}`);
  // A retired key that is in use again, under whatever business key, is not free.
  const inUse = job.target.fields?.some(({ name }) => name === surrogate)
    ? sql`exists (select 1 from ${await job.target.scan()} _t where ${sameColumns('_t', '_o', [surrogate])})`
    : sql`false`;
  return sql`
    select _r.*, coalesce(_r.${KEPT_KEY}, _free._key) as _key
    from (${rows}) _r
    left join (
      select ${columnList(names)}, min(_key) as _key
      from (select ${keys}, ${sql.id(surrogate)} as _key from ${retired.sql} _o where not ${inUse}) _x
      group by ${columnList(names)}
    ) _free on ${sameColumns('_r', '_free', names)}`;
}
