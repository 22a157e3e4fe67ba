import { fieldKey } from '@podium-lake/core';
import type { Reading } from '../reading.js';

/** A row's trimmed fields. */
export type Cells = readonly string[];

/** Where a table starts among the first rows of a file that are not blank. */
export interface HeaderChoice {
  /** The row of the header; -1 if there is none. The rows above it are titles. */
  readonly index: number;
  readonly names: readonly string[];
  /** How many of the header's names were expected. */
  readonly matches: number;
}

const MOST_TITLE_ROWS = 30;

const filled = (cells: Cells) => cells.filter((cell) => cell !== '');
const extent = (cells: Cells) => cells.reduce((last, cell, index) => (cell === '' ? last : index + 1), 0);
const isValue = (cell: string) => /^[-+]?\.?\d[\d.,:/ TZ+-]*$|^\\N$/.test(cell);
const isPeriod = (cell: string) => /^(19|20)\d\d(-\d\d){0,2}$|^\d\d?[/.]\d\d?[/.]\d{2,4}$/.test(cell);

function countMatches(cells: Cells, keys: ReadonlySet<string>): number {
  return keys.size === 0
    ? 0
    : new Set(
        filled(cells)
          .map(fieldKey)
          .filter((key) => keys.has(key)),
      ).size;
}

/** Finds the header by the names that the table is expected to have, and failing that by the shape of the rows. */
export function findHeader(
  rows: readonly Cells[],
  { options, expected }: Pick<Reading, 'options' | 'expected'>,
  previousHeader: readonly string[] | undefined,
): HeaderChoice {
  const { columns, header, skipLines } = options;
  if (columns && header !== undefined) return { index: header ? 0 : -1, names: columns, matches: 0 };

  const keys = previousHeader ? new Set([...expected, ...filled(previousHeader).map(fieldKey)]) : expected;
  const candidates = rows.slice(0, skipLines === undefined ? MOST_TITLE_ROWS + 1 : 1);
  let best = { index: -1, matches: 0 };
  let widestAbove = 0;
  for (const [index, cells] of candidates.entries()) {
    const width = filled(cells).length;
    // A row as wide as this one is no title, unless the table has one column.
    const isBelowTitles = widestAbove < Math.max(width, 2);
    const matches = isBelowTitles ? countMatches(cells, keys) : 0;
    if (matches > best.matches) best = { index, matches };
    widestAbove = Math.max(widestAbove, width);
  }
  const named = filled(rows[best.index] ?? []);
  const isSure = best.matches >= 2 || (best.matches === 1 && !named.some(isValue));
  if (columns && !(isSure && best.matches * 2 > Math.min(named.length, columns.length))) {
    return { index: -1, names: columns, matches: 0 };
  }
  const isContinued = previousHeader?.length === rows[0]?.length && (best.matches === 0 || startsWithData(rows));
  if (previousHeader && isContinued && !header && !isSure) {
    return { index: -1, names: previousHeader, matches: 0 };
  }
  const byShape = skipLines === undefined ? countTitles(rows) : 0;
  // One expected word can also be a title, as in a sheet headed "Status".
  const isTitle =
    best.matches === 1 && best.index < byShape && !filled(rows[byShape] ?? []).some(isValue) && keys.size > 1;
  const index = isSure && !isTitle ? best.index : byShape;
  return {
    index,
    names: withIndexColumn(rows[index] ?? [], rows.slice(index + 1)),
    matches: index === best.index ? best.matches : 0,
  };
}

/** Titles are the rows at the top that end before the table does. */
function countTitles(rows: readonly Cells[]): number {
  const extents = rows.map(extent);
  for (let index = 0; index < Math.min(rows.length, MOST_TITLE_ROWS + 1); index++) {
    const cells = rows[index] as Cells;
    const isWider = (other: number) => other > extent(cells);
    const next = extents.findIndex((other, at) => at > index && isWider(other));
    const table = rows.slice(next).map(({ length }) => length);
    const isHeaderBelow = next >= 0 && !filled(rows[next] ?? []).some((cell) => isValue(cell) && !isPeriod(cell));
    const isTableBelow = table.filter(isWider).length * 2 > table.length && (table.length > 1 || next === 1);
    const isNames = filled(cells).length > 1 && filled(cells).every((cell) => /^[\p{L}_][\p{L}\p{N}_]*$/u.test(cell));
    if (!isHeaderBelow || !isTableBelow || (isNames && next === index + 1)) return index;
  }
  return 0;
}

/** R leaves the column of row numbers out of the header. */
function withIndexColumn(names: Cells, rows: readonly Cells[]): Cells {
  const isNumbered = (cells: Cells, index: number) =>
    cells.length === names.length + 1 && cells[0] === String(index + 1);
  const hasIndex =
    rows.length > 1 && names.length > 1 && rows.every(isNumbered) && rows.some((cells) => cells.at(-1) !== '');
  return hasIndex ? ['', ...names] : names;
}

/** Whether the first row has numbers where a header would have names. Years and dates can head columns too. */
export function startsWithData([first = []]: readonly Cells[]): boolean {
  const cells = filled(first);
  const values = cells.filter(isValue);
  if (values.length === 0) return false;
  if (isValue(cells[0] ?? '')) return true;
  const isSeries = values.length > 1 && values.every((cell, index) => Number(cell) === Number(values[0]) + index);
  return !isSeries && !values.every(isPeriod);
}
