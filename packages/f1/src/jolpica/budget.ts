import { setTimeout as sleep } from 'node:timers/promises';
import { PodiumError, type Storage } from '@podium-lake/core';

const HOUR = 3_600_000;
const LEDGER = 'requests.txt';

/** The error for a pull that has to stop before it is whole. */
export function pullStopped(code: string, cause: string, next: string, details: Record<string, unknown>): PodiumError {
  return new PodiumError(code, `${cause} No table was changed, and the responses so far are kept. ${next}`, details);
}

/** The error for a pull that must wait for the API's rate limit. */
export function budgetSpent(cause: string, resumeAt: number): PodiumError {
  const after = new Date(resumeAt).toISOString();
  return pullStopped('JOLPICA_BUDGET_SPENT', cause, `Run the same command after ${after} to resume.`, {
    resumeAt: after,
  });
}

/** Spaces requests out, and counts those of the last hour in the lake, since the limit outlasts a build. */
export class Budget {
  private constructor(
    private readonly storage: Storage,
    private sent: number[],
    private gapMs: number,
    private readonly perHour: number,
  ) {}

  static async open(storage: Storage, perSecond: number, perHour: number): Promise<Budget> {
    const ledger = new TextDecoder().decode(await storage.read(LEDGER));
    const sent = ledger
      .split('\n')
      .map(Number)
      .filter((time) => time <= Date.now());
    return new Budget(storage, sent, 1000 / perSecond, perHour);
  }

  /** Waits until one more request may be sent, and records it. */
  async spend(signal: AbortSignal): Promise<void> {
    this.sent = this.sent.filter((time) => time > Date.now() - HOUR);
    if (this.sent.length >= this.perHour) {
      const cause = `The budget of ${this.perHour} Jolpica requests an hour is spent.`;
      throw budgetSpent(cause, (this.sent.at(-1) as number) + HOUR);
    }
    await this.storage.put(LEDGER, new TextEncoder().encode([...this.sent, Date.now()].join('\n')));
    const wait = (this.sent.at(-1) ?? 0) + this.gapMs - Date.now();
    if (wait > 0) await sleep(Math.ceil(wait) + 1, undefined, { signal });
    this.sent.push(Date.now());
  }

  /** Halves the pace, for an API whose limit is lower than it was. */
  slowDown(): void {
    this.gapMs = Math.max(this.gapMs, Math.min(2 * this.gapMs, 4000));
  }
}
