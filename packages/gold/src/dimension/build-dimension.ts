import {
  columnList,
  type Field,
  field,
  fieldsOf,
  invalidDefinition,
  type Job,
  type JobOutcome,
  type Scope,
  type Sql,
  sameColumns,
  screenRows,
  sql,
  type Table,
} from '@podium-lake/core';
import { rowsWithin, scopeOf } from '../changes/touched-rows.js';
import { layoutOf } from '../shape/gold-options.js';
import type { Projection } from '../shape/projection.js';
import { storedRows } from '../shape/stored-rows.js';
import { withSurrogateKeys } from '../shape/surrogate-keys.js';
import { uniqueRows } from '../shape/unique-key.js';
import { demandedKeys, demandsOn } from './demand.js';
import type { DimensionOptions } from './dimension.js';
import { membersOf } from './members.js';
import { statusColumns } from './status-columns.js';
import { versionsOf } from './versions.js';

/** Computes the members that changes touch, from their source rows, their stored rows and the facts that name them. */
export async function buildDimension(
  job: Job,
  projection: Projection,
  options: DimensionOptions,
  deliveries: Table | undefined,
): Promise<JobOutcome> {
  const { key, surrogate, sameMember, maxBadRows } = options;
  const keepsHistory = Boolean(options.history);
  const source = await bindSource(job, projection, options, deliveries);
  const fields = [...source.fields, ...fieldsOf(statusColumns(keepsHistory))];
  const layout = layoutOf(job.table.id, [field(surrogate, 'integer', 'The surrogate key'), ...fields], options);
  const named = (names: readonly string[]) => names.map((name) => fields.find((each) => each.name === name) as Field);
  const demands: Sql[] = [];
  for (const demand of demandsOn(job.table.id, job.pipeline)) demands.push(await demandedKeys(job, demand, named(key)));

  const scope = await scopeOf(job, key, [source.rows, ...demands], async () =>
    sameMember ? [sql`select ${columnList(key)} from ${await job.target.scan()} _t where is_deleted`] : [],
  );
  if (scope?.size === 0) return {};
  const identity = job.table.key;
  const { rows: present, rules } = await screenRows(job, {
    rows: await source.members(rowsWithin(source.rows, scope)),
    fields: keepsHistory ? [...source.fields, ...named(['valid_from', 'valid_to'])] : source.fields,
    key: identity,
    scope,
    maxBadRows,
  });
  const members = membersOf({
    present,
    stored: await storedRows(job, { fields, key, identity, scope }),
    wanted: await wantedKeys(job, demands, present, key, scope),
    ...{ fields, key, keepsHistory, sameMember },
  });
  const rows = await withSurrogateKeys(job, members, { surrogate, key, identity: named(identity) });
  await job.target.sync({ ...layout, sortBy: layout.sortBy ?? [surrogate], rows, key: identity, scope });
  return { rules };
}

/** The source's rows, and the way from them to one row for each member or version. */
async function bindSource(
  job: Job,
  projection: Projection,
  { key, history }: DimensionOptions,
  deliveries: Table | undefined,
) {
  if (!history) {
    const members = async (rows: Sql) => (projection.keepsKey ? rows : uniqueRows(job, rows, key));
    return { ...(await projection.bind(job)), members };
  }
  const at = history === true ? 'observed_at' : history.at;
  const ties = (history === true ? [] : (projection.source?.key ?? [])).map(
    (name, index) => [`_tie_${index}`, name] as const,
  );
  const extra = { _at: at, ...(deliveries && { _gone: 'is_absent' }), ...Object.fromEntries(ties) };
  const bound = await projection.bind(job, extra, deliveries);
  if (!['date', 'timestamp', 'timestamp_ntz'].includes(bound.typeOf(at) as string)) {
    throw invalidDefinition(job.table.id, `its history is ordered by ${at}, which must be a date or a timestamp.`);
  }
  // The time itself differs in every row, and would make each a version.
  const fields = bound.fields.filter(({ name }) => name !== at);
  const attributes = fields.map(({ name }) => name).filter((name) => !key.includes(name));
  const observed = {
    key,
    attributes,
    absent: deliveries ? sql`_gone` : sql`false`,
    tieBreak: ties.map(([alias]) => alias),
  };
  const members = async (rows: Sql) =>
    sql`select * from ${(await job.stage(versionsOf({ ...observed, rows }))).sql} _v`;
  return { fields, rows: bound.rows, members };
}

/** The keys that facts name. An update searches the facts' whole history only for members that the source lacks. */
async function wantedKeys(
  job: Job,
  demands: readonly Sql[],
  present: Sql,
  key: readonly string[],
  scope: Scope | undefined,
) {
  if (demands.length === 0) return undefined;
  const lacking =
    scope &&
    (await job.scope(
      sql`select * from ${scope.values} _k where not exists (select 1 from (${present}) _p where ${sameColumns('_p', '_k', key)})`,
      key,
    ));
  if (lacking?.size === 0) return undefined;
  const each = demands.map((rows) => sql`select ${columnList(key)} from (${rowsWithin(rows, lacking)}) _d`);
  const wanted = await job.stage(sql`select distinct * from (${sql.join(each, ' union all ')}) _all`);
  return sql`select * from ${wanted.sql} _w`;
}
