import type { Format, ResultColumn } from './format.js';
import { printable } from './printable.js';
import { isNumeric, valueText } from './value-text.js';

/** A longer value is printed whole and pushes the rest of its own line along, not every line. */
const WIDEST_PADDING = 80;

/** Up to here each character takes one cell, the soft hyphen aside. */
const isLatin = (text: string) => /^[ -\u00ac\u00ae-\u024f]*$/.test(text);

/** Unicode's tables are slow to load, and most results do not need them. */
async function measureFor(lines: readonly (readonly string[])[]): Promise<(text: string) => number> {
  if (lines.every((cells) => cells.every(isLatin))) return (text) => text.length;
  const { default: stringWidth } = await import('string-width');
  return (text) => (isLatin(text) ? text.length : stringWidth(text));
}

/** Aligned columns under a heading, with numbers to the right. No value is cut short. */
export function tableFormat(all: readonly ResultColumn[]): Format {
  const columns = all.flatMap(({ name, type, display = {} }) =>
    display === 'hidden' ? [] : [{ name, type, heading: name, blank: 'NULL', ...display, width: 0, right: false }],
  );
  const line = (cells: readonly string[], widthOf: (text: string) => number) => {
    const padded = columns.map(({ width, right }, index) => {
      const text = cells[index] ?? '';
      const padding = ' '.repeat(Math.max(0, width - widthOf(text)));
      return right ? padding + text : text + padding;
    });
    return `${padded.join('  ').trimEnd()}\n`;
  };
  return {
    async rows(batch, first) {
      const body = batch.map((row) =>
        columns.map(({ name, type, text, blank }) => {
          const value = row[name];
          return value === null || value === undefined
            ? blank
            : printable(text?.(value as never) ?? valueText(value, type));
        }),
      );
      const headings = columns.map(({ heading }) => printable(heading));
      const widthOf = await measureFor([headings, ...body]);
      const lines = (rows: readonly string[][]) => rows.map((cells) => line(cells, widthOf)).join('');
      if (!first) return lines(body);
      columns.forEach((column, index) => {
        const widths = [headings, ...body].map((cells) => widthOf(cells[index] ?? ''));
        column.width = Math.min(WIDEST_PADDING, Math.max(...widths));
        column.right = isNumeric(column.type) || batch.some((row) => /^(number|bigint)$/.test(typeof row[column.name]));
      });
      return lines([headings, columns.map(({ width }) => '-'.repeat(width)), ...body]);
    },
  };
}
