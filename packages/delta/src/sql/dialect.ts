import type { DataType } from '../schema/types.js';

/** A JavaScript value that can stand in SQL. */
export type SqlValue = string | number | bigint | boolean | null | Date | Uint8Array;

/** The engines that SQL can be written for. */
export type DialectName = 'duckdb' | 'spark';

/** How one engine spells names, values and types. */
export interface Dialect {
  readonly name: DialectName;
  identifier(name: string): string;
  literal(value: SqlValue): string;
  typeName(type: DataType): string;
}
