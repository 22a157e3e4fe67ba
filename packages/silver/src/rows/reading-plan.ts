import { sql } from '@podium-lake/core';
import type { Model, ReadColumn } from '../definition/model.js';
import type { Convention, ReadContext } from '../reading/reader.js';
import { fromFiles, type Ledger, type LedgerFile } from './ledger.js';

/** How a column of a file is written. */
export interface Verdict {
  readonly file: LedgerFile;
  readonly column: string;
  readonly convention: Convention;
  /** Most of the column's values cannot be read until an option is set. */
  readonly blocked: boolean;
}

/** How some bronze rows are to be read. */
export interface ReadingPlan {
  readonly model: Model;
  readonly ledger: Ledger;
  /** The columns that have text that is not plain. The others take only the engine's cast. */
  readonly irregular: ReadonlySet<string>;
  readonly verdicts: readonly Verdict[];
}

/** The plan that takes all text for plain. A census tells whether that is so. */
export const plainPlan = (model: Model, ledger: Ledger): ReadingPlan => ({
  model,
  ledger,
  irregular: new Set(),
  verdicts: [],
});

/** What the reader of a column is told. */
export function contextOf({ model, verdicts }: ReadingPlan, { name }: ReadColumn): ReadContext {
  const own = verdicts.filter(({ column }) => column === name);
  return {
    follows: (convention) =>
      sql`(${fromFiles(own.filter((verdict) => verdict.convention === convention).map(({ file }) => file))})`,
    twoDigitYearsFrom: model.twoDigitYearsFrom,
  };
}
