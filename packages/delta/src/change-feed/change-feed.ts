import { PodiumError } from '../errors.js';
import { type Commit, readCommit } from '../log/commit.js';
import { commitTime, listCommits } from '../log/history.js';
import { loadSnapshot } from '../log/load-snapshot.js';
import { versionNotFound } from '../log/log-segment.js';
import type { Snapshot } from '../log/snapshot.js';
import { changesData } from '../protocol/actions.js';
import { isEnabled } from '../protocol/properties.js';
import { defineTable, type TableDefinition } from '../protocol/table-definition.js';
import { FILE_ID, type Relation, readFiles } from '../scan/read-files.js';
import { perFile } from '../scan/read-parquet.js';
import { narrow, RowSet, type ScanOptions } from '../scan/row-set.js';
import { isReadableAs } from '../schema/evolution.js';
import { nullableField } from '../schema/fields.js';
import { sql } from '../sql/sql.js';
import { inParallel } from '../storage/in-parallel.js';
import { knownOptions } from '../table/known-options.js';
import type { TableContext } from '../table-context.js';
import { type ChangedFile, changedFiles } from './changed-files.js';

/** Versions, both included. `to` is the handle's version unless given. */
export interface VersionRange {
  readonly from: number;
  readonly to?: number;
}

const CHANGE_TYPE = nullableField('_change_type', 'string');
const COMMIT_FIELDS = [nullableField('_commit_version', 'long'), nullableField('_commit_timestamp', 'timestamp')];

type Change = ChangedFile & { readonly version: number; readonly time: string };

/** Whether files written under one definition give their true rows under a later one. */
function readsAlike(earlier: TableDefinition, later: TableDefinition): boolean {
  const partitioning = (table: TableDefinition) => JSON.stringify(table.partitionColumns.map((c) => c.physical.name));
  const stored = (table: TableDefinition) => ({
    type: 'struct' as const,
    fields: table.columns.map((c) => c.physical),
  });
  // With column mapping, a column that is gone was dropped, and is simply not read.
  const mayDrop = later.mapping !== 'none';
  return partitioning(earlier) === partitioning(later) && isReadableAs(stored(earlier), stored(later), mayDrop);
}

/**
 * The rows that a range of versions inserted, deleted and updated, in the columns of its last version, followed by
 * `_change_type`, `_commit_version` and `_commit_timestamp`.
 */
export class ChangeFeed extends RowSet {
  readonly #snapshot: Snapshot;
  readonly #from: number;
  readonly #to: number;

  constructor(context: TableContext, snapshot: Snapshot, { from, to = snapshot.version }: VersionRange) {
    super(context);
    this.#snapshot = snapshot;
    this.#from = from;
    this.#to = to;
  }

  relation(scan: ScanOptions = {}): Promise<Relation> {
    return this.#relation(scan).catch((error) => {
      throw error?.code === 'FILE_NOT_FOUND' ? this.#unavailable(`${error.details.file} has been vacuumed`) : error;
    });
  }

  async #relation(scan: ScanOptions): Promise<Relation> {
    knownOptions('a read', scan);
    const { table, changes } = await this.#plan();
    const ids = changes.map((_, index) => index);
    const files = await readFiles(this.context, table, changes, { ids, extra: [CHANGE_TYPE] });
    const each = (key: 'changeType' | 'version' | 'time') => changes.map((change) => change[key]);
    const rows = sql`(
      select ${table.schema.map((field) => sql.id(field.name))},
        coalesce(${perFile(each('changeType'), 'string', FILE_ID)}, _change_type) as _change_type,
        ${perFile(each('version'), 'long', FILE_ID)} as _commit_version,
        ${perFile(each('time'), 'timestamp', FILE_ID)} as _commit_timestamp
      from ${files.sql})`;
    return narrow({ ...files, sql: rows }, [...table.schema, CHANGE_TYPE, ...COMMIT_FIELDS], table.location, scan);
  }

  async #plan(): Promise<{ table: TableDefinition; changes: Change[] }> {
    const { context } = this;
    const [from, to] = [this.#from, this.#to];
    const { table } = to === this.#snapshot.version ? this.#snapshot : await this.#snapshotAt(to);
    if (!Number.isSafeInteger(from) || from < 0 || from > to + 1) {
      throw versionNotFound(table.location, from, `changes up to version ${to} start at a version from 0 to ${to}`);
    }
    const files = await listCommits(context.storage, from, to);
    const read = await inParallel(files, 32, (file) => readCommit(context.storage, file.version));
    const commits = read.filter((commit) => commit !== undefined);
    if (commits.length !== to - from + 1) throw this.#unavailable('the log of these versions has been cleaned up');
    await this.#checkDefinitions(commits, table);

    const changes = await inParallel(files, 8, async (file, index) => {
      const commit = commits[index] as Commit;
      const time = new Date(commitTime(file, commit)).toISOString();
      const changed = await changedFiles(context, commit, table.partitionColumns.length > 0);
      return changed.map((change) => ({ ...change, version: file.version, time }));
    });
    return { table, changes: changes.flat() };
  }

  /** Every commit that changed rows must have had the feed on, and columns that the last version can read. */
  async #checkDefinitions(commits: readonly Commit[], last: TableDefinition): Promise<void> {
    const metadataOf = (commit: Commit) => commit.outline.find((action) => action.metaData)?.metaData;
    let current = commits.some(metadataOf) ? undefined : last;
    for (const commit of commits) {
      const metadata = metadataOf(commit);
      const used: TableDefinition[] = [];
      if (metadata && commit.version > 0 && commit.outline.some((action) => action.remove?.dataChange)) {
        used.push(current ?? (await this.#snapshotAt(commit.version - 1)).table);
      }
      if (metadata) current = defineTable(last.location, last.protocol, metadata);
      current ??= (await this.#snapshotAt(commit.version)).table;
      const isOn = isEnabled(current.properties, 'delta.enableChangeDataFeed');
      const hasChanges = commit.actions().some(changesData);
      if (!isOn && (hasChanges || commit === commits.at(-1))) {
        throw this.#unavailable(`version ${commit.version} was written without delta.enableChangeDataFeed = true`);
      }
      if (hasChanges && ![...used, current].every((earlier) => earlier === last || readsAlike(earlier, last))) {
        throw this.#unavailable(`the schema or partitioning was replaced in or after version ${commit.version}`);
      }
    }
  }

  #snapshotAt(version: number): Promise<Snapshot> {
    return loadSnapshot(this.context, version).catch((error) => {
      const cleanedUp = error?.code === 'VERSION_NOT_FOUND' && version >= 0 && version < this.#snapshot.version;
      throw cleanedUp ? this.#unavailable(`version ${version} can no longer be rebuilt`) : error;
    });
  }

  #unavailable(reason: string): PodiumError {
    const [table, from, to] = [this.context.storage.location, this.#from, this.#to];
    return new PodiumError(
      'CHANGES_UNAVAILABLE',
      `The changes of ${table} from version ${from} to ${to} cannot be read: ${reason}. ` +
        'Start from a later version, or read the whole table.',
      { table, from, to },
    );
  }
}
