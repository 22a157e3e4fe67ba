export { type ErrorDetails, messageOf, PodiumError } from './errors.js';
export type { ArrayType, DataType, Field, MapType, PrimitiveType, Row, StructType } from './schema/types.js';
export { decimalOf } from './schema/types.js';
export type { Dialect, DialectName, SqlValue } from './sql/dialect.js';
export { duckdbDialect } from './sql/duckdb-dialect.js';
export { Sql, type SqlArgument, type SqlReference, sql } from './sql/sql.js';
export { openStorage, type StorageOptions } from './storage/open-storage.js';
export type { ByteRange, ListOptions, LocalFiles, LocalOutput, Storage, StoredFile } from './storage/storage.js';
