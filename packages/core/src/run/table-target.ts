import { type DeltaTable, type Field, PodiumError, type Sql, sql } from '@podium-lake/delta';
import type { EngineSession, Write } from '../engine/engine.js';
import { type Built, encodeNote } from '../lake/state.js';
import type { StoredTable } from '../lake/stored-table.js';
import { conformed, stageDifferences } from './differences.js';
import type { ActiveRun } from './exclusive-run.js';
import type { Content, DesiredRows, RowCounts, Scope, Target } from './job.js';
import { within } from './scope.js';

export const NO_ROWS: RowCounts = { inserted: 0, updated: 0, deleted: 0 };

/** Files are joined once a table has this many more small ones than it has partitions. */
const MOST_SMALL_FILES = 16;
const SMALL_FILE_BYTES = 4 << 20;

/** What a target needs of its job. */
export interface TargetContext {
  readonly run: ActiveRun;
  readonly session: EngineSession;
  readonly description: string | undefined;
  resolve(query: Sql): Promise<Sql>;
  /** The state to commit with the rows. `replaced` starts a new epoch. */
  built(replaced: boolean): Built | undefined;
}

const shapeOf = (fields: readonly Field[], partitionBy: readonly string[] = []) =>
  JSON.stringify([fields.map(({ name, type }) => [name, sql.type(type).render()]), partitionBy]);

/** Writes a job's rows to one stored table. */
export class TableTarget implements Target {
  counts = NO_ROWS;
  written = false;
  replaced = false;
  /** Another writer committed while the job ran, so the rows may not be the desired ones. */
  overtaken = false;
  readonly fields: readonly Field[] | undefined;

  constructor(
    private readonly stored: StoredTable,
    private readonly table: DeltaTable | undefined,
    private readonly context: TargetContext,
  ) {
    this.fields = table?.schema;
  }

  async scan(scope?: Scope): Promise<Sql> {
    if (!this.table) throw new PodiumError('TABLE_NOT_FOUND', `${this.stored.id} is read before it exists.`);
    return within(await this.context.session.scan(this.table, scope?.bounds), scope);
  }

  async append(content: Content): Promise<RowCounts> {
    const parts = content.parts && (await Promise.all(content.parts.map((part) => this.context.resolve(part))));
    const resolved = { ...content, rows: await this.context.resolve(content.rows), parts };
    if (!this.table) return this.replace(resolved);
    const write = { ...this.base(resolved, true), rows: conformed(resolved, this.context.run.startedAt) };
    return this.commit({ ...write, mode: 'append' }, (inserted) => ({ ...NO_ROWS, inserted }));
  }

  async sync(given: DesiredRows): Promise<RowCounts> {
    const desired = { ...given, rows: await this.context.resolve(given.rows) };
    const { table } = this;
    if (!table) return this.replace(desired);
    if (shapeOf(table.schema, table.partitionBy) !== shapeOf(desired.fields, desired.partitionBy)) {
      if (!desired.scope) return this.replace(desired);
      throw new PodiumError('CHANGES_UNAVAILABLE', `The columns of ${this.stored.id} have changed.`);
    }
    if (desired.scope?.size === 0) return NO_ROWS;
    const { session, run } = this.context;
    const differences = await stageDifferences(session, await this.scan(desired.scope), desired, run.startedAt);
    if (!differences) return NO_ROWS;
    const { rows, where, counts } = differences;
    const base = this.base(desired, counts.updated + counts.deleted === 0);
    return this.commit({ ...base, mode: 'merge', rows, where, key: desired.key }, () => counts);
  }

  private async replace(content: Content): Promise<RowCounts> {
    const { description, run } = this.context;
    const deleted = Number((await this.table?.count()) ?? 0);
    this.replaced = true;
    const write = { ...this.base(content, !this.table), rows: conformed(content, run.startedAt), description };
    const partitionBy = content.partitionBy ?? [];
    return this.commit({ ...write, mode: 'replace', partitionBy }, (inserted) => ({ inserted, updated: 0, deleted }));
  }

  private base(content: Content, insertsOnly: boolean) {
    const { fields, sortBy = [] } = content;
    const { run, built } = this.context;
    const parts = content.parts?.map((rows) => conformed({ ...content, rows }, run.startedAt));
    return { fields, sortBy, parts, note: encodeNote({ run: run.id, insertsOnly, built: built(this.replaced) }) };
  }

  private async commit(write: Write, countsOf: (rowCount: number) => RowCounts): Promise<RowCounts> {
    const { session, run } = this.context;
    run.signal.throwIfAborted();
    await run.lock.confirmIfStale();
    const expected = (this.stored.version ?? -1) + 1;
    const { table, rowCount } = await session.write({ storage: this.stored.storage, table: this.table }, write);
    this.written = true;
    this.overtaken = this.table !== undefined && table.version > expected;
    this.stored.advance(table);
    this.counts = countsOf(rowCount);
    if (write.mode !== 'replace' && (await isFragmented(table))) {
      this.stored.advance(await session.compact(table, { smallerThan: SMALL_FILE_BYTES, sortBy: write.sortBy }));
    }
    return this.counts;
  }
}

async function isFragmented(table: DeltaTable): Promise<boolean> {
  const small = (await table.files()).filter((file) => file.size < SMALL_FILE_BYTES);
  const partitions = new Set(small.map((file) => JSON.stringify(file.partitionValues)));
  return small.length - partitions.size >= MOST_SMALL_FILES;
}
