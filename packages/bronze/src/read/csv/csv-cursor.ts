import { malformed } from '../../file-errors.js';
import { type Limits, pastLimit } from '../../limits.js';
import { excerpt } from '../../message-text.js';

/** The characters that structure a CSV file. */
export interface CsvDialect {
  readonly delimiter: string;
  readonly quote: string | false;
  readonly escape: string;
}

const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const BACKSLASH = 0x5c;
const UNFINISHED = -1;
const NOT_QUOTED = -2;

/**
 * Steps through the records of CSV bytes, noting where each field lies. It takes any line ends, spaces around
 * quotes and quotes inside plain fields, and refuses a quote that could swallow other fields or rows.
 */
export class CsvCursor {
  /** Where the next record starts. */
  position = 0;
  /** The line that the current record starts on. */
  line = 0;
  count = 0;
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  /** Whether a field has escaped quotes, so that its bytes are not its text. */
  readonly hasEscapes: boolean[] = [];
  bytes: Buffer = Buffer.alloc(0);
  #isLast = false;
  nextLine: number;
  #breaks = 0;
  readonly #delimiter: number;
  readonly #quote: number;
  readonly #escape: number;

  constructor(
    dialect: CsvDialect,
    private readonly limits: Limits,
    firstLine: number,
  ) {
    this.#delimiter = dialect.delimiter.charCodeAt(0);
    this.#quote = dialect.quote === false ? -1 : dialect.quote.charCodeAt(0);
    this.#escape = dialect.escape.charCodeAt(0);
    this.nextLine = firstLine;
  }

  load(bytes: Buffer, isLast: boolean): void {
    this.bytes = bytes;
    this.#isLast = isLast;
    this.position = 0;
  }

  /** Moves to the next record, unless the bytes end before it does. */
  next(): boolean {
    if (this.position >= this.bytes.length) return false;
    this.line = this.nextLine;
    const end = this.#record();
    if ((end === UNFINISHED ? this.bytes.length : end) - this.position > this.limits.lineBytes) {
      throw pastLimit(this.limits, 'lineBytes', 'the record has too many bytes, or a quote is never closed', this.line);
    }
    if (end === UNFINISHED) return false;
    this.position = end;
    this.nextLine += this.#breaks + 1;
    return true;
  }

  text(field: number): string {
    const text = this.bytes.toString('utf8', this.starts[field], this.ends[field]);
    if (!this.hasEscapes[field]) return text;
    const pairs = new RegExp(`${hex(this.#escape)}([${hex(this.#quote)}${hex(this.#escape)}])`, 'g');
    return text.replace(pairs, '$1');
  }

  /** Whether all fields from this one on hold only spaces, tabs or the end-of-file mark of DOS. */
  isBlankFrom(first: number): boolean {
    for (let field = first; field < this.count; field++) {
      for (let at = this.starts[field] as number; at < (this.ends[field] as number); at++) {
        const byte = this.bytes[at];
        if (byte !== SPACE && byte !== 0x09 && byte !== 0x1a) return false;
      }
    }
    return true;
  }

  #record(): number {
    const { bytes, starts, ends } = this;
    const length = bytes.length;
    const delimiter = this.#delimiter;
    this.#breaks = 0;
    for (let field = 0, at = this.position; ; field++, at++) {
      if (field >= this.limits.columns) throw pastLimit(this.limits, 'columns', 'it has too many fields', this.line);
      const opening = this.#afterSpaces(at);
      const after = bytes[opening] === this.#quote ? this.#quoted(field, opening + 1) : NOT_QUOTED;
      if (after === UNFINISHED) return UNFINISHED;
      if (after === NOT_QUOTED) {
        starts[field] = at;
        for (; at < length; at++) {
          const byte = bytes[at];
          if (byte === delimiter || byte === LF || byte === CR) break;
        }
        ends[field] = at;
        this.hasEscapes[field] = false;
      } else at = after;
      if (at < length && bytes[at] === delimiter) continue;
      this.count = field + 1;
      if (at === length) return this.#isLast ? at : UNFINISHED;
      if (bytes[at] === LF) return at + 1;
      if (at + 1 === length && !this.#isLast) return UNFINISHED;
      return bytes[at + 1] === LF ? at + 2 : at + 1;
    }
  }

  #afterSpaces(from: number): number {
    let at = from;
    if (this.#delimiter !== SPACE) while (this.bytes[at] === SPACE) at++;
    return at;
  }

  /** Reads a field from after its opening quote, and returns where its delimiter or line end is. */
  #quoted(field: number, start: number): number {
    const { bytes } = this;
    let hasEscapes = false;
    let breaks = 0;
    for (let at = start; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === this.#escape && (bytes[at + 1] === this.#quote || bytes[at + 1] === this.#escape)) {
        hasEscapes = true;
        at++;
      } else if (byte === this.#quote) {
        const after = this.#afterSpaces(at + 1);
        const next = bytes[after];
        if (next !== undefined && next !== this.#delimiter && next !== LF && next !== CR) {
          // As in `"Big" Joe`: the quotes are part of a plain field.
          const isPlain =
            breaks === 0 && bytes[at - 1] !== BACKSLASH && !bytes.subarray(start, at).includes(this.#delimiter);
          if (isPlain) return NOT_QUOTED;
          throw this.#strayQuote(start, bytes[at - 1] === BACKSLASH);
        }
        this.starts[field] = start;
        this.ends[field] = at;
        this.hasEscapes[field] = hasEscapes;
        this.#breaks += breaks;
        return after;
      } else if (byte === LF || (byte === CR && bytes[at + 1] !== LF)) breaks++;
    }
    if (this.#isLast) throw this.#strayQuote(start, false);
    return UNFINISHED;
  }

  #strayQuote(start: number, isAfterBackslash: boolean) {
    const [value = ''] = this.bytes.toString('utf8', start - 1, start + 100).split(/[\r\n]/);
    const option = isAfterBackslash
      ? "if a backslash escapes quotes, set the table's option escape: '\\\\'"
      : "if quotes are plain text in this file, set the table's option quote: false";
    const problem = `the quote that opens ${excerpt(value)} is not closed at the end of a field. Mend the line or, ${option}.`;
    return malformed(problem, { line: this.line + this.#breaks, value });
  }
}

/** A character as it can stand anywhere in a regular expression. */
export const hex = (code: number) => `\\x${code.toString(16).padStart(2, '0')}`;
