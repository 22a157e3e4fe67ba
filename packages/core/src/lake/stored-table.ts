import { DeltaTable, type Storage } from '@podium-lake/delta';
import type { LakeContext } from './lake-context.js';
import { folderOf } from './layout.js';
import { type Built, noteOf, type PublishedTable } from './state.js';

/** How a table's rows changed over some versions. `unknown`: the log no longer has those versions. */
export type ChangeKind = 'none' | 'inserts' | 'any' | 'unknown';

const commitFile = (version: number) => `_delta_log/${String(version).padStart(20, '0')}.json`;

/** A table at its newest version, which a run that did not finish can have left ahead of the published one. */
export class StoredTable {
  /** Undefined while it does not exist. */
  version: number | undefined;
  tableId: string | undefined;
  built: Built | undefined;
  /** Something other than a run has changed its rows since it was built. */
  edited = false;
  /** The last run that wrote to it and did not finish. */
  unfinishedRun = 0;
  /** The run that it was being returned to, if that was a rollback. */
  rollbackTo: number | undefined;
  private handle: Promise<DeltaTable> | undefined;

  private constructor(
    readonly id: string,
    readonly storage: Storage,
    private readonly lake: LakeContext,
  ) {}

  /** `trusted`: no run has been cut short since the publication, so no table was made again under the same version. */
  static async load(
    lake: LakeContext,
    id: string,
    published: PublishedTable | undefined,
    trusted: boolean,
  ): Promise<StoredTable> {
    const stored = new StoredTable(id, lake.storage.child(folderOf(id)), lake);
    if (published && trusted && (await stored.endsAt(published.version))) {
      stored.version = published.version;
      stored.tableId = published.tableId;
      stored.built = published.built;
    } else if (await DeltaTable.exists(stored.storage)) {
      await stored.catchUp(published);
    }
    return stored;
  }

  /** Two looks at the log's folder, so that a table with nothing to do is never opened. */
  private async endsAt(version: number): Promise<boolean> {
    const [last, next] = await Promise.all([version, version + 1].map((each) => this.storage.stat(commitFile(each))));
    return last !== undefined && next === undefined;
  }

  private async catchUp(published: PublishedTable | undefined): Promise<void> {
    const table = await this.open();
    const known = published?.tableId === table.id && published.version <= table.version ? published : undefined;
    this.advance(table);
    this.built = known?.built;
    for (const commit of (await table.history({ from: (known?.version ?? -1) + 1 })).toReversed()) {
      const note = noteOf(commit);
      if (note) {
        this.unfinishedRun = note.run;
        this.rollbackTo = note.rollbackTo;
      }
      if (note?.built) {
        this.built = note.built;
        this.edited = false;
      } else if (!note && commit.changesData) {
        this.edited = true;
        if (commit.operation === 'RESTORE') await this.recallRestored(table, Number(commit.parameters.version));
      }
    }
  }

  /** A bronze table that is restored by hand must forget the files whose rows it lost. */
  private async recallRestored(table: DeltaTable, version: number): Promise<void> {
    if (!this.built || !this.id.startsWith('bronze.')) return;
    const earlier = (await table.history()).find((commit) => commit.version <= version && noteOf(commit)?.built);
    this.built = { ...this.built, memo: earlier && noteOf(earlier)?.built?.memo };
  }

  open(): Promise<DeltaTable> {
    this.handle ??= DeltaTable.open(this.storage, { database: this.lake.database, version: this.version });
    return this.handle;
  }

  /** Takes note of a commit. */
  advance(table: DeltaTable): void {
    this.handle = Promise.resolve(table);
    this.tableId = table.id;
    this.version = table.version;
  }

  async changeSince(version: number): Promise<ChangeKind> {
    if (version === this.version) return 'none';
    const table = await this.open();
    const commits = await table.history({ from: version + 1 });
    if (commits.length !== table.version - version) return 'unknown';
    // An append of no rows still says something: an empty snapshot ends every key.
    const changes = commits.filter((commit) => commit.changesData || noteOf(commit)?.insertsOnly);
    if (changes.length === 0) return 'none';
    return changes.every((commit) => noteOf(commit)?.insertsOnly) ? 'inserts' : 'any';
  }
}
