import {
  columnList,
  type DataType,
  type Field,
  field,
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
import { periodsOf } from '../dimension/versions.js';
import { exactCast } from '../shape/exact-cast.js';
import { layoutOf } from '../shape/gold-options.js';
import type { Projection } from '../shape/projection.js';
import { storedRows } from '../shape/stored-rows.js';
import { KEPT_KEY, withSurrogateKeys } from '../shape/surrogate-keys.js';
import { uniqueRows } from '../shape/unique-key.js';
import type { FactOptions } from './fact.js';
import type { SettledLookup } from './lookup.js';

/** A fact's declaration, with its defaults filled in. */
export interface SettledFact {
  readonly projection: Projection;
  readonly lookups: readonly SettledLookup[];
  /** The source's columns that give way to surrogate keys. */
  readonly replaced: readonly string[];
}

const aliasOf = (column: string) => `_lookup_${column}`;

/** Computes the rows that changes touch, each with the surrogate keys of its members. */
export async function buildFact(
  job: Job,
  { projection, lookups, replaced }: SettledFact,
  options: FactOptions,
): Promise<JobOutcome> {
  const { key, surrogate, maxBadRows } = options;
  const used = lookups.flatMap(({ columns, at }) => (at ? [...columns, at] : columns));
  const source = await projection.bind(job, Object.fromEntries(used.map((name) => [aliasOf(name), name])));
  const keyFields = key.map((name) => source.fields.find((each) => each.name === name) as Field);
  const measures = source.fields.filter(({ name }) => !key.includes(name) && !replaced.includes(name));
  const lookedUp = lookups.map(({ as, dimension }) => field(as, 'integer', `The row of ${dimension.name}`));
  const fields = [...keyFields, ...lookedUp, ...measures];
  const layout = layoutOf(
    job.table.id,
    surrogate ? [field(surrogate, 'integer', 'The surrogate key'), ...fields] : fields,
    options,
  );
  const namesMember = (lookup: SettledLookup, alias: string) => sameMember(job, lookup, alias, source.typeOf);

  // A type 1 member never changes its key, so only a type 2 dimension's changes can reach a fact.
  const scope = await scopeOf(job, key, [source.rows], async () => {
    const touched: Sql[] = [];
    for (const lookup of lookups.filter(({ dimension }) => dimension.keepsHistory)) {
      const feed = await job.changes(lookup.dimension as Table);
      if (!feed) continue;
      touched.push(sql`
        select ${columnList(key)} from (${source.rows}) _f where exists (select 1 from ${feed} _d where ${namesMember(lookup, '_d')})`);
    }
    return touched;
  });
  if (scope?.size === 0) return {};

  const touched = rowsWithin(source.rows, scope);
  const joins = lookups.map((lookup, index) => joinOf(lookup, `_d${index}`, namesMember(lookup, `_d${index}`)));
  const surrogates = lookups.map(
    ({ as, dimension }, index) => sql`${sql.id(`_d${index}`, dimension.surrogate)} as ${sql.id(as)}`,
  );
  const joined = sql`
    select ${[...[...keyFields, ...measures].map(({ name }) => sql.id('_f', name)), ...surrogates]}
    from (${projection.keepsKey ? touched : await uniqueRows(job, touched, key)}) _f ${sql.join(joins, ' ')}`;
  const { rows, rules } = await screenRows(job, { rows: joined, fields, key, scope, maxBadRows });
  const numbered = surrogate ? await withOwnKeys(job, rows, { surrogate, identity: keyFields, scope }) : rows;
  await job.target.sync({ ...layout, rows: numbered, key, scope });
  return { rules };
}

/** The fact `_f` names the member under an alias. */
function sameMember(
  job: Job,
  { dimension, columns }: SettledLookup,
  alias: string,
  typeOf: (name: string) => DataType,
): Sql {
  const stored = job.fieldsOf(dimension as Table);
  return sql.and(
    dimension.businessKey.map((name, index) => {
      const column = columns[index] as string;
      const { type } = stored.find((each) => each.name === name) as Field;
      return sql`${sql.id(alias, name)} = ${exactCast(sql.id('_f', aliasOf(column)), typeOf(column), type, name)}`;
    }),
  );
}

/** A fact before a member's first version takes the first, and one in a gap takes the version before the gap. */
function joinOf({ dimension, at }: SettledLookup, alias: string, member: Sql): Sql {
  const name = sql.id(alias);
  if (!dimension.keepsHistory) return sql`left join ${dimension} ${name} on ${member}`;
  const time = sql.cast(at ? sql.id('_f', aliasOf(at)) : null, 'timestamp');
  return sql`
    left join ${periodsOf(sql`${dimension}`, dimension.businessKey)} ${name} on ${member}
      and (${name}._since is null or ${time} is null or ${time} >= ${name}._since)
      and (${name}._until is null or ${time} < ${name}._until)`;
}

async function withOwnKeys(
  job: Job,
  rows: Sql,
  own: { surrogate: string; identity: Field[]; scope: Scope | undefined },
) {
  const key = own.identity.map(({ name }) => name);
  const stored = await storedRows(job, { fields: own.identity, key, identity: key, scope: own.scope });
  const withKept = stored
    ? sql`select _r.*, _s.${KEPT_KEY} from (${rows}) _r left join (${stored}) _s on ${sameColumns('_r', '_s', key)}`
    : sql`select *, ${sql.cast(null, 'integer')} as ${KEPT_KEY} from (${rows}) _r`;
  return withSurrogateKeys(job, withKept, { ...own, key });
}
