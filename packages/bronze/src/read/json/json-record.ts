import type { Reading } from '../reading.js';
import { CLOSE_OBJECT, type JsonCursor, JsonFault, OPEN_OBJECT, type ValueKind } from './json-cursor.js';

/** The names of a record's members as they are written, and the columns that they go to. */
interface Shape {
  readonly names: readonly Buffer[];
  readonly slots: readonly number[];
}

const MOST_SHAPES = 4096;

/** A string is kept whole; spaces outside strings, and a comma before a closing bracket, are dropped. */
const LAYOUT = /("[^"\\]*(?:\\.[^"\\]*)*")|,\s*(?=[\]}])|\s+/g;

/** Copies the objects of one JSON file to the records file. */
export class RecordCopier {
  rows = 0;
  readonly slots = new Set<number>();
  #shape: Shape = { names: [], slots: [] };
  readonly #shapes = new Map<string, Shape>();
  /** For each member: where its name starts and ends, then where its value does. */
  readonly #bounds: number[] = [];
  readonly #kinds: ValueKind[] = [];

  constructor(
    private readonly cursor: JsonCursor,
    private readonly file: number,
    private readonly reading: Reading,
  ) {}

  /** Copies the object at the cursor. Nothing is written unless all of it is there. */
  copy(): void {
    const { cursor } = this;
    const { records, limits } = this.reading;
    const bounds = this.#bounds;
    const start = cursor.position;
    let count = 0;
    cursor.take(OPEN_OBJECT, 'an object, since each record must be one,');
    for (let more = !cursor.closes(CLOSE_OBJECT); more; more = cursor.hasMore(CLOSE_OBJECT), count++) {
      if (count >= limits.columns) throw new JsonFault({ limit: 'columns', problem: 'it has too many fields' }, start);
      cursor.name();
      bounds[4 * count] = cursor.start;
      bounds[4 * count + 1] = cursor.end;
      this.#kinds[count] = cursor.value(1);
      bounds[4 * count + 2] = cursor.start;
      bounds[4 * count + 3] = cursor.end;
    }
    if (cursor.position - start > limits.lineBytes) throw tooLong(start);

    if (!this.#hasLastShape(count)) this.#shape = this.#shapeOf(count);
    records.begin(this.file, ++this.rows);
    for (let member = 0; member < count; member++) {
      const slot = this.#shape.slots[member] as number;
      const kind = this.#kinds[member];
      const from = bounds[4 * member + 2] as number;
      const to = bounds[4 * member + 3] as number;
      if (kind === 'plain') records.field(slot, cursor.bytes, from, to, true);
      else if (kind === 'escaped') records.text(slot, cursor.text(from, to));
      else if (kind === 'nested') records.text(slot, cursor.bytes.toString('utf8', from, to).replace(LAYOUT, '$1'));
    }
    records.end();
  }

  #hasLastShape(count: number): boolean {
    const { names } = this.#shape;
    const { bytes } = this.cursor;
    if (names.length !== count) return false;
    for (let member = 0; member < count; member++) {
      const name = names[member] as Buffer;
      const start = this.#bounds[4 * member] as number;
      if ((this.#bounds[4 * member + 1] as number) - start !== name.length) return false;
      for (let index = 0; index < name.length; index++) if (bytes[start + index] !== name[index]) return false;
    }
    return true;
  }

  #shapeOf(count: number): Shape {
    const { cursor } = this;
    const spans = Array.from({ length: count }, (_, member) => this.#bounds.slice(4 * member, 4 * member + 2));
    const written = spans.map(([start, end]) => cursor.bytes.toString('latin1', start, end));
    const key = `${count}\n${written.join('\n')}`;
    const known = this.#shapes.get(key);
    if (known) return known;
    const slots = this.reading.columns.assign(spans.map(([start, end]) => cursor.text(start, end).trim() || 'unnamed'));
    for (const slot of slots) this.slots.add(slot);
    const shape = { names: written.map((name) => Buffer.from(name, 'latin1')), slots };
    if (this.#shapes.size < MOST_SHAPES) this.#shapes.set(key, shape);
    return shape;
  }
}

export const tooLong = (at: number) =>
  new JsonFault(
    { limit: 'lineBytes', problem: 'the record has too many bytes (for records inside a document, set recordsAt)' },
    at,
  );
