/** Short stand-ins for many rows. They ignore the order of rows and of columns, and the width of a type. */
import { Database, DeltaTable, type Sql, sql } from 'podium-lake/delta';

/** The digest of a relation, without the columns in `except`. */
export async function digestOf(relation: Sql, except: readonly string[] = []) {
  const database = await Database.shared();
  const fields = await database.describe(sql`select * from ${relation}`);
  const columns = fields
    .map(({ name }) => name)
    .filter((name) => !except.includes(name))
    .sort();
  // Writing a time with its zone as text takes longer than the benchmark itself.
  const zoned = new Set(fields.filter(({ type }) => type === 'timestamp').map(({ name }) => name));
  const values = columns.map((name) =>
    zoned.has(name) ? sql`make_timestamp(epoch_us(${sql.id(name)}))` : sql.id(name),
  );
  // Hashing one text keeps a value that moves to another column from cancelling out.
  const text = sql`cast(row(${values}) as varchar)`;
  const { rows } = await database.query(sql`select count(*) as count, sum(hash(${text})) as hash from ${relation}`);
  return { columns, ...rows[0] };
}

export const digestOfParquet = (glob: string, except?: readonly string[]) =>
  digestOf(sql`read_parquet(${glob}, hive_partitioning = false)`, except);

export async function digestOfDelta(location: string, except?: readonly string[]) {
  const relation = await (await DeltaTable.open(location)).relation();
  return digestOf(relation.sql, except).finally(relation.release);
}
