import {
  type Columns,
  columnList,
  invalidDefinition,
  type Job,
  type JobOutcome,
  type Row,
  type RowOfColumns,
  ruleInputs,
  type Scope,
  type Sql,
  sameColumns,
  screenRows,
  sql,
  type Table,
  tableIdentity,
} from '@podium-lake/core';
import { rowsWithin, scopeOf } from '../changes/touched-rows.js';
import {
  type ColumnName,
  type Flat,
  type GoldOptions,
  layoutOf,
  type Stamped,
  stampColumns,
  storedOptions,
  validate,
} from '../shape/gold-options.js';
import { Projection } from '../shape/projection.js';
import { assertUniqueKey, uniqueRows } from '../shape/unique-key.js';

type MartRow<C> = C extends Columns ? RowOfColumns<C> : Row;

/** How a mart is declared. */
export interface MartOptions<C extends Columns | undefined = Columns | undefined, T extends boolean = boolean>
  extends GoldOptions<T> {
  /** A SELECT over other tables. A function may name tables that are declared further down. */
  readonly query: Sql | (() => Sql);
  readonly key: readonly ColumnName<MartRow<NoInfer<C>>>[];
  /** The columns to store, which also type its rows. All of the query's by default. */
  readonly columns?: C;
  /** Columns that divide it into groups. Only the groups that a change touches are computed again. */
  readonly groupBy?: readonly ColumnName<MartRow<NoInfer<C>>>[];
}

/**
 * A gold table that stores the result of a query.
 *
 * @example
 * mart('wins', {
 *   query: sql`select race_year, driver_id, count(*) as wins from ${results} where position = 1 group by 1, 2`,
 *   key: ['race_year', 'driver_id'],
 *   groupBy: ['race_year'],
 * })
 */
export function mart<C extends Columns | undefined = undefined, T extends boolean = false>(
  name: string,
  options: MartOptions<C, T>,
): Table<Flat<MartRow<C> & Stamped<T>>> {
  const identity = tableIdentity('gold', name);
  validate(identity.id, options);
  const { query, key, columns, expect: rules = [] } = options;
  const select = () => (typeof query === 'function' ? query() : query);
  const projection = () => new Projection(identity.id, select(), key, columns);
  return {
    ...identity,
    kind: 'mart',
    description: options.description,
    key,
    columns: { ...columns, ...stampColumns(options) },
    rules,
    upstream: () => [...projection().inputs(), ...ruleInputs(rules)],
    definition: () => ({ ...storedOptions(options), query: select() }),
    build: (job) => buildMart(job, projection(), options as MartOptions),
  };
}

async function buildMart(job: Job, projection: Projection, options: MartOptions): Promise<JobOutcome> {
  const { key, groupBy = [], maxBadRows } = options;
  const { fields, rows: all } = await projection.bind(job);
  const layout = layoutOf(job.table.id, fields, options);
  const unknown = groupBy.find((name) => !fields.some((each) => each.name === name));
  if (unknown) throw invalidDefinition(job.table.id, `it is grouped by ${unknown}, which is not one of its columns.`);

  const scope = groupBy.length > 0 ? await scopeOf(job, groupBy, [all]) : undefined;
  if (scope?.size === 0) return {};
  const computed = await uniqueRows(job, rowsWithin(all, scope), key);
  if (scope && !groupBy.every((name) => key.includes(name))) await assertNoTwinElsewhere(job, computed, key, scope);
  const { rows, rules } = await screenRows(job, { rows: computed, fields, key, scope, maxBadRows });
  await job.target.sync({ ...layout, rows, key, scope });
  return { rules };
}

/** A key must not also stand in a group that was not computed again. */
async function assertNoTwinElsewhere(job: Job, computed: Sql, key: readonly string[], scope: Scope): Promise<void> {
  const keys = await job.scope(computed, key);
  const elsewhere = sql`
    select ${columnList(key)} from ${await job.target.scan(keys)} _t
    where not exists (select 1 from ${scope.values} _g where ${sameColumns('_t', '_g', scope.columns)})`;
  await assertUniqueKey(job, sql`select * from ${keys.values} _k union all ${elsewhere}`, key);
}
