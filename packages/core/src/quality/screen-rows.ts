import { type Field, PodiumError, type Sql, sql } from '@podium-lake/delta';
import { field } from '../columns/column.js';
import { columnList, noRows } from '../engine/portable-sql.js';
import type { Job, Scope } from '../run/job.js';
import { assess, flag, flagged, reasonOf, rulesOf } from './assess.js';
import { enforce, limitInWords, NOTHING_PUBLISHED, resultInWords, rowsInWords, tooManyBad } from './bad-rows.js';
import type { RuleResult } from './rule.js';

/** Typed rows on their way into a table. */
export interface Candidates {
  /** A SELECT that has at least the fields, and each key once. Its other columns are passed on. */
  readonly rows: Sql;
  readonly fields: readonly Field[];
  readonly key: readonly string[];
  /** The part of the table that the rows stand for. Its columns must be among the fields. */
  readonly scope?: Scope | undefined;
  readonly maxBadRows?: number | undefined;
}

/** A name that is not taken: the one wanted, with a prefix if need be. */
export function freeName(wanted: string, prefix: string, taken: readonly string[]): string {
  return taken.includes(wanted) ? freeName(prefix + wanted, prefix, taken) : wanted;
}

/**
 * Applies the table's rules and required columns, brings its quarantine table up to date within the scope, and
 * returns a SELECT of the rows that pass. With no rule it runs nothing.
 */
export async function screenRows(job: Job, candidates: Candidates): Promise<{ rows: Sql; rules: RuleResult[] }> {
  const { fields, key, scope } = candidates;
  const rules = rulesOf(job.table);
  if (rules.length === 0 && !job.quarantine.fields) return { rows: candidates.rows, rules: [] };

  const columns = fields.map(({ name }) => name);
  const relation = sql`(${candidates.rows})`;
  const results = await assess({ relation, columns, key, run: (query) => job.rows(query) }, rules);
  enforce(job, results);
  const broken = rules.filter(({ onFail }, index) => onFail === 'quarantine' && results[index]?.failed);
  if (broken.length === 0 && !job.quarantine.fields) return { rows: candidates.rows, rules: results };

  const reason = freeName('reason', 'quarantine_', columns);
  const stored = { fields: [...fields, field(reason, 'string', 'The rules that the row breaks')], key, scope };
  if (broken.length === 0) {
    await job.quarantine.sync({ ...stored, rows: noRows(stored.fields) });
    return { rows: candidates.rows, rules: results };
  }

  const staged = await job.stage(sql`select * from ${flagged(relation, broken)} _flagged`);
  const isBad = sql.or(broken.map((_, index) => flag(index)));
  const [counted] = await job.rows(sql`select count(*) as bad from ${staged.sql} _flagged where ${isBad}`);
  const bad = Number(counted?.bad);
  const causes = results.filter(({ onFail, failed }) => onFail === 'quarantine' && failed > 0).map(resultInWords);
  const limit = job.maxBadRows ?? candidates.maxBadRows;
  if (tooManyBad(bad, staged.rowCount, limit)) {
    throw new PodiumError(
      'TOO_MANY_BAD_ROWS',
      `${job.table.id}: ${bad} of ${rowsInWords(staged.rowCount)} are bad, ${limitInWords(limit)}. ${causes.join(' ')} ` +
        `${NOTHING_PUBLISHED} Correct the data or the rule, or raise maxBadRows (--max-bad-rows) to quarantine them.`,
      { table: job.table.id, bad, rows: staged.rowCount },
    );
  }
  const reasons = broken.map((each, index) => sql`case when ${flag(index)} then ${reasonOf(each, columns)} end`);
  await job.quarantine.sync({
    ...stored,
    rows: sql`
      select ${columnList(columns)}, concat_ws('; ', ${reasons}) as ${sql.id(reason)}
      from ${staged.sql} _flagged where ${isBad}`,
  });
  job.warn(`${rowsInWords(bad)} set aside in quarantine.gold_${job.table.name}. ${causes.join(' ')}`);
  const passedOn = (await job.describe(candidates.rows)).map(({ name }) => name);
  return { rows: sql`select ${columnList(passedOn)} from ${staged.sql} _flagged where not ${isBad}`, rules: results };
}
