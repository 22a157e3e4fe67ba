import { PodiumError } from '@podium-lake/delta';
import type { Pipeline } from '../graph/pipeline.js';
import type { BuildOptions, Lakehouse } from '../index.js';
import type { Run } from '../run/run-record.js';
import { type Clock, sleepUntil, systemClock } from './clock.js';
import { timetable } from './timetable.js';

/** What a schedule tells its caller. */
export type ScheduleEvent =
  | { readonly type: 'waiting'; readonly until: Date; readonly timezone: string; readonly retry: boolean }
  | { readonly type: 'building'; readonly reason: 'first' | 'missed' | 'due' | 'retry' }
  | { readonly type: 'built'; readonly run: Run }
  | { readonly type: 'failed'; readonly error: unknown };

/** When to build, and how. */
export interface ScheduleOptions {
  /** Five fields, or six with seconds first. By default `0 22 * * 0`: Sundays at 22:00. */
  readonly cron?: string | undefined;
  /** An IANA name. By default the machine's. */
  readonly timezone?: string | undefined;
  /** How often a failed build is tried again, after 1, 2, 4… minutes and at most an hour. By default 5. */
  readonly retries?: number | undefined;
  readonly build?: Omit<BuildOptions, 'signal'> | undefined;
  /** Ends the schedule, and stops a build that is under way. */
  readonly signal?: AbortSignal | undefined;
  readonly clock?: Clock | undefined;
  readonly onEvent?: ((event: ScheduleEvent) => void) | undefined;
}

type Reason = Extract<ScheduleEvent, { type: 'building' }>['reason'];

/** Mistakes that waiting does not mend. */
const PERMANENT = new Set(['INVALID_OPTION', 'INVALID_DEFINITION']);

const backOff = (failures: number) => Math.min(2 ** (failures - 1), 60) * 60_000;

/**
 * Builds a pipeline at each time of a cron expression, until the signal aborts. Builds never overlap, and times
 * that were missed, while it was down or busy, are made up for by one build. A failed build is an event and is
 * tried again; only a wrong option or definition is thrown.
 */
export async function schedule(
  lake: Pick<Lakehouse, 'build' | 'runs'>,
  pipeline: Pipeline,
  options: ScheduleOptions = {},
): Promise<void> {
  const { cron = '0 22 * * 0', timezone = Intl.DateTimeFormat().resolvedOptions().timeZone, retries = 5 } = options;
  const { signal = new AbortController().signal, clock = systemClock, onEvent } = options;
  const nextAfter = await timetable(cron, timezone);
  if (!nextAfter(clock.now())) throw new PodiumError('INVALID_OPTION', `The time "${cron}" never comes.`, { cron });

  const scheduledAfter = (start: Date) => {
    const at = nextAfter(start);
    return at && { at, reason: (at <= clock.now() ? 'missed' : 'due') as Reason };
  };
  const last = await lastBuild(lake);
  let next = last ? scheduledAfter(last) : { at: clock.now(), reason: 'first' as Reason };
  let failures = 0;
  while (next && !signal.aborted) {
    if (next.at > clock.now()) onEvent?.({ type: 'waiting', until: next.at, timezone, retry: next.reason === 'retry' });
    await sleepUntil(next.at, clock, signal);
    if (signal.aborted) return;

    const start = clock.now();
    if (next.reason !== 'retry') failures = 0;
    onEvent?.({ type: 'building', reason: next.reason });
    const outcome = await lake.build(pipeline, { ...options.build, signal }).then(
      (run) => ({ type: 'built' as const, run }),
      (error: unknown) => ({ type: 'failed' as const, error }),
    );
    next = scheduledAfter(start);
    if (outcome.type === 'failed') {
      if (signal.aborted) return;
      if (outcome.error instanceof PodiumError && PERMANENT.has(outcome.error.code)) throw outcome.error;
      failures += 1;
      const at = new Date(clock.now().getTime() + backOff(failures));
      if (failures <= retries && (!next || at < next.at)) next = { at, reason: 'retry' };
    }
    onEvent?.(outcome);
  }
}

/** When the last build that went through began. */
async function lastBuild(lake: Pick<Lakehouse, 'runs'>): Promise<Date | undefined> {
  const runs = await lake.runs().catch((error) => (error?.code === 'LAKE_NOT_FOUND' ? [] : Promise.reject(error)));
  const run = runs.find(
    ({ operation, status }) => operation === 'build' && ['succeeded', 'unchanged'].includes(status),
  );
  return run && new Date(run.startedAt);
}
