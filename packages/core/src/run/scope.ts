import { type Sql, sql } from '@podium-lake/delta';
import { sameColumns } from '../engine/portable-sql.js';
import type { Scope } from './job.js';

/** A relation of the rows of another that are in a scope. */
export function within(relation: Sql, scope: Scope | undefined): Sql {
  if (!scope) return relation;
  return sql`(
    select _r.* from (select * from ${relation} _b where ${scope.bounds}) _r
    where exists (select 1 from ${scope.values} _s where ${sameColumns('_r', '_s', scope.columns)}))`;
}
