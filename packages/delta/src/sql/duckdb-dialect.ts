import { type DataType, decimalOf, type PrimitiveType } from '../schema/types.js';
import type { Dialect, SqlValue } from './dialect.js';

const TYPE_NAMES: Record<Exclude<PrimitiveType, `decimal${string}`>, string> = {
  string: 'VARCHAR',
  long: 'BIGINT',
  integer: 'INTEGER',
  short: 'SMALLINT',
  byte: 'TINYINT',
  float: 'FLOAT',
  double: 'DOUBLE',
  boolean: 'BOOLEAN',
  binary: 'BLOB',
  date: 'DATE',
  timestamp: 'TIMESTAMPTZ',
  timestamp_ntz: 'TIMESTAMP',
  variant: 'VARIANT',
  void: 'INTEGER',
};

function identifier(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

function text(value: string): string {
  const quoted = `'${value.replaceAll("'", "''")}'`;
  // A NUL would end the statement's text.
  return value.includes('\0') ? `(${quoted.replaceAll('\0', "' || chr(0) || '")})` : quoted;
}

function literal(value: SqlValue): string {
  if (value === null) return 'NULL';
  if (typeof value === 'string') return text(value);
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (value instanceof Date) return `TIMESTAMPTZ '${value.toISOString()}'`;
  if (value instanceof Uint8Array) return `from_hex('${Buffer.from(value).toString('hex')}')`;
  if (typeof value === 'number' && !Number.isFinite(value)) return `CAST('${value}' AS DOUBLE)`;
  // The brackets keep `1 -${-1}` from becoming a comment.
  return value < 0 ? `(${value})` : String(value);
}

function typeName(type: DataType): string {
  if (typeof type === 'string') {
    const decimal = decimalOf(type);
    return decimal ? `DECIMAL(${decimal.precision},${decimal.scale})` : TYPE_NAMES[type as keyof typeof TYPE_NAMES];
  }
  if (type.type === 'array') return `${typeName(type.elementType)}[]`;
  if (type.type === 'map') return `MAP(${typeName(type.keyType)}, ${typeName(type.valueType)})`;
  return `STRUCT(${type.fields.map((field) => `${identifier(field.name)} ${typeName(field.type)}`).join(', ')})`;
}

/** DuckDB's spelling of names, values and types. */
export const duckdbDialect: Dialect = { name: 'duckdb', identifier, literal, typeName };
