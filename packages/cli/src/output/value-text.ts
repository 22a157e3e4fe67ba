import { type DataType, decimalOf, type Row } from '@podium-lake/core';

const NUMERIC_TYPES = new Set<DataType>(['long', 'integer', 'short', 'byte', 'float', 'double']);

export function isNumeric(type: DataType | undefined): boolean {
  return type !== undefined && (NUMERIC_TYPES.has(type) || decimalOf(type) !== undefined);
}

/** A value as the text of a cell, with all its digits. Bytes are base64, and nested values JSON. */
export function valueText(value: unknown, type?: DataType): string {
  if (value instanceof Uint8Array) return Buffer.from(value).toString('base64');
  if (value instanceof Date) return value.toISOString();
  return typeof value === 'object' ? valueJson(value, type) : String(value);
}

/**
 * A value as JSON. `JSON.stringify` will not do: a bigint or a decimal must be a number that keeps its digits,
 * and NaN must not turn into null.
 */
function valueJson(value: unknown, type?: DataType): string {
  if (value === null || value === undefined) return 'null';
  if (typeof value === 'bigint' || typeof value === 'boolean' || Number.isFinite(value)) return String(value);
  if (typeof value === 'string') return type !== undefined && decimalOf(type) ? value : JSON.stringify(value);
  if (typeof value !== 'object' || value instanceof Uint8Array || value instanceof Date) {
    return JSON.stringify(valueText(value));
  }
  const parts = typeof type === 'object' ? type : undefined;
  if (Array.isArray(value)) {
    return `[${value.map((item) => valueJson(item, parts?.type === 'array' ? parts.elementType : undefined))}]`;
  }
  if (value instanceof Map) {
    const { keyType, valueType } = parts?.type === 'map' ? parts : { keyType: undefined, valueType: undefined };
    return `{${[...value].map(([key, item]) => member(valueText(key, keyType), item, valueType))}}`;
  }
  if (parts?.type === 'struct') return rowJson(value as Row, parts.fields);
  return `{${Object.entries(value).map(([name, item]) => member(name, item))}}`;
}

/** A row as a JSON object with its columns in order. */
export function rowJson(row: Row, columns: readonly { name: string; type?: DataType }[]): string {
  return `{${columns.map(({ name, type }) => member(name, row[name], type))}}`;
}

const member = (name: string, value: unknown, type?: DataType) => `${JSON.stringify(name)}:${valueJson(value, type)}`;
