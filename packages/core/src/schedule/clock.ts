import { setTimeout } from 'node:timers/promises';

/** Where a schedule gets the time from. Pass your own to test one. */
export interface Clock {
  now(): Date;
  /** Resolves after this long, or as soon as the signal aborts. */
  sleep(milliseconds: number, signal: AbortSignal): Promise<void>;
}

export const systemClock: Clock = {
  now: () => new Date(),
  sleep: (milliseconds, signal) => setTimeout(milliseconds, undefined, { signal }).catch(() => {}),
};

/** Timers stand still while a machine is suspended and ignore changes of its clock, so it is read this often. */
const LONGEST_SLEEP = 60_000;

/** Resolves when the clock has reached a time, or the signal has aborted. */
export async function sleepUntil(time: Date, clock: Clock, signal: AbortSignal): Promise<void> {
  const left = () => time.getTime() - clock.now().getTime();
  while (left() > 0 && !signal.aborted) await clock.sleep(Math.min(left(), LONGEST_SLEEP), signal);
}
