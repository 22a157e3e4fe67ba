import type { FileLayout, RawRead } from '@podium-lake/core';
import type { Workspace } from '../find/source-file.js';
import type { ColumnMap } from '../ingest/column-map.js';
import type { ReadOptions } from '../options.js';
import type { RecordsFile } from './records-file.js';

/** What reading the files of one table needs. */
export interface Reading extends Workspace {
  readonly options: ReadOptions;
  /** What the table's files are called. */
  readonly names: readonly string[];
  /** The keys of the fields that the table has, or that tables made from it ask for. They help to find a header. */
  readonly expected: ReadonlySet<string>;
  readonly columns: ColumnMap;
  readonly records: RecordsFile;
}

/** One file to read. */
export interface FileTask {
  readonly id: number;
  readonly path: string;
  /** The header of the file before it in its folder, for a file that was split below its header. */
  readonly previousHeader: readonly string[] | undefined;
  warn(message: string): void;
}

type InPlace<Format> = Omit<Extract<RawRead, { format: Format }>, 'files'>;

/** What reading a file found. */
export interface ReadResult extends Omit<FileLayout, 'fields'> {
  readonly rows: number;
  /** The table's columns that it has, in the order of its fields. */
  readonly slots: readonly number[];
  readonly header?: readonly string[];
  /** How the engine reads it, unless it was rewritten to the records file. */
  readonly direct?: {
    readonly path: string;
    readonly form: InPlace<'csv'> | InPlace<'parquet'>;
    /** Files share a scan only if this agrees too. An engine would cast them all to the types of the first. */
    readonly types?: string;
  };
}
