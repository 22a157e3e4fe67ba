/** SQL that takes nested values apart and puts them together again. A NULL stays NULL at every level. */
import type { DataType, Field } from '../schema/types.js';
import { type Sql, sql } from './sql.js';

let lambdas = 0;

function lambda(body: (item: Sql) => Sql): Sql {
  const item = sql.id(`__item${lambdas++}`);
  return sql`lambda ${item}: ${body(item)}`;
}

export const member = (struct: Sql, name: string) => sql`struct_extract(${struct}, ${name})`;

export function packStruct(fields: readonly Field[], valueFor: (field: Field, index: number) => Sql): Sql {
  return sql`struct_pack(${fields.map((field, index) => sql`${sql.id(field.name)} := ${valueFor(field, index)}`)})`;
}

export function rebuildStruct(struct: Sql, fields: readonly Field[], valueFor: (field: Field, index: number) => Sql) {
  return sql`case when ${struct} is not null then ${packStruct(fields, valueFor)} end`;
}

export function mapElements(list: Sql, change: (element: Sql) => Sql): Sql {
  return sql`list_transform(${list}, ${lambda(change)})`;
}

export function anyElement(list: Sql, test: (element: Sql) => Sql): Sql {
  return sql`len(list_filter(${list}, ${lambda(test)})) > 0`;
}

export function mapEntries(map: Sql, changeKey: (key: Sql) => Sql, changeValue: (value: Sql) => Sql): Sql {
  const entry = (old: Sql) =>
    sql`{'key': ${changeKey(member(old, 'key'))}, 'value': ${changeValue(member(old, 'value'))}}`;
  return sql`map_from_entries(${mapElements(sql`map_entries(${map})`, entry)})`;
}

/** A value whose struct members are given the names of another type of the same shape. */
export function renameMembers(value: Sql, from: DataType, to: DataType): Sql {
  if (from === to || typeof from === 'string' || typeof to === 'string') return value;
  if (from.type === 'array' && to.type === 'array') {
    if (typeof from.elementType === 'string') return value;
    return mapElements(value, (element) => renameMembers(element, from.elementType, to.elementType));
  }
  if (from.type === 'map' && to.type === 'map') {
    return mapEntries(
      value,
      (key) => renameMembers(key, from.keyType, to.keyType),
      (entry) => renameMembers(entry, from.valueType, to.valueType),
    );
  }
  if (from.type !== 'struct' || to.type !== 'struct') return value;
  return rebuildStruct(value, to.fields, (field, index) => {
    const old = from.fields[index] as Field;
    return renameMembers(member(value, old.name), old.type, field.type);
  });
}
