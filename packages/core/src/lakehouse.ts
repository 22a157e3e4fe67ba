import {
  Database,
  type DeltaTable,
  type Field,
  openStorage,
  type Row,
  type Sql,
  type StorageOptions,
} from '@podium-lake/delta';
import type { Pipeline } from './graph/pipeline.js';
import type { Table } from './graph/table.js';
import type { LakeContext } from './lake/lake-context.js';
import { readMarker } from './lake/marker.js';
import { RunLog } from './lake/run-log.js';
import { EMPTY_STATE } from './lake/state.js';
import { type CheckReport, checkLake } from './quality/check-lake.js';
import { profileLake, type TableProfile } from './quality/profile-lake.js';
import { LakeView, lakeNotFound, type QueryOptions, type QueryResult } from './read/lake-view.js';
import type { TableInfo } from './read/table-info.js';
import { type BuildOptions, build, planBuild } from './run/build.js';
import type { RunOptions } from './run/exclusive-run.js';
import { rollback } from './run/rollback.js';
import type { PlannedTable, Run } from './run/run-record.js';

/** How to open a lake. */
export interface LakehouseOptions {
  /** The most memory that DuckDB may use, such as '2GB'. Beyond it, work spills to disk. */
  readonly memoryLimit?: string | undefined;
  /** Endpoints and credentials, for a lake in an object store. */
  readonly storage?: StorageOptions | undefined;
}

/**
 * A lake: a folder or object-store URL with one Delta table at `<layer>/<table>`. Each read sees the last whole run.
 * For several reads of the same run, or for an earlier one, take a {@link Lakehouse.view}.
 *
 * @example
 * await using lake = await Lakehouse.open('lake');
 * await lake.build(pipeline(wins), { source: 'data/raw' });
 */
export class Lakehouse {
  private constructor(private readonly lake: LakeContext) {}

  /** Nothing is created until the first build. */
  static async open(location: string, options: LakehouseOptions = {}): Promise<Lakehouse> {
    const storage = await openStorage(location, options.storage);
    await readMarker(storage);
    return new Lakehouse({
      storage,
      storageOptions: options.storage,
      database: await Database.open({ memoryLimit: options.memoryLimit }),
    });
  }

  /** Its absolute path or URL. */
  get location(): string {
    return this.lake.storage.location;
  }

  /** @internal */
  get database(): Database {
    return this.lake.database;
  }

  /** Takes in a source's new files and brings the pipeline's tables up to date. A failure is logged, then thrown. */
  build(pipeline: Pipeline, options: BuildOptions = {}): Promise<Run> {
    return build(this.lake, pipeline, options);
  }

  /** What a build would do to each table, and why. */
  plan(pipeline: Pipeline, options: BuildOptions = {}): Promise<PlannedTable[]> {
    return planBuild(this.lake, pipeline, options);
  }

  /** The run log, newest first. */
  runs(options: { readonly limit?: number | undefined } = {}): Promise<Run[]> {
    return new RunLog(this.lake).list(options.limit);
  }

  /** Returns every table to what it held after a run. Files ingested since then count as new again. */
  rollback(run: number, options: RunOptions = {}): Promise<Run> {
    return rollback(this.lake, run, options);
  }

  /** The lake as a run left it, by default the last. */
  async view(options: { readonly run?: number | undefined } = {}): Promise<LakeView> {
    const view = await this.viewOf(options.run);
    if (view.run === 0) throw lakeNotFound(this.location);
    return view;
  }

  private async viewOf(run?: number): Promise<LakeView> {
    const marker = await readMarker(this.lake.storage);
    const options = { fictional: marker?.fictional ?? false, latest: run === undefined };
    if (!marker || marker.clearing) return new LakeView(this.lake, EMPTY_STATE, options);
    const log = new RunLog(this.lake);
    return new LakeView(this.lake, run === undefined ? (await log.head()).state : await log.stateOf(run), options);
  }

  /** See {@link LakeView.tables}. */
  async tables(): Promise<TableInfo[]> {
    return (await this.view()).tables();
  }

  /** See {@link LakeView.table}. */
  async table(id: string): Promise<DeltaTable> {
    return (await this.view()).table(id);
  }

  /** See {@link LakeView.rows}. */
  async *rows<R>(table: Table<R>, options: { readonly where?: Sql | string } = {}): AsyncIterable<R> {
    yield* (await this.view()).rows(table, options);
  }

  /** See {@link LakeView.query}. A query that reads no table of the lake needs no lake. */
  async query<R = Row>(query: Sql | string, options: QueryOptions = {}): Promise<QueryResult<R>> {
    return (await this.viewOf()).query(query, options);
  }

  /** See {@link LakeView.describe}. */
  async describe(query: Sql | string, options: QueryOptions = {}): Promise<Field[]> {
    return (await this.viewOf()).describe(query, options);
  }

  /** See {@link LakeView.stream}. */
  async *stream<R = Row>(query: Sql | string, options: QueryOptions = {}): AsyncIterable<R> {
    yield* (await this.viewOf()).stream<R>(query, options);
  }

  /** Runs every rule, key and look-up of a pipeline against the stored rows. */
  async check(pipeline: Pipeline): Promise<CheckReport> {
    return checkLake(await this.view(), pipeline);
  }

  /** The catalog entry of every table, or of those with this name: its shape, lineage and column statistics. */
  async profile(table?: string): Promise<TableProfile[]> {
    return profileLake(await this.view(), table);
  }

  /** Frees DuckDB's memory and temporary files. */
  close(): Promise<void> {
    return this.lake.database.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}
