import {
  type ColumnSpec,
  type Field,
  field,
  fieldsOf,
  isTable,
  type Rule,
  ruleInputs,
  spansRows,
  type Table,
} from '@podium-lake/core';
import type { Reader } from '../reading/reader.js';
import { readerOf } from '../reading/readers.js';
import type { SilverOptions } from './options.js';

/** The one audit column of a silver table. */
export const PROCESSING_TIMESTAMP = field('processing_timestamp', 'timestamp', 'When the row last changed');

/** A declared column. */
export interface ModelColumn {
  readonly name: string;
  /** Its position, which names its working columns in SQL. */
  readonly index: number;
  readonly spec: ColumnSpec;
  readonly required: boolean;
}

/** A column that is read from raw text. */
export interface ReadColumn extends ModelColumn {
  readonly reader: Reader;
}

/** A declaration, sorted into what a build asks of it. */
export interface Model extends Omit<SilverOptions, 'columns' | 'from'> {
  readonly from: Table;
  readonly columns: readonly ModelColumn[];
  readonly read: readonly ReadColumn[];
  readonly computed: readonly ModelColumn[];
  /** The stored columns, without the audit column. */
  readonly fields: readonly Field[];
  /** Their names. */
  readonly stored: readonly string[];
  /** The columns without which a row cannot be compared with others: the key and `latestBy`. */
  readonly placing: readonly string[];
  readonly rules: readonly Rule[];
  /** Rules that make a row bad by itself. The others judge the rows that won their keys. */
  readonly rowRules: readonly Rule[];
  /** The tables that rules and computed columns read. */
  readonly consulted: readonly Table[];
}

/** Sorts out a valid declaration. */
export function modelOf(options: SilverOptions): Model {
  const placing = [...new Set([...options.key, ...(options.latestBy ? [options.latestBy] : [])])];
  const columns = Object.entries(options.columns).map(([name, { spec }], index) => ({
    name,
    index,
    spec,
    required: Boolean(spec.required) || placing.includes(name),
  }));
  const rules = options.expect ?? [];
  const readByColumns = columns.flatMap(({ spec }) => spec.expression?.references() ?? []).filter(isTable);
  const fields = fieldsOf(options.columns).filter(({ name }) => !options.omit?.includes(name));
  return {
    ...options,
    from: options.from as Table,
    columns,
    read: columns
      .filter(({ spec }) => !spec.expression)
      .map((column) => ({ ...column, reader: readerOf(column.spec) as Reader })),
    computed: columns.filter(({ spec }) => spec.expression),
    fields,
    stored: fields.map(({ name }) => name),
    placing,
    rules,
    rowRules: rules.filter(({ onFail, check }) => onFail !== 'warn' && !spansRows(check)),
    consulted: [...new Set([...ruleInputs(rules), ...readByColumns])],
  };
}

/** The tables in which `identify` finds ids. */
export function identifyInputs({ identify = {} }: Model): Table[] {
  return Object.values(identify).flatMap((way) => (way && 'in' in way ? [way.in as Table] : []));
}
