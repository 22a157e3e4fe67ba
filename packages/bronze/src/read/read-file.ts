import { PodiumError } from '@podium-lake/core';
import { parseFileName } from '../find/file-names.js';
import { readCsv } from './csv/read-csv.js';
import { asUtf8 } from './decode.js';
import { readJson } from './json/read-json.js';
import { readParquet } from './read-parquet.js';
import type { FileTask, Reading, ReadResult } from './reading.js';
import { readStart } from './scan-file.js';

/** What is found under a data file's name when something else went wrong. */
const IMPOSTORS: readonly (readonly [start: RegExp, problem: string])[] = [
  [
    /^\xd0\xcf.\xe0\xa1\xb1/,
    'it is an old Excel workbook, or one with a password. Save it as xlsx or CSV, without one.',
  ],
  [/^\s*<(!doctype|html|\?xml)/i, 'it is a web page or XML, not data. If it was downloaded, get the raw file.'],
  [/^version https:\/\/git-lfs/, 'it is a Git LFS pointer, not the data. Run `git lfs pull`.'],
];

/** Reads a file in whatever format its first bytes show. Its name decides only where they leave a doubt. */
export async function readFile(name: string, task: FileTask, reading: Reading): Promise<ReadResult> {
  const { extension, kind } = parseFileName(name);
  const start = readStart(task.path, 64).toString('latin1');
  const impostor = IMPOSTORS.find(([pattern]) => pattern.test(start));
  if (impostor) throw new PodiumError('UNSUPPORTED_FILE', impostor[1]);
  if (kind === 'unsupported') {
    const message = `.${extension} files are not supported. Unpack it, or save it as CSV, JSON, Parquet or xlsx.`;
    throw new PodiumError('UNSUPPORTED_FILE', message);
  }
  if (start.startsWith('PAR1\x15') || ['parquet', 'pq'].includes(extension)) return readParquet(task, reading);
  if (start.startsWith('PK\x03\x04')) return (await import('./xlsx/read-xlsx.js')).readXlsx(task, reading);

  const file = await asUtf8(task, reading);
  const opening = readStart(file.path, 256, file.start).toString('latin1');
  const isJson = extension.includes('json') || /^\s*(\[\s*)?\{\s*"[^"\n]*"\s*:/.test(opening);
  return isJson ? readJson(file, task, reading) : readCsv(file, task, reading);
}
