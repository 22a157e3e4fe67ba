import { BRONZE_AUDIT_COLUMNS, fieldKey, type Table } from '@podium-lake/core';
import { inFile } from '../file-errors.js';
import type { PlacedFile } from '../find/place-files.js';
import { readFile } from '../read/read-file.js';
import type { Reading, ReadResult } from '../read/reading.js';

/** A file that has been read, or found fit for the engine to read. */
export interface ReadFile<File = PlacedFile> extends ReadResult {
  readonly id: number;
  readonly file: File;
  /** The values that its folders give to columns that it lacks, by slot. */
  readonly constants: ReadonlyMap<number, string | null>;
}

/** A table with thousands of files in one odd form needs to hear of it only a few times. */
const MOST_WARNINGS = 20;

/** The keys of the fields that a table has, declares, or is asked for by the tables made from it. */
export function expectedKeys(table: Table, pipeline: readonly Table[], known: readonly string[]): Set<string> {
  const readers = pipeline.filter((other) => other.upstream().includes(table));
  const asked = readers.flatMap(({ columns }) =>
    Object.entries(columns).flatMap(([name, { spec }]) =>
      (spec.from ?? [name]).flatMap((from) => [from, from.split('.')[0] as string]),
    ),
  );
  const own = [...known, ...Object.keys(table.columns)].filter((name) => !BRONZE_AUDIT_COLUMNS.includes(name));
  return new Set([...own, ...asked].map(fieldKey));
}

/** Reads the files of one table in order, and closes its records file. */
export async function readFiles<File extends PlacedFile>(
  files: readonly File[],
  table: string | undefined,
  reading: Reading,
  report: (message: string) => void,
): Promise<ReadFile<File>[]> {
  const read: ReadFile<File>[] = [];
  const folderOf = ({ name }: PlacedFile) => name.slice(0, name.lastIndexOf('/') + 1);
  let warnings = 0;
  try {
    for (const [id, file] of files.entries()) {
      const previous = read.at(-1);
      const previousHeader = previous && folderOf(previous.file) === folderOf(file) ? previous.header : undefined;
      const warn = (message: string) => ++warnings <= MOST_WARNINGS && report(`${file.path} ${message}`);
      await inFile(file.path, table, async () => {
        const result = await readFile(file.path, { id, path: await file.local(), previousHeader, warn }, reading);
        const given = file.partition.map(
          ([name, value]) => [reading.columns.assign([name])[0] as number, value] as const,
        );
        read.push({ ...result, id, file, constants: new Map(given.filter(([slot]) => !result.slots.includes(slot))) });
      });
    }
  } finally {
    reading.records.close();
  }
  if (warnings > MOST_WARNINGS)
    report(`${warnings - MOST_WARNINGS} more warnings about the form of files are not shown.`);
  return read;
}
