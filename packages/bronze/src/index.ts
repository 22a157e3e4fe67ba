export { type BronzeRow, type BronzeTable, bronze } from './bronze.js';
export { FICTIONAL_MARKER } from './find/file-names.js';
export { type ProposedTable, proposeTables } from './find/propose-tables.js';
export type { HttpFile } from './http/cached-file.js';
export { type HttpSourceOptions, httpSource } from './http/http-source.js';
export type { Limits } from './limits.js';
export type { BronzeOptions } from './options.js';
