import { bronzeMemo, type Delivery, type Table } from '@podium-lake/core';
import type { BronzeTable } from '../bronze.js';
import { inFile } from '../file-errors.js';
import { groupBy } from '../group-by.js';
import { type OfferedFile, pendingFiles } from '../ingest/pending-files.js';
import { readOptionEntries } from '../options.js';
import { contentHash, sha256 } from './content-hash.js';
import { withoutGzip } from './file-names.js';
import type { PlacedFile } from './place-files.js';
import type { Workspace } from './source-file.js';

/** 80 bits: a changed file is missed once in 10^24 times, and the ledger stays small. */
const HASH_LENGTH = 20;

/** The files of an open source, by table. */
export class FileDelivery implements Delivery {
  readonly #today = new Date().toISOString().slice(0, 10);
  readonly #offered = new Map<string, Promise<OfferedFile[]>>();

  constructor(
    readonly label: string,
    readonly fictional: boolean,
    readonly isSnapshot: boolean,
    private readonly files: ReadonlyMap<string, readonly PlacedFile[]>,
    readonly workspace: Workspace,
    readonly close: () => Promise<void>,
  ) {}

  async pending(table: Table, memo: unknown): Promise<string[]> {
    return (await this.pendingFiles(table as BronzeTable, memo)).map(({ name }) => name);
  }

  async pendingFiles(table: BronzeTable, memo: unknown): Promise<OfferedFile[]> {
    const offered = this.#offered.get(table.id) ?? this.#hash(table);
    this.#offered.set(table.id, offered);
    return pendingFiles(await offered, bronzeMemo(memo), this.isSnapshot);
  }

  async #hash(table: BronzeTable): Promise<OfferedFile[]> {
    // An option is set to correct a reading, so a file that was read without it has to be read again.
    const options = readOptionEntries(table.options ?? {});
    const suffix = options.length > 0 ? `-${sha256(JSON.stringify(options)).slice(0, 6)}` : '';
    const offered: OfferedFile[] = [];
    for (const file of this.files.get(table.id) ?? []) {
      const hash = await inFile(file.path, table.id, () => contentHash(file, this.workspace.signal));
      offered.push({ ...file, fileDate: file.date ?? this.#today, hash: hash.slice(0, HASH_LENGTH) + suffix });
    }
    // A file beside its own gzip is one file.
    return [...groupBy(offered, ({ name, hash }) => `${withoutGzip(name)}\0${hash}`).values()].map(
      ([first]) => first as OfferedFile,
    );
  }
}
