/** For every DuckDB type: the Delta type that holds it, and how a vector of it becomes JavaScript values. */

import type { LogicalType, Type, Vector } from '@duckdb/node-bindings';
import { nullableField } from '../schema/fields.js';
import type { DataType } from '../schema/types.js';
import { formatDate, formatTimestamp } from '../values/calendar.js';
import { formatDecimal } from '../values/decimal.js';
import { distinctNames, recordsOf } from '../values/records.js';
import { native } from './native.js';
import { readAsText, readVariants } from './rare-values.js';
import { type ArrayKind, eachByteString, isValid, validityOf, viewOf } from './vector-memory.js';

export interface ColumnReader {
  readonly type: DataType;
  read(vector: Vector, count: number): unknown[];
}

type ReaderOf = (logical: LogicalType) => ColumnReader;

function valuesOf(vector: Vector, count: number, valueAt: (row: number) => unknown): unknown[] {
  const validity = validityOf(vector, count);
  const values: unknown[] = new Array(count);
  for (let row = 0; row < count; row++) values[row] = isValid(validity, row) ? valueAt(row) : null;
  return values;
}

function fixed<T>(type: DataType, Kind: ArrayKind<ArrayLike<T>>, convert?: (stored: T) => unknown): () => ColumnReader {
  return () => ({
    type,
    read(vector, count) {
      const data = viewOf(vector, Kind, count);
      return valuesOf(vector, count, convert ? (row) => convert(data[row] as T) : (row) => data[row]);
    },
  });
}

function wide(type: DataType, scale: number, signed: boolean): ColumnReader {
  return {
    type,
    read(vector, count) {
      const halves = viewOf(vector, BigUint64Array, count * 2);
      return valuesOf(vector, count, (row) => {
        const bits = ((halves[row * 2 + 1] as bigint) << 64n) | (halves[row * 2] as bigint);
        return formatDecimal(signed ? BigInt.asIntN(128, bits) : bits, scale);
      });
    },
  };
}

function decimal(logical: LogicalType): ColumnReader {
  const [precision, scale] = [native().decimal_width(logical), native().decimal_scale(logical)];
  const type = `decimal(${precision},${scale})` as const;
  if (precision > 18) return wide(type, scale, true);
  const Kind = precision > 9 ? BigInt64Array : precision > 4 ? Int32Array : Int16Array;
  return fixed<number | bigint>(type, Kind, (unscaled) => formatDecimal(unscaled, scale))();
}

function byteStrings(type: DataType, convert: (bytes: Buffer, start: number, end: number) => unknown): ReaderOf {
  return () => ({
    type,
    read(vector, count) {
      const values: unknown[] = new Array(count).fill(null);
      eachByteString(vector, count, (row, bytes, start, end) => {
        values[row] = convert(bytes, start, end);
      });
      return values;
    },
  });
}

function enumeration(logical: LogicalType): ColumnReader {
  const size = native().enum_dictionary_size(logical);
  const labels = Array.from({ length: size }, (_, index) => native().enum_dictionary_value(logical, index));
  const Kind = size > 65_535 ? Uint32Array : size > 255 ? Uint16Array : Uint8Array;
  return fixed<number>('string', Kind, (index) => labels[index])();
}

function struct(logical: LogicalType): ColumnReader {
  const positions = Array.from({ length: native().struct_type_child_count(logical) }, (_, index) => index);
  const names = distinctNames(positions.map((at) => native().struct_type_child_name(logical, at) || `v${at + 1}`));
  const members = positions.map((at) => columnReader(native().struct_type_child_type(logical, at)));
  return {
    type: { type: 'struct', fields: members.map((member, at) => nullableField(names[at] as string, member.type)) },
    read(vector, count) {
      const columns = members.map((member, at) => member.read(native().struct_vector_get_child(vector, at), count));
      const records = recordsOf(names, columns, count);
      return valuesOf(vector, count, (row) => records[row]);
    },
  };
}

function lists(element: ColumnReader['read'], vector: Vector, count: number): unknown[] {
  const elements = element(native().list_vector_get_child(vector), native().list_vector_get_size(vector));
  const entries = viewOf(vector, Uint32Array, count * 4);
  return valuesOf(vector, count, (row) => {
    const start = entries[row * 4] as number;
    return elements.slice(start, start + (entries[row * 4 + 2] as number));
  });
}

