import { malformed } from '../../file-errors.js';
import { counted, excerpt, listed } from '../../message-text.js';
import type { TextFile } from '../decode.js';
import type { FileTask, Reading, ReadResult } from '../reading.js';
import { scanFile } from '../scan-file.js';
import { CsvCursor } from './csv-cursor.js';
import { type CsvForm, detectCsvForm } from './csv-form.js';
import { checkStrict } from './strict-check.js';

const nameAt = (names: readonly string[], index: number) => names[index] || `column_${index + 1}`;

/** Reads delimited text. With `isSheet`, rows end at their last value, so a short one is nothing to report. */
export async function readCsv(file: TextFile, task: FileTask, reading: Reading, isSheet = false): Promise<ReadResult> {
  const form = detectCsvForm(file, task, reading);
  if (!form) return { format: 'csv', rows: 0, slots: [] };
  const { delimiter, names, titles } = form;
  if (titles.length > 0) {
    const skipped = `${counted(titles.length, 'row')} above its header, which bronze leaves out`;
    task.warn(`has ${skipped}: ${listed(titles.map(excerpt), 3)}. If that is wrong, set the table's skipLines option.`);
  }
  if (!form.header && !reading.options.columns) task.warn('has no header, so it takes that of the file before it.');
  const named = names.reduce((count, name, index) => (name === '' ? count : index + 1), 0);
  const slots = reading.columns.assign(names.slice(0, named).map((_, index) => nameAt(names, index)));
  const found = { format: 'csv', delimiter, slots, header: names } as const;

  const strict = isSheet ? undefined : await checkStrict(file, form, reading);
  if (!strict) return { ...found, rows: await rewrite(file, form, slots, task, reading, isSheet) };
  const { rows, ...lines } = strict;
  const direct = { format: 'csv', width: named, delimiter, header: form.header !== undefined, ...lines } as const;
  return { ...found, rows, direct: { path: file.path, form: direct } };
}

/** Copies the records to the records file. `slots` grows if a value turns up under an empty end of the header. */
async function rewrite(
  file: TextFile,
  form: CsvForm,
  slots: number[],
  task: FileTask,
  reading: Reading,
  isSheet: boolean,
) {
  const { records, columns, limits, signal } = reading;
  const cursor = new CsvCursor(form, limits, form.line);
  const named = slots.length;
  const isHeader = headerTest(form, cursor);
  const short = new Tally();
  const repeated = new Tally();
  let rows = 0;
  await scanFile(file.path, form.offset, signal, (bytes, isLast) => {
    cursor.load(bytes, isLast);
    while (cursor.next()) {
      if (cursor.isBlankFrom(0)) continue;
      if (isHeader()) {
        repeated.add(cursor.line);
        continue;
      }
      while (!cursor.isBlankFrom(slots.length)) {
        if (slots.length >= form.names.length && !isSheet) throw tooManyFields(cursor, form);
        const wider = Array.from({ length: slots.length + 1 }, (_, index) => nameAt(form.names, index));
        slots.push(columns.assign(wider).at(-1) as number);
      }
      if (cursor.count < named && !isSheet) short.add(cursor.line);
      records.begin(task.id, ++rows);
      for (let field = 0, count = Math.min(cursor.count, slots.length); field < count; field++) {
        const slot = slots[field] as number;
        if (cursor.hasEscapes[field]) records.text(slot, cursor.text(field));
        else records.field(slot, bytes, cursor.starts[field] as number, cursor.ends[field] as number, false);
      }
      records.end();
    }
    return cursor.position;
  });
  if (short.count > 0) task.warn(`has ${short.of('row')} with fewer than ${named} fields. The missing ones are NULL.`);
  if (repeated.count > 0) task.warn(`repeats its header in ${repeated.of('row')}, which bronze leaves out.`);
  return rows;
}

/** Files that were joined end to end repeat their header, perhaps after a byte-order mark. */
function headerTest({ header }: CsvForm, cursor: CsvCursor): () => boolean {
  // In a single column, the name could as well be a value.
  if (!header || header.length < 2) return () => false;
  const lastLength = Buffer.byteLength(header.at(-1) ?? '');
  const last = header.length - 1;
  const firstByte = Buffer.from(header.at(-1) ?? '')[0];
  return () =>
    cursor.count === header.length &&
    (cursor.ends[last] as number) - (cursor.starts[last] as number) >= lastLength &&
    (lastLength === 0 || cursor.bytes[cursor.starts[last] as number] === firstByte) &&
    header.every((name, field) => cursor.text(field).trim() === name);
}

function tooManyFields(cursor: CsvCursor, { names, header, delimiter }: CsvForm) {
  const value = Array.from({ length: cursor.count }, (_, field) => cursor.text(field)).join(delimiter);
  const problem =
    `the row ${excerpt(value)} has ${cursor.count} fields, but ${header ? 'the header has' : 'the table declares'} ` +
    `${names.length}. Put quotes around a value that holds ${JSON.stringify(delimiter)}, or name the extra field.`;
  return malformed(problem, { line: cursor.line, value });
}

/** Counts the rows that have some oddity, and remembers the first. */
class Tally {
  count = 0;
  #firstLine = 0;

  add(line: number): void {
    if (this.count++ === 0) this.#firstLine = line;
  }

  of(noun: string): string {
    return `${counted(this.count, noun)} (${this.count > 1 ? 'first on ' : ''}line ${this.#firstLine})`;
  }
}
