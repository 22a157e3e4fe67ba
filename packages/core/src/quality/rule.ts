import type { Sql } from '@podium-lake/delta';

/** What a build does with a row that breaks a rule: report it, set it aside, or stop. */
export type OnFail = 'warn' | 'quarantine' | 'fail';

/** A named condition on a table's rows. A row passes when the check is true or NULL, as in a SQL CHECK. */
export interface Rule {
  readonly name: string;
  readonly check: Sql;
  readonly onFail: OnFail;
}

/** How a rule fared. */
export interface RuleResult {
  readonly rule: string;
  readonly onFail: OnFail;
  readonly failed: number;
  /** A few of the rows that broke it, described in words. */
  readonly examples: readonly string[];
}
