import { closeSync, openSync, writeFileSync } from 'node:fs';
import type { TempFolder } from '../local-folders.js';

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const BUFFER_BYTES = 2 ** 18;
/** The most that one byte grows to, as in \u001f. */
const ESCAPED_BYTES = 6;

/**
 * The one plain form that all odd files of a table are rewritten to: JSON Lines of text. Values are copied as
 * bytes, so no object is made for a row, and the engine reads the result in parallel.
 */
export class RecordsFile {
  /** Undefined while there is no record. */
  path: string | undefined;
  longestLine = 0;
  #descriptor: number | undefined;
  #buffer = Buffer.alloc(0);
  #length = 0;
  #flushed = 0;
  #lineStart = 0;
  readonly #labels: Buffer[] = [];

  constructor(private readonly temp: TempFolder) {}

  begin(file: number, row: number): void {
    this.#reserve(64);
    this.#lineStart = this.#flushed + this.#length;
    this.#length += this.#buffer.write(`{"_file":${file},"_row":${row}`, this.#length, 'latin1');
  }

  /** Adds a value from UTF-8 bytes. With `isEscaped`, they are already the inside of a JSON string. */
  field(slot: number, bytes: Uint8Array, start: number, end: number, isEscaped: boolean): void {
    this.#labels[slot] ??= Buffer.from(`,"c${slot}":"`);
    const label = this.#labels[slot];
    this.#reserve(label.length + 1 + (end - start) * (isEscaped ? 1 : ESCAPED_BYTES));
    const buffer = this.#buffer;
    let at = this.#length;
    for (let index = 0; index < label.length; index++) buffer[at++] = label[index] as number;
    for (let index = start; index < end; index++) {
      const byte = bytes[index] as number;
      if (isEscaped || (byte >= 0x20 && byte !== QUOTE && byte !== BACKSLASH)) buffer[at++] = byte;
      else if (byte < 0x20) at += buffer.write(`\\u${byte.toString(16).padStart(4, '0')}`, at, 'latin1');
      else {
        buffer[at++] = BACKSLASH;
        buffer[at++] = byte;
      }
    }
    buffer[at++] = QUOTE;
    this.#length = at;
  }

  text(slot: number, value: string): void {
    const bytes = Buffer.from(value);
    this.field(slot, bytes, 0, bytes.length, false);
  }

  end(): void {
    this.#reserve(2);
    this.#buffer[this.#length++] = 0x7d;
    this.#buffer[this.#length++] = 0x0a;
    this.longestLine = Math.max(this.longestLine, this.#flushed + this.#length - this.#lineStart);
  }

  close(): void {
    try {
      this.#flush();
    } finally {
      if (this.#descriptor !== undefined) closeSync(this.#descriptor);
      this.#descriptor = undefined;
    }
  }

  #reserve(bytes: number): void {
    if (this.#length + bytes <= this.#buffer.length) return;
    this.#flush();
    if (bytes > this.#buffer.length) this.#buffer = Buffer.allocUnsafe(Math.max(bytes, BUFFER_BYTES));
  }

  #flush(): void {
    const bytes = this.#buffer.subarray(0, this.#length);
    if (bytes.length === 0) return;
    this.#flushed += bytes.length;
    this.#length = 0;
    this.path ??= this.temp.newFile();
    this.#descriptor ??= openSync(this.path, 'wx');
    writeFileSync(this.#descriptor, bytes);
  }
}
