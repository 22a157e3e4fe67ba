import type { Limits } from '../../limits.js';

export const QUOTE = 0x22;
export const COMMA = 0x2c;
const COLON = 0x3a;
export const OPEN_ARRAY = 0x5b;
export const CLOSE_ARRAY = 0x5d;
export const OPEN_OBJECT = 0x7b;
export const CLOSE_OBJECT = 0x7d;
const BACKSLASH = 0x5c;

/** Thrown when the bytes end inside a value. It is made once, since it is routine. */
export const UNFINISHED = new Error('unfinished');

/** A fault at a byte. The reader turns it into an error that has the line. */
export class JsonFault extends Error {
  constructor(
    readonly expected: string | { readonly limit: keyof Limits; readonly problem: string },
    readonly at: number,
  ) {
    super('invalid JSON');
  }
}

/** How the bytes of a value become its text. */
export type ValueKind = 'null' | 'plain' | 'escaped' | 'nested';

/** NaN and the infinities are not JSON, but Python writes them. */
const LITERAL = /^(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null|NaN|-?Infinity)$/;

const isSpace = (byte: number | undefined) => byte === 0x20 || byte === 0x0a || byte === 0x0d || byte === 0x09;
const isDigit = (byte: number) => byte >= 0x30 && byte <= 0x39;

/**
 * Checks JSON and finds where its values lie, without parsing them. Every parser at hand, the engines' too, turns
 * numbers into doubles, and bronze has to keep the digits that arrived.
 */
export class JsonCursor {
  bytes: Buffer = Buffer.alloc(0);
  position = 0;
  /** The last value read: inside its quotes, if it is a string. */
  start = 0;
  end = 0;

  constructor(private readonly limits: Limits) {}

  /** The next byte that is not a space. */
  peek(): number {
    const { bytes } = this;
    let at = this.position;
    while (at < bytes.length && isSpace(bytes[at])) at++;
    this.position = at;
    if (at >= bytes.length) throw UNFINISHED;
    return bytes[at] as number;
  }

  take(byte: number, expected: string): void {
    if (this.peek() !== byte) throw new JsonFault(expected, this.position);
    this.position++;
  }

  /** After a member or an element: whether another follows. A comma before the closing bracket is let pass. */
  hasMore(closing: number): boolean {
    if (this.peek() !== closing) this.take(COMMA, closing === CLOSE_OBJECT ? 'a comma or }' : 'a comma or ]');
    return !this.closes(closing);
  }

  closes(closing: number): boolean {
    if (this.peek() !== closing) return false;
    this.position++;
    return true;
  }

  /** Reads a member's name and its colon. */
  name(): void {
    this.take(QUOTE, 'a name in double quotes');
    this.#string();
    this.take(COLON, 'a colon');
  }

  /** The text of a string between these bytes. Half of a surrogate pair has no UTF-8 form, so it stays an escape. */
  text(start = this.start, end = this.end): string {
    const text = JSON.parse(`"${this.bytes.toString('utf8', start, end)}"`) as string;
    return text.replace(/\p{Cs}/gu, (half) => `\\u${half.charCodeAt(0).toString(16)}`);
  }

  value(depth: number): ValueKind {
    const first = this.peek();
    if (first === QUOTE) {
      this.position++;
      return this.#string();
    }
    if (first !== OPEN_OBJECT && first !== OPEN_ARRAY) return this.#literal();
    const start = this.position++;
    if (depth >= this.limits.nesting)
      throw new JsonFault({ limit: 'nesting', problem: 'it is nested too deeply' }, start);
    const closing = first === OPEN_OBJECT ? CLOSE_OBJECT : CLOSE_ARRAY;
    for (let more = !this.closes(closing); more; more = this.hasMore(closing)) {
      if (first === OPEN_OBJECT) this.name();
      this.value(depth + 1);
    }
    this.start = start;
    this.end = this.position;
    return 'nested';
  }

  #string(): ValueKind {
    const { bytes } = this;
    let kind: ValueKind = 'plain';
    this.start = this.position;
    for (let at = this.position; at < bytes.length; at++) {
      const byte = bytes[at] as number;
      if (byte === QUOTE) {
        this.end = at;
        this.position = at + 1;
        return kind;
      }
      if (byte < 0x20) throw new JsonFault('a closing quote', at);
      if (byte !== BACKSLASH) continue;
      const sequence = bytes.toString('latin1', at + 1, at + 6);
      if (!/^(["\\/bfnrt]|u[0-9a-fA-F]{4})/.test(sequence)) {
        throw /^(u[0-9a-fA-F]*)?$/.test(sequence) && sequence.length < 5
          ? UNFINISHED
          : new JsonFault('a valid escape', at);
      }
      if (/^u[dD]/.test(sequence)) kind = 'escaped';
      at++;
    }
    throw UNFINISHED;
  }

  #literal(): ValueKind {
    const { bytes } = this;
    const start = this.position;
    let at = start;
    let isInteger = true;
    for (; ; at++) {
      if (at >= bytes.length) throw UNFINISHED;
      const byte = bytes[at] as number;
      if (isDigit(byte)) continue;
      if (byte === COMMA || byte === CLOSE_OBJECT || byte === CLOSE_ARRAY || byte <= 0x20) break;
      isInteger = false;
    }
    const isPlain = isInteger && at > start && (bytes[start] !== 0x30 || at === start + 1);
    if (!isPlain && !LITERAL.test(bytes.toString('latin1', start, at))) throw new JsonFault('a value', start);
    this.start = start;
    this.end = at;
    this.position = at;
    return bytes[start] === 0x6e ? 'null' : 'plain';
  }
}
