import { type Field, type Sql, sql } from '@podium-lake/delta';
import { CHANGE, type EngineSession } from '../engine/engine.js';
import { sameColumns } from '../engine/portable-sql.js';
import type { Content, DesiredRows, RowCounts } from './job.js';
import { boundsAggregates, boundsOf } from './scope.js';

const isStamp = ({ name }: Field, stamps: DesiredRows['stamps']) =>
  name === stamps?.created || name === stamps?.updated;

/** A SELECT of exactly the fields, each cast to its type. */
export function conformed({ rows, fields, stamps }: Content & Pick<DesiredRows, 'stamps'>, now: Date): Sql {
  const columns = fields.map((field) => {
    const value = isStamp(field, stamps) ? now : sql.id('_d', field.name);
    return sql`${sql.cast(value, field.type)} as ${sql.id(field.name)}`;
  });
  return sql`select ${columns} from (${rows}) _d`;
}

/** The changes that turn stored rows into the desired ones, in the form that a merge takes. */
export async function stageDifferences(
  session: EngineSession,
  stored: Sql,
  desired: DesiredRows,
  now: Date,
): Promise<{ rows: Sql; where: Sql; counts: RowCounts } | undefined> {
  const { key, fields, stamps } = desired;
  const compared = fields.filter((field) => !key.includes(field.name) && !isStamp(field, stamps));
  const columns = fields.map(({ name }) => {
    const [next, last] = [sql.id('_next', name), sql.id('_last', name)];
    if (key.includes(name)) return sql`coalesce(${next}, ${last}) as ${sql.id(name)}`;
    return name === stamps?.created ? sql`coalesce(${last}, ${next}) as ${sql.id(name)}` : next;
  });
  const change = sql.id(CHANGE);
  const staged = await session.stage(sql`
    select ${columns},
      case when _last._here is null then 'insert' when _next._here is null then 'delete' else 'update' end as ${change}
    from (select *, true as _here from (${conformed(desired, now)}) _n) _next
    full join (select *, true as _here from ${stored} _l) _last on ${sameColumns('_next', '_last', key)}
    where _next._here is null or _last._here is null
      or not ${sameColumns(
        '_next',
        '_last',
        compared.map(({ name }) => name),
      )}`);
  if (staged.rowCount === 0) return undefined;

  const [summary = {}] = await session.rows(sql`
    select count(case when ${change} = 'insert' then 1 end) as inserted,
      count(case when ${change} = 'delete' then 1 end) as deleted, ${boundsAggregates(key)}
    from ${staged.sql} _c`);
  const [inserted, deleted] = [Number(summary.inserted), Number(summary.deleted)];
  return {
    rows: sql`select * from ${staged.sql} _c`,
    where: boundsOf(key, summary),
    counts: { inserted, deleted, updated: staged.rowCount - inserted - deleted },
  };
}
