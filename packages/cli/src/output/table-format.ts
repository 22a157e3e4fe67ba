import stringWidth from 'string-width';
import type { Format, ResultColumn } from './format.js';
import { printable } from './printable.js';
import { isNumeric, valueText } from './value-text.js';

/** A longer value is printed whole and pushes the rest of its own line along, not every line. */
const WIDEST_PADDING = 80;

const widthOf = (text: string) => (/^[ -~]*$/.test(text) ? text.length : stringWidth(text));

/** Aligned columns under a heading, with numbers to the right. No value is cut short. */
export function tableFormat(all: readonly ResultColumn[]): Format {
  const columns = all.flatMap(({ name, type, display = {} }) =>
    display === 'hidden' ? [] : [{ name, type, heading: name, blank: 'NULL', ...display, width: 0, right: false }],
  );
  const line = (cells: readonly string[]) => {
    const padded = columns.map(({ width, right }, index) => {
      const text = cells[index] ?? '';
      const padding = ' '.repeat(Math.max(0, width - widthOf(text)));
      return right ? padding + text : text + padding;
    });
    return `${padded.join('  ').trimEnd()}\n`;
  };
  return {
    rows(batch, first) {
      const body = batch.map((row) =>
        columns.map(({ name, type, text, blank }) => {
          const value = row[name];
          return value === null || value === undefined
            ? blank
            : printable(text?.(value as never) ?? valueText(value, type));
        }),
      );
      if (!first) return body.map(line).join('');
      const headings = columns.map(({ heading }) => printable(heading));
      columns.forEach((column, index) => {
        const widths = [headings, ...body].map((cells) => widthOf(cells[index] ?? ''));
        column.width = Math.min(WIDEST_PADDING, Math.max(...widths));
        column.right = isNumeric(column.type) || batch.some((row) => /^(number|bigint)$/.test(typeof row[column.name]));
      });
      return [headings, columns.map(({ width }) => '-'.repeat(width)), ...body].map(line).join('');
    },
  };
}
