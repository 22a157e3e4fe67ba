import { messageOf, PodiumError } from '@podium-lake/delta';
import type { Engine } from '../engine/engine.js';
import type { Table } from '../graph/table.js';
import type { LakeContext } from '../lake/lake-context.js';
import type { ActiveRun } from './exclusive-run.js';
import { type Decision, decide, type Situation, type Step } from './plan.js';
import type { TableResult } from './run-record.js';
import { type OpenJob, openJob } from './table-job.js';
import { NO_ROWS } from './table-target.js';

/** What the tables of one build share. */
export interface BuildContext extends Situation {
  readonly lake: LakeContext;
  readonly run: ActiveRun;
  readonly engine: Engine;
  readonly pipeline: readonly Table[];
  readonly maxBadRows: number | undefined;
}

type Outcome = Omit<TableResult, 'version' | 'milliseconds'>;

/** Brings one table up to date, once its inputs are. */
export async function buildTable(step: Step, context: BuildContext): Promise<TableResult> {
  const start = performance.now();
  const { id } = step.table;
  try {
    const decision = await decide(step, context);
    let outcome: Outcome = { table: id, action: 'skip', reason: decision.reason, ...NO_ROWS, quarantined: 0 };
    if (decision.action !== 'skip') {
      context.run.emit({ type: 'started', table: id });
      outcome = await attempt(step, decision, context);
    }
    return { ...outcome, version: step.stored.version ?? -1, milliseconds: Math.round(performance.now() - start) };
  } catch (cause) {
    if (cause instanceof PodiumError && cause.message.includes(id)) throw cause;
    const { code, details } = cause instanceof PodiumError ? cause : { code: 'RUN_FAILED', details: {} };
    throw new PodiumError(code, `${id} was not built: ${messageOf(cause)}`, { ...details, table: id }, { cause });
  }
}

async function attempt(step: Step, decision: Decision, context: BuildContext): Promise<Outcome> {
  const { table, action, reason } = decision;
  const session = await context.engine.openSession();
  let job: OpenJob | undefined;
  try {
    job = await openJob(step, decision, session, context);
    const outcome = await step.table.build(job);
    step.stored.built = job.built();
    const { inserted, updated } = job.quarantine.counts;
    return { table, action, reason, ...job.target.counts, quarantined: inserted + updated, ...outcome };
  } catch (error) {
    if (!job || context.run.signal.aborted || !isWorthRebuilding(job, error)) throw error;
  } finally {
    await session.close();
  }
  return attempt(step, { table, action: 'rebuild', reason: 'the changes to its inputs could not be read' }, context);
}

/** A vacuumed file shows up as the engine's own failure when an earlier version is scanned. */
function isWorthRebuilding(job: OpenJob, error: unknown): boolean {
  if (!job.incremental || job.target.written || !(error instanceof PodiumError)) return false;
  return (
    error.code === 'CHANGES_UNAVAILABLE' || (job.readThePast && /SQL|NOT_FOUND|UNAVAILABLE|MISSING/.test(error.code))
  );
}
