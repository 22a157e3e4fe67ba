import type { Row } from '@podium-lake/core';
import { csvFormat } from './csv-format.js';
import type { Format, ResultColumn } from './format.js';
import { jsonFormat, jsonLinesFormat } from './json-format.js';
import { writeOut } from './stdout.js';
import { tableFormat } from './table-format.js';

/** Rows to print. A plain name stands for a column whose values are printed as what they are. */
export interface Result {
  readonly columns: readonly (ResultColumn | string)[];
  readonly rows: Iterable<object> | AsyncIterable<object>;
}

interface PrintOptions {
  readonly format: 'table' | 'json' | 'jsonl' | 'csv';
  readonly escapeFormulas: boolean;
}

/** Rows are taken this many at a time, so memory stays flat. The first batch sets a table's column widths. */
const BATCH_ROWS = 2000;

/** Streams a result to stdout. Nothing is printed for a query that fails before its first rows. */
export async function printResult(result: Result, options: PrintOptions): Promise<undefined> {
  const format = formatOf(
    result.columns.map((column) => (typeof column === 'string' ? { name: column } : column)),
    options,
  );
  let batch: Row[] = [];
  let first = true;
  for await (const row of result.rows) {
    if (batch.push(row as Row) < BATCH_ROWS) continue;
    await writeOut(await format.rows(batch, first));
    batch = [];
    first = false;
  }
  await writeOut((await format.rows(batch, first)) + (format.end ?? ''));
}

function formatOf(columns: readonly ResultColumn[], { format, escapeFormulas }: PrintOptions): Format {
  if (format === 'table') return tableFormat(columns);
  if (format === 'csv') return csvFormat(columns, { escapeFormulas, onTerminal: process.stdout.isTTY });
  return format === 'json' ? jsonFormat(columns) : jsonLinesFormat(columns);
}
