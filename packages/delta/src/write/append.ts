import { availableParallelism } from 'node:os';
import { PodiumError } from '../errors.js';
import { isEnabled } from '../protocol/properties.js';
import { mergeFields } from '../schema/evolution.js';
import { findField } from '../schema/fields.js';
import type { Field } from '../schema/types.js';
import type { Sql } from '../sql/sql.js';
import { inParallel } from '../storage/in-parallel.js';
import type { CommitOptions, Outcome } from '../transaction/transact.js';
import type { Transaction } from '../transaction/transaction.js';
import { conformedRows, validRows } from './row-rules.js';
import { inferredFields, type OpenSource } from './source.js';
import { writeFiles } from './write-files.js';

/** How to append. */
export interface AppendOptions extends CommitOptions {
  /** 'merge' adds the source's new columns to the table. Otherwise they are an error. */
  readonly schemaMode?: 'merge';
  /** Columns to order the written rows by, which lets later scans skip more. */
  readonly sortBy?: readonly string[];
}

export function checkChoice(option: string, value: unknown, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value as string)) return;
  throw new PodiumError(
    'INVALID_OPTION',
    `The option ${option} must be ${choices.map((choice) => `'${choice}'`).join(' or ')} here, not '${value}'. ` +
      'Nothing was written.',
    { option, value },
  );
}

/** Gives the table the incoming columns that it lacks and, if it allows that, their wider types. */
export function mergeSchema(transaction: Transaction, incoming: readonly Field[]): void {
  const { schema, properties, location } = transaction.table;
  const informative = incoming.filter((field) => field.type !== 'void' || !findField(schema, field.name));
  const widen = isEnabled(properties, 'delta.enableTypeWidening');
  transaction.redefine({ schema: mergeFields(schema, inferredFields(informative, location), widen) });
}

/** Checks and writes rows that have the table's columns, adds their files, and gives their number. */
export async function insertRows(transaction: Transaction, rows: Sql, sortBy?: readonly string[]): Promise<number> {
  const { files, rowCount } = await writeFiles(transaction, validRows(transaction.table, rows), { sortBy });
  transaction.add(files);
  return rowCount;
}

/** The same for a source. DuckDB runs the branches of a UNION into one COPY in turn, so each part gets its own. */
export async function insertSource(
  transaction: Transaction,
  source: OpenSource,
  sortBy?: readonly string[],
): Promise<number> {
  const counts = await inParallel(source.parts ?? [source.sql], availableParallelism(), (part) =>
    insertRows(transaction, conformedRows(transaction.table, { ...source, sql: part }), sortBy),
  );
  return counts.reduce((total, count) => total + count, 0);
}

export async function append(transaction: Transaction, source: OpenSource, options: AppendOptions): Promise<Outcome> {
  checkChoice('schemaMode', options.schemaMode, ['merge']);
  if (options.schemaMode) mergeSchema(transaction, source.fields);
  const inserted = await insertSource(transaction, source, options.sortBy);
  return {
    name: 'WRITE',
    parameters: { mode: 'Append', partitionBy: transaction.table.metadata.partitionColumns },
    metrics: { numOutputRows: inserted },
    inserted,
    always: options.userMetadata !== undefined,
  };
}
