/** When bad rows stop a build, and how they are reported. */
import { PodiumError } from '@podium-lake/delta';
import type { Job } from '../run/job.js';
import type { RuleResult } from './rule.js';

const DEFAULT_SHARE = 0.1;
/** In a small batch a handful of rows is a large share, yet no sign that it was misread. */
const HANDFUL = 10;

/** What every failed build leaves behind. */
export const NOTHING_PUBLISHED = 'The table is unchanged, and readers still see the last good run.';

/** A count with its noun, as in `1 row` and `1,200 rows`. */
export const rowsInWords = (count: number): string => `${count.toLocaleString('en-US')} row${count === 1 ? '' : 's'}`;

/** Whether so many bad rows fail a build. A share that the user sets holds exactly, however few the rows. */
export function tooManyBad(bad: number, total: number, maxBadRows: number | undefined): boolean {
  if (bad === 0) return false;
  return maxBadRows === undefined ? bad > HANDFUL && bad / total > DEFAULT_SHARE : bad / total > maxBadRows;
}

/** The limit, in the words of an error. */
export function limitInWords(maxBadRows: number | undefined): string {
  return maxBadRows === undefined ? 'too many to be stray mistakes' : `more than maxBadRows (${maxBadRows}) allows`;
}

/** A broken rule in a sentence. */
export function resultInWords({ rule, failed, examples }: RuleResult): string {
  const more = failed > examples.length ? '; …' : '.';
  return `${rowsInWords(failed)} ${failed === 1 ? 'breaks' : 'break'} the rule ${rule}: ${examples.join('; ')}${more}`;
}

/** Throws for a broken rule that is set to fail, and warns of those that are set to warn. */
export function enforce(job: Job, results: readonly RuleResult[]): void {
  const broken = results.filter(({ failed }) => failed > 0);
  const fatal = broken.find(({ onFail }) => onFail === 'fail');
  if (fatal) {
    throw new PodiumError(
      'RULE_FAILED',
      `${job.table.id}: ${resultInWords(fatal)} ${NOTHING_PUBLISHED} ` +
        "Correct the data and build again, or set the rule's onFail to 'quarantine' or 'warn'.",
      { table: job.table.id, rule: fatal.rule, failed: fatal.failed, examples: fatal.examples },
    );
  }
  for (const result of broken) if (result.onFail === 'warn') job.warn(resultInWords(result));
}
