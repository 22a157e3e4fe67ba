import type { TextFile } from '../decode.js';
import type { Reading } from '../reading.js';
import { readStart, STOP, scanFile } from '../scan-file.js';
import { hex } from './csv-cursor.js';
import type { CsvForm } from './csv-form.js';

/** Records are matched this many at a time, which keeps the loop inside the regular-expression engine. */
const BLOCK = 128;

/**
 * Proves that a file is plain RFC 4180 from its first byte: one kind of line end, the same number of fields in each
 * record, and no blank row or second header. The engine can then read it as it is, with nothing to forgive.
 */
export async function checkStrict(file: TextFile, form: CsvForm, { limits, signal }: Reading) {
  const hasOneMark = file.start <= 3;
  if (form.quote !== '"' || form.escape !== '"' || form.names.at(-1) === '' || !hasOneMark) return undefined;
  if (form.header ? form.line !== 2 : form.offset !== file.start) return undefined;
  const head = readStart(file.path, Math.max(form.offset, 2 ** 16), file.start).toString('latin1');
  const lineEnd: '\n' | '\r\n' = /^[^\n]*\r\n/.test(head) ? '\r\n' : '\n';
  const headerLine = head.slice(0, form.offset - file.start);

  const delimiter = hex(form.delimiter.charCodeAt(0));
  const field = `(?:[^${delimiter}"\\r\\n]*|"[^"]*(?:""[^"]*)*")`;
  const notBlank = `(?![${delimiter}" \\t\\x1a]*[\\r\\n])(?!\\xef\\xbb\\xbf)`;
  const record = `${notBlank}${field}(?:${delimiter}${field}){${form.names.length - 1}}${lineEnd}`;
  const steps = [BLOCK, 1].map((count) => [count, new RegExp(`(?:${record}){${count}}`, 'y')] as const);

  let rows = form.header ? -1 : 0;
  let longestLine = 0;
  let isStrict = false;
  await scanFile(file.path, file.start, signal, (bytes, isLast) => {
    const read = bytes.toString('latin1');
    const text = isLast && read !== '' && !/[\r\n]/.test(read.slice(-1)) ? read + lineEnd : read;
    if (headerLine && text.includes(headerLine, rows < 0 ? 1 : 0)) return STOP;
    let done = 0;
    for (const [count, pattern] of steps) {
      pattern.lastIndex = done;
      while (matches(pattern, text) && pattern.lastIndex - done <= limits.lineBytes) {
        longestLine = Math.max(longestLine, pattern.lastIndex - done);
        done = pattern.lastIndex;
        rows += count;
      }
    }
    const rest = text.slice(done);
    // Blank lines at the very end are harmless, unless they could be rows of a single empty field.
    const isEnd = rest === '' || (form.names.length > 1 && rest.length < 64 && rest.replaceAll(lineEnd, '') === '');
    isStrict = isLast && isEnd;
    const isUnfinished = !rest.includes('\n') || rest.includes('"');
    return isEnd || (isUnfinished && rest.length <= limits.lineBytes) ? done : STOP;
  });
  return isStrict ? { rows, lineEnd, longestLine } : undefined;
}

/** A field with millions of quotes overflows the pattern's stack, and is left to the tolerant reader. */
function matches(pattern: RegExp, text: string): boolean {
  try {
    return pattern.test(text);
  } catch {
    return false;
  }
}
