import { fieldKey, PodiumError, type SourceContext } from '@podium-lake/core';
import type { BronzeTable } from '../bronze.js';
import { groupBy } from '../group-by.js';
import { counted, listed } from '../message-text.js';
import { baseName, parseFileName, withoutGzip } from './file-names.js';
import type { Listing } from './list-source.js';
import type { PlacedFile } from './place-files.js';

/** Tells of files without a table, tables without a file and rival files. A source that fits no table is an error. */
export function reportMatches(
  source: string,
  { tableFolders = [] }: Listing,
  files: readonly PlacedFile[],
  tables: readonly BronzeTable[],
  matches: readonly (readonly PlacedFile[])[],
  { emit }: SourceContext,
): void {
  const matched = new Set(matches.flat());
  const ignored = [
    ...files.filter((file) => !matched.has(file)).map(({ path }) => path),
    ...tableFolders.map((folder) => `${folder || './'} (Delta tables)`),
  ];
  if (matched.size === 0) {
    const expected = tables.flatMap(({ name, files }) => [...new Set([name, ...files])]);
    const message =
      `The source ${source} has no file for any table. Expected files or folders named ${listed(expected, 30)} ` +
      `(CSV, JSON, Parquet or xlsx), and found ${ignored.length > 0 ? listed(ignored, 20) : 'no file at all'}. ` +
      "Check the location, rename the files, or give their names in the table's files option. Nothing was ingested.";
    throw new PodiumError('NO_SOURCE_FILES', message, { source, expected, found: ignored });
  }
  if (ignored.length > 0) {
    emit({
      type: 'notice',
      message: `Ignored ${counted(ignored.length, 'file')} that no table takes: ${listed(ignored, 20)}.`,
    });
  }
  const without = tables.filter((_, index) => matches[index]?.length === 0).map(({ name }) => name);
  if (without.length > 0) {
    const state = without.length === 1 ? 'That table is left as it is' : 'Those tables are left as they are';
    emit({
      type: 'notice',
      message: `The source has no file for ${listed(without, 30)}. ${state} (in a new lake: empty).`,
    });
  }
  tables.forEach(({ id }, index) => {
    const place = ({ name }: PlacedFile) => name.slice(0, -baseName(name).length) + fieldKey(parseFileName(name).stem);
    for (const rivals of groupBy(matches[index] ?? [], place).values()) {
      if (new Set(rivals.map(({ name }) => withoutGzip(name))).size < 2) continue;
      const message =
        `${rivals.map(({ path }) => path).join(' and ')} are all taken. Where they have the same key, ` +
        `${rivals.at(-1)?.path} wins. To take one, remove the others or name it in the table's files option.`;
      emit({
        type: 'warning',
        table: id,
        message: rivals.length === 2 ? message.replace('are all', 'are both') : message,
      });
    }
  });
}
