/** Turns a merge's clauses into SQL over the aliases `source` and `target`. */
import { PodiumError } from '../errors.js';
import { findField, nullableField, requireField, sameName } from '../schema/fields.js';
import type { Field } from '../schema/types.js';
import { optionalSql } from '../sql/expression.js';
import { Sql, sql } from '../sql/sql.js';
import type { Transaction } from '../transaction/transaction.js';
import { mergeSchema } from '../write/append.js';
import type { OpenSource } from '../write/source.js';
import { type Assigned, newRow, typeAssignments } from './assignments.js';
import type { Edit } from './marks.js';
import type { Clause, MergeOptions } from './merge-builder.js';

export interface ResolvedClause {
  readonly when: Clause['when'];
  readonly condition: Sql;
  readonly edit: Edit;
}

function checkClauses(clauses: readonly Clause[], table: string): void {
  const invalid = (problem: string) =>
    new PodiumError('INVALID_MERGE', `The merge into ${table} ${problem}. Nothing was changed.`, { table });
  if (clauses.length === 0) throw invalid('has no clause. Add one, such as whenNotMatchedInsertAll()');
  clauses.forEach(({ when, where }, index) => {
    if (where !== undefined || !clauses.slice(index + 1).some((later) => later.when === when)) return;
    throw invalid(`has a ${when} clause without a condition before another, which could never apply`);
  });
}

/** A source that has a column which nothing uses, and lacks one of the table's, has most likely misspelt it. */
function checkSpelling(
  { table }: Transaction,
  source: OpenSource,
  clauses: readonly Clause[],
  on: MergeOptions['on'],
): void {
  const expressions = [on, ...clauses.flatMap(({ where, values }) => [where, ...Object.values(values ?? {})])].flat();
  const code = expressions.map((each) => (each instanceof Sql ? each.render() : String(each)).toLowerCase()).join(' ');
  for (const { action, values, except = [] } of clauses) {
    if (action === 'delete' || values) continue;
    const counts = ({ name }: Field) => !except.some((other) => sameName(other, name));
    const unused = source.fields.find(
      (each) => counts(each) && !findField(table.schema, each.name) && !code.includes(each.name.toLowerCase()),
    );
    const lacking = table.schema.filter((each) => counts(each) && !findField(source.fields, each.name));
    if (!unused || lacking.length === 0) continue;
    throw new PodiumError(
      'SCHEMA_MISMATCH',
      `The source of the merge into ${table.location} has the column ${unused.name}, which the table does not, and lacks ` +
        `${lacking.map(({ name }) => name).join(', ')}. Nothing was changed. Correct its name, list it in \`except\`, or add it with schemaMode: 'merge'.`,
      { table: table.location, column: unused.name },
    );
  }
}

async function assignedBy(transaction: Transaction, source: OpenSource, clause: Clause, evolves: boolean) {
  const { schema, location } = transaction.table;
  if (clause.action === 'delete') return [];
  if (clause.values) {
    const sides = [
      ...(clause.when === 'notMatched' ? [] : [sql`${await transaction.scan([])} as target`]),
      ...(clause.when === 'notMatchedBySource' ? [] : [sql`${source.sql} as source`]),
    ];
    return typeAssignments(transaction, clause.values, sql.join(sides));
  }
  const except = clause.except ?? [];
  for (const name of except) if (!findField(source.fields, name)) requireField(schema, name, location);
  return source.fields
    .filter(({ name }) => (evolves || findField(schema, name)) && !except.some((other) => sameName(other, name)))
    .map(({ name, type }): Assigned => ({ path: [name], sql: sql.id('source', name), type }));
}

/** Resolves the clauses, after giving the table the new columns that they write if its schema is to be merged. */
export async function resolveClauses(
  transaction: Transaction,
  source: OpenSource,
  clauses: readonly Clause[],
  options: MergeOptions,
): Promise<ResolvedClause[]> {
  const evolves = options.schemaMode === 'merge';
  checkClauses(clauses, transaction.table.location);
  if (!evolves) checkSpelling(transaction, source, clauses, options.on);
  const assignments: Assigned[][] = [];
  for (const clause of clauses) {
    const assigned = await assignedBy(transaction, source, clause, evolves);
    assignments.push(assigned);
    const columns = assigned.flatMap(({ path, type }) =>
      path.length === 1 ? nullableField(path[0] as string, type) : [],
    );
    if (evolves) mergeSchema(transaction, columns);
  }
  return clauses.map(({ when, where, action, values: explicit }, index) => {
    const condition = optionalSql(where) ?? sql`true`;
    if (action === 'delete') return { when, condition, edit: action };
    const { values, keepsOld } = newRow(transaction, assignments[index] as Assigned[], action);
    return {
      when,
      condition,
      edit: { values, readsTarget: keepsOld || explicit !== undefined, readsSource: when !== 'notMatchedBySource' },
    };
  });
}

/** The position among `clauses` of the first one of a kind whose condition is true; NULL if there is none. */
export function firstApplying(clauses: readonly ResolvedClause[], when: Clause['when']): Sql {
  const cases = clauses.flatMap((clause, index) =>
    clause.when === when ? sql`when ${clause.condition} then ${index}` : [],
  );
  return cases.length > 0 ? sql`case ${sql.join(cases, ' ')} end` : sql`cast(null as integer)`;
}
