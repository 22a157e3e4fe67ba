/**
 * For every Arrow type: the Delta type that holds it, and how its data fills a DuckDB vector. Types are told
 * apart by the numbers in Arrow's format, never by class, so that objects from any copy of the library work.
 */

import type { Vector } from '@duckdb/node-bindings';
import type { DataType as ArrowType, Data, Field } from 'apache-arrow';
import { PodiumError } from '../../errors.js';
import { nullableField } from '../../schema/fields.js';
import type { DataType, StructType } from '../../schema/types.js';
import { Misfit } from '../../values/misfit.js';
import { writeColumn } from '../column-writers.js';
import { native } from '../native.js';
import { reserveElements, setData, setValidity } from '../vector-memory.js';
import { checkedText, longsOf, offsetsOf, type Present, setByteStrings, setDecimals } from './buffers-in.js';
import { dictionaryBytes, gathered, PACKERS, type Packer } from './byte-strings-in.js';
import { VARIANT_MARK } from './columns-out.js';
import { daysOf, durationText, intervalText, microsecondsOf, timeText } from './times-in.js';
import { TypeId } from './type-ids.js';

interface Loader {
  readonly type: DataType;
  fill(vector: Vector, data: Data, present: Present): void;
}

/** Gives undefined for a type that Delta cannot hold. */
// biome-ignore lint/suspicious/noExplicitAny: each entry knows the properties of its own Arrow type
type LoaderOf = (type: any, field: Field) => Loader | undefined;

const always: Present = () => true;

/** DuckDB expects the members of a null struct to be null too, which Arrow does not promise. */
function load(loader: Loader, vector: Vector, data: Data, parent: Present): void {
  if (data.length === 0) return;
  const own: Present = loader.type === 'void' ? () => false : data.nullCount > 0 ? (row) => data.getValid(row) : always;
  const present: Present = parent === always ? own : (row) => parent(row) && own(row);
  if (present !== always) setValidity(vector, data.length, present);
  loader.fill(vector, data, present);
}

function fixed(type: DataType, valuesOf: (data: Data, present: Present) => ArrayBufferView): Loader {
  return { type, fill: (vector, data, present) => setData(vector, valuesOf(data, present)) };
}

const own = (data: Data) => data.values.subarray(0, data.length);

function integer({ bitWidth, isSigned }: { bitWidth: 8 | 16 | 32 | 64; isSigned: boolean }): Loader {
  if (isSigned) return fixed(({ 8: 'byte', 16: 'short', 32: 'integer', 64: 'long' } as const)[bitWidth], own);
  if (bitWidth === 8) return fixed('short', (data) => new Int16Array(own(data)));
  if (bitWidth === 16) return fixed('integer', (data) => new Int32Array(own(data)));
  if (bitWidth === 32) return fixed('long', (data) => BigInt64Array.from(own(data) as Uint32Array, BigInt));
  return fixed('decimal(20,0)', (data) => {
    const longs = longsOf(data);
    return new BigInt64Array(data.length * 2).map((_, half) => (half % 2 ? 0n : (longs[half / 2] as bigint)));
  });
}

function halfFloat(bits: number): number {
  const [sign, exponent, fraction] = [bits & 0x8000 ? -1 : 1, (bits >> 10) & 31, (bits & 1023) / 1024];
  if (exponent === 31) return fraction ? Number.NaN : sign * Infinity;
  return sign * (exponent ? (1 + fraction) * 2 ** (exponent - 15) : fraction * 2 ** -14);
}

function booleans({ values, offset, length }: Data): Uint8Array {
  const bytes = new Uint8Array(length);
  for (let row = 0; row < length; row++) bytes[row] = (values[(offset + row) >> 3] >> ((offset + row) & 7)) & 1;
  return bytes;
}

function byteStrings({ isText, pack }: Packer, field: Field): Loader {
  return {
    type: !isText ? 'binary' : field.metadata?.has(VARIANT_MARK) ? 'variant' : 'string',
    fill(vector, data, present) {
      const packed = pack(data, present);
      setByteStrings(vector, isText ? checkedText(packed, data.length, present) : packed, data.length);
    },
  };
}

function asText(textAt: (data: Data, row: number) => string): () => Loader {
  return () => ({
    type: 'string',
    fill(vector, data, present) {
      const texts = Array.from({ length: data.length }, (_, row) => (present(row) ? textAt(data, row) : null));
      writeColumn(vector, 'string', texts);
    },
  });
}

/** The columns of a record batch, or the members of a struct. */
export function membersLoader(fields: readonly Field[]) {
  const members = fields.map((field) => ({ name: field.name, loader: loaderOf(field) }));
  const type: StructType = {
    type: 'struct',
    fields: members.map(({ name, loader }) => nullableField(name, loader.type)),
  };
  const fill = (vectorAt: (position: number) => Vector, data: Data, present = always) => {
    members.forEach(({ name, loader }, at) => {
      try {
        load(loader, vectorAt(at), (data.children[at] as Data).slice(0, data.length), present);
      } catch (error) {
        throw Misfit.within(error, name);
      }
    });
  };
  return { type, fill };
}

