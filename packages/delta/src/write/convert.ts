/** Schema enforcement: brings a value to its column's type, and refuses whatever that would change or drop. */
import { PodiumError } from '../errors.js';
import { familyOf } from '../scan/comparable.js';
import { containsType, findField, nullableField, sameType, typeName } from '../schema/fields.js';
import { type DataType, decimalOf } from '../schema/types.js';
import { isWidening } from '../schema/widening.js';
import { mapElements, mapEntries, member, rebuildStruct } from '../sql/nested.js';
import { type Sql, sql } from '../sql/sql.js';
import { refuse } from './refusal.js';

/** A SQL expression and its Delta type. */
export interface Typed {
  readonly sql: Sql;
  readonly type: DataType;
}

export function unknownColumns(table: string, columns: readonly string[]): PodiumError {
  return new PodiumError(
    'SCHEMA_MISMATCH',
    `The table ${table} has no column ${columns.join(', ')}. Nothing was written. ` +
      "Leave it out, or pass schemaMode: 'merge' to add it.",
    { table, column: columns[0], columns },
  );
}

/** The text that a cast to the type takes without rounding or guessing. */
function textPattern(type: DataType): string | undefined {
  const day = String.raw`\d{4}-\d\d-\d\d`;
  const time = String.raw`[T ]\d\d:\d\d(:\d\d(\.\d{1,6}0*)?)?`;
  if (type === 'date') return day;
  if (type === 'timestamp_ntz') return `${day}(${time})?`;
  if (type === 'timestamp') return String.raw`${day}(${time}(Z|[+-]\d\d(:?\d\d)?)?)?`;
  if (type === 'boolean') return '(?i)true|false';
  if (familyOf(type) === 'float') return String.raw`(?i)[+-]?((\d+\.?\d*|\.\d+)(e[+-]?\d+)?|inf|infinity|nan)`;
  return familyOf(type) === 'exact' ? String.raw`[+-]?\d+(\.\d{0,${decimalOf(type)?.scale ?? 0}}0*)?` : undefined;
}

/** The condition under which `cast` is the same value as `value`; undefined if it never is. */
function losslessWhen(value: Sql, from: DataType, cast: Sql, to: DataType): Sql | undefined {
  if (from === 'string') {
    const pattern = textPattern(to);
    // A number too large for a float is cast to infinity.
    const fits =
      familyOf(to) === 'float' ? sql`(not isinf(${cast}) or ${value} ilike '%inf%')` : sql`${cast} is not null`;
    return pattern ? sql`regexp_full_match(${value}, ${pattern}) and ${fits}` : undefined;
  }
  const kindOf = (type: DataType) => (familyOf(type) === 'float' ? 'exact' : familyOf(type));
  if (!kindOf(from) || kindOf(from) !== kindOf(to)) return undefined;
  const back = (converted: Sql) => sql`try_cast(${converted} as ${sql.type(from)}) = ${value}`;
  // The float nearest to 0.1 is not the double nearest to it, but both are written 0.1.
  return familyOf(to) === 'float' ? sql`${back(cast)} or ${back(sql.cast(cast, 'string'))}` : back(cast);
}

function convertPrimitive({ sql: given, type: from }: Typed, to: DataType, column: string): Sql {
  const misfit = (shown: Sql) =>
    refuse('INVALID_VALUE', `the ${typeName(to)} column ${column} cannot hold the ${typeName(from)}`, shown, {
      column,
    });
  // A type that Delta lacks, such as HUGEINT, is first made the one that stands for it.
  let value = sql.cast(given, from);
  if (from === 'timestamp_ntz') {
    const hasNanoseconds = sql`typeof(${given}) = 'TIMESTAMP_NS' and ${value} <> ${given}`;
    value = sql`case when ${hasNanoseconds} then ${misfit(given)} else ${value} end`;
  }
  if (from === to) return value;
  if (isWidening(from, to)) return sql.cast(value, to);
  const cast = sql`try_cast(${value} as ${sql.type(to)})`;
  const lossless = losslessWhen(value, from, cast, to);
  const accept = lossless ? sql`when ${lossless} then ${cast}` : sql``;
  return sql`case ${accept} when ${value} is null then ${sql.cast(null, to)} else ${misfit(value)} end`;
}

/** The value as the type `to` of a column. Struct members are matched by name, and missing ones are NULL. */
export function convert(value: Typed, to: DataType, column: string, table: string): Sql {
  const from = value.type;
  if (from === 'void') return sql.cast(null, to);
  if (typeof from === 'string' || typeof to === 'string') return convertPrimitive(value, to, column);
  // What is described as timestamp_ntz may have nanoseconds, so each such value is looked at.
  if (sameType(from, to) && !containsType([nullableField(column, from)], 'timestamp_ntz'))
    return sql.cast(value.sql, to);
  if (from.type === 'array' && to.type === 'array') {
    return mapElements(value.sql, (element) =>
      convert({ sql: element, type: from.elementType }, to.elementType, column, table),
    );
  }
  if (from.type === 'map' && to.type === 'map') {
    return mapEntries(
      value.sql,
      (key) => convert({ sql: key, type: from.keyType }, to.keyType, column, table),
      (entry) => convert({ sql: entry, type: from.valueType }, to.valueType, column, table),
    );
  }
  if (from.type !== 'struct' || to.type !== 'struct') return convertPrimitive(value, to, column);
  const extra = from.fields.filter((field) => !findField(to.fields, field.name)).map(({ name }) => `${column}.${name}`);
  if (extra.length > 0) throw unknownColumns(table, extra);
  return rebuildStruct(value.sql, to.fields, ({ name, type }) => {
    const given = findField(from.fields, name);
    if (!given) return sql.cast(null, type);
    return convert({ sql: member(value.sql, given.name), type: given.type }, type, `${column}.${name}`, table);
  });
}
