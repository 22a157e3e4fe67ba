/** What `podium-lake/delta` exports: Delta tables with no pipeline. */
export type * from '@podium-lake/delta';
export { Database, DeltaTable, openStorage, PodiumError, sql } from '@podium-lake/delta';
