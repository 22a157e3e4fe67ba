import { columnList, type Field, type Sql, sameColumns, sql } from '@podium-lake/core';
import { KEPT_KEY } from '../shape/surrogate-keys.js';
import { versionsWithKeptKeys } from './versions.js';

/** The three places that a dimension's rows come from, as SELECTs. */
export interface Membership {
  /** The source's rows, or for type 2 its versions. */
  readonly present: Sql;
  /** The dimension's rows so far, with their surrogate keys. */
  readonly stored: Sql | undefined;
  /** The business keys that facts name. Those that are present can be left out. */
  readonly wanted: Sql | undefined;
  /** All but the surrogate key. */
  readonly fields: readonly Field[];
  readonly key: readonly string[];
  readonly keepsHistory: boolean;
  readonly sameMember: readonly string[] | undefined;
}

/** A SELECT of the dimension's rows, each with the surrogate key that it already has. */
export function membersOf(membership: Membership): Sql {
  const { present, stored, wanted, fields, key, keepsHistory } = membership;
  const isIn = (rows: Sql | undefined) =>
    rows ? sql`exists (select 1 from (${rows}) _i where ${sameColumns('_i', '_m', key)})` : sql`false`;
  const row = (values: Readonly<Record<string, Sql>>, otherwise: (field: Field) => Sql) =>
    fields.map(
      (each) =>
        sql`${Object.hasOwn(values, each.name) ? (values[each.name] as Sql) : otherwise(each)} as ${sql.id(each.name)}`,
    );
  const own = ({ name }: Field) => sql.id('_m', name);
  const noKey = sql`${sql.cast(null, 'integer')} as ${KEPT_KEY}`;
  const [no, yes] = [sql`false`, sql`true`];

  const heirs =
    stored && heirsOf(membership, sql`select * from (${stored}) _m where not ${isIn(present)} and not ${isIn(wanted)}`);
  const arrived = !stored
    ? sql`select *, ${noKey} from (${present}) _p`
    : keepsHistory
      ? versionsWithKeptKeys(present, stored, key)
      : sql`
        select _p.*, ${heirs ? sql`coalesce(_s.${KEPT_KEY}, _h.${KEPT_KEY})` : sql`_s.${KEPT_KEY}`} as ${KEPT_KEY}
        from (${present}) _p left join (${stored}) _s on ${sameColumns('_p', '_s', key)}
        ${heirs ? sql`left join (${heirs}) _h on ${sameColumns('_p', '_h', key)}` : sql``}`;
  const parts = [
    sql`select ${row({ is_inferred: no, ...(!keepsHistory && { is_deleted: no }) }, own)}, ${KEPT_KEY} from (${arrived}) _m`,
  ];

  if (stored) {
    const inferred = sql`coalesce(_m.is_inferred, false)`;
    const awaited = sql`(${inferred} and _m._wanted)`;
    const handedOver = heirs ? sql`exists (select 1 from (${heirs}) _h where _h.${KEPT_KEY} = _m.${KEPT_KEY})` : no;
    parts.push(sql`
      select ${row({ is_inferred: inferred, is_deleted: sql`not ${awaited}`, ...(keepsHistory && { is_current: awaited }) }, own)}, ${KEPT_KEY}
      from (select *, ${isIn(wanted)} as _wanted from (${stored}) _m where not ${isIn(present)} and not ${handedOver}) _m`);
  }
  if (wanted) {
    const keyOnly = (each: Field) => (key.includes(each.name) ? own(each) : sql.cast(null, each.type));
    parts.push(sql`
      select ${row({ is_inferred: yes, is_deleted: no, ...(keepsHistory && { is_current: yes }) }, keyOnly)}, ${noKey}
      from (${wanted}) _m where not ${isIn(present)} and not ${isIn(stored)}`);
  }
  return sql.join(parts, ' union all ');
}

/** The new business keys that take over a surrogate key: one newcomer and one departed member for each `sameMember`. */
function heirsOf({ present, stored, key, sameMember }: Membership, departed: Sql): Sql | undefined {
  if (!sameMember?.length || !stored) return undefined;
  const numbered = (rows: Sql) =>
    sql`(select *, row_number() over (partition by ${columnList(sameMember)} order by ${columnList(key)}) as _turn from (${rows}) _x)`;
  const newcomers = sql`
    select * from (${present}) _p where not exists (select 1 from (${stored}) _s where ${sameColumns('_p', '_s', key)})`;
  const agree = sql.and(sameMember.map((name) => sql`${sql.id('_new', name)} = ${sql.id('_old', name)}`));
  return sql`
    select ${columnList(key, '_new')}, _old.${KEPT_KEY}
    from ${numbered(newcomers)} _new join ${numbered(departed)} _old on ${agree} and _new._turn = _old._turn`;
}
