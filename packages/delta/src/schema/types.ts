/** Delta's types, in the shape of PROTOCOL.md, "Schema Serialization Format". */

/** A Delta type without parts. */
export type PrimitiveType =
  | 'string'
  | 'long'
  | 'integer'
  | 'short'
  | 'byte'
  | 'float'
  | 'double'
  | 'boolean'
  | 'binary'
  | 'date'
  | 'timestamp'
  | 'timestamp_ntz'
  | 'variant'
  | 'void'
  | `decimal(${number},${number})`;

/** A nested record. */
export interface StructType {
  readonly type: 'struct';
  readonly fields: readonly Field[];
}

/** A list of values of one type. */
export interface ArrayType {
  readonly type: 'array';
  readonly elementType: DataType;
  readonly containsNull: boolean;
}

/** Keys of one type mapped to values of another. */
export interface MapType {
  readonly type: 'map';
  readonly keyType: DataType;
  readonly valueType: DataType;
  readonly valueContainsNull: boolean;
}

/** Any Delta type. */
export type DataType = PrimitiveType | StructType | ArrayType | MapType;

/** A column of a table, or a member of a struct. */
export interface Field {
  readonly name: string;
  readonly type: DataType;
  readonly nullable: boolean;
  readonly metadata: Readonly<Record<string, unknown>>;
}

/**
 * A row as JavaScript values, none of them rounded: `long` is a bigint, `decimal` a string of digits, `date`
 * 'YYYY-MM-DD', `timestamp` an ISO string in UTC that keeps its microseconds (`timestamp_ntz`: without the Z),
 * `binary` a Uint8Array, `struct` an object and `map` a Map.
 */
export type Row = Record<string, unknown>;

/** The precision and scale of a decimal type; undefined for any other type. */
export function decimalOf(type: DataType): { precision: number; scale: number } | undefined {
  const match = typeof type === 'string' ? /^decimal\(\s*(\d+)\s*,\s*(\d+)\s*\)$/.exec(type) : null;
  return match ? { precision: Number(match[1]), scale: Number(match[2]) } : undefined;
}
