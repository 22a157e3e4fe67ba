import type { Field, Row, Sql, Storage } from '@podium-lake/delta';
import type { StagedRows } from '../engine/engine.js';
import type { RawRead } from '../engine/raw-read.js';
import type { Table } from '../graph/table.js';
import type { RuleResult } from '../quality/rule.js';
import type { Delivery } from '../source/source.js';

/** Rows picked out by the values of some columns. */
export interface Scope {
  readonly columns: readonly string[];
  /** A staged relation with these columns, one row for each combination. */
  readonly values: Sql;
  /** Bounds over the plain column names that hold for all of them. Scans prune files by it. */
  readonly bounds: Sql;
  readonly size: number;
}

/** Rows to store. */
export interface Content {
  /** A SELECT that has at least the fields, by name. Stamps are left out. */
  readonly rows: Sql;
  /** For an append, the same rows as several SELECTs, which may be written side by side. */
  readonly parts?: readonly Sql[] | undefined;
  readonly fields: readonly Field[];
  readonly partitionBy?: readonly string[] | undefined;
  readonly sortBy?: readonly string[] | undefined;
}

/** The rows that a table, or a part of it, should have. */
export interface DesiredRows extends Content {
  /** `rows` must have each key once. */
  readonly key: readonly string[];
  /** The stored rows that `rows` stands for: those in it that `rows` lacks are deleted. All, by default. */
  readonly scope?: Scope | undefined;
  /** Timestamp fields to fill with the run's time when a row is inserted, and when it is inserted or updated. */
  readonly stamps?: { readonly created?: string; readonly updated?: string } | undefined;
}

/** How many rows a write changed. */
export interface RowCounts {
  readonly inserted: number;
  readonly updated: number;
  readonly deleted: number;
}

/** A stored table that a job writes, at most once. */
export interface Target {
  /** Undefined while the table does not exist. */
  readonly fields: readonly Field[] | undefined;
  /** Its rows before this job's write, or only those in a scope. It must exist. */
  scan(scope?: Scope): Promise<Sql>;
  /** Adds rows and new fields, creating the table if need be. Always commits. */
  append(content: Content): Promise<RowCounts>;
  /**
   * Merges in the differences, and commits nothing if there are none. Creates the table if need be, and replaces
   * it if its fields or partitioning differ.
   */
  sync(desired: DesiredRows): Promise<RowCounts>;
}

/** What a table reports of its build, besides the rows that it wrote. */
export interface JobOutcome {
  /** The files it ingested. */
  readonly files?: readonly string[];
  /** What became of the rows it read: `read` = `applied` + `superseded` + `quarantined`. */
  readonly accounting?: {
    readonly read: number;
    readonly applied: number;
    readonly superseded: number;
    readonly quarantined: number;
  };
  /** Of the rows it read, those that repeat a key. */
  readonly duplicates?: number;
  /** Of the rows it read, the NULLs of each column that has any. */
  readonly nulls?: Readonly<Record<string, number>>;
  readonly rules?: readonly RuleResult[];
}

/**
 * What a table is given to build itself. In any SQL passed to it, a table stands for its rows in this run, and
 * must be one of the table's inputs. Make one call at a time.
 */
export interface Job {
  readonly table: Table;
  readonly pipeline: readonly Table[];
  /** Counts up, and is never used twice in a lake. */
  readonly runId: number;
  readonly startedAt: Date;
  readonly engine: 'duckdb' | 'spark';
  readonly signal: AbortSignal;
  /** The share of bad rows past which a table fails, if the build sets one for all tables. */
  readonly maxBadRows: number | undefined;
  /** The table reflects its inputs as they were, so their changes are enough. Otherwise compute every row. */
  readonly incremental: boolean;
  readonly delivery: Delivery | undefined;
  /** A folder of the lake for files that a remote engine has to reach. It is emptied after the run. */
  readonly staging: Storage;
  readonly target: Target;
  /** Its quarantine table. Write it before the target, and create it only for a bad row. */
  readonly quarantine: Target;

  /** The key and surrogate of the rows that rollbacks removed, if there are any, so that keys stay theirs. */
  retiredKeys(): Promise<{ sql: Sql; fields: readonly Field[] } | undefined>;

  /** What it last remembered, kept through rebuilds too. */
  readonly memo: unknown;
  /** Sets the JSON value that commits with the write to the target. */
  remember(memo: unknown): void;
  memoOf(input: Table): unknown;
  fieldsOf(input: Table): readonly Field[];

  /** An input's rows, or those that satisfy a condition over its plain column names. */
  scan(input: Table, where?: Sql): Promise<Sql>;
  /** An input as it was when this table was last built. Only for an incremental job. */
  scanBefore(input: Table): Promise<Sql>;
  /** An input's change feed since then, with `_change_type`; undefined if it is unchanged. Likewise. */
  changes(input: Table): Promise<Sql | undefined>;
  /** The same without reading it: whether it has any change, and whether rows were only added. Likewise. */
  changeOf(input: Table): 'none' | 'inserts' | 'any';
  readRaw(read: RawRead): Promise<Sql>;
  stage(query: Sql): Promise<StagedRows>;
  rows(query: Sql): Promise<Row[]>;
  describe(query: Sql): Promise<Field[]>;
  /** The distinct values that these columns have in a SELECT. */
  scope(query: Sql, columns: readonly string[]): Promise<Scope>;
  /** DuckDB's syntax tree of a SELECT, in which each table is named by its id. */
  parse(query: Sql): Promise<unknown>;
  warn(message: string): void;
}
