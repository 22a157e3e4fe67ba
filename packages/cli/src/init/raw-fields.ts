import { BRONZE_AUDIT_COLUMNS, type LakeView, type Sql, sql, type Table } from '@podium-lake/core';

/** A field of the raw files. A member of a nested JSON object has a path of several names. */
export interface RawField {
  readonly path: readonly string[];
  /** Its trimmed text in the bronze table, with NULL for the spellings that silver takes for NULL. */
  readonly text: Sql;
}

/** Objects that are deeper or wider than this are more likely maps than records, and stay JSON text. */
const DEEPEST = 3;
const WIDEST = 50;

const cleaned = (raw: Sql) => sql`nullif(nullif(trim(${raw}, ${' \t\r\n\u00a0'}), ''), '\N')`;

/** The fields of a bronze table, with each JSON object opened into its members. */
export async function rawFieldsOf(view: LakeView, table: Table): Promise<RawField[]> {
  const open = async (path: readonly string[], raw: Sql): Promise<RawField[]> => {
    const text = cleaned(raw);
    const members = path.length < DEEPEST ? await membersOf(view, table, text) : [];
    if (members.length === 0) return [{ path, text }];
    const opened = members.map((name) => open([...path, name], sql`json_extract_string(${text}, ${`$."${name}"`})`));
    return (await Promise.all(opened)).flat();
  };
  const names = (await view.table(table.id)).schema.map(({ name }) => name);
  const fields = names.filter((name) => !BRONZE_AUDIT_COLUMNS.includes(name)).map((name) => open([name], sql.id(name)));
  return (await Promise.all(fields)).flat();
}

/** The names in a field whose every value is a JSON object. */
async function membersOf(view: LakeView, table: Table, text: Sql): Promise<string[]> {
  const others = await view.query(sql`
    select 1 from ${table} t where not (starts_with(${text}, '{') and json_valid(${text})) limit 1`);
  if (others.rows.length > 0) return [];
  const { rows } = await view.query<{ name: string }>(sql`
    select name from (
      select unnest(names) as name, generate_subscripts(names, 1) as place
      from (select json_keys(${text}) as names from ${table} t))
    group by name order by min(place), name limit ${WIDEST + 1}`);
  const names = rows.map(({ name }) => name);
  return names.length <= WIDEST && names.every((name) => /^[\p{L}\p{N}_ -]+$/u.test(name)) ? names : [];
}
