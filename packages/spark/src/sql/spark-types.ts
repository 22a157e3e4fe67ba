import { type DataType, type Field, field } from '@podium-lake/core';
import type { SparkType } from '../connect/messages.js';

function dataTypeOf(type: SparkType): DataType {
  switch (type.kind) {
    case 'decimal':
      return `decimal(${type.decimal.precision},${type.decimal.scale})`;
    case 'array':
      return { type: 'array', elementType: dataTypeOf(type.array.elementType), containsNull: true };
    case 'map': {
      const [keyType, valueType] = [dataTypeOf(type.map.keyType), dataTypeOf(type.map.valueType)];
      return { type: 'map', keyType, valueType, valueContainsNull: true };
    }
    case 'struct':
      return { type: 'struct', fields: membersOf(type) };
    // As on DuckDB, a bare NULL is an integer, and what Delta lacks (an interval, a time of day) is text.
    case 'void':
      return 'integer';
    case 'char':
    case 'varchar':
    case undefined:
      return 'string';
    default:
      return type.kind as DataType;
  }
}

/** The members of a struct, or the columns of a result, as Delta fields. */
export function membersOf(type: SparkType | undefined): Field[] {
  return type?.struct.fields.map((member) => field(member.name, dataTypeOf(member.dataType))) ?? [];
}
