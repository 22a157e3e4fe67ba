import { ChangeFeed, type VersionRange } from '../change-feed/change-feed.js';
import { writeCheckpoint } from '../checkpoint/write-checkpoint.js';
import * as alter from '../edit/alter.js';
import { merge } from '../edit/merge.js';
import { MergeBuilder, type MergeOptions } from '../edit/merge-builder.js';
import { type DeleteOptions, deleteRows, type UpdateOptions, updateRows } from '../edit/update-delete.js';
import { type HistoryEntry, type HistoryOptions, readHistory } from '../log/history.js';
import { latestSnapshot } from '../log/load-snapshot.js';
import { hasLog } from '../log/log-segment.js';
import type { Snapshot } from '../log/snapshot.js';
import { type AsOf, snapshotAsOf } from '../log/time-travel.js';
import type { Protocol } from '../protocol/actions.js';
import type { Properties } from '../protocol/properties.js';
import type { Relation } from '../scan/read-files.js';
import { liveRowCount } from '../scan/row-counts.js';
import { RowSet, type ScanOptions } from '../scan/row-set.js';
import { type DataFile, listFiles, scanSnapshot } from '../scan/scan-snapshot.js';
import { type FieldInput, toFields } from '../schema/schema-json.js';
import type { Field } from '../schema/types.js';
import { type CommitOptions, type Outcome, transact, type Work, type WriteResult } from '../transaction/transact.js';
import type { Transaction } from '../transaction/transaction.js';
import { type CleanLogResult, cleanLog } from '../upkeep/clean-log.js';
import { type ConvertOptions, convertFolder } from '../upkeep/convert/convert-folder.js';
import { type OptimizeOptions, optimize } from '../upkeep/optimize.js';
import { restore } from '../upkeep/restore.js';
import { type VacuumOptions, type VacuumResult, vacuum } from '../upkeep/vacuum.js';
import { type AppendOptions, append } from '../write/append.js';
import { createTable, type NewTable } from '../write/create.js';
import { type OverwriteOptions, overwrite, replacesSchema } from '../write/overwrite.js';
import { type OpenSource, openSource, type Source } from '../write/source.js';
import { knownOptions } from './known-options.js';
import { type Location, type OwnedContext, openContext, type TableOptions } from './open-context.js';

/**
 * A Delta table at one version. Reads see that version until `refresh()`. A write applies to the latest version and
 * moves the handle to the one it makes; a write that changes nothing commits nothing.
 */
export class DeltaTable extends RowSet {
  readonly #context: OwnedContext;
  #snapshot: Snapshot;
  #queue: Promise<unknown> = Promise.resolve();

  private constructor(context: OwnedContext, snapshot: Snapshot) {
    super(context);
    this.#context = context;
    this.#snapshot = snapshot;
  }

  /** Opens a table at its latest version, or an earlier one. Fails with `TABLE_NOT_FOUND` if there is none. */
  static async open(location: Location, options: TableOptions & AsOf = {}): Promise<DeltaTable> {
    const context = await openContext(location, knownOptions('open', options));
    return new DeltaTable(context, await snapshotAsOf(context, options));
  }

  /** Whether there is a Delta log at a location. */
  static async exists(location: Location, options: TableOptions = {}): Promise<boolean> {
    return hasLog((await openContext(location, options)).storage);
  }

  /** Creates a table, with its first rows in the same commit. Fails with `TABLE_EXISTS` if there is one. */
  static async create(location: Location, options: NewTable & TableOptions): Promise<DeltaTable> {
    const context = await openContext(location, knownOptions('create', options));
    return new DeltaTable(context, await createTable(context, options));
  }

  /** Makes a folder of Parquet files a table, without rewriting them. Folders named `column=value` are partitions. */
  static async convert(location: Location, options: ConvertOptions & TableOptions = {}): Promise<DeltaTable> {
    const context = await openContext(location, options);
    return new DeltaTable(context, await convertFolder(context, options));
  }

  /** The table's folder, as an absolute path or a URL. */
  get location(): string {
    return this.#snapshot.table.location;
  }

  /** Stays the same through all versions, and differs in a table that was made anew in the same place. */
  get id(): string {
    return this.#snapshot.table.metadata.id;
  }

  get version(): number {
    return this.#snapshot.version;
  }

  get schema(): readonly Field[] {
    return this.#snapshot.table.schema;
  }

