import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, PodiumError } from '@podium-lake/delta';
import type { LakeContext } from '../lake/lake-context.js';
import { type Holder, Lock, readLocks, removeLock } from '../lake/lock.js';
import { readMarker } from '../lake/marker.js';
import { RunLog } from '../lake/run-log.js';
import type { LakeState } from '../lake/state.js';
import type { RunEvent } from './events.js';
import type { Run, TableResult } from './run-record.js';

/** What any run takes. */
export interface RunOptions {
  /** How long to wait for another run to finish with the lake. 0 by default: stop at once. */
  readonly waitSeconds?: number | undefined;
  /** Stops the run. Readers keep seeing the one before. */
  readonly signal?: AbortSignal | undefined;
  readonly onEvent?: ((event: RunEvent) => void) | undefined;
}

/** A run that holds the lake. What it gathers here is logged however it ends. */
export interface ActiveRun {
  readonly id: number;
  readonly startedAt: Date;
  readonly lock: Lock;
  readonly log: RunLog;
  readonly signal: AbortSignal;
  readonly results: TableResult[];
  /** What readers see until it ends. */
  state: LakeState;
  engine: string | null;
  source: string | null;
  emit(event: RunEvent): void;
}

const POLL_MS = 250;

/** Does work under the lake's lock and logs it. The tables that the work returns are published in one commit. */
export async function exclusiveRun(
  lake: LakeContext,
  operation: Run['operation'],
  options: RunOptions,
  work: (run: ActiveRun) => Promise<LakeState['tables']>,
): Promise<Run> {
  await readMarker(lake.storage);
  const log = new RunLog(lake);
  const { lock, state } = await acquire(lake, log, operation, options);
  const warnings: string[] = [];
  const run: ActiveRun = {
    id: lock.holder.run,
    startedAt: new Date(lock.holder.startedAt),
    lock,
    log,
    signal: options.signal ?? new AbortController().signal,
    results: [],
    state,
    engine: null,
    source: null,
    emit(event) {
      if (event.type === 'warning') warnings.push(event.message);
      options.onEvent?.(event);
    },
  };
  const finish = async (status: Run['status'], error: string | null, published: LakeState): Promise<Run> => {
    const { engine, source, results: tables } = run;
    const finishedAt = new Date().toISOString();
    const record = { ...started(lock.holder), status, finishedAt, engine, source, error, warnings, tables };
    try {
      await lock.confirm();
      await log.append(record, published);
    } catch (cause) {
      // The lock is the only trace of this run's id, which must not be used again.
      await lock.abandon();
      throw cause;
    }
    await lock.release();
    return record;
  };

  let tables: LakeState['tables'];
  try {
    tables = await work(run);
  } catch (cause) {
    const error = explained(cause, run);
    await finish(run.signal.aborted ? 'interrupted' : 'failed', error.message, run.state).catch(() => {});
    throw error;
  }
  const changed = Object.entries(tables).some(([id, { version }]) => run.state.tables[id]?.version !== version);
  return finish(changed || operation === 'rollback' ? 'succeeded' : 'unchanged', null, { run: run.id, tables });
}

function started({ run, operation, startedAt }: Holder): Run {
  const nothing = { finishedAt: null, engine: null, source: null, error: null, warnings: [], tables: [] };
  return { id: run, operation, status: 'interrupted', startedAt, ...nothing };
}

function explained(cause: unknown, { id, state, signal }: ActiveRun): PodiumError {
  const remains = state.run === 0 ? '' : ` Readers still see run ${state.run}.`;
  if (signal.aborted) {
    const message = `Run ${id} was stopped.${remains} Run the same command to finish the job.`;
    return new PodiumError('INTERRUPTED', message, { run: id }, { cause });
  }
  const { code, details } = cause instanceof PodiumError ? cause : { code: 'RUN_FAILED', details: {} };
  const message = remains ? `${messageOf(cause)}\n${remains.trim()}` : messageOf(cause);
  return new PodiumError(code, message, { ...details, run: id }, { cause });
}

async function acquire({ storage }: LakeContext, log: RunLog, operation: Run['operation'], options: RunOptions) {
  const deadline = Date.now() + (options.waitSeconds ?? 0) * 1000;
  let announced = false;
  for (;;) {
    if (options.signal?.aborted) throw new PodiumError('INTERRUPTED', 'The run was stopped before it began.');
    const locks = await readLocks(storage);
    const last = locks.at(-1);
    if (last?.alive) {
      if (Date.now() >= deadline) throw busy(storage.location, last.holder);
      if (!announced) options.onEvent?.({ type: 'notice', message: `Waiting for run ${last.holder.run} to finish.` });
      announced = true;
      await sleep(POLL_MS);
      continue;
    }
    const id = Math.max((await log.head()).lastRun, last?.holder.run ?? 0) + 1;
    const lock = await Lock.take(storage, id, operation);
    if (!lock) continue;
    try {
      // A whole run can come and go between the reading above and the taking.
      const { lastRun, state } = await log.head();
      const others = (await readLocks(storage)).filter(({ holder }) => holder.run !== id);
      if (lastRun >= id || others.some(({ holder, alive }) => alive || holder.run > id)) {
        await lock.release();
        continue;
      }
      for (const { holder } of others) {
        if (holder.run > lastRun) await log.append(started(holder), state);
        await removeLock(storage, holder.run);
      }
      return { lock, state };
    } catch (error) {
      await lock.release();
      throw error;
    }
  }
}

function busy(lake: string, { run, pid, host, startedAt }: Holder): PodiumError {
  return new PodiumError(
    'LAKE_BUSY',
    `Another run is changing the lake ${lake}: run ${run}, process ${pid} on ${host}, since ${startedAt}. ` +
      'Nothing was changed. Try again when it ends, or wait for it with --wait (waitSeconds). ' +
      'If it has died, its lock lapses within a minute.',
    { lake, run, pid, host },
  );
}
