/** Decides from partition values and statistics alone that a file holds no wanted row. In doubt, it may hold one. */
import type { AddFile } from '../protocol/actions.js';
import type { Column, TableDefinition } from '../protocol/table-definition.js';
import { findField, isStruct } from '../schema/fields.js';
import type { DataType, Field } from '../schema/types.js';
import { type Comparable, comparableOf, compare } from './comparable.js';
import { type Bounds, boundsOf, loosenFloat, parseStatistics, type Statistics } from './file-statistics.js';
import { partitionText } from './partition-values.js';

/** A column, or a member of a struct column. */
export interface Leaf {
  readonly column: Column;
  /** Physical names. */
  readonly path: readonly string[];
  readonly type: DataType;
}

export type Operator = '=' | '<>' | '<' | '<=' | '>' | '>=';

/** A condition that every wanted row meets. */
export type FileFilter =
  | { readonly all: readonly FileFilter[] }
  | { readonly any: readonly FileFilter[] }
  | { readonly leaf: Leaf; readonly isNull: boolean }
  | { readonly leaf: Leaf; readonly operator: Operator; readonly value: Comparable };

export const EVERY_FILE: FileFilter = { all: [] };

/** The leaf with these logical names, if the table has it. */
export function leafOf(table: TableDefinition, [name = '', ...members]: readonly string[]): Leaf | undefined {
  const top = findField(table.schema, name);
  const column = table.columns.find(({ field }) => field === top);
  if (!column) return undefined;
  let { field, physical } = column;
  const path = [physical.name];
  for (const memberName of members) {
    if (!isStruct(field.type) || !isStruct(physical.type)) return undefined;
    const member = findField(field.type.fields, memberName);
    if (!member) return undefined;
    physical = physical.type.fields[field.type.fields.indexOf(member)] as Field;
    field = member;
    path.push(physical.name);
  }
  return { column, path, type: field.type };
}

function partitionBounds(file: AddFile, { column, type }: Leaf): Bounds {
  const text = partitionText(file.partitionValues, column);
  if (text === null) return { mayHaveNull: true, mayHaveValue: false };
  const value = comparableOf(text, type);
  const [min, max] = typeof value === 'number' ? [loosenFloat(value, -1), loosenFloat(value, 1)] : [value, value];
  return { min, max, mayHaveNull: false, mayHaveValue: true };
}

function mayCompare(bounds: Bounds, operator: Operator, value: Comparable): boolean {
  const { min, max, maxIsPrefix, mayHaveNan } = bounds;
  const low = min === undefined ? -1 : compare(min, value);
  const open = max === undefined || (maxIsPrefix && String(value).startsWith(String(max)));
  const high = open ? 1 : compare(max, value);
  const outcomes: Record<Operator, boolean | undefined> = {
    '=': low <= 0 && high >= 0,
    '<>': low !== 0 || high !== 0 || mayHaveNan,
    '<': low < 0,
    '<=': low <= 0,
    '>': high > 0 || mayHaveNan,
    '>=': high >= 0 || mayHaveNan,
  };
  return Boolean(outcomes[operator]);
}

export function mayMatch(filter: FileFilter, file: AddFile): boolean {
  let statistics: Statistics | undefined;
  const known = new Map<Leaf, Bounds>();
  const boundsFor = (leaf: Leaf): Bounds => {
    if (leaf.column.isPartition) return partitionBounds(file, leaf);
    statistics ??= parseStatistics(file);
    return boundsOf(statistics, leaf.path, leaf.type);
  };
  const test = (part: FileFilter): boolean => {
    if ('all' in part) return part.all.every(test);
    if ('any' in part) return part.any.some(test);
    const bounds = known.get(part.leaf) ?? boundsFor(part.leaf);
    known.set(part.leaf, bounds);
    if ('isNull' in part) return part.isNull ? bounds.mayHaveNull : bounds.mayHaveValue;
    return bounds.mayHaveValue && mayCompare(bounds, part.operator, part.value);
  };
  return test(filter);
}
