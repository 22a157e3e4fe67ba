import type { DataType, Field } from '../schema/types.js';
import { type Sql, sql } from '../sql/sql.js';
import type { StagingTable } from './staging-table.js';

/** A vector of variants cannot be written directly, so they are loaded as JSON and cast afterwards. */
export function loadedType(type: DataType): Sql {
  if (typeof type === 'string') return type === 'variant' ? sql`JSON` : sql.type(type);
  if (type.type === 'array') return sql`${loadedType(type.elementType)}[]`;
  if (type.type === 'map') return sql`MAP(${loadedType(type.keyType)}, ${loadedType(type.valueType)})`;
  return sql`STRUCT(${type.fields.map(definition)})`;
}

const definition = (field: Field) => sql`${sql.id(field.name)} ${loadedType(field.type)}`;

export async function createColumns(table: StagingTable, fields: readonly Field[]): Promise<void> {
  await table.run(sql`create table ${table.sql} (${fields.map(definition)})`);
}

/** Gives the columns their own types once all rows are in. */
export async function castVariants(table: StagingTable, fields: readonly Field[]): Promise<void> {
  for (const { name, type } of fields) {
    if (loadedType(type).render() === sql.type(type).render()) continue;
    await table.run(sql`alter table ${table.sql} alter ${sql.id(name)} type ${sql.type(type)}`);
  }
}
