/** Fills DuckDB's vectors with values in the stored forms that a shape gives. */

import type { Vector } from '@duckdb/node-bindings';
import { nullableField } from '../schema/fields.js';
import { type DataType, decimalOf, type PrimitiveType, type StructType } from '../schema/types.js';
import { native } from './native.js';
import { reserveElements, setData, setValidity } from './vector-memory.js';

type Values = readonly unknown[];
type Write = (vector: Vector, values: Values) => void;

const isPresent = (value: unknown) => value !== null && value !== undefined;

/** A column that became double part of the way still has bigints from before. */
function numbers(Kind: new (length: number) => ArrayBufferView & { [index: number]: number }): Write {
  return (vector, values) => {
    const data = new Kind(values.length);
    for (let row = 0; row < values.length; row++) data[row] = Number(values[row] ?? 0);
    setData(vector, data);
  };
}

const longs: Write = (vector, values) => {
  const data = new BigInt64Array(values.length);
  for (let row = 0; row < values.length; row++) data[row] = (values[row] ?? 0n) as bigint;
  setData(vector, data);
};

const wideIntegers: Write = (vector, values) => {
  const halves = new BigInt64Array(values.length * 2);
  for (let row = 0; row < values.length; row++) {
    const value = (values[row] ?? 0n) as bigint;
    halves[row * 2] = value;
    halves[row * 2 + 1] = value >> 64n;
  }
  setData(vector, halves);
};

const byteStrings: Write = (vector, values) => {
  const { vector_assign_string_element: setText, vector_assign_string_element_len: setBytes } = native();
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (typeof value === 'string') setText(vector, row, value);
    else if (value) setBytes(vector, row, value as Uint8Array);
  }
};

const WRITERS: Record<Exclude<PrimitiveType, `decimal${string}`>, Write> = {
  boolean: numbers(Uint8Array),
  byte: numbers(Int8Array),
  short: numbers(Int16Array),
  integer: numbers(Int32Array),
  date: numbers(Int32Array),
  void: numbers(Int32Array),
  float: numbers(Float32Array),
  double: numbers(Float64Array),
  long: longs,
  timestamp: longs,
  timestamp_ntz: longs,
  string: byteStrings,
  binary: byteStrings,
  variant: byteStrings,
};

function primitiveWriter(type: PrimitiveType): Write {
  const precision = decimalOf(type)?.precision;
  if (precision === undefined) return WRITERS[type as keyof typeof WRITERS];
  return precision > 18 ? wideIntegers : WRITERS[precision > 9 ? 'long' : precision > 4 ? 'integer' : 'short'];
}

function writeLists(vector: Vector, elementType: DataType, lists: Values): void {
  const entries = new Uint32Array(lists.length * 4);
  const elements: unknown[] = [];
  lists.forEach((list, row) => {
    entries[row * 4] = elements.length;
    for (const element of (list ?? []) as Values) elements.push(element);
    entries[row * 4 + 2] = elements.length - (entries[row * 4] as number);
  });
  setData(vector, entries);
  writeColumn(reserveElements(vector, elements.length), elementType, elements);
}

/** Writes each member of the records, which are arrays by position, to its own vector. */
export function writeMembers(vectorAt: (position: number) => Vector, type: StructType, records: Values): void {
  type.fields.forEach((field, position) => {
    const members = records.map((record) => (record as Values | null | undefined)?.[position]);
    writeColumn(vectorAt(position), field.type, members);
  });
}

export function writeColumn(vector: Vector, type: DataType, values: Values): void {
  setValidity(vector, values.length, (row) => isPresent(values[row]));
  if (typeof type === 'string') primitiveWriter(type)(vector, values);
  else if (type.type === 'struct') writeMembers((at) => native().struct_vector_get_child(vector, at), type, values);
  else if (type.type === 'array') writeLists(vector, type.elementType, values);
  else {
    const fields = [nullableField('key', type.keyType), nullableField('value', type.valueType)];
    writeLists(vector, { type: 'struct', fields }, values);
  }
}
