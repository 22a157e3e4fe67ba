import { readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { PodiumError, type Storage } from '@podium-lake/delta';
import type { Run } from '../run/run-record.js';
import { LOCK_FOLDER } from './layout.js';

/**
 * A run holds the lake by creating `locks/<run id>.json`, and renews it while it works. Taking over from a dead
 * holder is creating the next number, so put-if-absent alone decides every race.
 */
const RENEW_MS = 10_000;
const LEASE_MS = 60_000;

/** Who holds, or held, the lake. */
export interface Holder {
  readonly run: number;
  readonly operation: Run['operation'];
  readonly startedAt: string;
  readonly host: string;
  readonly pid: number;
  /** Containers can share a host name, and not see each other's processes. */
  readonly pidNamespace: string;
}

const pathOf = (run: number) => `${LOCK_FOLDER}/${String(run).padStart(10, '0')}.json`;

function pidNamespace(): string {
  try {
    return readlinkSync('/proc/self/ns/pid');
  } catch {
    return '';
  }
}

function hasExited(holder: Holder): boolean {
  if (holder.host !== hostname() || holder.pidNamespace !== pidNamespace()) return false;
  try {
    process.kill(holder.pid, 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

/** The locks in a lake, oldest first. */
export async function readLocks(storage: Storage): Promise<{ holder: Holder; alive: boolean }[]> {
  const locks = [];
  for (const file of await storage.list(LOCK_FOLDER)) {
    const bytes = /\/\d+\.json$/.test(file.path) ? await storage.read(file.path) : undefined;
    if (!bytes) continue;
    const holder: Holder = JSON.parse(new TextDecoder().decode(bytes));
    locks.push({ holder, alive: Date.now() - file.modifiedAt < LEASE_MS && !hasExited(holder) });
  }
  return locks;
}

export const removeLock = (storage: Storage, run: number): Promise<void> => storage.delete([pathOf(run)]);

/** The right to change a lake. */
export class Lock {
  private readonly timer = setInterval(() => this.renew(), RENEW_MS).unref();
  private renewal: Promise<void> = Promise.resolve();
  private confirmedAt = Date.now();

  private constructor(
    private readonly storage: Storage,
    readonly holder: Holder,
  ) {}

  /** Undefined if another process got this run's lock first. */
  static async take(storage: Storage, run: number, operation: Run['operation']): Promise<Lock | undefined> {
    const startedAt = new Date().toISOString();
    const holder = { run, operation, startedAt, host: hostname(), pid: process.pid, pidNamespace: pidNamespace() };
    const taken = await storage.putIfAbsent(pathOf(run), Buffer.from(JSON.stringify(holder)));
    return taken ? new Lock(storage, holder) : undefined;
  }

  private renew(): void {
    this.renewal = this.renewal
      .then(async () => {
        await this.confirm();
        await this.storage.put(pathOf(this.holder.run), Buffer.from(JSON.stringify(this.holder)));
        this.confirmedAt = Date.now();
      })
      // A renewal that fails lets the lease run out, which the next commit notices.
      .catch(() => {});
  }

  /** Throws if another run has taken over. */
  async confirm(): Promise<void> {
    const { run } = this.holder;
    if ((await readLocks(this.storage)).at(-1)?.holder.run === run) return;
    throw new PodiumError(
      'LOCK_LOST',
      `Run ${run} stalled for so long that another run took over the lake, so it stops here. Run it again.`,
      { run },
    );
  }

  /** The same before a commit, where a lease that was just renewed needs no look at the storage. */
  async confirmIfStale(): Promise<void> {
    if (Date.now() - this.confirmedAt > LEASE_MS / 2) await this.confirm();
  }

  /** Stops renewing. The file stays, so that the next run finds this one dead. */
  async abandon(): Promise<void> {
    clearInterval(this.timer);
    await this.renewal;
  }

  async release(): Promise<void> {
    await this.abandon();
    await removeLock(this.storage, this.holder.run);
  }
}
