import { CHANGE, columnList, type Field, type Sql, sql, TABLE_PROPERTIES, type Write } from '@podium-lake/core';
import type { DeltaTable } from '@podium-lake/delta';

type WriteOf<Mode> = Extract<Write, { mode: Mode }>;

/** What the change feed needs and no more, whatever a cluster gives new tables by default. */
const NEW_TABLE = { 'delta.minReaderVersion': '1', 'delta.minWriterVersion': '4' };

const orderedBy = (columns: readonly string[]): Sql =>
  columns.length === 0 ? sql`` : sql`order by ${columnList([...new Set(columns)])}`;

/** Creates or replaces a table in one commit. `rows` is a relation. */
export function replaceStatement(name: Sql, rows: Sql, write: WriteOf<'replace'>, old: DeltaTable | undefined): Sql {
  const { partitionBy, sortBy, description } = write;
  // Spark would drop the properties that are not given again.
  const properties = Object.entries({ ...(old ? old.properties : NEW_TABLE), ...TABLE_PROPERTIES });
  return sql`
    create or replace table ${name} using delta
    ${partitionBy.length === 0 ? sql`` : sql`partitioned by (${columnList(partitionBy)})`}
    ${description === undefined ? sql`` : sql`comment ${description}`}
    tblproperties (${properties.map(([key, value]) => sql`${key} = ${value}`)})
    as select * from ${rows} r ${orderedBy([...partitionBy, ...sortBy])}`;
}

/** Adds rows. The table's columns that they lack are NULL, and their new ones come last. */
export function appendStatement(name: Sql, rows: Sql, write: WriteOf<'append'>, table: DeltaTable): Sql {
  const has = (fields: readonly Field[], { name }: Field) =>
    fields.some((other) => other.name.toLowerCase() === name.toLowerCase());
  const columns = [...table.schema, ...write.fields.filter((field) => !has(table.schema, field))].map(
    (field) =>
      sql`${has(write.fields, field) ? sql.id(field.name) : sql.cast(null, field.type)} as ${sql.id(field.name)}`,
  );
  return sql`insert into ${name} select ${columns} from ${rows} r ${orderedBy([...table.partitionBy, ...write.sortBy])}`;
}

/** Applies a change for each key. The source's columns are renamed, so that plain names in `where` are the target's. */
export function mergeStatement(name: Sql, write: WriteOf<'merge'>): Sql {
  const columns = write.fields.map((field) => field.name);
  const source = (column: string) => sql.id(`_podium_source_${columns.indexOf(column)}`);
  const change = sql.id(CHANGE);
  return sql`
    merge into ${name} t
    using (select ${columns.map((column) => sql`${sql.id(column)} as ${source(column)}`)}, ${change} from (${write.rows}) r) s
    on ${sql.and([...write.key.map((column) => sql`${sql.id('t', column)} <=> ${source(column)}`), write.where])}
    when matched and ${change} = 'delete' then delete
    when matched then update set ${columns.map((column) => sql`${sql.id(column)} = ${source(column)}`)}
    when not matched and ${change} <> 'delete' then insert (${columnList(columns)}) values (${columns.map(source)})`;
}
