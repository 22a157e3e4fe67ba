import type { Staged } from '../duckdb/staging-table.js';
import type { Snapshot } from '../log/snapshot.js';
import { type Action, type AddFile, removalOf } from '../protocol/actions.js';
import { type DefinitionChange, redefineTable } from '../protocol/redefine-table.js';
import type { TableDefinition } from '../protocol/table-definition.js';
import { type ReadOptions, readFiles, type ScanFile } from '../scan/read-files.js';
import type { Sql } from '../sql/sql.js';
import type { TableContext } from '../table-context.js';
import type { Footprint, ReadPredicate } from './conflicts.js';

/** One attempt at a write: what it read from a snapshot, the files it wrote, and the actions it wants to commit. */
export class Transaction implements Footprint {
  readonly actions: Action[] = [];
  readonly predicates: ReadPredicate[] = [];
  readFiles: readonly AddFile[] = [];
  /** Storage paths of new files, which are deleted again unless the commit may have landed. */
  readonly written: string[] = [];
  /** Any other commit conflicts with it, and doing the work again would not help. */
  exclusive = false;
  #table: TableDefinition;
  readonly #cleanUps: (() => unknown)[] = [];

  /** `start` is the definition of a table that is being created, and so has no snapshot. */
  constructor(
    readonly context: TableContext,
    readonly snapshot: Snapshot | undefined,
    start: TableDefinition,
  ) {
    this.#table = start;
  }

  /** The definition that the table has once this commits. */
  get table(): TableDefinition {
    return this.#table;
  }

  redefine(change: DefinitionChange): void {
    this.#table = redefineTable(this.#table.location, this.#table, change);
  }

  /**
   * The live files that `select` picks, or all. The transaction then conflicts with a commit that removes one of
   * them, or adds one that `select` would have picked.
   */
  async read(select: ReadPredicate = (files) => files): Promise<readonly AddFile[]> {
    const files = await select((await this.snapshot?.files()) ?? []);
    this.predicates.push(select);
    this.readFiles = [...this.readFiles, ...files];
    return files;
  }

  add(files: readonly AddFile[]): void {
    for (const add of files) this.actions.push({ add });
  }

  remove(files: readonly AddFile[], dataChange = true): void {
    for (const file of files) this.actions.push({ remove: removalOf(file, dataChange) });
  }

  /** The rows of data files, readable until the attempt ends. */
  async scan(files: readonly ScanFile[], options?: ReadOptions): Promise<Sql> {
    const relation = await readFiles(this.context, this.#table, files, options);
    this.#cleanUps.push(() => relation.release());
    return relation.sql;
  }

  /** A query's rows, computed once and kept until the attempt ends. */
  async stage(query: Sql): Promise<Staged> {
    const staged = await (await this.context.database()).stage(query);
    this.#cleanUps.push(() => staged.drop());
    return staged;
  }

  /** Frees what the attempt held. A failure to tidy up must not hide how the write itself ended. */
  async end(): Promise<void> {
    const leftovers = this.written.length > 0 ? [() => this.context.storage.delete(this.written)] : [];
    await Promise.allSettled([...this.#cleanUps, ...leftovers].map(async (cleanUp) => cleanUp()));
  }
}
