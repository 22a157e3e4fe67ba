/** For every DuckDB type: its Arrow type, and how a vector of it becomes Arrow data. */
import type { LogicalType, Type, Vector } from '@duckdb/node-bindings';
import type * as Arrow from 'apache-arrow';
import type { StructType } from '../../schema/types.js';
import { jsonOf } from '../../values/json.js';
import { columnReader, typeIdOf } from '../column-readers.js';
import { native } from '../native.js';
import { bitsOf, byteStringsOf, copyOf, decimalWordsOf, listOffsetsOf, nullsOf } from './buffers-out.js';

export type ArrowModule = typeof Arrow;

/** Marks a field whose text is the JSON of a variant, so that it is a variant again when it is written. */
export const VARIANT_MARK = 'podium.variant';

export interface ArrowColumn {
  readonly type: Arrow.DataType;
  readonly metadata?: Map<string, string>;
  convert(vector: Vector, count: number): Arrow.Data;
}

type ColumnOf = (arrow: ArrowModule, logical: LogicalType) => ArrowColumn;

function column(
  arrow: ArrowModule,
  type: Arrow.DataType,
  parts: (vector: Vector, count: number) => object,
): ArrowColumn {
  return {
    type,
    convert: (vector, count) =>
      arrow.makeData({ type, length: count, ...nullsOf(vector, count), ...parts(vector, count) }),
  };
}

export const fieldOf = (arrow: ArrowModule, name: string, { type, metadata }: ArrowColumn, nullable = true) =>
  new arrow.Field(name, type, nullable, metadata);

/** The two lay these types out alike. */
function sameLayout(typeOf: (arrow: ArrowModule) => Arrow.DataType): ColumnOf {
  return (arrow) => {
    const type = typeOf(arrow);
    return column(arrow, type, (vector, count) => ({ data: copyOf(vector, type.ArrayType, count) }));
  };
}

function decimal(arrow: ArrowModule, precision: number, scale: number): ArrowColumn {
  const type = new arrow.Decimal(scale, precision, 128);
  return column(arrow, type, (vector, count) => ({ data: decimalWordsOf(vector, count, precision) }));
}

function textOf(arrow: ArrowModule, logical: LogicalType, format: (value: unknown) => string): ArrowColumn {
  const type = new arrow.Utf8();
  const reader = columnReader(logical);
  return {
    type,
    convert(vector, count) {
      const builder = arrow.makeBuilder({ type, nullValues: [null] });
      for (const value of reader.read(vector, count)) builder.append(value === null ? null : format(value));
      return builder.finish().flush();
    },
  };
}

function jsonLeaf(value: unknown): string {
  if (typeof value === 'bigint') return String(value);
  return JSON.stringify(value instanceof Uint8Array ? Buffer.from(value).toString('base64') : value);
}

function membersOf(arrow: ArrowModule, fields: Arrow.Field[], members: readonly ArrowColumn[]): ArrowColumn {
  return column(arrow, new arrow.Struct(fields), (vector, count) => ({
    children: members.map((member, at) => member.convert(native().struct_vector_get_child(vector, at), count)),
  }));
}

const struct: ColumnOf = (arrow, logical) => {
  const { fields } = columnReader(logical).type as StructType;
  const members = fields.map((_, at) => arrowColumn(arrow, native().struct_type_child_type(logical, at)));
  return membersOf(
    arrow,
    fields.map(({ name }, at) => fieldOf(arrow, name, members[at] as ArrowColumn)),
    members,
  );
};

function listsOf(arrow: ArrowModule, type: Arrow.DataType, element: ArrowColumn): ArrowColumn {
  return column(arrow, type, (vector, count) => {
    const valueOffsets = listOffsetsOf(vector, count);
    return {
      valueOffsets,
      child: element.convert(native().list_vector_get_child(vector), valueOffsets[count] as number),
    };
  });
}

const list: ColumnOf = (arrow, logical) => {
  const element = arrowColumn(arrow, native().list_type_child_type(logical));
  return listsOf(arrow, new arrow.List(fieldOf(arrow, 'element', element)), element);
};

