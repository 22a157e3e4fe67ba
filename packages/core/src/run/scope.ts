import { type Row, type Sql, sql } from '@podium-lake/delta';
import type { EngineSession } from '../engine/engine.js';
import { columnList, sameColumns } from '../engine/portable-sql.js';
import type { Scope } from './job.js';

/** A relation of the rows of another that are in a scope. */
export function within(relation: Sql, scope: Scope | undefined): Sql {
  if (!scope) return relation;
  return sql`(
    select _r.* from (select * from ${relation} _b where ${scope.bounds}) _r
    where exists (select 1 from ${scope.values} _s where ${sameColumns('_r', '_s', scope.columns)}))`;
}

/** The aggregates that {@link boundsOf} reads. */
export function boundsAggregates(columns: readonly string[]): Sql[] {
  return columns.flatMap((name, index) => [
    sql`min(${sql.id(name)}) as ${sql.id(`low_${index}`)}`,
    sql`max(${sql.id(name)}) as ${sql.id(`high_${index}`)}`,
    sql`count(*) - count(${sql.id(name)}) as ${sql.id(`nulls_${index}`)}`,
  ]);
}

/** Floats are left out: their text is not always exact. */
const isExact = (value: unknown): value is string | number | bigint =>
  typeof value === 'string' || typeof value === 'bigint' || Number.isSafeInteger(value);

/** A condition that holds for every row that was aggregated. */
export function boundsOf(columns: readonly string[], aggregates: Row): Sql {
  return sql.and(
    columns.flatMap((name, index) => {
      const column = sql.id(name);
      const [low, high] = [aggregates[`low_${index}`], aggregates[`high_${index}`]];
      if (low === null) return sql`${column} is null`;
      if (!isExact(low) || !isExact(high)) return [];
      const range = sql`${column} >= ${low} and ${column} <= ${high}`;
      return Number(aggregates[`nulls_${index}`]) > 0 ? sql`${range} or ${column} is null` : range;
    }),
  );
}

export async function stageScope(session: EngineSession, query: Sql, columns: readonly string[]): Promise<Scope> {
  const { sql: values, rowCount: size } = await session.stage(
    sql`select distinct ${columnList(columns)} from (${query}) _q`,
  );
  if (size === 0) return { columns, values, size, bounds: sql`false` };
  const [aggregates = {}] = await session.rows(sql`select ${boundsAggregates(columns)} from ${values} _v`);
  return { columns, values, size, bounds: boundsOf(columns, aggregates) };
}
