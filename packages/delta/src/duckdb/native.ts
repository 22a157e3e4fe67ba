import { createRequire } from 'node:module';
import type * as Api from '@duckdb/node-api';
import type * as Bindings from '@duckdb/node-bindings';

const require = createRequire(import.meta.url);
let bindings: typeof Bindings | undefined;

/** DuckDB's C API, loaded on first use. The classes of `@duckdb/node-api` take three times as long to load. */
export function native(): typeof Bindings {
  bindings ??= require('@duckdb/node-bindings') as typeof Bindings;
  return bindings;
}

/** DuckDB's classes, which decode the types that few queries return. */
export function nodeApi(): typeof Api {
  return require('@duckdb/node-api');
}

/** The most rows that a DuckDB data chunk holds. */
export const CHUNK_ROWS = 2048;
