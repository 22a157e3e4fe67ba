import type { Database, Storage } from '@podium-lake/delta';

/** An open lake: its files, and the local DuckDB that reads its logs and answers its queries. */
export interface LakeContext {
  readonly storage: Storage;
  readonly database: Database;
}
