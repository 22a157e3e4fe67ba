import { PodiumError } from '../errors.js';
import type { AddFile, RemoveFile } from '../protocol/actions.js';
import { checkProtocolReadable } from '../protocol/features.js';
import { defineTable, type TableDefinition } from '../protocol/table-definition.js';
import type { Commit } from './commit.js';
import { FileState, NO_TABLE, replayTable, type TableState } from './replay.js';

/** Where a replay starts: a checkpoint, an earlier snapshot, or nothing. */
export interface SnapshotBase {
  readonly version: number;
  readonly state: TableState;
  /** Gives a state that the caller may change. */
  files(): Promise<FileState>;
  /** Loads a version anew, for when log clean-up has deleted the checkpoint that `files` was to read. */
  reload?(version: number): Promise<Snapshot>;
}

export function emptyBase(location: string): SnapshotBase {
  return { version: -1, state: NO_TABLE, files: async () => new FileState(location) };
}

/** A table at one version. It never changes, and its list of files is only built when something asks for it. */
export class Snapshot {
  readonly version: number;
  readonly table: TableDefinition;
  readonly state: TableState;
  /** Of the commit that made this version, if the log still had it. */
  readonly head: Pick<Commit, 'fingerprint' | 'info'> | undefined;
  #base: Pick<SnapshotBase, 'files' | 'reload'>;
  #pending: readonly Commit[];
  #files: Promise<FileState> | undefined;

  constructor(
    location: string,
    base: SnapshotBase,
    commits: readonly Commit[],
    known: { head?: Commit; table?: TableDefinition; pending?: readonly Commit[] } = {},
  ) {
    const head = commits.at(-1) ?? known.head;
    this.version = commits.at(-1)?.version ?? base.version;
    this.head = head && { fingerprint: head.fingerprint, info: head.info };
    this.state = replayTable(
      base.state,
      commits.map((commit) => commit.outline),
    );
    this.table = definitionOf(location, this.version, this.state, known.table);
    this.#base = { files: base.files, reload: base.reload };
    this.#pending = [...(known.pending ?? []), ...commits];
  }

  /** The snapshot after the commits that directly follow this one, without reading anything. */
  advance(commits: readonly Commit[], table = this.table): Snapshot {
    if (commits.length === 0) return this;
    const base = { version: this.version, state: this.state, ...this.#base };
    return new Snapshot(table.location, base, commits, { table, pending: this.#pending });
  }

  /** The live data files, oldest first. */
  async files(): Promise<AddFile[]> {
    return [...(await this.#fileState()).live.values()];
  }

  /** The removed files that the log still records, expired or not. */
  async tombstones(): Promise<RemoveFile[]> {
    return [...(await this.#fileState()).tombstones.values()];
  }

  #fileState(): Promise<FileState> {
    this.#files ??= this.#replay().catch((error) => {
      this.#files = undefined;
      throw error;
    });
    return this.#files;
  }

  async #replay(): Promise<FileState> {
    let files: FileState;
    try {
      files = await this.#base.files();
      for (const commit of this.#pending) for (const action of commit.actions()) files.apply(action);
    } catch (error) {
      const isGone =
        error instanceof PodiumError && (error.cause as PodiumError | undefined)?.code === 'FILE_NOT_FOUND';
      if (!isGone || !this.#base.reload) throw error;
      const anew = await this.#base.reload(this.version);
      if (anew.table.metadata.id !== this.table.metadata.id) throw error;
      files = await anew.#fileState();
    }
    this.#base = { files: copier(files) };
    this.#pending = [];
    return files;
  }
}

const copier = (files: FileState) => async () => files.copy();

function definitionOf(table: string, version: number, { protocol, metadata }: TableState, known?: TableDefinition) {
  if (known && known.protocol === protocol && known.metadata === metadata) return known;
  if (protocol && metadata) return defineTable(table, protocol, metadata);
  if (protocol) checkProtocolReadable(table, protocol);
  throw new PodiumError(
    'CORRUPT_LOG',
    `The log of ${table} has no ${protocol ? 'metadata' : 'protocol'} action up to version ${version}, ` +
      'so it is not a valid Delta table. Restore the log from a backup.',
    { table, version },
  );
}