function list(logical: LogicalType): ColumnReader {
  const element = columnReader(native().list_type_child_type(logical));
  return {
    type: { type: 'array', elementType: element.type, containsNull: true },
    read: (vector, count) => lists(element.read, vector, count),
  };
}

function fixedArray(logical: LogicalType): ColumnReader {
  const element = columnReader(native().array_type_child_type(logical));
  const size = native().array_type_array_size(logical);
  return {
    type: { type: 'array', elementType: element.type, containsNull: true },
    read(vector, count) {
      const elements = element.read(native().array_vector_get_child(vector), count * size);
      return valuesOf(vector, count, (row) => elements.slice(row * size, (row + 1) * size));
    },
  };
}

function map(logical: LogicalType): ColumnReader {
  const key = columnReader(native().map_type_key_type(logical));
  const value = columnReader(native().map_type_value_type(logical));
  const pairs = (vector: Vector, count: number) => {
    const values = value.read(native().struct_vector_get_child(vector, 1), count);
    return key.read(native().struct_vector_get_child(vector, 0), count).map((name, at) => [name, values[at]]);
  };
  return {
    type: { type: 'map', keyType: key.type, valueType: value.type, valueContainsNull: true },
    read: (vector, count) => lists(pairs, vector, count).map((entries) => entries && new Map(entries as [])),
  };
}

const timestamp = (perSecond: bigint) =>
  fixed<bigint>('timestamp_ntz', BigInt64Array, (ticks) => formatTimestamp(ticks, perSecond, ''));
const binary = byteStrings('binary', (bytes, start, end) => new Uint8Array(bytes.subarray(start, end)));
const text: ReaderOf = () => ({ type: 'string', read: readAsText });
const nothing: ReaderOf = () => ({ type: 'void', read: (_, count) => new Array(count).fill(null) });

const READERS: Record<keyof typeof Type, ReaderOf> = {
  BOOLEAN: fixed('boolean', Uint8Array, Boolean),
  TINYINT: fixed('byte', Int8Array),
  SMALLINT: fixed('short', Int16Array),
  INTEGER: fixed('integer', Int32Array),
  BIGINT: fixed('long', BigInt64Array),
  UTINYINT: fixed('short', Uint8Array),
  USMALLINT: fixed('integer', Uint16Array),
  UINTEGER: fixed<number>('long', Uint32Array, BigInt),
  UBIGINT: fixed('decimal(20,0)', BigUint64Array, String),
  HUGEINT: () => wide('decimal(38,0)', 0, true),
  UHUGEINT: () => wide('decimal(38,0)', 0, false),
  FLOAT: fixed('float', Float32Array),
  DOUBLE: fixed('double', Float64Array),
  DECIMAL: decimal,
  DATE: fixed('date', Int32Array, formatDate),
  TIMESTAMP_TZ: fixed<bigint>('timestamp', BigInt64Array, (ticks) => formatTimestamp(ticks, 1_000_000n, 'Z')),
  TIMESTAMP: timestamp(1_000_000n),
  TIMESTAMP_S: timestamp(1n),
  TIMESTAMP_MS: timestamp(1000n),
  TIMESTAMP_NS: timestamp(1_000_000_000n),
  VARCHAR: byteStrings('string', (bytes, start, end) => bytes.toString(undefined, start, end)),
  BLOB: binary,
  GEOMETRY: binary,
  ENUM: enumeration,
  LIST: list,
  ARRAY: fixedArray,
  STRUCT: struct,
  MAP: map,
  VARIANT: () => ({ type: 'variant', read: readVariants }),
  TIME: text,
  TIME_NS: text,
  TIME_TZ: text,
  INTERVAL: text,
  UUID: text,
  BIT: text,
  BIGNUM: text,
  UNION: text,
  SQLNULL: nothing,
  // These exist only while a statement is bound; no result has them.
  INVALID: nothing,
  ANY: nothing,
  STRING_LITERAL: nothing,
  INTEGER_LITERAL: nothing,
};

export function typeIdOf(logical: LogicalType): keyof typeof Type {
  return native().Type[native().get_type_id(logical)] as keyof typeof Type;
}

export function columnReader(logical: LogicalType): ColumnReader {
  return READERS[typeIdOf(logical)](logical);
}
