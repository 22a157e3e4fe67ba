import type { Database, Storage, StorageOptions } from '@podium-lake/delta';

/** An open lake: its files, and the local DuckDB that reads its logs and answers its queries. */
export interface LakeContext {
  readonly storage: Storage;
  readonly storageOptions: StorageOptions | undefined;
  readonly database: Database;
}
