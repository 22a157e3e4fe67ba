/** Reading, checking and writing schemas: PROTOCOL.md, "Schema Serialization Format". */
import { messageOf, PodiumError } from '../errors.js';
import { parseExact, stringifyExact } from '../protocol/exact-json.js';
import { type DataType, decimalOf, type Field } from './types.js';

/** A column to create. It is nullable unless said otherwise. */
export interface FieldInput {
  readonly name: string;
  readonly type: DataType;
  readonly nullable?: boolean;
  readonly comment?: string;
  /** A Spark SQL expression over other columns that always gives this column's value. */
  readonly generatedAs?: string;
  readonly metadata?: Readonly<Record<string, unknown>>;
}

const PRIMITIVES = 'string long integer short byte float double boolean binary date timestamp timestamp_ntz'.split(' ');

type Refuse = (problem: string, column?: string) => PodiumError;

function checkedType(type: DataType, column: string, refuse: Refuse): DataType {
  if (typeof type === 'string') {
    if (PRIMITIVES.includes(type) || type === 'void' || type === 'variant') return type;
    const { precision = 0, scale = 0 } = decimalOf(type) ?? {};
    if (precision >= 1 && precision <= 38 && scale <= precision) return `decimal(${precision},${scale})`;
  } else if (type?.type === 'struct') {
    return { type: 'struct', fields: checkedFields(type.fields, `${column}.`, refuse) };
  } else if (type?.type === 'array') {
    const elementType = checkedType(type.elementType, column, refuse);
    return { type: 'array', elementType, containsNull: type.containsNull ?? true };
  } else if (type?.type === 'map') {
    const keyType = checkedType(type.keyType, column, refuse);
    const valueType = checkedType(type.valueType, column, refuse);
    return { type: 'map', keyType, valueType, valueContainsNull: type.valueContainsNull ?? true };
  } else if (type && 'sqlType' in type) {
    // Spark stores a user-defined type as the type that it wraps.
    return checkedType((type as { sqlType: DataType }).sqlType, column, refuse);
  }
  const known = `${PRIMITIVES.join(', ')}, decimal(p,s) up to 38 digits, struct, array and map`;
  throw refuse(`the column ${column} has the type ${stringifyExact(type)}. The types are ${known}`, column);
}

function checkedFields(fields: readonly FieldInput[], prefix: string, refuse: Refuse): Field[] {
  if (!Array.isArray(fields)) throw refuse('it has no list of fields');
  const seen = new Set<string>();
  return fields.map((field: FieldInput) => {
    if (typeof field?.name !== 'string' || field.name === '') throw refuse('a column has no name');
    const { name, comment, generatedAs } = field;
    if (seen.has(name.toLowerCase())) {
      throw refuse(`the column ${prefix}${name} appears twice (names are not case-sensitive)`, prefix + name);
    }
    seen.add(name.toLowerCase());
    const metadata = { ...field.metadata };
    if (comment !== undefined) metadata.comment = comment;
    if (generatedAs !== undefined) metadata['delta.generationExpression'] = generatedAs;
    return { name, type: checkedType(field.type, prefix + name, refuse), nullable: field.nullable ?? true, metadata };
  });
}

/** The error for columns that a table cannot have. */
export function invalidSchema(table: string, problem: string, column?: string): PodiumError {
  return new PodiumError('INVALID_SCHEMA', `The schema for ${table} is not valid: ${problem}. Nothing was changed.`, {
    table,
    column,
  });
}

/** A caller's columns, checked and in canonical form. */
export function toFields(fields: readonly FieldInput[], table: string): Field[] {
  return checkedFields(fields, '', (problem, column) => invalidSchema(table, problem, column));
}

export function parseSchema(text: string, table: string): Field[] {
  const refuse: Refuse = (problem, column) =>
    new PodiumError('CORRUPT_LOG', `The schema in the log of ${table} cannot be read: ${problem}.`, { table, column });
  let fields: Field[];
  try {
    fields = (parseExact(text) as { fields: Field[] }).fields;
  } catch (error) {
    throw refuse(messageOf(error));
  }
  return checkedFields(fields, '', refuse);
}

export function serializeSchema(fields: readonly Field[]): string {
  return stringifyExact({ type: 'struct', fields });
}
