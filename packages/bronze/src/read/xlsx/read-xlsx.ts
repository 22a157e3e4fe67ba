import { fieldKey, PodiumError } from '@podium-lake/core';
import { ambiguous, malformed } from '../../file-errors.js';
import { saveTemporary } from '../../find/zip-archive.js';
import { pastLimit } from '../../limits.js';
import { counted, listed } from '../../message-text.js';
import { readCsv } from '../csv/read-csv.js';
import type { FileTask, Reading, ReadResult } from '../reading.js';
import { numberWriters, plainNumber, StringBuilder } from './cell-text.js';
import { type Sheet, Workbook } from './workbook.js';

/** Reads one sheet by way of CSV, so that titles and headers are found as they are there. */
export async function readXlsx(task: FileTask, reading: Reading): Promise<ReadResult> {
  const book = await Workbook.open(task.path, reading);
  const sheet = await chooseSheet(book, reading);
  const path = await saveTemporary(sheetAsCsv(book, sheet, task, reading), reading);
  const options = { ...reading.options, delimiter: ',', quote: '"', escape: '"' };
  const { delimiter: _, ...found } = await readCsv({ path, start: 0 }, task, { ...reading, options }, true);
  return { ...found, format: 'xlsx' };
}

async function chooseSheet(book: Workbook, { options, names }: Reading): Promise<Sheet> {
  const keys = (options.sheet ? [options.sheet] : names).map(fieldKey);
  const named =
    book.sheets.find(({ name }) => name === options.sheet) ??
    book.sheets.find(({ name }) => keys.includes(fieldKey(name)));
  if (named) return named;
  if (options.sheet) {
    const message = `it has no sheet "${options.sheet}", only ${listed(book.sheets.map(({ name }) => name))}.`;
    throw new PodiumError('INVALID_OPTION', message, { option: 'sheet' });
  }
  const used = [];
  for (const sheet of book.sheets) if (!sheet.isHidden && (await hasValues(book, sheet))) used.push(sheet);
  if (used.length <= 1) return used[0] ?? (book.sheets[0] as Sheet);
  const sheets = listed(used.map(({ name }) => name));
  throw ambiguous(`it has data on several sheets: ${sheets}. Name one in the table's sheet option.`, 'sheet');
}

async function hasValues(book: Workbook, { part }: Sheet): Promise<boolean> {
  let found = false;
  const open = (tag: string) => {
    found ||= tag === 'v' || tag === 'is';
  };
  for await (const _ of book.stream(part, { open })) if (found) break;
  return found;
}

async function sharedStrings(book: Workbook): Promise<string[]> {
  const strings: string[] = [];
  const builder = new StringBuilder();
  await book.visit('xl/sharedStrings.xml', {
    open: (tag) => builder.open(tag),
    text: (text) => builder.text(text),
    close: (tag) => (tag === 'si' ? strings.push(builder.take()) : builder.close(tag)),
  });
  return strings;
}

const columnOf = (reference: string) =>
  [...reference.replace(/\d+$/, '')].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0) - 1;

async function* sheetAsCsv(
  book: Workbook,
  { part }: Sheet,
  { warn }: FileTask,
  { limits }: Reading,
): AsyncIterable<Buffer> {
  const strings = await sharedStrings(book);
  const writers = await numberWriters(book);
  const builder = new StringBuilder();
  let lines: string[] = [];
  let cells: string[] = [];
  let cell: Readonly<Record<string, string>> = {};
  let row = 0;
  let column = -1;
  let rowLength = 0;
  let hasFormula = false;
  let uncomputed = 0;

  function cellText(stored: string): string {
    const { t: type = 'n', s: style = '0' } = cell;
    if (stored === '' && hasFormula && type !== 'str') uncomputed++;
    if (stored === '') return '';
    if (type === 'b') return stored === '1' ? 'TRUE' : 'FALSE';
    if (type === 'n') return (writers[Number(style)] ?? plainNumber)(stored);
    const text = type === 's' ? strings[Number(stored)] : stored;
    if (text === undefined)
      throw malformed('the workbook is damaged: a text is missing. Save it again.', { line: row });
    return text;
  }

  const pieces = book.stream(part, {
    open(tag, attributes) {
      builder.open(tag);
      hasFormula = tag === 'f' || (hasFormula && tag !== 'c');
      if (tag === 'row') {
        const number = Number(attributes.r ?? row + 1);
        // Empty rows are not stored, but they count in `skipLines` and in messages.
        if (number > row + 1) lines.push('\n'.repeat(Math.min(number - row - 1, 2 ** 20)));
        [row, column, rowLength, cells] = [number, -1, 0, []];
      } else if (tag === 'c') {
        cell = attributes;
        column = attributes.r ? columnOf(attributes.r) : column + 1;
      }
    },
    text: (text) => builder.text(text),
    close(tag) {
      builder.close(tag);
      if (tag === 'row') lines.push(Array.from(cells, (text = '') => `"${text.replaceAll('"', '""')}"`).join(), '\n');
      const text = tag === 'c' ? cellText(builder.take()) : '';
      if (text === '') return;
      rowLength += text.length;
      if (column >= limits.columns) throw pastLimit(limits, 'columns', 'it has too many fields', row);
      if (rowLength > limits.lineBytes) throw pastLimit(limits, 'lineBytes', 'the record has too many bytes', row);
      cells[column] = text;
    },
  });
  for await (const _ of pieces) {
    yield Buffer.from(lines.join(''));
    lines = [];
  }
  if (uncomputed > 0)
    warn(
      `has ${counted(uncomputed, 'formula')} with no stored result, read as empty. Open it in a spreadsheet and save it.`,
    );
}
