/**
 * The type of a column while its rows are still arriving. What was declared is fixed; the rest widens as values
 * are seen. Each value is checked and copied as it is seen, so a source may reuse its objects.
 */
import { nullableField } from '../schema/fields.js';
import type { DataType, Field, PrimitiveType, StructType } from '../schema/types.js';
import { Misfit } from './misfit.js';
import { primitiveEncoder } from './primitives.js';
import { isRecord } from './records.js';

/** Encodes values that are not null. A struct becomes an array by position, and a map an array of pairs. */
interface Shape {
  type(): DataType;
  encode(value: unknown): unknown;
}

function encodeAt(shape: Shape, value: unknown, step: string | number): unknown {
  if (value === null || value === undefined) return null;
  try {
    return shape.encode(value);
  } catch (error) {
    throw Misfit.within(error, step);
  }
}

function shapeOf(type: DataType | undefined): Shape {
  if (type === undefined) return inferredShape();
  if (typeof type === 'string') return { type: () => type, encode: primitiveEncoder(type) };
  if (type.type === 'array') return arrayShape(shapeOf(type.elementType));
  if (type.type === 'map') return mapShape(shapeOf(type.keyType), shapeOf(type.valueType));
  return new RecordShape(type.fields).withAllDeclared();
}

function arrayShape(element: Shape): Shape {
  return {
    type: () => ({ type: 'array', elementType: element.type(), containsNull: true }),
    encode(value) {
      if (!Array.isArray(value) && !isNumberArray(value)) throw new Misfit(value, 'is not an array');
      return Array.from(value as unknown[], (item, index) => encodeAt(element, item, index));
    },
  };
}

const isNumberArray = (value: unknown) => ArrayBuffer.isView(value) && 'length' in value;

function mapShape(key: Shape, item: Shape): Shape {
  return {
    type: () => ({ type: 'map', keyType: key.type(), valueType: item.type(), valueContainsNull: true }),
    encode(value) {
      if (!(value instanceof Map) && !isRecord(value)) throw new Misfit(value, 'is not a Map or an object');
      const entries = value instanceof Map ? [...value] : Object.entries(value);
      const pairs = entries.map(([k, v], index) => [encodeAt(key, k, index), encodeAt(item, v, index)]);
      if (pairs.some(([k]) => k === null)) throw new Misfit(value, 'has a null key');
      if (new Set(pairs.map(([k]) => identityOf(k))).size < pairs.length) throw new Misfit(value, 'repeats a key');
      return pairs;
    },
  };
}

function identityOf(key: unknown): string {
  return Array.isArray(key) ? JSON.stringify(key.map((part) => part === null || identityOf(part))) : String(key);
}

/** Numbers are long until one has a fraction or is too large; then all are double, if that rounds none. */
function numberShape(): Shape {
  let type: PrimitiveType = 'long';
  let needsLong = false;
  const [long, double] = [primitiveEncoder('long'), primitiveEncoder('double')];
  return {
    type: () => type,
    encode(value) {
      if (typeof value === 'bigint') needsLong ||= BigInt(Number(value)) !== value;
      else if (!Number.isSafeInteger(value)) type = 'double';
      if (type === 'long') return long(value);
      if (needsLong)
        throw new Misfit(value, 'mixes fractions with bigints that a double would round; declare the type');
      return double(value);
    },
  };
}

const SHAPES = {
  text: () => shapeOf('string'),
  booleans: () => shapeOf('boolean'),
  Dates: () => shapeOf('timestamp'),
  bytes: () => shapeOf('binary'),
  numbers: numberShape,
  arrays: () => arrayShape(inferredShape()),
  Maps: () => mapShape(inferredShape(), inferredShape()),
  objects: (): Shape => new RecordShape([]),
};

function kindOf(value: unknown): keyof typeof SHAPES {
  if (typeof value === 'string') return 'text';
  if (typeof value === 'number' || typeof value === 'bigint') return 'numbers';
  if (typeof value === 'boolean') return 'booleans';
  if (value instanceof Date) return 'Dates';
  if (value instanceof Uint8Array) return 'bytes';
  if (Array.isArray(value) || isNumberArray(value)) return 'arrays';
  if (value instanceof Map) return 'Maps';
  if (isRecord(value)) return 'objects';
  throw new Misfit(value, 'has no Delta type');
}

function inferredShape(): Shape {
  let known: { kind: keyof typeof SHAPES; shape: Shape } | undefined;
  return {
    type: () => known?.shape.type() ?? 'void',
    encode(value) {
      const kind = kindOf(value);
      known ??= { kind, shape: SHAPES[kind]() };
      if (kind !== known.kind) throw new Misfit(value, `follows ${known.kind}, and a column has one type`);
      return known.shape.encode(value);
    },
  };
}

interface Member {
  readonly name: string;
  readonly position: number;
  readonly shape: Shape;
}

/** A row or a struct. Members keep the position at which they were first seen, and match in any case. */
export class RecordShape implements Shape {
  private readonly members: Member[] = [];
  private readonly bySpelling = new Map<string, Member>();

  constructor(private readonly declared: readonly Field[]) {}

  /** Gives it the declared members that no value has had. */
  withAllDeclared(): this {
    for (const field of this.declared) this.member(field.name);
    return this;
  }

  type(): StructType {
    return { type: 'struct', fields: this.members.map(({ name, shape }) => nullableField(name, shape.type())) };
  }

  encode(value: unknown): unknown[] {
    if (!isRecord(value)) throw new Misfit(value, 'is not an object with a property for each field');
    const encoded: unknown[] = new Array(this.members.length);
    const spellings = Object.keys(value);
    // The fields of such an object may be getters of its class, which would all pass for null.
    if (spellings.length === 0 && ![Object.prototype, null].includes(Object.getPrototypeOf(value))) {
      throw new Misfit(value, 'has no properties of its own; make it a plain object');
    }
    for (const spelling of spellings) {
      const item = value[spelling];
      if (item === undefined) continue;
      const { name, position, shape } = this.bySpelling.get(spelling) ?? this.member(spelling);
      if (encoded[position] !== undefined) throw new Misfit(value, `has ${name} twice, in different case`);
      encoded[position] = encodeAt(shape, item, name);
    }
    return encoded;
  }

  private member(spelling: string): Member {
    if (spelling === '') throw new Misfit(spelling, 'cannot be the name of a field');
    const sameName = ({ name }: { name: string }) => name.toLowerCase() === spelling.toLowerCase();
    let member = this.members.find(sameName);
    if (!member) {
      const field = this.declared.find(sameName);
      member = { name: field?.name ?? spelling, position: this.members.length, shape: shapeOf(field?.type) };
      this.members.push(member);
    }
    this.bySpelling.set(spelling, member);
    return member;
  }
}
