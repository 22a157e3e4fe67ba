import { randomUUID } from 'node:crypto';
import { constants } from 'node:fs';
import { copyFile, mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { RawRead, Storage } from '@podium-lake/core';
import { groupBy } from '../group-by.js';
import type { Reading } from '../read/reading.js';
import type { ReadFile } from './read-files.js';

/** One scan by the engine, with the files that it covers and the slot of each of its columns. */
export interface Scan<File> {
  readonly read: RawRead;
  readonly files: readonly ReadFile<File>[];
  readonly slots: readonly number[];
}

/** As few scans as the files allow: one for each form of clean file, and one for all that were rewritten. */
export function planScans<File>(files: readonly ReadFile<File>[], { records, columns }: Reading): Scan<File>[] {
  const formOf = ({ direct, slots }: ReadFile<File>) =>
    direct ? JSON.stringify([{ ...direct.form, longestLine: 0 }, direct.types, slots]) : '';
  return [
    ...groupBy(
      files.filter(({ rows }) => rows > 0),
      formOf,
    ).values(),
  ].map((group) => {
    const { direct, slots } = group[0] as ReadFile<File>;
    if (!direct) {
      const read = {
        format: 'records',
        path: records.path as string,
        width: columns.names.length,
        longestLine: records.longestLine,
      } as const;
      return { read, files: group, slots: columns.names.map((_, slot) => slot) };
    }
    const raw = group.map(({ id, rows, direct }) => ({ id, rows, path: direct?.path as string }));
    const longestLine = group.reduce(
      (most, { direct }) => Math.max(most, direct?.form.format === 'csv' ? direct.form.longestLine : 0),
      0,
    );
    return {
      read: { ...direct.form, files: raw, ...(direct.form.format === 'csv' && { longestLine }) },
      files: group,
      slots,
    };
  });
}

/** The same read, of copies in the lake, for an engine that cannot see this machine's disk. */
export async function stageRead(read: RawRead, staging: Storage): Promise<RawRead> {
  const output = await staging.localOutput();
  const names: string[] = [];
  async function copy(path: string): Promise<string> {
    const name = `raw-${randomUUID()}.${read.format === 'records' ? 'jsonl' : read.format}`;
    await copyFile(path, join(output.directory, name), constants.COPYFILE_FICLONE);
    names.push(name);
    return `${staging.location}/${name}`;
  }
  try {
    await mkdir(output.directory, { recursive: true });
    const files = [];
    for (const file of read.format === 'records' ? [] : read.files)
      files.push({ ...file, path: await copy(file.path) });
    const staged = read.format === 'records' ? { ...read, path: await copy(read.path) } : { ...read, files };
    await output.publish(names);
    return staged;
  } finally {
    await output.close();
  }
}
