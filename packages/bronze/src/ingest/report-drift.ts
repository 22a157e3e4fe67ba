import type { Job } from '@podium-lake/core';
import { counted, listed } from '../message-text.js';
import type { ColumnMap } from './column-map.js';
import type { OfferedFile } from './pending-files.js';
import type { ReadFile } from './read-files.js';

/** Warns of new columns and empty files. `knownCount` is how many columns earlier batches brought, if any did. */
export function reportDrift(
  job: Job,
  read: readonly ReadFile<OfferedFile>[],
  columns: ColumnMap,
  knownCount: number | undefined,
): void {
  const withFields = read.filter(({ slots }) => slots.length > 0);
  // In a first batch, the files of the earliest date set the schema that later ones drift from.
  const firstDate = withFields.map(({ file }) => file.fileDate).sort()[0];
  const baseline = withFields.filter(({ file }) => file.fileDate === firstDate).flatMap(({ slots }) => slots);
  const seen = new Set(knownCount === undefined ? baseline : Array.from({ length: knownCount }, (_, slot) => slot));
  for (const { file, slots } of withFields) {
    const added = slots
      .filter((slot) => !seen.has(slot) && seen.add(slot))
      .map((slot) => columns.names[slot] as string);
    if (added.length > 0)
      job.warn(`${file.path} has ${counted(added.length, 'new column')}, kept in bronze: ${listed(added, 20)}.`);
  }
  for (const [column, name] of columns.renamed) {
    job.warn(`A record has two fields named like "${name}". The second is kept in the column ${column}.`);
  }
  const empty = read.filter(({ rows }) => rows === 0).map(({ file }) => file.path);
  if (empty.length > 0) job.warn(`There are no rows in ${listed(empty)}.`);
}
