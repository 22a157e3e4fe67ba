/** Turns what DuckDB reports about a file it wrote into the log's statistics: PROTOCOL.md, "Per-file Statistics". */
import { Digits, stringifyExact } from '../protocol/exact-json.js';
import type { TableDefinition } from '../protocol/table-definition.js';
import { familyOf } from '../scan/comparable.js';
import { leafOf } from '../scan/file-filter.js';
import { isStruct } from '../schema/fields.js';
import type { DataType, Field } from '../schema/types.js';
import { sql } from '../sql/sql.js';
import { parseTimestamp } from '../values/calendar.js';

/** By quoted column path, then by the name of the statistic. */
export type ColumnStatistics = ReadonlyMap<string, ReadonlyMap<string, string>>;

type Tree = Map<string, unknown>;
type StatisticsLeaf = { readonly path: readonly string[]; readonly type: DataType };

const STRING_PREFIX = 32;
const LAST_CHARACTER = '\u{10ffff}';

function leavesOf(fields: readonly Field[], parent: readonly string[]): StatisticsLeaf[] {
  return fields.flatMap(({ name, type }) =>
    isStruct(type) ? leavesOf(type.fields, [...parent, name]) : { path: [...parent, name], type },
  );
}

/** The columns that get statistics: those the table lists, or else its first 32. */
export function statisticsColumns(table: TableDefinition): StatisticsLeaf[] {
  const stored = table.columns.filter((column) => !column.isPartition).map((column) => column.physical);
  const leaves = leavesOf(stored, []);
  const listed = table.properties['delta.dataSkippingStatsColumns'];
  if (listed === undefined) {
    const count = Number(table.properties['delta.dataSkippingNumIndexedCols'] ?? 32);
    return count < 0 ? leaves : leaves.slice(0, count);
  }
  const wanted = (listed.match(/(?:`[^`]*`|[^,`])+/g) ?? []).flatMap((column) => {
    const names = (column.trim().match(/`[^`]*`|[^.`]+/g) ?? []).map((name) => name.replaceAll('`', ''));
    return leafOf(table, names) ?? [];
  });
  return leaves.filter((leaf) => wanted.some(({ path }) => path.every((name, depth) => name === leaf.path[depth])));
}

/** Cut between characters. A cut maximum ends in the highest character, so that it still bounds the value. */
function stringBound(text: string, isMax: boolean): string | undefined {
  const characters = [...text];
  if (characters.length <= STRING_PREFIX) return text;
  const prefix = characters.slice(0, STRING_PREFIX).join('');
  if (!isMax) return prefix;
  return characters[STRING_PREFIX] === LAST_CHARACTER ? undefined : prefix + LAST_CHARACTER;
}

/** In milliseconds, which is all that Spark parses, and rounded outwards. */
function timeBound(text: string, type: DataType, isMax: boolean): string | undefined {
  const micros = parseTimestamp(text)?.microseconds;
  if (micros === undefined) return undefined;
  const outwards = isMax ? micros + 999n : micros;
  const time = new Date(Number((outwards - (((outwards % 1000n) + 1000n) % 1000n)) / 1000n));
  if (!(time.getUTCFullYear() >= 1 && time.getUTCFullYear() <= 9999)) return undefined;
  return time.toISOString().slice(0, type === 'date' ? 10 : type === 'timestamp' ? 24 : 23);
}

function boundOf(text: string, type: DataType, isMax: boolean): unknown {
  switch (familyOf(type)) {
    case 'string':
      return stringBound(text, isMax);
    case 'time':
      return timeBound(type === 'date' ? `${text} 00:00` : text, type, isMax);
    case 'boolean':
      return text === '1' || text === 'true';
    case 'exact':
    case 'float': {
      // DuckDB writes a decimal with no whole digits as .5, and JSON has no infinity.
      const digits = text.replace(/^(-?)\./, '$10.');
      return /^-?\d/.test(digits) ? new Digits(digits) : undefined;
    }
    default:
      return undefined;
  }
}

function setAt(tree: Tree, [name = '', ...rest]: readonly string[], value: unknown): void {
  if (value === undefined) return;
  if (rest.length > 0 && !tree.has(name)) tree.set(name, new Map());
  if (rest.length > 0) setAt(tree.get(name) as Tree, rest, value);
  else tree.set(name, value);
}

export function statisticsJson(columns: readonly StatisticsLeaf[], numRecords: number, reported: ColumnStatistics) {
  const [minValues, maxValues, nullCount]: [Tree, Tree, Tree] = [new Map(), new Map(), new Map()];
  for (const { path, type } of columns) {
    const column = reported.get(sql.id(...path).render());
    if (!column) continue;
    const [min, max, nulls] = ['min', 'max', 'null_count'].map((name) => column.get(name));
    if (nulls !== undefined) setAt(nullCount, path, new Digits(nulls));
    // Readers disagree on where NaN sorts, so a column that has one gets no bounds.
    if (column.get('has_nan') === 'true') continue;
    if (min !== undefined) setAt(minValues, path, boundOf(min, type, false));
    if (max !== undefined) setAt(maxValues, path, boundOf(max, type, true));
  }
  return stringifyExact({ numRecords, minValues, maxValues, nullCount });
}

/** A file's statistics once a deletion vector hides some of its rows: the same bounds, no longer tight. */
export function widenedStatistics(statistics: string | null | undefined, numRecords: number): string {
  const kept: string[] = [];
  let depth = 0;
  for (const [token] of (statistics ?? '').matchAll(/"(?:[^"\\]|\\.)*"|[^\s]/g)) {
    if (token === '}') depth--;
    if (depth === 1 && (token === ',' || kept.length === 0)) kept.push('');
    if (depth >= 1 && !(depth === 1 && token === ',')) kept[kept.length - 1] += token;
    if (token === '{') depth++;
  }
  const bounds = depth === 0 ? kept.filter((entry) => /^"(minValues|maxValues|nullCount)":/.test(entry)) : [];
  return `{${[`"numRecords":${numRecords}`, ...bounds, '"tightBounds":false'].join(',')}}`;
}