const map: ColumnOf = (arrow, logical) => {
  const key = arrowColumn(arrow, native().map_type_key_type(logical));
  const value = arrowColumn(arrow, native().map_type_value_type(logical));
  const entry = membersOf(arrow, [fieldOf(arrow, 'key', key, false), fieldOf(arrow, 'value', value)], [key, value]);
  return listsOf(arrow, new arrow.Map_(fieldOf(arrow, 'entries', entry, false) as Arrow.Field), entry);
};

const fixedArray: ColumnOf = (arrow, logical) => {
  const element = arrowColumn(arrow, native().array_type_child_type(logical));
  const size = native().array_type_array_size(logical);
  return column(arrow, new arrow.FixedSizeList(size, fieldOf(arrow, 'element', element)), (vector, count) => ({
    child: element.convert(native().array_vector_get_child(vector), count * size),
  }));
};

const text: ColumnOf = (arrow, logical) => textOf(arrow, logical, String);
const binary: ColumnOf = (arrow) => column(arrow, new arrow.Binary(), byteStringsOf);
const nothing: ColumnOf = (arrow) => column(arrow, new arrow.Null(), () => ({}));

const COLUMNS: Record<keyof typeof Type, ColumnOf> = {
  BOOLEAN: (arrow) => column(arrow, new arrow.Bool(), (vector, count) => ({ data: bitsOf(vector, count) })),
  TINYINT: sameLayout((arrow) => new arrow.Int8()),
  SMALLINT: sameLayout((arrow) => new arrow.Int16()),
  INTEGER: sameLayout((arrow) => new arrow.Int32()),
  BIGINT: sameLayout((arrow) => new arrow.Int64()),
  UTINYINT: sameLayout((arrow) => new arrow.Uint8()),
  USMALLINT: sameLayout((arrow) => new arrow.Uint16()),
  UINTEGER: sameLayout((arrow) => new arrow.Uint32()),
  UBIGINT: sameLayout((arrow) => new arrow.Uint64()),
  FLOAT: sameLayout((arrow) => new arrow.Float32()),
  DOUBLE: sameLayout((arrow) => new arrow.Float64()),
  DATE: sameLayout((arrow) => new arrow.DateDay()),
  TIMESTAMP_TZ: sameLayout((arrow) => new arrow.TimestampMicrosecond('UTC')),
  TIMESTAMP: sameLayout((arrow) => new arrow.TimestampMicrosecond()),
  TIMESTAMP_S: sameLayout((arrow) => new arrow.TimestampSecond()),
  TIMESTAMP_MS: sameLayout((arrow) => new arrow.TimestampMillisecond()),
  TIMESTAMP_NS: sameLayout((arrow) => new arrow.TimestampNanosecond()),
  TIME: sameLayout((arrow) => new arrow.TimeMicrosecond()),
  TIME_NS: sameLayout((arrow) => new arrow.TimeNanosecond()),
  DECIMAL: (arrow, logical) => decimal(arrow, native().decimal_width(logical), native().decimal_scale(logical)),
  HUGEINT: (arrow) => decimal(arrow, 38, 0),
  VARCHAR: (arrow) => column(arrow, new arrow.Utf8(), byteStringsOf),
  BLOB: binary,
  GEOMETRY: binary,
  LIST: list,
  ARRAY: fixedArray,
  STRUCT: struct,
  MAP: map,
  VARIANT: (arrow, logical) => ({
    ...textOf(arrow, logical, (value) => jsonOf(value, jsonLeaf)),
    metadata: new Map([[VARIANT_MARK, 'json']]),
  }),
  // Arrow's decimals are signed, so the upper half of this range would turn negative.
  UHUGEINT: text,
  ENUM: text,
  TIME_TZ: text,
  INTERVAL: text,
  UUID: text,
  BIT: text,
  BIGNUM: text,
  UNION: text,
  SQLNULL: nothing,
  INVALID: nothing,
  ANY: nothing,
  STRING_LITERAL: nothing,
  INTEGER_LITERAL: nothing,
};

export function arrowColumn(arrow: ArrowModule, logical: LogicalType): ArrowColumn {
  return COLUMNS[typeIdOf(logical)](arrow, logical);
}
