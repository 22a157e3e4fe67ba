export type { IdFromPeers, IdFromTable, SilverOptions } from './definition/options.js';
export { type SilverRow, silver } from './silver.js';
