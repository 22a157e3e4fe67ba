import {
  type Columns,
  col,
  type Field,
  fieldsOf,
  invalidDefinition,
  type Row,
  type RowOfColumns,
  type Rule,
  type Sql,
  type Table,
  validateRules,
} from '@podium-lake/core';

/** What a dimension or a fact is made from: a table, or a SELECT over tables. */
export type From = Table<unknown> | Sql;

/** The row of a source, without silver's audit column. */
export type SourceRow<F> = F extends Table<infer R> ? Omit<R, 'processing_timestamp'> : Row;

/** The names of a row's columns. */
export type ColumnName<R> = keyof R & string;

/** The columns to take from a source: a list of its names, or declarations. All of them if left out. */
export type Choice<F> = readonly ColumnName<SourceRow<F>>[] | Columns | undefined;

/** The row that a choice of columns makes. Key columns are always there. */
export type ChosenRow<F, C, K extends string> = C extends readonly (infer Name extends string)[]
  ? { [N in Name | K]: SourceRow<F>[N & keyof SourceRow<F>] }
  : C extends Columns
    ? RowOfColumns<C> & { [N in Exclude<K, keyof C>]: SourceRow<F>[N & keyof SourceRow<F>] }
    : SourceRow<F>;

/** The names that a key or a look-up can use. */
export type KnownName<F, C> =
  ColumnName<SourceRow<F>> | (C extends readonly unknown[] | undefined ? never : ColumnName<C>);

/** The columns that `timestamps` adds. */
export type Stamped<T> = T extends true ? { created_date: string; updated_date: string } : unknown;

/** One object type in place of an intersection, for readable hints. */
export type Flat<T> = { [Name in keyof T]: T[Name] } & {};

/** What every gold table takes. */
export interface GoldOptions<T extends boolean = boolean> {
  /** What it holds. It is shown in the catalog. */
  readonly description?: string;
  readonly expect?: readonly Rule[];
  /** The share of bad rows, from 0 to 1, past which it fails. */
  readonly maxBadRows?: number;
  /** Columns that divide its files into folders. Keep to a few values with many rows each. */
  readonly partitionBy?: readonly string[];
  /** The order of rows in its files, by which readers skip files. */
  readonly sortBy?: readonly string[];
  /** Adds `created_date` and `updated_date`. */
  readonly timestamps?: T;
}

const STAMPS = {
  created_date: col.timestamp().describe('When the row was inserted'),
  updated_date: col.timestamp().describe('When the row last changed'),
};

export const stampColumns = ({ timestamps }: GoldOptions): Columns => (timestamps ? STAMPS : {});

export function validate(id: string, options: GoldOptions & { readonly key: readonly string[] }): void {
  if (!Array.isArray(options.key) || options.key.length === 0) {
    throw invalidDefinition(id, 'it needs a key: the columns that tell its rows apart.');
  }
  validateRules(id, options.expect ?? [], options.maxBadRows);
}

/** The options that decide what is stored. */
export const storedOptions = ({ description: _, ...rest }: GoldOptions) => rest;

/** How a table with these fields is laid out, for a write. */
export function layoutOf(id: string, own: readonly Field[], options: GoldOptions) {
  const fields = [...own, ...fieldsOf(stampColumns(options))];
  const names = fields.map(({ name }) => name);
  const twice = names.find(
    (name, index) => names.findIndex((other) => other.toLowerCase() === name.toLowerCase()) < index,
  );
  if (twice)
    throw invalidDefinition(
      id,
      `it would have two columns named ${twice}. Rename one, or leave it out of \`columns\`.`,
    );
  const { partitionBy, sortBy, timestamps } = options;
  const unknown = [...(partitionBy ?? []), ...(sortBy ?? [])].find((name) => !names.includes(name));
  if (unknown)
    throw invalidDefinition(id, `it is partitioned or sorted by ${unknown}, which is not one of its columns.`);
  return {
    fields,
    partitionBy,
    sortBy,
    stamps: timestamps ? { created: 'created_date', updated: 'updated_date' } : undefined,
  };
}
