import { Sql, type SqlValue, sql } from '@podium-lake/delta';
import { columnList } from '../engine/portable-sql.js';
import { invalidDefinition } from '../errors.js';
import type { Table } from '../graph/table.js';

/** What a build does with a row that breaks a rule: report it, set it aside, or stop. */
export type OnFail = 'warn' | 'quarantine' | 'fail';

/** A named condition on a table's rows. A row passes when the check is true or NULL, as in a SQL CHECK. */
export interface Rule {
  readonly name: string;
  /** Over the table's columns. It may read other tables in a subquery, and other rows through a window. */
  readonly check: Sql;
  readonly onFail: OnFail;
  /** The columns that describe a failing row, after its key. By default, those that the check mentions. */
  readonly show?: readonly string[];
}

/** How a rule fared. */
export interface RuleResult {
  readonly rule: string;
  readonly onFail: OnFail;
  readonly failed: number;
  /** A few of the rows that broke it, described in words. */
  readonly examples: readonly string[];
}

/** What every built-in rule takes. */
export interface RuleOptions {
  /** The column and the kind of rule by default, as in `grid_range`. */
  readonly name?: string;
  /** 'quarantine' by default. */
  readonly onFail?: OnFail;
}

function builtIn(kind: string, columns: readonly string[], check: Sql, options: RuleOptions = {}): Rule {
  const { name = [...columns, kind].join('_'), onFail = 'quarantine' } = options;
  return { name, check, onFail, show: columns };
}

function listOf(kind: string, columns: string | readonly string[]): readonly string[] {
  if (columns.length === 0) throw invalidDefinition(`rule.${kind}()`, 'it needs a column.');
  return typeof columns === 'string' ? [columns] : columns;
}

/**
 * The built-in rules. NULL passes all but `required`.
 *
 * @example expect: [rule.range('grid', { min: 0, max: 40 }), rule.references('race_id', races, { onFail: 'warn' })]
 */
export const rule = {
  /** The columns have a value. */
  required(columns: string | readonly string[], options?: RuleOptions): Rule {
    const names = listOf('required', columns);
    return builtIn('required', names, sql.and(names.map((name) => sql`${sql.id(name)} is not null`)), options);
  },

  /** No two rows have the same values in these columns. Every row that shares them fails. */
  unique(columns: string | readonly string[], options?: RuleOptions): Rule {
    const names = listOf('unique', columns);
    const alone = sql`count(*) over (partition by ${columnList(names)}) = 1`;
    return builtIn('unique', names, sql.or([...names.map((name) => sql`${sql.id(name)} is null`), alone]), options);
  },

  /** The value is from `min` to `max`, both included. Either may be left out. */
  range(column: string, bounds: { min?: SqlValue; max?: SqlValue } & RuleOptions, options?: RuleOptions): Rule {
    const conditions = [
      ...(bounds.min == null ? [] : [sql`${sql.id(column)} >= ${bounds.min}`]),
      ...(bounds.max == null ? [] : [sql`${sql.id(column)} <= ${bounds.max}`]),
    ];
    if (conditions.length === 0)
      throw invalidDefinition(`rule.range('${column}')`, 'give it { min }, { max } or both.');
    return builtIn('range', [column], sql.and(conditions), { ...bounds, ...options });
  },

  /** The value is one of these. */
  oneOf(column: string, values: readonly SqlValue[], options?: RuleOptions): Rule {
    // A NULL in the list would let every value pass.
    const accepted = values.filter((value) => value !== null);
    if (accepted.length === 0) throw invalidDefinition(`rule.oneOf('${column}')`, 'it accepts no value.');
    return builtIn('one_of', [column], sql`${sql.id(column)} in (${accepted})`, options);
  },

  /** The value is found in a column of another table: `to`, or else that table's key, or else the same name. */
  references(column: string, table: Table<unknown>, options: { to?: string } & RuleOptions = {}): Rule {
    const to = sql.id('_referenced', options.to ?? (table.key.length === 1 ? (table.key[0] as string) : column));
    const found = sql`${sql.id(column)} in (select ${to} from ${table} _referenced where ${to} is not null)`;
    return builtIn('references', [column], sql`${sql.id(column)} is null or ${found}`, options);
  },
};

/** Throws unless a table's rules and its share of bad rows are well formed. */
export function validateRules(table: string, rules: readonly Rule[], maxBadRows?: number): void {
  if (maxBadRows !== undefined && !(maxBadRows >= 0 && maxBadRows <= 1)) {
    throw invalidDefinition(table, `maxBadRows is a share from 0 to 1, such as 0.05, and not ${maxBadRows}.`);
  }
  const names = new Set<string>();
  for (const { name, check, onFail } of rules) {
    if (typeof name !== 'string' || name === '') throw invalidDefinition(table, 'a rule has no name.');
    if (names.has(name)) throw invalidDefinition(table, `two rules are named ${name}. Give one another name.`);
    names.add(name);
    if (!(check instanceof Sql)) throw invalidDefinition(table, `write the check of ${name} with the sql template.`);
    if (!['warn', 'quarantine', 'fail'].includes(onFail)) {
      throw invalidDefinition(table, `the rule ${name} needs onFail: 'warn', 'quarantine' or 'fail'.`);
    }
  }
}
