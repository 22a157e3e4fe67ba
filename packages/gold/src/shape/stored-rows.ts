import { columnList, type Field, type Job, type Scope, type Sql, sql } from '@podium-lake/core';
import { KEPT_KEY, type KeyMemo } from './surrogate-keys.js';

/**
 * A SELECT of a table's stored rows as its definition now has them, with their surrogate keys in {@link KEPT_KEY}.
 * A column that is new is NULL. Undefined if there is no stored row that a key could be kept from.
 */
export async function storedRows(
  job: Job,
  wanted: { fields: readonly Field[]; key: readonly string[]; identity: readonly string[]; scope: Scope | undefined },
): Promise<Sql | undefined> {
  const { fields, key, identity, scope } = wanted;
  const stored = job.target.fields;
  const memo = job.memo as KeyMemo | undefined;
  const storedField = (name: string | undefined) => stored?.find((each) => each.name === name);
  if (!stored || !memo || !storedField(memo.surrogate)) return undefined;

  // A key column that is new, in the place and of the type of one that is gone, has been renamed.
  const origin = ({ name, type }: Field) => {
    const before = memo.key.length === key.length ? storedField(memo.key[key.indexOf(name)]) : undefined;
    const renamed = before?.type === type && !fields.some((each) => each.name === before.name);
    return storedField(name) ?? (renamed ? before : undefined);
  };
  if (fields.some((each) => key.includes(each.name) && !origin(each))) {
    job.warn('Its key has a new column, so its rows cannot be told from the old ones and get new surrogate keys.');
    return undefined;
  }
  const columns = fields.map((each) => {
    const from = origin(each);
    return sql`try_cast(${from ? sql.id(from.name) : null} as ${sql.type(each.type)}) as ${sql.id(each.name)}`;
  });
  const latest = storedField('valid_from') ? sql`valid_from` : sql.id(memo.surrogate);
  const rows = sql`
    select ${columns}, ${sql.id(memo.surrogate)} as ${KEPT_KEY}, ${latest} as _latest from ${await job.target.scan(scope)} _t`;
  if (job.incremental) return rows;
  // Under a new definition, rows that were apart can have the same key.
  return sql`
    select * from (
      select *, row_number() over (partition by ${columnList(identity)} order by _latest desc nulls last, ${KEPT_KEY}) as _nth
      from (${rows}) _all) _numbered
    where _nth = 1`;
}
