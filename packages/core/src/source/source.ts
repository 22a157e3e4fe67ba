import type { Row, Sql, Storage } from '@podium-lake/delta';
import type { Table } from '../graph/table.js';
import type { RunEvent } from '../run/events.js';

/** What a source may use while it fetches. */
export interface SourceContext {
  readonly signal: AbortSignal;
  emit(event: RunEvent): void;
  /** A folder inside the lake, for what the source must keep between builds. */
  storage(name: string): Storage;
  /** Any folder or object-store URL, reached with the lake's endpoints and credentials. */
  openStorage(location: string): Promise<Storage>;
  /** Runs a query on the lake's last run. A table that is not built yet is an error: ask `has` first. */
  query(query: Sql): Promise<Row[]>;
  has(table: Table<unknown>): boolean;
}

/** Where a source left its files. */
export interface FetchedSource {
  /** A folder, zip or file, as a local path or an object-store URL. */
  readonly location: string;
  /** Removes what was fetched only for this build. */
  close?(): Promise<void>;
}

/** Raw files that have to be downloaded or generated first. */
export interface Source {
  /** The `data_source` of its rows. */
  readonly label: string;
  /** Fetches all of it or throws, so that a broken download ingests nothing. */
  fetch(context: SourceContext): Promise<FetchedSource>;
}

/** How a build is to take its source. */
export interface IntakeOptions {
  /** The `file_date` of files outside a dated folder, as YYYY-MM-DD. Today (UTC) by default. */
  readonly fileDate?: string | undefined;
  /** The `data_source` of the rows. The source's own name by default. */
  readonly dataSource?: string | undefined;
  /** Each file given is its table's whole content: rows that it lacks are removed downstream. */
  readonly snapshot?: boolean | undefined;
}

/** The files of a source, matched to tables. */
export interface Delivery {
  readonly label: string;
  /** Generated sample data, which never shares a lake with real data. */
  readonly fictional: boolean;
  /** The names of the files that a table has yet to ingest, given what it remembers. */
  pending(table: Table, memo: unknown): Promise<readonly string[]>;
  close(): Promise<void>;
}

/** Finds the files of a source for the tables that take files. */
export interface Intake {
  open(
    source: string | Source,
    tables: readonly Table[],
    options: IntakeOptions,
    context: SourceContext,
  ): Promise<Delivery>;
}
