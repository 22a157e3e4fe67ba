import type { DataType, Dialect, SqlValue } from '@podium-lake/delta';

const identifier = (name: string): string => `\`${name.replaceAll('`', '``')}\``;

function literal(value: SqlValue): string {
  switch (typeof value) {
    case 'string':
      return `'${value.replace(/['\\]/g, '\\$&')}'`;
    case 'boolean':
      return String(value);
    case 'number':
    case 'bigint':
      if (typeof value === 'number' && !Number.isFinite(value)) return `double('${value}')`;
      // The brackets keep a minus before a negative number from starting a comment.
      return value < 0 ? `(${value})` : `${value}`;
  }
  if (value instanceof Date) return `timestamp '${value.toISOString()}'`;
  return value === null ? 'null' : `x'${Buffer.from(value).toString('hex')}'`;
}

function typeName(type: DataType): string {
  // Delta took its names for primitive types from Spark.
  if (typeof type === 'string') return type;
  switch (type.type) {
    case 'array':
      return `array<${typeName(type.elementType)}>`;
    case 'map':
      return `map<${typeName(type.keyType)}, ${typeName(type.valueType)}>`;
    case 'struct':
      return `struct<${type.fields.map((member) => `${identifier(member.name)}: ${typeName(member.type)}`).join(', ')}>`;
  }
}

/** Spark's spelling of names, values and types, under the engine's session settings. */
export const sparkDialect: Dialect = { name: 'spark', identifier, literal, typeName };
