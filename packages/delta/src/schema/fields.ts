/** Finding and comparing fields. Delta's names are not case-sensitive. */
import { PodiumError } from '../errors.js';
import type { DataType, Field, PrimitiveType, StructType } from './types.js';

export function sameName(one: string, other: string): boolean {
  return one === other || one.toLowerCase() === other.toLowerCase();
}

export function findField(fields: readonly Field[], name: string): Field | undefined {
  return fields.find((field) => field.name === name) ?? fields.find((field) => sameName(field.name, name));
}

/** The field of that name, or an error that lists those of `owner`. */
export function requireField(fields: readonly Field[], name: string, owner: string): Field {
  const field = findField(fields, name);
  if (field) return field;
  throw new PodiumError(
    'UNKNOWN_COLUMN',
    `There is no column ${name} in ${owner}. Its columns are ${fields.map((known) => known.name).join(', ')}.`,
    { table: owner, column: name },
  );
}

export function nullableField(name: string, type: DataType): Field {
  return { name, type, nullable: true, metadata: {} };
}

export function isStruct(type: DataType): type is StructType {
  return typeof type !== 'string' && type.type === 'struct';
}

function partsOf(type: DataType): DataType[] {
  if (typeof type === 'string') return [];
  if (type.type === 'struct') return type.fields.map((field) => field.type);
  return type.type === 'array' ? [type.elementType] : [type.keyType, type.valueType];
}

function everyType(type: DataType): DataType[] {
  return [type, ...partsOf(type).flatMap(everyType)];
}

/** The fields and all that are nested in them. */
export function everyField(fields: readonly Field[]): Field[] {
  return everyType({ type: 'struct', fields }).flatMap((type) => (isStruct(type) ? type.fields : []));
}

export function containsType(fields: readonly Field[], wanted: PrimitiveType): boolean {
  return everyType({ type: 'struct', fields }).includes(wanted);
}

/** The type with the fields of its outermost structs replaced, looking through arrays and maps. */
export function mapStructs(type: DataType, change: (fields: readonly Field[]) => readonly Field[]): DataType {
  if (typeof type === 'string') return type;
  if (type.type === 'struct') return { type: 'struct', fields: change(type.fields) };
  if (type.type === 'array') return { ...type, elementType: mapStructs(type.elementType, change) };
  return { ...type, keyType: mapStructs(type.keyType, change), valueType: mapStructs(type.valueType, change) };
}

/** A type as text for messages, such as `array<struct<id: long>>`. It leaves out nullability and metadata. */
export function typeName(type: DataType): string {
  if (typeof type === 'string') return type;
  if (type.type !== 'struct') return `${type.type}<${partsOf(type).map(typeName).join(', ')}>`;
  return `struct<${type.fields.map((field) => `${field.name}: ${typeName(field.type)}`).join(', ')}>`;
}

export function sameType(one: DataType, other: DataType): boolean {
  return one === other || typeName(one) === typeName(other);
}
