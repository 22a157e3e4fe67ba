import { setTimeout as sleep } from 'node:timers/promises';
import { type Budget, budgetSpent, pullStopped } from './budget.js';

const USER_AGENT = 'podium-lake/0.1.0';
const LONGEST_WAIT_MS = 60_000;

/** How patient a pull is. */
export interface Patience {
  readonly timeoutMs: number;
  readonly retries: number;
  readonly retryDelayMs: number;
}

interface Failure {
  readonly problem: string;
  readonly status?: number;
  readonly waitMs?: number | undefined;
}

/**
 * Gets a URL within the budget, and tries again after whatever may pass: a rate limit, a server error, a stall, or
 * a body that `read` finds fault with. A 404 gives undefined.
 */
export async function request<T extends object>(
  url: string,
  read: (body: Uint8Array) => T | string,
  { budget, patience, signal }: { budget: Budget; patience: Patience; signal: AbortSignal },
): Promise<{ body: Uint8Array; value: T } | undefined> {
  for (let attempt = 1; ; attempt++) {
    await budget.spend(signal);
    const reply = await send(url, patience.timeoutMs, signal);
    const value = reply instanceof Uint8Array ? read(reply) : undefined;
    if (typeof value === 'object') return { body: reply as Uint8Array, value };
    const { problem, status, waitMs }: Failure = reply instanceof Uint8Array ? { problem: value as string } : reply;
    if (status === 404) return undefined;
    const mayPass = status === undefined || status === 408 || status === 429 || status >= 500;
    if (!mayPass || attempt > patience.retries || (waitMs ?? 0) > LONGEST_WAIT_MS) {
      if (status === 429)
        throw budgetSpent(`Jolpica refused ${url} as too many requests (429).`, Date.now() + (waitMs ?? 3_600_000));
      throw pullStopped(
        'JOLPICA_REQUEST_FAILED',
        `Could not get ${url} in ${attempt} ${attempt === 1 ? 'attempt' : 'attempts'}: ${problem}.`,
        'Check the network and the base URL, then run the same command to resume.',
        { url, status },
      );
    }
    if (status === 429) budget.slowDown();
    await sleep(waitMs ?? patience.retryDelayMs * 2 ** (attempt - 1), undefined, { signal });
  }
}

async function send(url: string, timeoutMs: number, signal: AbortSignal): Promise<Uint8Array | Failure> {
  const stop = new AbortController();
  const abort = () => stop.abort();
  const timer = setTimeout(abort, timeoutMs);
  signal.addEventListener('abort', abort);
  try {
    signal.throwIfAborted();
    const response = await fetch(url, {
      headers: { 'user-agent': USER_AGENT, accept: 'application/json' },
      signal: stop.signal,
    });
    if (response.ok) return new Uint8Array(await response.arrayBuffer());
    await response.body?.cancel();
    const { status, headers } = response;
    return { problem: `the server answered ${status}`, status, waitMs: retryAfter(headers.get('retry-after')) };
  } catch (error) {
    signal.throwIfAborted();
    if (stop.signal.aborted) return { problem: `no whole answer came within ${timeoutMs / 1000} s` };
    const { message, cause } = error as Error;
    return { problem: (cause instanceof Error ? cause.message : message) || 'the connection failed' };
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', abort);
  }
}

/** RFC 9110, 10.2.3: a number of seconds or a date. */
function retryAfter(header: string | null): number | undefined {
  if (!header) return undefined;
  const ms = /^\d+$/.test(header) ? Math.min(Number(header), 86_400) * 1000 : Date.parse(header) - Date.now();
  return Number.isNaN(ms) ? undefined : Math.max(0, ms);
}
