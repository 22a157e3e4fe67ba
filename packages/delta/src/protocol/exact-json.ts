/** JSON without the rounding that `JSON.parse` applies to numbers beyond 2^53. */

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
const BIG_INTEGER = '\u0000big integer';

/** Like `JSON.parse`, but an integer that a number cannot hold becomes a bigint. */
export function parseExact(text: string): unknown {
  if (!/\d{16}/.test(text)) return JSON.parse(text);
  const marked = text.replace(STRING_OR_NUMBER, (token) =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? JSON.stringify({ [BIG_INTEGER]: token }) : token,
  );
  return JSON.parse(marked, (_key, value) => (value?.[BIG_INTEGER] === undefined ? value : BigInt(value[BIG_INTEGER])));
}

/** Like `JSON.parse`, but every number becomes the string of its digits. */
export function parseNumbersAsText(text: string): unknown {
  return JSON.parse(text.replace(STRING_OR_NUMBER, (token) => (token[0] === '"' ? token : `"${token}"`)));
}

/** A JSON number that is written with exactly these digits. */
export class Digits {
  constructor(readonly text: string) {}
}

/** Like `JSON.stringify`, but bigints and {@link Digits} are written as numbers, and a Map as an object. */
export function stringifyExact(value: unknown): string {
  if (typeof value === 'bigint') return String(value);
  if (value === null || typeof value !== 'object' || value instanceof Date) return JSON.stringify(value) ?? 'null';
  if (value instanceof Digits) return value.text;
  if (Array.isArray(value)) return `[${value.map(stringifyExact).join(',')}]`;
  const members = (value instanceof Map ? [...value] : Object.entries(value))
    .filter(([, member]) => member !== undefined)
    .map(([key, member]) => `${JSON.stringify(key)}:${stringifyExact(member)}`);
  return `{${members.join(',')}}`;
}