function struct({ children }: ArrowType): Loader | undefined {
  if (children.length === 0) return undefined;
  const { type, fill } = membersLoader(children);
  return {
    type,
    fill: (vector, data, present) => fill((at) => native().struct_vector_get_child(vector, at), data, present),
  };
}

function lists(type: DataType, element: Loader, offsetsIn: (data: Data) => ArrayLike<number>): Loader {
  return {
    type,
    fill(vector, data) {
      const offsets = offsetsIn(data);
      const first = offsets[0] as number;
      const entries = new Uint32Array(data.length * 4);
      const child = data.children[0] as Data;
      for (let row = 0; row < data.length; row++) {
        const [start, end] = [offsets[row] as number, offsets[row + 1] as number];
        if (!(start <= end && end <= child.length)) throw new Misfit(end, 'is an offset outside the Arrow list', row);
        entries[row * 4] = start - first;
        entries[row * 4 + 2] = end - start;
      }
      setData(vector, entries);
      const elements = child.slice(first, (offsets[data.length] as number) - first);
      try {
        load(element, reserveElements(vector, elements.length), elements, always);
      } catch (error) {
        if (error instanceof Misfit)
          error.position = Array.from(offsets).findIndex((at) => at - first > error.position) - 1;
        throw error;
      }
    },
  };
}

function list(type: ArrowType, offsetsIn = offsetsOf): Loader {
  const element = loaderOf(type.children[0] as Field);
  return lists({ type: 'array', elementType: element.type, containsNull: true }, element, offsetsIn);
}

function map(type: ArrowType): Loader {
  const entry = loaderOf(type.children[0] as Field);
  const [keyType, valueType] = (entry.type as StructType).fields.map((field) => field.type) as [DataType, DataType];
  return lists({ type: 'map', keyType, valueType, valueContainsNull: true }, entry, offsetsOf);
}

function dictionary(type: { dictionary: ArrowType }, field: Field): Loader | undefined {
  const packer = PACKERS[type.dictionary.typeId];
  const values = packer
    ? byteStrings(dictionaryBytes(packer), field)
    : LOADERS[type.dictionary.typeId]?.(type.dictionary, field);
  if (!values || typeof values.type !== 'string' || values.type === 'boolean' || values.type === 'void')
    return undefined;
  return {
    type: values.type,
    fill(vector, data, present) {
      const labels = data.dictionary;
      const labelled: Present = labels?.nullCount
        ? (row) => present(row) && labels.isValid(Number(data.values[row]))
        : present;
      if (labelled !== present) setValidity(vector, data.length, labelled);
      values.fill(vector, packer ? data : gathered(data, labelled), labelled);
    },
  };
}

const LOADERS: Record<number, LoaderOf> = {
  [TypeId.Dictionary]: dictionary,
  [TypeId.Null]: () => ({ type: 'void', fill: () => undefined }),
  [TypeId.Int]: integer,
  [TypeId.Float]: ({ precision }) =>
    fixed(
      precision === 2 ? 'double' : 'float',
      precision > 0 ? own : (data) => Float32Array.from(own(data), halfFloat),
    ),
  [TypeId.Bool]: () => fixed('boolean', booleans),
  [TypeId.Decimal]: ({ precision, scale }) =>
    precision > 38 || scale < 0 || scale > precision
      ? undefined
      : { type: `decimal(${precision as number},${scale as number})`, fill: setDecimals },
  [TypeId.Date]: () => fixed('date', daysOf),
  [TypeId.Time]: asText(timeText),
  [TypeId.Timestamp]: ({ timezone }) => fixed(timezone ? 'timestamp' : 'timestamp_ntz', microsecondsOf),
  [TypeId.Interval]: asText(intervalText),
  [TypeId.List]: (type) => list(type),
  [TypeId.Struct]: struct,
  [TypeId.FixedSizeList]: (type) =>
    list(type, ({ length }) => Array.from({ length: length + 1 }, (_, row) => row * type.listSize)),
  [TypeId.Map]: map,
  [TypeId.Duration]: asText(durationText),
  [TypeId.LargeList]: (type) => list(type),
};

function loaderOf(field: Field): Loader {
  const packer = PACKERS[field.type.typeId];
  const loader = packer ? byteStrings(packer, field) : LOADERS[field.type.typeId]?.(field.type, field);
  if (loader) return loader;
  throw new PodiumError(
    'UNSUPPORTED_TYPE',
    `The Arrow column ${field.name} is a ${field.type}, which no Delta type holds. Convert it or leave it out.`,
    { column: field.name, type: String(field.type) },
  );
}
