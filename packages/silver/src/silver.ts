import { type Columns, type RowOfColumns, type Table, tableIdentity } from '@podium-lake/core';
import { buildSilver } from './build/build-silver.js';
import { identifyInputs, modelOf } from './definition/model.js';
import type { SilverOptions } from './definition/options.js';
import { validate } from './definition/validate.js';
import { historyTable } from './history.js';

/** The row of a silver table: its stored columns, of which the key's are never NULL, and the audit column. */
export type SilverRow<Declared extends Columns, Key extends keyof Declared, Omitted extends keyof Declared> = {
  [Name in Exclude<keyof Declared, Omitted>]: Name extends Key
    ? NonNullable<RowOfColumns<Declared>[Name]>
    : RowOfColumns<Declared>[Name];
} & { processing_timestamp: string };

/**
 * A cleaned table: real types, real NULLs and one row for each key. The newest good row of a key wins, whatever the
 * order of arrival, and a row that cannot be read exactly or breaks a rule goes to `quarantine.<name>`.
 *
 * @example
 * silver('drivers', {
 *   from: bronze('drivers'),
 *   key: ['driver_id'],
 *   columns: { driver_id: col.int(), dob: col.date(), nationality: col.string() },
 * });
 */
export function silver<
  Declared extends Columns,
  Key extends keyof Declared & string,
  Omitted extends keyof Declared & string = never,
>(
  name: string,
  options: Omit<SilverOptions<Declared>, 'key' | 'omit'> & { key: readonly Key[]; omit?: readonly Omitted[] },
): Table<SilverRow<Declared, Key, Omitted>> {
  const identity = tableIdentity('silver', name);
  const declared = options as SilverOptions;
  validate(identity.id, declared);
  const model = modelOf(declared);
  const content = { ...declared, description: undefined, maxBadRows: undefined };
  const table: Table<never> = {
    ...identity,
    kind: 'silver',
    description: model.description,
    key: model.key,
    columns: Object.fromEntries(Object.entries(declared.columns).filter(([column]) => !model.omit?.includes(column))),
    rules: model.rules,
    upstream: () => [...new Set([model.from, ...model.consulted, ...identifyInputs(model)])],
    definition: () => content,
    build: (job) => buildSilver(job, model),
  };
  return Object.assign(table, { history: historyTable(table, model) });
}
