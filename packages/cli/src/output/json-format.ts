import type { Format, ResultColumn } from './format.js';
import { printable } from './printable.js';
import { rowJson } from './value-text.js';

/** One array, with a row on each line. */
export function jsonFormat(columns: readonly ResultColumn[]): Format {
  return {
    rows(batch, first) {
      const lines = batch.map(
        (row, index) => `${first && index === 0 ? '' : ','}\n${printable(rowJson(row, columns))}`,
      );
      return (first ? '[' : '') + lines.join('');
    },
    end: '\n]\n',
  };
}

/** An object on each line. */
export function jsonLinesFormat(columns: readonly ResultColumn[]): Format {
  return { rows: (batch) => batch.map((row) => `${printable(rowJson(row, columns))}\n`).join('') };
}
