import { statSync } from 'node:fs';
import { messageOf, PodiumError } from '@podium-lake/core';
import { malformed } from '../file-errors.js';
import type { FileTask, Reading, ReadResult } from './reading.js';
import { readStart } from './scan-file.js';

const MOST_DIGITS = 38;

/** Takes the names and the row count from a Parquet file's footer. The engine reads the rest. */
export async function readParquet({ path }: FileTask, reading: Reading): Promise<ReadResult> {
  const { parquetMetadataAsync, parquetSchema } = await import('hyparquet');
  const byteLength = statSync(path).size;
  const slice = (start: number, end = byteLength) => Uint8Array.from(readStart(path, end - start, start)).buffer;
  const footer = await parquetMetadataAsync({ byteLength, slice }, { initialFetchSize: 2 ** 14 }).catch((cause) => {
    throw malformed(`the Parquet file is damaged or incomplete (${messageOf(cause)}). Get a new copy.`);
  });
  const wide = footer.schema.find(({ precision = 0 }) => precision > MOST_DIGITS);
  if (wide) {
    const message = `its column ${wide.name} has more than ${MOST_DIGITS} digits, which would be rounded. Export it as text.`;
    throw new PodiumError('UNSUPPORTED_FILE', message, { column: wide.name });
  }
  const columns = parquetSchema(footer).children.map(({ element }) => element.name);
  return {
    format: 'parquet',
    rows: Number(footer.num_rows),
    slots: reading.columns.assign(columns.map((name, index) => name.trim() || `column_${index + 1}`)),
    direct: { path, form: { format: 'parquet', columns }, types: JSON.stringify(footer.schema.slice(1)) },
  };
}
