import { isUtf8 } from 'node:buffer';
import { PodiumError } from '@podium-lake/core';
import { ambiguous, malformed } from '../file-errors.js';
import { saveTemporary } from '../find/zip-archive.js';
import { excerpt } from '../message-text.js';
import type { FileTask, Reading } from './reading.js';
import { lineAt, readChunks, readStart, STOP, scanFile } from './scan-file.js';

/** A file of valid UTF-8, whose text begins at `start`: after the byte-order mark, if it has one. */
export interface TextFile {
  readonly path: string;
  readonly start: number;
}

const MARKS: readonly (readonly [hex: string, encoding: string])[] = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

/** The file itself if it is UTF-8, else a copy that is. */
export async function asUtf8(task: FileTask, reading: Reading): Promise<TextFile> {
  const head = readStart(task.path, 4096);
  const encoding = wideEncoding(head) ?? (await legacyEncoding(task, markLength(head) > 0, reading));
  if (!encoding) return { path: task.path, start: markLength(head) };
  const path = await saveTemporary(transcode(task.path, encoding, reading.signal), reading);
  return { path, start: markLength(readStart(path, 16)) };
}

/** Some tools add a mark to a file that has one. */
const markLength = (head: Buffer) => /^(\xef\xbb\xbf)*/.exec(head.toString('latin1', 0, 16))?.[0].length ?? 0;

function wideEncoding(head: Buffer): string | undefined {
  const start = head.toString('hex', 0, 4);
  const marked = MARKS.find(([hex]) => start.startsWith(hex));
  if (marked || !head.includes(0)) return marked?.[1];
  // Without a mark, the delimiters and digits of UTF-16 leave a zero in every other byte.
  const zeros = (parity: number) => head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < head.length / 10 || Math.min(even, odd) > Math.max(even, odd) / 4) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Undefined for UTF-8. */
async function legacyEncoding({ path, warn }: FileTask, isMarked: boolean, { options, signal }: Reading) {
  if (await isUtf8Text(path, signal)) return undefined;
  if (options.encoding && !isMarked) return options.encoding;
  const doubt = await findInText(path, isMarked ? NOT_UTF8 : NOT_WESTERN, signal);
  if (doubt) {
    const line = await lineAt(path, doubt.offset, signal);
    const problem =
      `it is not UTF-8, and ${excerpt(doubt.text)} does not look like Windows-1252. ` +
      "Save it as UTF-8, or name its code page in the table's encoding option, such as encoding: 'windows-1250'.";
    if (!isMarked) throw ambiguous(problem, 'encoding', { line });
    throw malformed(`it is marked as UTF-8, but ${excerpt(doubt.text)} is not. Save it as UTF-8 again.`, { line });
  }
  warn("is not UTF-8, and was read as Windows-1252. If its accents look wrong, set the table's encoding option.");
  return 'windows-1252';
}

async function isUtf8Text(path: string, signal: AbortSignal): Promise<boolean> {
  let isValid = true;
  let zeroAt = -1;
  let offset = 0;
  await scanFile(path, 0, signal, (bytes, isLast) => {
    let end = bytes.length;
    // The last character may be cut, so it waits for the next step.
    if (!isLast)
      do end--;
      while (end > 0 && end > bytes.length - 4 && ((bytes[end] as number) & 0xc0) === 0x80);
    isValid &&= isUtf8(bytes.subarray(0, end));
    if (bytes.includes(0)) zeroAt = offset + bytes.indexOf(0);
    offset += end;
    return zeroAt < 0 ? end : STOP;
  });
  if (zeroAt < 0) return isValid;
  const problem = 'it has a zero byte, so it is damaged or is not text. Export it again as CSV, JSON, Parquet or xlsx.';
  throw malformed(problem, { line: await lineAt(path, zeroAt, signal) });
}

/** Patterns over bytes, each read as the character of the same number. */
const NOT_UTF8 =
  /[\xc0\xc1\xf5-\xff]|[\xc2-\xdf](?![\x80-\xbf])|[\xe0-\xef](?![\x80-\xbf]{2})|[\xf0-\xf4](?![\x80-\xbf]{3})|(?<![\x80-\xff])[\x80-\xbf]/;
const NOT_WESTERN = new RegExp(
  [
    // Bytes that Windows-1252 leaves undefined.
    /[\x81\x8d\x8f\x90\x9d]/,
    // Whole words of high bytes: Cyrillic, Greek, Hebrew, Arabic, Thai, Chinese, Japanese or Korean.
    /[\x80-\x9f\xa1-\xff]{4}|(?<![A-Za-z])[\xc0-\xff]{3}/,
    // A sign inside a word, where Central European, DOS and Mac code pages have letters.
    /[A-Za-z][\x80-\x84\x86-\x89\x8b\x98\x9b\xa1-\xa9\xac\xaf\xb1\xb3\xb6\xb8\xb9\xbc-\xbf\xf7][a-z]/,
    // A capital inside a word, for the same reason.
    /[A-Za-z][\x8a\x8c\x8e\x9f][a-z]/,
    // UTF-8 for an accented letter or a quotation mark, so the file mixes two encodings.
    /[\xc3-\xc5][\x80-\x90\x95-\x9f\xa1-\xba\xbc-\xbf]|\xe2\x80[\x80-\xbf]/,
  ]
    .map(({ source }) => source)
    .join('|'),
);

async function findInText(path: string, pattern: RegExp, signal: AbortSignal) {
  let found: { offset: number; text: string } | undefined;
  let offset = 0;
  await scanFile(path, 0, signal, (bytes, isLast) => {
    const end = (isLast ? 0 : bytes.lastIndexOf(0x0a) + 1) || bytes.length;
    const text = bytes.toString('latin1', 0, end);
    const at = text.search(pattern);
    if (at >= 0) {
      const around = text.slice(Math.max(text.lastIndexOf('\n', at) + 1, at - 12), at + 12).replace(/[\r\n].*/s, '');
      found = { offset: offset + at, text: around.replace(/[\x80-\x9f]/g, '\ufffd') };
    }
    offset += end;
    return found ? STOP : end;
  });
  return found;
}

async function* transcode(path: string, encoding: string, signal: AbortSignal): AsyncIterable<Buffer> {
  const { default: iconv } = await import('iconv-lite');
  if (!iconv.encodingExists(encoding)) {
    const message = `the encoding "${encoding}" is not known. Use a name such as 'windows-1250' or 'shift_jis'.`;
    throw new PodiumError('INVALID_OPTION', message, { option: 'encoding' });
  }
  const decoder = iconv.getDecoder(encoding, { stripBOM: false });
  const isUnicode = /^utf-?(16|32)/i.test(encoding);
  const invalid = () =>
    malformed(`it has bytes that are not valid ${encoding}, so it is damaged or in another encoding.`);
  let size = 0;
  let held = '';
  for await (const chunk of readChunks(path, signal)) {
    size += chunk.length;
    const text = held + decoder.write(chunk);
    // Half of a surrogate pair waits for its other half.
    held = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
    const whole = held ? text.slice(0, -1) : text;
    if (whole.includes('\0') || (isUnicode ? /\p{Cs}/u.test(whole) : whole.includes('\ufffd'))) throw invalid();
    yield Buffer.from(whole);
  }
  const rest = decoder.end() ?? '';
  if (held || rest.includes('\ufffd') || (isUnicode && size % 2 === 1)) throw invalid();
  yield Buffer.from(rest);
}
