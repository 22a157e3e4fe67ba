import { decimalOf, type Field, PodiumError, type Row, type Sql, sql } from '@podium-lake/delta';
import { columnList } from '../engine/portable-sql.js';
import { LAYERS } from '../graph/table.js';
import type { LakeView } from '../read/lake-view.js';
import type { TableInfo } from '../read/table-info.js';
import { BRONZE_AUDIT_COLUMNS } from '../source/bronze-contract.js';

/** A value, as text, and the number of rows that have it. */
export interface ValueCount {
  readonly value: string;
  readonly count: number;
}

/** What a column holds. All figures are exact. */
export interface ColumnProfile {
  readonly name: string;
  /** Its Delta type, such as `integer` or `decimal(7,2)`. */
  readonly type: string;
  readonly description: string | null;
  readonly nulls: number;
  /** NULL aside. */
  readonly distinct: number;
  /** As text, in the order of the column's type. */
  readonly min: string | null;
  readonly max: string | null;
  /** Of a number's finite values. */
  readonly mean: number | null;
  /** Up to five values that occur more than once, the commonest first. */
  readonly commonest: readonly ValueCount[];
  /** In bronze: text that looks like a NULL, such as `\N`. */
  readonly disguisedNulls: readonly ValueCount[];
}

/** A table's entry in the catalog. */
export interface TableProfile extends TableInfo {
  /** The rows that repeat another in every column, bronze's audit columns aside. */
  readonly duplicates: number;
  /** The ids of the tables that are built from it. */
  readonly usedBy: readonly string[];
  readonly columns: readonly ColumnProfile[];
}

const DISGUISES = ['', '\\n', 'null', 'na', 'n/a', '#n/a', 'nan', 'none', 'nil', '-', '?'];
const COMMONEST = 5;
/** The columns of one query are counted side by side, so their values are in memory together. */
const CELLS_IN_A_QUERY = 10_000_000;

const isNumber = ({ type }: Field) =>
  ['long', 'integer', 'short', 'byte', 'float', 'double'].includes(type as string) || Boolean(decimalOf(type));

function shown(value: Sql, { type }: Field): Sql {
  const text = sql.cast(value, 'string');
  return type === 'timestamp' ? sql`replace(replace(${text}, ' ', 'T'), '+00', 'Z')` : text;
}

function columnQuery(field: Field, { layer }: TableInfo): Sql {
  const entry = sql`{'value': ${shown(sql`v`, field)}, 'count': n}`;
  const mean = sql`fsum(cast(v as double) * n) filter (isfinite(cast(v as double))) / sum(n) filter (isfinite(cast(v as double)))`;
  const isDisguise = layer === 'bronze' && field.type === 'string' ? sql`lower(trim(v)) in (${DISGUISES})` : sql`false`;
  return sql`
    select ${field.name} as name, coalesce(sum(n) filter (v is null), 0) as nulls, count(v) as distinct_values,
      ${shown(sql`min(v)`, field)} as min, ${shown(sql`max(v)`, field)} as max,
      ${sql.cast(isNumber(field) ? mean : null, 'double')} as mean,
      min_by(${entry}, (-n, v), ${COMMONEST}) filter (v is not null and n > 1) as commonest,
      list(${entry} order by n desc, v) filter (${isDisguise}) as disguised
    from (select ${sql.id(field.name)} as v, count(*) as n from _profiled group by 1) _values`;
}

function columnProfile(field: Field, row: Row): ColumnProfile {
  const counted = (list: unknown) =>
    ((list ?? []) as Row[]).map(({ value, count }) => ({ value: String(value), count: Number(count) }));
  return {
    name: field.name,
    type: typeof field.type === 'string' ? field.type : field.type.type,
    description: (field.metadata.comment as string | undefined) || null,
    nulls: Number(row.nulls),
    distinct: Number(row.distinct_values),
    min: row.min as string | null,
    max: row.max as string | null,
    mean: row.mean as number | null,
    commonest: counted(row.commonest),
    disguisedNulls: counted(row.disguised),
  };
}

async function profileTable(view: LakeView, info: TableInfo, all: readonly TableInfo[]): Promise<TableProfile> {
  const tables = { _profiled: await view.table(info.id) };
  const run = async (query: Sql) => (await view.query(query, { tables })).rows;
  const perQuery = Math.min(50, Math.ceil(CELLS_IN_A_QUERY / (info.rows + 1)));
  const columns: ColumnProfile[] = [];
  for (let start = 0; start < info.fields.length; start += perQuery) {
    const fields = info.fields.slice(start, start + perQuery);
    const rows = await run(
      sql.join(
        fields.map((field) => columnQuery(field, info)),
        ' union all ',
      ),
    );
    columns.push(...fields.map((field) => columnProfile(field, rows.find(({ name }) => name === field.name) as Row)));
  }
  const content = info.fields
    .map(({ name }) => name)
    .filter((name) => info.layer !== 'bronze' || !BRONZE_AUDIT_COLUMNS.includes(name));
  const hasUniqueColumn = columns.some(({ name, distinct }) => distinct === info.rows && content.includes(name));
  const [unique] =
    hasUniqueColumn || content.length === 0
      ? []
      : await run(sql`select count(*) as n from (select distinct ${columnList(content)} from _profiled) _rows`);
  const usedBy = all.filter(({ inputs }) => inputs.includes(info.id)).map(({ id }) => id);
  return { ...info, duplicates: unique ? info.rows - Number(unique.n) : 0, usedBy, columns };
}

/** The catalog of a lake, or of one table: `layer.name`, or a name alone (gold first, then silver, then bronze). */
export async function profileLake(view: LakeView, table?: string): Promise<TableProfile[]> {
  const all = await view.tables();
  const ids = [table, ...LAYERS.toReversed().map((layer) => `${layer}.${table}`)];
  const chosen = table === undefined ? all : ids.flatMap((id) => all.filter((info) => info.id === id)).slice(0, 1);
  if (table !== undefined && chosen.length === 0) {
    const known = all.map(({ id }) => id).join(', ');
    throw new PodiumError('UNKNOWN_TABLE', `The lake has no table ${table}. It has ${known}.`, { table });
  }
  const profiles: TableProfile[] = [];
  for (const info of chosen) profiles.push(await profileTable(view, info, all));
  return profiles;
}
