import { type FileHandle, mkdir, open, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { PodiumError } from '@podium-lake/core';
import { type DumpLines, type DumpTable, HEADERS } from './dump-format.js';

/** Its presence makes a build treat the folder as a sample. */
const MARKER = 'FICTIONAL.txt';
const NOTICE =
  'This is generated sample data. Every driver, team, circuit and result in it is fictional.\n' +
  'For the real data, run: podium build --source ergast-2024\n';
const FLUSH_AT = 1 << 20;

/** A file of a sample. */
export interface SampleFile {
  readonly name: string;
  readonly rows: number;
  readonly bytes: number;
}

interface Output {
  readonly name: string;
  readonly path: string;
  readonly handle: FileHandle;
  pending: string;
  rows: number;
  bytes: number;
}

/** Streams lines into a file per table, in `folder` within the sample's `root`. Files get their names when whole. */
export async function writeDump(
  root: string,
  folder: string,
  chunks: Iterable<DumpLines>,
  signal?: AbortSignal,
): Promise<SampleFile[]> {
  const outputs = new Map<DumpTable, Output>();
  const outputFor = async (table: DumpTable): Promise<Output> => {
    const name = `${table}.csv`;
    const path = join(folder, `.${name}.partial`);
    const output = { name, path, handle: await open(path, 'w'), pending: `${HEADERS[table]}\n`, rows: -1, bytes: 0 };
    outputs.set(table, output);
    return output;
  };
  try {
    await claim(root);
    await mkdir(folder, { recursive: true });
    for (const chunk of chunks) {
      signal?.throwIfAborted();
      for (const [table, text] of Object.entries(chunk) as [DumpTable, string][]) {
        if (text === '') continue;
        const output = outputs.get(table) ?? (await outputFor(table));
        output.pending += text;
        if (output.pending.length >= FLUSH_AT) await flush(output);
      }
    }
    for (const output of outputs.values()) await flush(output);
    for (const { handle } of outputs.values()) await handle.close();
    for (const { name, path } of outputs.values()) await rename(path, join(folder, name));
    return [...outputs.values()].map(({ name, rows, bytes }) => ({ name, rows, bytes }));
  } catch (error) {
    await Promise.allSettled([...outputs.values()].map(({ handle, path }) => handle.close().then(() => rm(path))));
    if (error instanceof PodiumError || signal?.aborted) throw error;
    const message = `The sample could not be written to ${folder}: ${(error as Error).message}. Choose another folder.`;
    throw new PodiumError('SAMPLE_NOT_WRITTEN', message, { folder }, { cause: error });
  }
}

async function claim(root: string): Promise<void> {
  await mkdir(root, { recursive: true });
  const present = (await readdir(root)).filter((name) => !name.startsWith('.'));
  if (present.length > 0 && !present.includes(MARKER)) {
    throw new PodiumError(
      'FOLDER_NOT_EMPTY',
      `The folder ${root} holds files that are not a sample, such as ${present[0]}. Nothing was written. ` +
        'Choose an empty or new folder.',
      { folder: root },
    );
  }
  await writeFile(join(root, MARKER), NOTICE);
}

async function flush(output: Output): Promise<void> {
  const { pending } = output;
  for (let end = pending.indexOf('\n'); end >= 0; end = pending.indexOf('\n', end + 1)) output.rows++;
  const bytes = Buffer.from(pending);
  output.pending = '';
  output.bytes += bytes.length;
  await output.handle.writeFile(bytes);
}
