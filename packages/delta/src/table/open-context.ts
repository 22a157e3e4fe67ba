import { Database } from '../duckdb/database.js';
import { PodiumError } from '../errors.js';
import { openStorage, type StorageOptions } from '../storage/open-storage.js';
import type { Storage } from '../storage/storage.js';
import type { TableContext } from '../table-context.js';

/** Where a table is: a path, a URL or a storage. */
export type Location = string | Storage;

/** What a table works with. */
export interface TableOptions {
  /** The DuckDB that reads and writes its rows. By default one that all tables share. */
  readonly database?: Database;
  /** Gives the table a DuckDB of its own, which spills to disk beyond this, such as '2GB'. `close()` frees it. */
  readonly memoryLimit?: string;
  /** Credentials and settings for an object store. */
  readonly storage?: StorageOptions;
}

export interface OwnedContext extends TableContext {
  /** Closes the database if it was opened for this table. */
  close(): Promise<void>;
}

export async function openContext(location: Location, options: TableOptions): Promise<OwnedContext> {
  const { database, memoryLimit } = options;
  if (database && memoryLimit !== undefined) {
    const message = 'Give either a database or a memoryLimit. A database has the limit that it was opened with.';
    throw new PodiumError('INVALID_OPTION', message, { option: 'memoryLimit' });
  }
  const storageAt = (folder: string) => openStorage(folder, options.storage);
  const storage =
    typeof (location as Storage)?.putIfAbsent === 'function'
      ? (location as Storage)
      : await storageAt(location as string);
  let own: Promise<Database> | undefined;
  return {
    storage,
    storageAt,
    async database() {
      if (memoryLimit === undefined) return database ?? Database.shared();
      own ??= Database.open({ memoryLimit });
      return own;
    },
    async close() {
      const opened = own;
      own = undefined;
      await (await opened?.catch(() => undefined))?.close();
    },
  };
}
