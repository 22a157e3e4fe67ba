import type { DeltaTable, Field, Row, Sql, Storage } from '@podium-lake/delta';
import type { RawRead } from './raw-read.js';

/** In the rows of a merge, the column that says 'insert', 'update' or 'delete'. */
export const CHANGE = '_podium_change';

/** The properties of every table that an engine creates. */
export const TABLE_PROPERTIES = { 'delta.enableChangeDataFeed': 'true' } as const;

interface WriteBase {
  /** A SELECT whose columns are `fields`, in order and already cast (a merge has {@link CHANGE} after them). */
  readonly rows: Sql;
  /** The same rows as several SELECTs, which an engine may write side by side. */
  readonly parts?: readonly Sql[] | undefined;
  readonly fields: readonly Field[];
  /** The order of rows in new files, for file skipping. */
  readonly sortBy: readonly string[];
  /** Goes into the commit's `userMetadata`. */
  readonly note: string;
}

/** One commit. `replace` and `append` commit even when there are no rows. */
export type Write =
  /** Creates the table, or replaces its rows, schema, partitioning and description. */
  | (WriteBase & { readonly mode: 'replace'; readonly partitionBy: readonly string[]; readonly description?: string })
  /** Adds rows, and the fields that the table lacks. */
  | (WriteBase & { readonly mode: 'append' })
  /** Applies one change for each key, compared null-safely. All rows that it changes satisfy `where`. */
  | (WriteBase & { readonly mode: 'merge'; readonly key: readonly string[]; readonly where: Sql });

/** The result of a query, kept by the engine until the session closes. */
export interface StagedRows {
  /** Stands after FROM. */
  readonly sql: Sql;
  readonly rowCount: number;
}

/**
 * An engine's work on one table. A relation that it returns stands after FROM, takes an alias and lasts until
 * the session closes. Calls are made one after another.
 */
export interface EngineSession {
  /** The table at the version of this handle. `where` is over its plain column names, and prunes files. */
  scan(table: DeltaTable, where?: Sql): Promise<Sql>;
  /** The change feed from a version to that of this handle, both included, with `_change_type`. */
  changes(table: DeltaTable, from: number): Promise<Sql>;
  readRaw(read: RawRead): Promise<Sql>;
  stage(query: Sql): Promise<StagedRows>;
  /** For counts, bounds and examples. A table's rows stay in the engine. */
  rows(query: Sql): Promise<Row[]>;
  describe(query: Sql): Promise<Field[]>;
  /** `table` is the target at its newest version, if it exists. The handle returned is at the new version. */
  write(
    target: { readonly storage: Storage; readonly table: DeltaTable | undefined },
    write: Write,
  ): Promise<{ table: DeltaTable; rowCount: number }>;
  /** Joins the files smaller than this many bytes, and returns a handle at the new version. */
  compact(table: DeltaTable, options: { smallerThan: number; sortBy: readonly string[] }): Promise<DeltaTable>;
  close(): Promise<void>;
}

/** Runs a pipeline's SQL and applies its writes: DuckDB by default, Spark for clusters. */
export interface Engine {
  readonly name: 'duckdb' | 'spark';
  /** How many tables it builds side by side. */
  readonly concurrency: number;
  openSession(): Promise<EngineSession>;
  /** Stops all statements in flight. */
  cancel(): Promise<void>;
  close(): Promise<void>;
}
