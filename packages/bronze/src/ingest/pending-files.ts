import type { BronzeDelivery, BronzeMemo } from '@podium-lake/core';
import { withoutGzip } from '../find/file-names.js';
import type { PlacedFile } from '../find/place-files.js';
import { groupBy } from '../group-by.js';

/** A file of a table, with the date and the hash that the ledger knows it by. */
export interface OfferedFile extends PlacedFile {
  readonly fileDate: string;
  readonly hash: string;
}

interface Entry {
  readonly name: string;
  readonly hash: string;
}

/** A name split into what says which file it is, and the folders that moving its source can add or remove. */
function identify(name: string) {
  const parts = withoutGzip(name).split('/');
  const date = /^\d{4}-\d\d-\d\d$/.test(parts[0] ?? '') && parts.length > 1 ? parts.shift() : '';
  const file = `${date}/${parts.pop()}`;
  return { file, folders: parts.map((folder) => `/${folder}`).join('') };
}

/** The files whose content differs from what was last ingested under their name. */
function changedFiles(offered: readonly OfferedFile[], ingested: readonly Entry[]): OfferedFile[] {
  const entries = ingested.map(({ name, hash }, order) => ({ ...identify(name), hash, order }));
  const latest = new Map(entries.map((entry) => [entry.file + entry.folders, entry]));
  const present = new Set(offered.map(({ name }) => identify(name)).map(({ file, folders }) => file + folders));
  const moved = groupBy(
    [...latest].filter(([key]) => !present.has(key)).map(([, entry]) => entry),
    ({ file }) => file,
  );
  return offered.filter(({ name, hash }) => {
    const { file, folders } = identify(name);
    // `eu/orders.csv` is plain `orders.csv` while its folder is the only one in the source.
    const aliases = (moved.get(file) ?? []).filter(
      (entry) => entry.folders.endsWith(folders) || folders.endsWith(entry.folders),
    );
    const last = aliases.reduce((a, b) => (a && a.order > b.order ? a : b), latest.get(file + folders));
    return last?.hash !== hash;
  });
}

/** Whether these files are in force as a snapshot: nothing that came later could have changed what they said. */
function isInForce(files: readonly OfferedFile[], deliveries: readonly BronzeDelivery[]): boolean {
  const isDated = files.every(({ date }) => date !== undefined);
  const date = files[0]?.fileDate as string;
  const same = (delivery: BronzeDelivery) =>
    delivery.snapshot && delivery.files.length === files.length && changedFiles(files, delivery.files).length === 0;
  if (isDated)
    return deliveries
      .filter(({ fileDate }) => fileDate === date)
      .slice(-1)
      .some(same);
  const taken = deliveries.filter(same).at(-1);
  return !!taken && !deliveries.some(({ batchId, fileDate }) => batchId > taken.batchId && fileDate >= taken.fileDate);
}

/** The files to ingest. A snapshot is all the files of one date, so it is taken whole or not at all. */
export function pendingFiles(
  offered: readonly OfferedFile[],
  { deliveries }: BronzeMemo,
  isSnapshot: boolean,
): OfferedFile[] {
  if (!isSnapshot)
    return changedFiles(
      offered,
      deliveries.flatMap(({ files }) => files),
    );
  const byDate = [...groupBy(offered, ({ fileDate }) => fileDate).values()];
  return byDate.filter((files) => !isInForce(files, deliveries)).flat();
}
