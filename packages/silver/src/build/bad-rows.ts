/** Whether the bad rows of a build are stray mistakes to set aside, or a reason to stop. */
import {
  flag,
  type Job,
  limitInWords,
  NOTHING_PUBLISHED,
  PodiumError,
  type Row,
  type RuleResult,
  rowsInWords,
  type Sql,
  sql,
  tooManyBad,
} from '@podium-lake/core';
import type { Model } from '../definition/model.js';
import { fromFiles, type LedgerFile } from '../rows/ledger.js';
import { limitOf, WAYS_ON } from './file-checks.js';

/** From this many rows on, a file with no good row at all was misread. */
const SMALLEST_MISREAD_FILE = 3;

const inWords = (row: Row): string => `${row._file}, row ${row._row}: ${row._reason}`;

function detailsOf(job: Job, row: Row | undefined) {
  return { table: job.table.id, file: row?._file, row: Number(row?._row), column: row?._column, value: row?._value };
}

function examples(job: Job, judged: Sql, where: Sql): Promise<Row[]> {
  return job.rows(sql`
    select _file, _row, _reason, _column, _value from ${judged} _judged where ${where}
    order by _batch desc, _file, _row limit 3`);
}

/** True for a judged row that breaks the rule at this position, and that nothing has put right. */
export const breaksRule = (index: number): Sql => sql`(_unmended and ${flag(index)} and _check <> 'cast')`;

/** The results of the rules that judge single rows. Throws if one that is set to fail is broken. */
export async function rowRuleResults(
  job: Job,
  model: Model,
  judged: Sql,
  failures: readonly number[],
): Promise<RuleResult[]> {
  const results: RuleResult[] = [];
  for (const [index, { name, onFail }] of model.rowRules.entries()) {
    const failed = failures[index] ?? 0;
    const rows = failed > 0 ? await examples(job, judged, breaksRule(index)) : [];
    if (onFail === 'fail' && failed > 0) {
      throw new PodiumError(
        'RULE_FAILED',
        `${job.table.id}: the rule ${name} is broken by ${rowsInWords(failed)}. ${rows.map(inWords).join('. ')}. ` +
          `${NOTHING_PUBLISHED} Build again with the rows corrected, or set the rule's onFail to 'quarantine' or 'warn'.`,
        { ...detailsOf(job, rows[0]), rule: name, failed },
      );
    }
    results.push({ rule: name, onFail, failed, examples: rows.map(inWords) });
  }
  return results;
}

interface Tally {
  /** Those that have a bad row. */
  readonly files: readonly LedgerFile[];
  readonly rows: number;
  readonly bad: number;
}

/** Throws if too many rows are bad, of all these files or, by default, of one of them. */
export async function checkShare(job: Job, model: Model, judged: Sql, files: readonly LedgerFile[]): Promise<void> {
  const limit = limitOf(job, model);
  const counts = await job.rows(sql`
    select _batch, _file, count(*) as bad from ${judged} _judged where _unmended group by _batch, _file`);
  const badOf = new Map(counts.map((row) => [`${row._batch}/${row._file}`, Number(row.bad)]));
  const each = files.map((file): Tally => {
    const bad = badOf.get(`${file.batch}/${file.name}`) ?? 0;
    return { files: bad > 0 ? [file] : [], rows: file.rows, bad };
  });
  const sum = (of: 'rows' | 'bad') => each.reduce((total, tally) => total + tally[of], 0);
  const together = { files: each.flatMap((tally) => tally.files), rows: sum('rows'), bad: sum('bad') };
  const misread = ({ bad, rows }: Tally) =>
    tooManyBad(bad, rows, limit) || (limit === undefined && bad === rows && rows >= SMALLEST_MISREAD_FILE);
  const culprit = [...(limit === undefined ? each : []), together].find(misread);
  if (!culprit) return;
  const rows = await examples(job, judged, sql`_unmended and ${fromFiles(culprit.files)}`);
  const where = culprit === together && files.length > 1 ? `${files.length} files` : culprit.files[0]?.name;
  throw new PodiumError(
    'TOO_MANY_BAD_ROWS',
    `${job.table.id}: ${culprit.bad.toLocaleString('en-US')} of ${rowsInWords(culprit.rows)} in ${where} are bad, ` +
      `${limitInWords(limit)}. ${rows.map(inWords).join('. ')}. ${NOTHING_PUBLISHED} ${WAYS_ON}`,
    { ...detailsOf(job, rows[0]), bad: culprit.bad, rows: culprit.rows },
  );
}

/** Tells of the rows that this build set aside. */
export async function warnOfQuarantine(job: Job, judged: Sql, count: number): Promise<void> {
  const rows = (await examples(job, judged, sql`_fate = 'quarantined'`)).slice(0, count);
  const more = count > rows.length ? ' …' : '';
  job.warn(`${rowsInWords(count)} set aside in quarantine.${job.table.name}. ${rows.map(inWords).join('. ')}.${more}`);
}