  get partitionBy(): readonly string[] {
    return this.#snapshot.table.partitionColumns.map(({ field }) => field.name);
  }

  get properties(): Properties {
    return this.#snapshot.table.properties;
  }

  get name(): string | undefined {
    return this.#snapshot.table.metadata.name ?? undefined;
  }

  get description(): string | undefined {
    return this.#snapshot.table.metadata.description ?? undefined;
  }

  get protocol(): Protocol {
    return this.#snapshot.table.protocol;
  }

  /** The last version that an application committed through the `transaction` option. */
  transactionVersion(appId: string): number | bigint | undefined {
    return this.#snapshot.state.transactions.get(appId)?.version;
  }

  /** Moves this handle to the latest version. */
  async refresh(): Promise<this> {
    await this.#inTurn(async () => {
      this.#snapshot = await latestSnapshot(this.#context, this.#snapshot);
    });
    return this;
  }

  /** Another handle, at a version or at the last one committed by a time. */
  async at(options: AsOf & Pick<TableOptions, 'database'>): Promise<DeltaTable> {
    const { database, ...asOf } = knownOptions('at', options);
    const context = database ? { ...this.#context, database: async () => database, async close() {} } : this.#context;
    return new DeltaTable(context, await snapshotAsOf(context, asOf, this.#snapshot));
  }

  /** The commits up to this version, newest first. */
  history(options: HistoryOptions = {}): Promise<HistoryEntry[]> {
    return readHistory(this.#context.storage, this.version, options);
  }

  /** The data files, or those that a scan with `where` would read. */
  files(scan: Pick<ScanOptions, 'where'> = {}): Promise<DataFile[]> {
    return listFiles(this.#context, this.#snapshot, scan);
  }

  relation(scan: ScanOptions = {}): Promise<Relation> {
    return scanSnapshot(this.#context, this.#snapshot, scan);
  }

  override async count(scan: Pick<ScanOptions, 'where'> = {}): Promise<number> {
    const isFiltered = knownOptions('a read', scan).where !== undefined;
    return isFiltered ? super.count(scan) : liveRowCount(this.#context, await this.#snapshot.files());
  }

  /** The change feed. The table needs `delta.enableChangeDataFeed`. */
  changes(range: VersionRange): ChangeFeed {
    return new ChangeFeed(this.#context, this.#snapshot, knownOptions('changes', range));
  }

  /** Adds rows. Columns are matched by name, and a value that does not fit its column exactly fails the write. */
  async append(source: Source, options: AppendOptions = {}): Promise<WriteResult> {
    return this.#writeFrom(source, knownOptions('append', options), {}, (transaction, rows) =>
      append(transaction, rows, options),
    );
  }

  /** Replaces all rows, or some. It fails with `COMMIT_CONFLICT` rather than replace rows this handle has not seen. */
  async overwrite(source: Source, options: OverwriteOptions = {}): Promise<WriteResult> {
    knownOptions('overwrite', options);
    const known = replacesSchema(options) ? toFields(options.schema ?? [], this.location) : undefined;
    return this.#writeFrom(source, options, { known }, (transaction, rows) =>
      overwrite(transaction, rows, options, this.#snapshot),
    );
  }

  /** Sets columns in the rows for which `where` is true. */
  async update(options: UpdateOptions): Promise<WriteResult> {
    return this.#write(knownOptions('update', options), (transaction) => updateRows(transaction, options));
  }

  /** Deletes the rows for which `where` is true. */
  async delete(options: DeleteOptions = {}): Promise<WriteResult> {
    return this.#write(knownOptions('delete', options), (transaction) => deleteRows(transaction, options));
  }

  /** Starts a merge. Add its clauses, then call `execute()`. */
  merge(source: Source, options: MergeOptions): MergeBuilder {
    knownOptions('merge', options);
    return new MergeBuilder((clauses, commit) =>
      this.#writeFrom(source, commit, { keep: true }, (transaction, rows) =>
        merge(transaction, rows, options, clauses),
      ),
    );
  }

  /** Adds columns at the end. Existing rows have NULL in them. */
  addColumns(columns: readonly FieldInput[], options: CommitOptions = {}): Promise<WriteResult> {
    return this.#write(options, alter.addColumns(columns));
  }

  /** Renames a column or a `struct.member`. The table needs column mapping. */
  renameColumn(column: string, name: string, options: CommitOptions = {}): Promise<WriteResult> {
    return this.#write(options, alter.renameColumn(column, name));
  }

  /** Drops a column or a `struct.member`. The table needs column mapping. */
  dropColumn(column: string, options: CommitOptions = {}): Promise<WriteResult> {
    return this.#write(options, alter.dropColumn(column));
  }

  /** Changes a column's comment or nullability, or widens its type. */
  alterColumn(column: string, change: alter.ColumnChange, options: CommitOptions = {}): Promise<WriteResult> {
    return this.#write(options, alter.alterColumn(column, change));
  }

  /** Sets properties, and removes those given as null. The protocol is raised as far as they need. */
  setProperties(changes: Readonly<Record<string, string | null>>, options: CommitOptions = {}): Promise<WriteResult> {
    return this.#write(options, alter.setProperties(changes));
  }

  /** Sets the table's comment. */
  setDescription(description: string, options: CommitOptions = {}): Promise<WriteResult> {
    return this.#write(options, alter.setDescription(description));
  }

  /** Adds a CHECK constraint, written in Spark SQL, that every row must make true, the existing ones included. */
  addConstraint(name: string, check: string, options: CommitOptions = {}): Promise<WriteResult> {
    return this.#write(options, alter.setConstraint(name, check));
  }

  /** Removes a CHECK constraint. */
  dropConstraint(name: string, options: CommitOptions = {}): Promise<WriteResult> {
    return this.#write(options, alter.setConstraint(name, null));
  }

  /** Joins small files, or sorts or Z-orders the rows, and leaves out the rows that deletion vectors hide. */
  optimize(options: OptimizeOptions = {}): Promise<WriteResult> {
    return this.#write(options, (transaction) => optimize(transaction, options));
  }

  /** Commits the rows, schema and properties of an earlier version. `RESTORE_UNAVAILABLE` if its files are gone. */
  restore(asOf: AsOf, options: CommitOptions = {}): Promise<WriteResult> {
    return this.#write(options, restore(asOf));
  }

  /** Lists the files that no retained version reads. It deletes them only with `dryRun: false`. */
  vacuum(options: VacuumOptions = {}): Promise<VacuumResult> {
    return this.#inTurn(() => vacuum(this.#context, options));
  }

  /** Deletes the log's commits and checkpoints that are older than `delta.logRetentionDuration` and not needed. */
  cleanLog(options: { dryRun?: boolean } = {}): Promise<CleanLogResult> {
    return this.#inTurn(async () => {
      const { table } = await latestSnapshot(this.#context, this.#snapshot);
      return cleanLog(this.#context, table, options);
    });
  }

  /** Writes a checkpoint of this version now. Writes make one every `delta.checkpointInterval` versions anyway. */
  async checkpoint(): Promise<{ version: number }> {
    const snapshot = this.#snapshot;
    await writeCheckpoint(this.#context, snapshot);
    return { version: snapshot.version };
  }

  /** Frees the DuckDB that `memoryLimit` opened. Without that option there is nothing to close. */
  close(): Promise<void> {
    return this.#inTurn(() => this.#context.close());
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** Writes through one handle take turns, which spares them from conflicting with each other. */
  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => undefined);
    return result;
  }

  async #commit(options: CommitOptions, work: Work): Promise<WriteResult> {
    const { snapshot, result } = await transact(this.#context, this.#snapshot, options, work);
    this.#snapshot = snapshot;
    return result;
  }

  #write(options: CommitOptions, work: Work): Promise<WriteResult> {
    return this.#inTurn(() => this.#commit(options, work));
  }

  /** The source is read once, however often a conflict makes the work run. */
  #writeFrom(
    source: Source,
    options: CommitOptions,
    { known, keep }: { known?: readonly Field[]; keep?: boolean },
    work: (transaction: Transaction, source: OpenSource) => Promise<Outcome>,
  ): Promise<WriteResult> {
    return this.#inTurn(async () => {
      let opened: OpenSource | undefined;
      try {
        return await this.#commit(options, async (transaction) => {
          const { schema, location: table } = transaction.table;
          opened ??= await openSource(await this.#context.database(), source, { known: known ?? schema, table, keep });
          return work(transaction, opened);
        });
      } finally {
        await opened?.drop();
      }
    });
  }
}
