import { malformed } from '../../file-errors.js';
import { pastLimit } from '../../limits.js';
import { excerpt, listed } from '../../message-text.js';
import type { TextFile } from '../decode.js';
import type { FileTask, Reading, ReadResult } from '../reading.js';
import { lineAt, readStart, scanFile } from '../scan-file.js';
import { findRecords } from './find-records.js';
import {
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  COMMA,
  JsonCursor,
  JsonFault,
  OPEN_ARRAY,
  OPEN_OBJECT,
  UNFINISHED,
} from './json-cursor.js';
import { RecordCopier, tooLong } from './json-record.js';

/** Between documents: commas, the separator of RFC 7464, DOS's end-of-file mark, and a byte-order mark's bytes. */
const BETWEEN_DOCUMENTS = [COMMA, 0x1e, 0x1a, 0xef, 0xbb, 0xbf];

/** Reads JSON Lines, arrays of records and documents laid end to end, all as a stream. */
export async function readJson(file: TextFile, task: FileTask, reading: Reading): Promise<ReadResult> {
  const { limits, signal, options } = reading;
  const path = options.recordsAt?.split('.').filter(Boolean) ?? findRecords(file, reading);
  const cursor = new JsonCursor(limits);
  const copier = new RecordCopier(cursor, task.id, reading);
  const walk = new Walk(cursor, copier, path);
  let offset = file.start;
  try {
    await scanFile(file.path, file.start, signal, (bytes, isLast) => {
      cursor.bytes = bytes;
      cursor.position = 0;
      let done = 0;
      try {
        for (;;) {
          done = bytes.length;
          cursor.peek();
          done = cursor.position;
          walk.step();
        }
      } catch (error) {
        if (error !== UNFINISHED) throw error;
      }
      if (bytes.length - done > limits.lineBytes) throw tooLong(done);
      if (isLast && (done < bytes.length || walk.isOpen)) throw new JsonFault('', done);
      offset += done;
      return done;
    });
  } catch (error) {
    throw error instanceof JsonFault ? await explain(error, file.path, offset + error.at, reading) : error;
  }
  if (walk.leftOut.size > 0 && options.recordsAt === undefined) {
    const others = listed([...walk.leftOut].map(excerpt));
    task.warn(
      `has its records in "${path.join('.')}", so bronze leaves out ${others}. If that is wrong, set the table's recordsAt option.`,
    );
  }
  return { format: 'json', rows: copier.rows, slots: [...copier.slots] };
}

/** The way through the brackets around the records. A step that runs out of bytes leaves it as it was. */
class Walk {
  /** The members beside the path to the records. */
  readonly leftOut = new Set<string>();
  /** The closing brackets awaited. */
  readonly #open: number[] = [];
  #needsComma = false;
  #hasFound = false;

  constructor(
    private readonly cursor: JsonCursor,
    private readonly copier: RecordCopier,
    private readonly path: readonly string[],
  ) {}

  get isOpen(): boolean {
    return this.#open.length > 0;
  }

  step(): void {
    const { cursor } = this;
    const closing = this.#open.at(-1);
    if (closing === undefined) this.#document();
    else if (cursor.closes(closing)) this.#close();
    else if (this.#needsComma) {
      cursor.take(COMMA, `a comma or ${String.fromCharCode(closing)}`);
      this.#needsComma = false;
    } else if (closing === CLOSE_OBJECT) this.#member();
    else {
      this.copier.copy();
      this.#needsComma = true;
    }
  }

  #document(): void {
    const { cursor } = this;
    this.#hasFound = this.path.length === 0;
    if (BETWEEN_DOCUMENTS.includes(cursor.peek())) cursor.position++;
    else if (cursor.peek() === OPEN_ARRAY) {
      this.#hasFound = true;
      this.#enter(OPEN_ARRAY);
    } else if (this.path.length > 0) this.#enter(OPEN_OBJECT);
    else this.copier.copy();
  }

  #member(): void {
    const { cursor } = this;
    const depth = this.#open.length;
    cursor.name();
    const name = cursor.text();
    if (name === this.path[depth - 1]) {
      this.#enter(depth === this.path.length ? OPEN_ARRAY : OPEN_OBJECT);
      this.#hasFound ||= depth === this.path.length;
      return;
    }
    cursor.value(depth);
    if (this.leftOut.size < 100) this.leftOut.add(name);
    this.#needsComma = true;
  }

  #enter(opening: number): void {
    this.cursor.take(opening, opening === OPEN_ARRAY ? 'an array of records' : 'an object');
    this.#open.push(opening === OPEN_ARRAY ? CLOSE_ARRAY : CLOSE_OBJECT);
    this.#needsComma = false;
  }

  #close(): void {
    this.#open.pop();
    this.#needsComma = true;
    if (!this.isOpen && !this.#hasFound) {
      throw new JsonFault(
        `the records at "${this.path.join('.')}" (see the table's recordsAt option)`,
        this.cursor.position - 1,
      );
    }
  }
}

async function explain({ expected }: JsonFault, path: string, offset: number, { limits, signal }: Reading) {
  const line = await lineAt(path, offset, signal);
  if (typeof expected !== 'string') return pastLimit(limits, expected.limit, expected.problem, line);
  if (expected === '') return malformed('the JSON breaks off, so the file is incomplete. Get a new copy.', { line });
  const [value = ''] = readStart(path, 40, offset)
    .toString()
    .split(/[\r\n]/);
  const found = value === '' ? 'the end of the line' : excerpt(value);
  return malformed(`the JSON should have ${expected} where it has ${found}. Mend the file and build again.`, {
    line,
    value,
  });
}
