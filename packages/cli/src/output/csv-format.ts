import type { DataType } from '@podium-lake/core';
import type { Format, ResultColumn } from './format.js';
import { printable } from './printable.js';
import { valueText } from './value-text.js';

/** What makes a spreadsheet evaluate a cell (OWASP, "CSV Injection"). Some trim leading spaces first. */
const FORMULA = /^(\s*[=+\-@]|[\t\r])/;
const PLAIN_NUMBER = /^[+-]?\d+(\.\d+)?$/;

/** RFC 4180 with LF line ends. NULL is an empty field and the empty string is `""`. */
export function csvFormat(
  columns: readonly ResultColumn[],
  { escapeFormulas, onTerminal }: { escapeFormulas: boolean; onTerminal: boolean },
): Format {
  const cell = (value: unknown, type?: DataType): string => {
    if (value === null || value === undefined) return '';
    let text = valueText(value, type);
    if (escapeFormulas && typeof value === 'string' && FORMULA.test(text) && !PLAIN_NUMBER.test(text))
      text = `'${text}`;
    if (onTerminal) text = printable(text);
    // Semicolons and tabs are quoted too: they separate cells for spreadsheets in many locales.
    return text === '' || /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return {
    rows(batch, first) {
      const lines = batch.map((row) => `${columns.map(({ name, type }) => cell(row[name], type))}\n`);
      return (first ? `${columns.map(({ name }) => cell(name))}\n` : '') + lines.join('');
    },
  };
}
