import { type Field, type Job, type Sql, sql, type Table } from '@podium-lake/core';
import { exactCast } from '../shape/exact-cast.js';
import type { Projection } from '../shape/projection.js';

/** The members of a dimension that a fact's rows name. */
export interface Demand {
  /** The dimension's id. */
  readonly dimension: string;
  readonly projection: Projection;
  /** The fact's columns, in the order of the dimension's business key. */
  readonly columns: readonly string[];
}

/** What the facts of a pipeline look up in a dimension, in an order that the pipeline's own does not affect. */
export function demandsOn(dimension: string, pipeline: readonly (Table & { demands?: readonly Demand[] })[]): Demand[] {
  return pipeline
    .toSorted((a, b) => (a.id < b.id ? -1 : 1))
    .flatMap(({ demands = [] }) => demands.filter((demand) => demand.dimension === dimension));
}

/** A SELECT of the business keys that a demand names. A key with a NULL names nobody. */
export async function demandedKeys(job: Job, { projection, columns }: Demand, key: readonly Field[]): Promise<Sql> {
  const aliased = columns.map((name, index) => [`_on_${index}`, name] as const);
  const { rows, typeOf } = await projection.bind(job, Object.fromEntries(aliased));
  const values = aliased.map(([alias, name], index) => {
    const { name: as, type } = key[index] as Field;
    return sql`${exactCast(sql.id(alias), typeOf(name), type, as)} as ${sql.id(as)}`;
  });
  const complete = sql.and(aliased.map(([alias]) => sql`${sql.id(alias)} is not null`));
  return sql`select ${values}, _f._plain from (${rows}) _f where ${complete}`;
}
