import { fieldKey } from '@podium-lake/core';
import type { TextFile } from '../decode.js';
import type { Reading } from '../reading.js';
import { readStart } from '../scan-file.js';
import { CLOSE_OBJECT, JsonCursor, JsonFault, OPEN_ARRAY, OPEN_OBJECT, UNFINISHED } from './json-cursor.js';

const HEAD_BYTES = 2 ** 18;
const USUAL_NAMES = ['data', 'records', 'rows', 'items', 'results', 'value'];

/**
 * The member that holds the records, if the file starts with an envelope such as `{"count": 2, "data": [{…}, {…}]}`.
 * An object that has a field of the table is a record itself, however many lists it holds.
 */
export function findRecords(file: TextFile, { limits, expected, names }: Reading): string[] {
  const cursor = new JsonCursor(limits);
  cursor.bytes = readStart(file.path, HEAD_BYTES, file.start);
  const members: string[] = [];
  const lists: { name: string; fields: string[] }[] = [];
  let isAlone = true;
  try {
    readMembers(cursor, (name) => {
      members.push(name);
      const start = cursor.position;
      if (cursor.peek() === OPEN_ARRAY) {
        cursor.position++;
        const list = { name, fields: [] as string[] };
        if (cursor.peek() === OPEN_OBJECT || cursor.peek() === 0x5d) lists.push(list);
        readMembers(cursor, (field) => list.fields.push(field));
      }
      cursor.position = start;
    });
    cursor.peek();
    isAlone = false;
  } catch (error) {
    // The reader proper reports what is wrong.
    if (error !== UNFINISHED && !(error instanceof JsonFault)) throw error;
  }
  const matches = (fields: readonly string[]) => fields.filter((field) => expected.has(fieldKey(field))).length;
  const tableKeys = names.map(fieldKey);
  const ownMatches = matches(members);
  const candidates = lists.filter(({ name, fields }) => {
    if (expected.has(fieldKey(name))) return false;
    if (matches(fields) > 0)
      return ownMatches === 0 || (isAlone && ownMatches === 1 && matches(fields) > 2 && USUAL_NAMES.includes(name));
    if (ownMatches > 0 || !isAlone) return false;
    const isEnvelope =
      members.length === 1 || (USUAL_NAMES.includes(name) && !members.some((member) => /(^|_)id$|Id$/.test(member)));
    return tableKeys.includes(fieldKey(name)) || isEnvelope;
  });
  const chosen =
    candidates.find(({ name }) => tableKeys.includes(fieldKey(name))) ??
    candidates.sort((a, b) => matches(b.fields) - matches(a.fields))[0];
  return chosen ? [chosen.name] : [];
}

/** Visits the members of the object at the cursor, if one is there. */
function readMembers(cursor: JsonCursor, visit: (name: string) => void): void {
  if (!cursor.closes(OPEN_OBJECT)) return;
  for (let more = !cursor.closes(CLOSE_OBJECT); more; more = cursor.hasMore(CLOSE_OBJECT)) {
    cursor.name();
    visit(cursor.text());
    cursor.value(1);
  }
}
