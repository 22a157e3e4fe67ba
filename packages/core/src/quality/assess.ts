/** Counts the rows that break rules, and describes a few. */
import { type Row, type Sql, sql } from '@podium-lake/delta';
import type { Table } from '../graph/table.js';
import { type Rule, type RuleResult, rule } from './rule.js';
import { columnsOfRule } from './rule-reach.js';

const EXAMPLES = 5;

/** Rows to hold against rules. */
export interface Subject {
  /** Stands after FROM. */
  readonly relation: Sql;
  readonly columns: readonly string[];
  readonly key: readonly string[];
  run(query: Sql): Promise<Row[]>;
}

/** A user's expression in brackets. The line break ends a comment that it may close with. */
export const enclosed = (expression: Sql): Sql => sql`(${expression}
)`;

/** True for a row that breaks the rule, and never NULL. */
export const breaks = ({ check }: Rule): Sql => sql`(not coalesce(${enclosed(check)}, true))`;

/** The column that {@link flagged} adds for the rule at this position. */
export const flag = (index: number): Sql => sql.id(`_broke_${index}`);

/** A relation with a flag for each rule after its own columns. */
export function flagged(relation: Sql, rules: readonly Rule[]): Sql {
  if (rules.length === 0) return relation;
  const flags = rules.map((each, index) => sql`${breaks(each)} as ${flag(index)}`);
  return sql`(select _row.*, ${flags} from ${relation} _row)`;
}

/** A table's rules, after one for each required column that they do not cover. */
export function rulesOf(table: Table): Rule[] {
  const required = Object.entries(table.columns)
    .filter(([, { spec }]) => spec.required)
    .map(([name]) => rule.required(name));
  return [...required.filter(({ name }) => !table.rules.some((own) => own.name === name)), ...table.rules];
}

/** Text such as `driver_id = 7, code = NULL` for the row at hand. */
export function valuesInWords(columns: readonly string[]): Sql {
  const shown = (column: string) => sql`coalesce(${sql.cast(sql.id(column), 'string')}, 'NULL')`;
  if (columns.length === 0) return sql`'this row'`;
  return sql`concat_ws(', ', ${columns.map((column) => sql`${`${column} = `} || ${shown(column)}`)})`;
}

/** Why the row at hand is bad, when it breaks this rule. */
export function reasonOf(broken: Rule, columns: readonly string[]): Sql {
  return sql`${`the rule ${broken.name} fails for `} || ${valuesInWords(columnsOfRule(broken, columns))}`;
}

/** The results of rules whose failures are already counted. Examples are the rows with the highest keys. */
export async function withExamples(
  subject: Subject,
  rules: readonly Rule[],
  failures: readonly number[],
): Promise<RuleResult[]> {
  const results: RuleResult[] = [];
  for (const [index, each] of rules.entries()) {
    const failed = failures[index] ?? 0;
    const shown = [...new Set([...subject.key, ...columnsOfRule(each, subject.columns)])];
    const order = shown.length > 0 ? shown.map((column) => sql`${sql.id(column)} desc`) : sql`1`;
    const query = sql`
      select ${valuesInWords(shown)} as _example from ${flagged(subject.relation, [each])} _flagged
      where ${flag(0)} order by ${order} limit ${EXAMPLES}`;
    const examples = failed > 0 ? (await subject.run(query)).map((row) => String(row._example)) : [];
    results.push({ rule: each.name, onFail: each.onFail, failed, examples });
  }
  return results;
}

/** Holds rows against rules: one query, and one more for each rule that is broken. */
export async function assess(subject: Subject, rules: readonly Rule[]): Promise<RuleResult[]> {
  if (rules.length === 0) return [];
  const names = rules.map((_, index) => `failed_${index}`);
  const counts = names.map((name, index) => sql`count_if(${flag(index)}) as ${sql.id(name)}`);
  const [row] = await subject.run(sql`select ${counts} from ${flagged(subject.relation, rules)} _flagged`);
  return withExamples(
    subject,
    rules,
    names.map((name) => Number(row?.[name] ?? 0)),
  );
}
