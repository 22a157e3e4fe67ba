import {
  assess,
  columnList,
  enforce,
  type Job,
  type JobOutcome,
  type RuleResult,
  type Sql,
  type Subject,
  sql,
  withExamples,
} from '@podium-lake/core';
import { type Model, PROCESSING_TIMESTAMP } from '../definition/model.js';
import { tableRules } from '../rows/census.js';
import { type LedgerFile, ledgerOf } from '../rows/ledger.js';
import { breaksRule, checkShare, rowRuleResults, warnOfQuarantine } from './bad-rows.js';
import { type Choice, chooseRows, freshFrom } from './choose-rows.js';
import { holdContest } from './contest.js';
import { checkAmbiguity, checkColumns, freshFiles } from './file-checks.js';
import { syncQuarantine } from './quarantine.js';

/** What became of the chosen rows. The counts are of the fresh ones. */
interface Settlement {
  /** A SELECT of the winner of each key. */
  readonly winners: Sql;
  /** The judged rows, if any is quarantined. */
  readonly quarantine?: Sql | undefined;
  readonly superseded: number;
  readonly quarantined: number;
  readonly duplicates: number;
  readonly rules: readonly RuleResult[];
}

function subjectOf(job: Job, model: Model, winners: Sql): Subject {
  return { relation: sql`(${winners})`, columns: model.stored, key: model.key, run: (query) => job.rows(query) };
}

/** Every row wins its key, so the census has counted all there is to count. */
async function settleClean(job: Job, { census }: Choice): Promise<Settlement> {
  const { model } = census.plan;
  const winners = sql`select ${columnList(model.stored)} from ${census.typed} _typed`;
  const results = await withExamples(subjectOf(job, model, winners), tableRules(model), census.failures);
  enforce(job, results);
  const passed = model.rowRules.map(({ name, onFail }) => ({ rule: name, onFail, failed: 0, examples: [] }));
  return { winners, superseded: 0, quarantined: 0, duplicates: 0, rules: [...passed, ...results] };
}

async function settleByContest(job: Job, { census, firstFresh }: Choice, files: LedgerFile[]): Promise<Settlement> {
  const { model } = census.plan;
  const fresh = freshFrom(firstFresh);
  const { judged, unopposed } = await holdContest(job, census);
  const tests = {
    superseded: sql`${fresh} and _fate = 'superseded'`,
    quarantined: sql`${fresh} and _fate = 'quarantined'`,
    held: sql`_fate = 'quarantined'`,
    unmended: sql`${fresh} and _unmended`,
    duplicates: sql`${fresh} and _repeats`,
    ...Object.fromEntries(model.rowRules.map((_, index) => [`failed_${index}`, breaksRule(index)])),
  };
  const counts = Object.entries(tests).map(([name, test]) => sql`count_if(${test}) as ${sql.id(name)}`);
  const [row] = await job.rows(sql`select ${counts} from ${judged} _judged`);
  const count = (name: string) => Number(row?.[name] ?? 0);

  const failures = model.rowRules.map((_, index) => count(`failed_${index}`));
  const ofRows = await rowRuleResults(job, model, judged, failures);
  if (count('unmended') > 0) await checkShare(job, model, judged, files);
  const select = (where: Sql) => {
    const winners = sql`select ${columnList(model.stored)} from ${judged} _judged where ${where}`;
    return unopposed ? sql`${winners} union all ${unopposed}` : winners;
  };
  const ofTable = await assess(subjectOf(job, model, select(sql`_fate = 'applied' or _ousted`)), tableRules(model));
  enforce(job, ofTable);
  return {
    winners: select(sql`_fate = 'applied'`),
    quarantine: count('held') > 0 ? judged : undefined,
    superseded: count('superseded'),
    quarantined: count('quarantined'),
    duplicates: count('duplicates'),
    rules: [...ofRows, ...ofTable],
  };
}

/** Brings a silver table and its quarantine up to date with bronze. */
export async function buildSilver(job: Job, model: Model): Promise<JobOutcome> {
  const ledger = ledgerOf(job, model.from);
  const choice = await chooseRows(job, model, ledger);
  const { census, reach } = choice;
  const files = freshFiles(ledger, choice.firstFresh);
  checkColumns(job, model, files);
  await checkAmbiguity(job, choice);

  const ousts = tableRules(model).some(({ onFail }, index) => onFail === 'quarantine' && census.failures[index]);
  const settled = census.clean && !ousts ? await settleClean(job, choice) : await settleByContest(job, choice, files);
  const { winners, superseded, quarantined, duplicates, rules } = settled;
  // A rule can turn against old rows too, so more rows may enter than are fresh.
  const setAside = Math.max(quarantined, await syncQuarantine(job, choice, settled.quarantine));
  if (settled.quarantine && setAside > 0) await warnOfQuarantine(job, settled.quarantine, setAside);
  if (reach === 'all' || census.rows > 0) {
    await job.target.sync({
      rows: winners,
      fields: [...model.fields, PROCESSING_TIMESTAMP],
      key: model.key,
      scope: reach === 'newest' ? await job.scope(winners, model.key) : choice.scope,
      stamps: { updated: PROCESSING_TIMESTAMP.name },
      partitionBy: model.partitionBy,
      sortBy: model.sortBy,
    });
  }
  const accounting = { read: census.fresh, applied: census.fresh - superseded - quarantined, superseded, quarantined };
  return { accounting, duplicates, nulls: census.nulls, rules };
}
