import { PodiumError } from '@podium-lake/core';
import { ambiguous } from '../../file-errors.js';
import { pastLimit } from '../../limits.js';
import { excerpt } from '../../message-text.js';
import type { TextFile } from '../decode.js';
import type { FileTask, Reading } from '../reading.js';
import { readStart } from '../scan-file.js';
import { CsvCursor, type CsvDialect } from './csv-cursor.js';
import { type Cells, findHeader, type HeaderChoice, startsWithData } from './find-header.js';

/** All that has to be known to read a CSV file. */
export interface CsvForm extends CsvDialect {
  readonly names: readonly string[];
  /** The header's own fields, if it has one. */
  readonly header: Cells | undefined;
  /** The rows above the header. */
  readonly titles: readonly string[];
  /** The byte and the line where the records start. */
  readonly offset: number;
  readonly line: number;
}

interface Attempt {
  readonly dialect: CsvDialect;
  readonly rows: Cells[];
  readonly after: { offset: number; line: number }[];
  readonly header: HeaderChoice;
  readonly error: PodiumError | undefined;
}

const DELIMITERS = [',', ';', '\t', '|'];
const SAMPLE_ROWS = 60;

/** Settles dialect and header from the first rows. Undefined if the file has no row. */
export function detectCsvForm(file: TextFile, task: FileTask, reading: Reading): CsvForm | undefined {
  for (let size = 2 ** 14; ; size *= 4) {
    const head = readStart(file.path, size, file.start);
    const isWhole = head.length < size;
    const { skipped, lines, delimiter } = preamble(head, reading);
    const body = head.subarray(skipped);
    // A delimiter that is absent is the right one for a single column of decimal commas.
    const present = DELIMITERS.filter((candidate, index) => index < 2 || body.includes(candidate));
    const attempts = (delimiter ? [delimiter] : present).map((candidate) => {
      const { quote = '"', escape: declared } = reading.options;
      const tryEscape = (character: string) =>
        attempt(body, isWhole, { delimiter: candidate, quote, escape: character }, lines + 1, task, reading);
      const standard = tryEscape(declared ?? (quote || '"'));
      // A backslash is plain text unless the file makes no sense that way.
      const backslashed = standard.error && !declared && body.includes('\\"') ? tryEscape('\\') : undefined;
      return backslashed && !backslashed.error && backslashed.rows.length > standard.rows.length
        ? backslashed
        : standard;
    });
    const isEnough = attempts.every(({ rows, error }) => error || rows.length >= (size < 2 ** 20 ? SAMPLE_ROWS : 2));
    if (!isEnough && !isWhole) {
      if (size <= Math.max(2 * reading.limits.lineBytes, 2 ** 20)) continue;
      throw pastLimit(reading.limits, 'lineBytes', 'too many bytes come before its first record');
    }

    const { dialect, rows, after, header, error } = choose(attempts, reading);
    if (rows.length === 0 && error) throw error;
    if (rows.length === 0) return undefined;
    if (
      header.index >= 0 &&
      header.matches === 0 &&
      !reading.options.header &&
      startsWithData(rows.slice(header.index))
    ) {
      const problem =
        `it seems to have no header: its first row is ${excerpt(rows[header.index]?.join(dialect.delimiter) ?? '')}. ` +
        "Name the fields in the table's columns option or, if this is the header, set header: true.";
      throw ambiguous(problem, 'columns');
    }
    const { offset, line } = after[header.index] ?? { offset: 0, line: lines + 1 };
    const titles = rows.slice(0, Math.max(0, header.index)).map((cells) => cells.filter(Boolean).join(' '));
    return {
      ...dialect,
      names: header.names,
      header: rows[header.index],
      titles,
      offset: file.start + skipped + offset,
      line,
    };
  }
}

/** What comes before the table and is not part of it: Excel's `sep=` line, and the lines that the user says to skip. */
function preamble(head: Buffer, { options }: Reading) {
  const text = head.toString('latin1');
  const declared = /^"?sep=([^\r\n\x80-\xff])"?[,;\t ]*(\r\n?|\n|$)/i.exec(text);
  const lines = Math.max(options.skipLines ?? 0, declared ? 1 : 0);
  const skipped = new RegExp(`^(?:[^\\r\\n]*(?:\\r\\n?|\\n|$)){0,${lines}}`).exec(text)?.[0].length ?? 0;
  return { skipped, lines, delimiter: options.delimiter ?? declared?.[1] };
}

function attempt(
  body: Buffer,
  isWhole: boolean,
  dialect: CsvDialect,
  line: number,
  task: FileTask,
  reading: Reading,
): Attempt {
  const cursor = new CsvCursor(dialect, reading.limits, line);
  const rows: Cells[] = [];
  const after = [];
  let error: PodiumError | undefined;
  cursor.load(body, isWhole);
  try {
    while (rows.length < SAMPLE_ROWS && cursor.next()) {
      if (cursor.isBlankFrom(0)) continue;
      rows.push(Array.from({ length: cursor.count }, (_, field) => cursor.text(field).trim()));
      after.push({ offset: cursor.position, line: cursor.nextLine });
    }
  } catch (thrown) {
    if (!(thrown instanceof PodiumError)) throw thrown;
    error = thrown;
  }
  return { dialect, rows, after, error, header: findHeader(rows, reading, task.previousHeader) };
}

/** Higher is better, and an earlier number outweighs all later ones. */
function score({ rows, header, error }: Attempt): number[] {
  const width = header.names.length;
  const table = rows.slice(Math.max(0, header.index));
  const fitting = table.filter((cells) => cells.slice(width).every((cell) => cell === ''));
  const isRectangle = !error && width > 1 && rows.length > 1 && rows.every((cells) => cells.length === width);
  return [
    header.matches,
    Number(isRectangle),
    width > 1 ? fitting.filter((cells) => cells.length > 1).length : 0,
    fitting.filter((cells) => cells.length === width).length,
    width,
  ];
}

const isSplit = ({ rows, header }: Attempt) => header.names.length > 1 && rows.some((cells) => cells.length > 1);

function choose(attempts: readonly Attempt[], { options }: Reading): Attempt {
  const tooLarge = attempts.find(({ rows, error }) => rows.length === 0 && error?.code === 'LIMIT_EXCEEDED');
  if (tooLarge) return tooLarge;
  const compare = (a: Attempt, b: Attempt) => {
    const other = score(a);
    return (
      score(b)
        .map((value, index) => value - (other[index] as number))
        .find(Boolean) ?? 0
    );
  };
  const [best, second] = [...attempts].sort(compare) as [Attempt, Attempt?];
  if (!second || compare(best, second) !== 0 || !isSplit(best) || options.delimiter) return best;
  const text = second.rows.flat().join('\n');
  const hasOnlyDecimalCommas = best.dialect.delimiter === ',' && !/(?<!\d),|,(?!\d)/.test(text);
  if (hasOnlyDecimalCommas) return second;
  const [one, other] = [best, second].map(({ dialect }) => JSON.stringify(dialect.delimiter));
  throw ambiguous(
    `its fields could be separated by ${one} or by ${other}. Set the table's delimiter option.`,
    'delimiter',
  );
}
