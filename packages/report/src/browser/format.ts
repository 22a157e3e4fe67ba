import type { Cell } from '../content.js';

const numbers = new Intl.NumberFormat('en', { maximumFractionDigits: 2 });
const small = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

/** Years and ids are numbers that take no thousands separator. */
export const isLabel = (column: string) => /(^|_)(year|season|decade|id|sk)$/.test(column);

export function formatCell(value: Cell | undefined, column = ''): string {
  if (value === null || value === undefined) return '–';
  if (typeof value === 'number' && !isLabel(column)) return (Math.abs(value) < 0.1 ? small : numbers).format(value);
  return String(value).replace(/^(\d{4}-\d\d-\d\d)T(\d\d:\d\d:\d\d)\.\d+Z$/, '$1 $2 UTC');
}

export function formatBytes(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(bytes, 1)) / 3));
  return `${small.format(bytes / 1000 ** power)} ${['B', 'kB', 'MB', 'GB', 'TB'][power]}`;
}

/** A heading made from a column's name. */
export function headingOf(column: string, labels: Readonly<Record<string, string>> = {}): string {
  if (Object.hasOwn(labels, column)) return labels[column] as string;
  const words = column.replace(/_name$/, '').replaceAll('_', ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** Formats numbers that stand under each other with as many decimals as any of them shows. */
export function sameDecimals(values: readonly number[]): (value: number) => string {
  const digits = Math.max(...values.map((value) => formatCell(value).split('.')[1]?.length ?? 0));
  const format = new Intl.NumberFormat('en', { minimumFractionDigits: digits, maximumFractionDigits: digits });
  return (value) => (Number.isNaN(value) ? '–' : format.format(value));
}
