/** What a rule looks at besides the row that it judges, which decides how much a build must judge again. */
import { type Sql, sql } from '@podium-lake/delta';
import { isTable, type Table } from '../graph/table.js';
import type { Job } from '../run/job.js';
import type { Rule } from './rule.js';

/** An expression's text without its string literals. */
function codeOf(expression: Sql): string {
  return expression
    .resolve(() => sql`_table`)
    .render()
    .replace(/"[^"]*"|'[^']*'/g, (quoted) => (quoted.startsWith('"') ? quoted : "''"));
}

/** The tables that rules read. They are upstream of the table that has the rules. */
export function ruleInputs(rules: readonly Rule[]): Table[] {
  return [...new Set(rules.flatMap(({ check }) => check.references()))].filter(isTable);
}

/** Whether an expression has a window, so that its value for one row depends on the others. */
export function spansRows(expression: Sql): boolean {
  return /\bover\s*\(/i.test(codeOf(expression));
}

/** Whether an expression has a subquery. */
export function hasSubquery(expression: Sql): boolean {
  return /\bselect\b/i.test(codeOf(expression));
}

/** Whether rows that did not change may now fare differently under the table's rules. */
export function needsAllRows(job: Job): boolean {
  const { rules } = job.table;
  if (!job.incremental || rules.some(({ check }) => spansRows(check))) return true;
  return ruleInputs(rules).some((input) => job.changeOf(input) !== 'none');
}

/** Of a table's columns, those that a rule is about. */
export function columnsOfRule(rule: Rule, columns: readonly string[]): readonly string[] {
  if (rule.show) return rule.show;
  const words = new Set(
    codeOf(rule.check)
      .toLowerCase()
      .match(/[\p{L}\p{N}_]+/gu),
  );
  return columns.filter((column) => words.has(column.toLowerCase()));
}
