import { PodiumError, sql } from '@podium-lake/delta';
import { columnList } from '../engine/portable-sql.js';
import type { Pipeline } from '../graph/pipeline.js';
import { LAYERS, type Table } from '../graph/table.js';
import { quarantineOf } from '../lake/layout.js';
import type { LakeView } from '../read/lake-view.js';
import { assess, rulesOf, valuesInWords } from './assess.js';
import { type Rule, rule } from './rule.js';
import { ruleInputs } from './rule-reach.js';

/** How one check of one table fared. */
export interface CheckResult {
  readonly table: string;
  /** A rule's name, `key_unique`, `<column>_not_orphaned` or `quarantine_empty`. */
  readonly check: string;
  /** A broken `warn` rule and rows in quarantine only warn. A check is skipped if a table it needs is not built. */
  readonly status: 'passed' | 'warned' | 'failed' | 'skipped';
  /** How many rows break it. */
  readonly failed: number;
  readonly examples: readonly string[];
}

/** All checks of a lake. */
export interface CheckReport {
  /** No check failed. */
  readonly passed: boolean;
  readonly checks: readonly CheckResult[];
}

type Finding = Pick<CheckResult, 'failed' | 'examples'>;

function resultOf(table: Table, check: string, found: Finding | undefined, severity: 'warned' | 'failed'): CheckResult {
  const status = !found ? 'skipped' : found.failed > 0 ? severity : 'passed';
  return { table: table.id, check, status, failed: found?.failed ?? 0, examples: found?.examples ?? [] };
}

async function repeatedKeys(view: LakeView, table: Table): Promise<Finding> {
  const key = columnList(table.key);
  const { rows } = await view.query(sql`
    select ${valuesInWords(table.key)} as _example, sum(_rows) over () as _failed
    from (select ${key}, count(*) as _rows from ${table} _t group by ${key} having count(*) > 1) _repeated
    order by ${key} limit 5`);
  return { failed: Number(rows[0]?._failed ?? 0), examples: rows.map(({ _example }) => String(_example)) };
}

async function quarantined(view: LakeView, table: Table): Promise<Finding> {
  const stored = await view.table(quarantineOf(table));
  const names = stored.schema.map(({ name }) => name);
  const reason = sql.id(names.findLast((name) => name.endsWith('reason')) as string);
  const place = table.layer === 'silver' ? sql`source_file || ', row ' || source_row || ': '` : sql`''`;
  const query = sql`select ${place} || ${reason} as example from _held order by 1 limit 5`;
  const { rows } = await view.query(query, { tables: { _held: stored } });
  return { failed: Number(await stored.count()), examples: rows.map(({ example }) => String(example)) };
}

function allRules(table: Table): Rule[] {
  const links = (table.links ?? []).map(({ column, table: parent, to }) =>
    rule.references(column, parent, { to, name: `${column}_not_orphaned`, onFail: 'fail' }),
  );
  return [...rulesOf(table), ...links];
}

async function checkTable(view: LakeView, table: Table): Promise<CheckResult[]> {
  const built = view.has(table.id);
  const rules = allRules(table);
  const runnable = rules.filter((each) => built && ruleInputs([each]).every(({ id }) => view.has(id)));
  const columns = runnable.length > 0 ? (await view.table(table.id)).schema.map(({ name }) => name) : [];
  const found = await assess(
    { relation: sql`${table}`, columns, key: table.key, run: async (query) => (await view.query(query)).rows },
    runnable,
  );
  const results = rules.map((each) =>
    resultOf(table, each.name, found[runnable.indexOf(each)], each.onFail === 'warn' ? 'warned' : 'failed'),
  );
  if (table.key.length > 0) {
    results.unshift(resultOf(table, 'key_unique', built ? await repeatedKeys(view, table) : undefined, 'failed'));
  }
  if (table.layer !== 'bronze' && view.has(quarantineOf(table))) {
    results.push(resultOf(table, 'quarantine_empty', await quarantined(view, table), 'warned'));
  }
  return results;
}

/** Holds the stored tables against all their rules, the uniqueness of their keys and their links to dimensions. */
export async function checkLake(view: LakeView, pipeline: Pipeline): Promise<CheckReport> {
  const tables = pipeline.tables.toSorted((a, b) => LAYERS.indexOf(a.layer) - LAYERS.indexOf(b.layer));
  const checks: CheckResult[] = [];
  for (const table of tables) checks.push(...(await checkTable(view, table)));
  if (checks.length > 0 && checks.every(({ status }) => status === 'skipped')) {
    throw new PodiumError(
      'NOTHING_TO_CHECK',
      "The lake has none of this pipeline's silver or gold tables. Build them, or name the lake's pipeline with --pipeline.",
    );
  }
  return { passed: checks.every(({ status }) => status !== 'failed'), checks };
}
