import type { Database } from './duckdb/database.js';
import type { Storage } from './storage/storage.js';

/** What the operations on one table work with. */
export interface TableContext {
  readonly storage: Storage;
  /** Opened on first use: much of the log can be read without it. */
  database(): Promise<Database>;
  /** The storage for a folder outside the table, where its log refers to files by absolute path. */
  storageAt(location: string): Promise<Storage>;
}
