import type { Workbook } from './workbook.js';

const DAY_MS = 86_400_000;

/** The built-in formats that show a date or a time (ECMA-376 part 1, 18.8.30), by what they show. */
const BUILT_IN: Record<string, string> = {
  ...Object.fromEntries(
    [14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58].map((id) => [id, 'yyyy-mm-dd']),
  ),
  ...Object.fromEntries([18, 19, 20, 21, 32, 33, 46].map((id) => [id, 'h:mm:ss'])),
  45: 'mm:ss',
  47: 'mm:ss.0',
};

/** For each cell style, how to turn the number that a cell stores into text. */
export async function numberWriters(book: Workbook): Promise<((stored: string) => string)[]> {
  const codes = { ...BUILT_IN };
  const styles: string[] = [];
  let section = '';
  await book.visit('xl/styles.xml', {
    open(tag, { numFmtId = '0', formatCode = '' }) {
      if (['numFmts', 'cellStyleXfs', 'cellXfs', 'dxfs'].includes(tag)) section = tag;
      if (tag === 'numFmt' && section === 'numFmts') codes[numFmtId] = formatCode;
      if (tag === 'xf' && section === 'cellXfs') styles.push(numFmtId);
    },
  });
  return styles.map((id) => writerOf(codes[id] ?? '', book.countsFrom1904));
}

function writerOf(format: string, countsFrom1904: boolean): (stored: string) => string {
  const code = format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General|AM\/PM/gi, '').toLowerCase();
  // Postcodes and the like are numbers shown with leading zeros.
  if (/^00+$/.test(code))
    return (stored) => (/^\d+$/.test(stored) ? stored.padStart(code.length, '0') : plainNumber(stored));
  const showsTime = /[hs]/.test(code);
  if (/[yd]/.test(code) || (code.includes('m') && !showsTime)) return (stored) => dateText(stored, countsFrom1904);
  return showsTime ? (stored) => durationText(stored, code) : plainNumber;
}

/** Excel stores 17 digits of a double, such as 1.1000000000000001, and works with 15. */
export function plainNumber(stored: string): string {
  if (/^-?\d+$/.test(stored) || !Number.isFinite(Number(stored)) || stored === '') return stored;
  const value = Number(stored);
  // Written out in full, so large a number would seem to have digits that it has lost.
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER) return stored;
  const shown = Number(value.toPrecision(15));
  // Noise from arithmetic, as in 0.30000000000000004, vanishes at 15 digits and leaves far fewer.
  return String(String(shown).length < 14 ? shown : value);
}

function dateText(stored: string, countsFrom1904: boolean): string {
  const days = Number(stored);
  // Excel counts a 29 February 1900 that never was.
  const epoch = countsFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, days > 0 && days < 60 ? 31 : 30);
  const date = new Date(epoch + Math.round(days * DAY_MS));
  if (Number.isNaN(date.getTime())) return stored;
  return date
    .toISOString()
    .replace(/(T00:00:00)?\.000Z$|Z$/, '')
    .replace('T', ' ');
}

function durationText(stored: string, code: string): string {
  if (!Number.isFinite(Number(stored))) return stored;
  const total = Math.round(Math.abs(Number(stored)) * DAY_MS);
  const two = (value: number) => String(Math.floor(value)).padStart(2, '0');
  const fraction = total % 1000 === 0 && !code.includes('.0') ? '' : `.${String(total % 1000).padStart(3, '0')}`;
  const minutes =
    code.includes('h') || total >= 3_600_000
      ? `${two(total / 3_600_000)}:${two((total / 60_000) % 60)}`
      : String(Math.floor(total / 60_000));
  return `${Number(stored) < 0 ? '-' : ''}${minutes}:${two((total / 1000) % 60)}${fraction}`;
}

/** Gathers the text of a string element, without its phonetic hints. */
export class StringBuilder {
  #text = '';
  #isInText = false;
  #isInHint = false;

  open(tag: string): void {
    if (tag === 'rPh') this.#isInHint = true;
    this.#isInText = (tag === 't' || tag === 'v') && !this.#isInHint;
  }

  text(text: string): void {
    if (this.#isInText) this.#text += text;
  }

  close(tag: string): void {
    if (tag === 'rPh') this.#isInHint = false;
    this.#isInText = false;
  }

  /** What was gathered since the last call. */
  take(): string {
    const text = this.#text.replace(/_x([0-9a-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
    this.#text = '';
    return text;
  }
}
