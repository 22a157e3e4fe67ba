import type { Connection, Database as Instance } from '@duckdb/node-bindings';
import { messageOf, PodiumError } from '../errors.js';
import { native } from './native.js';

// A running statement holds one of libuv's threads. One is left over, so that file I/O never waits for a query.
let freeThreads = Math.max(1, (Number(process.env.UV_THREADPOOL_SIZE) || 4) - 1);
const waiting: (() => void)[] = [];

async function onThread<T>(work: () => Promise<T>): Promise<T> {
  if (freeThreads > 0) freeThreads--;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  try {
    return await work();
  } finally {
    const next = waiting.shift();
    if (next) next();
    else freeThreads++;
  }
}

/** DuckDB's failure as ours. */
export function sqlFailure(error: unknown, statement?: string): PodiumError {
  if (error instanceof PodiumError) return error;
  return new PodiumError('SQL_FAILED', messageOf(error), { sql: statement }, { cause: error });
}

/** A connection that one caller has to itself. */
export class Lease {
  private stopped: PodiumError | undefined;
  private running: Promise<unknown> | undefined;

  constructor(
    readonly connection: Connection,
    readonly release: (options?: { discard: boolean }) => void,
  ) {}

  /** Makes one asynchronous call to DuckDB on behalf of a statement. */
  call<T>(statement: string, work: (connection: Connection) => Promise<T>): Promise<T> {
    return onThread(async () => {
      this.assertLive();
      const running = work(this.connection);
      this.running = running;
      return running.finally(() => {
        this.running = undefined;
      });
    }).catch((error) => {
      throw sqlFailure(error, statement);
    });
  }

  query(statement: string) {
    return this.call(statement, (connection) => native().query(connection, statement));
  }

  assertLive(): void {
    if (this.stopped) throw this.stopped;
  }

  /** Fails the running call and all later ones; resolves when DuckDB has let go of the connection. */
  async stop(reason: PodiumError): Promise<void> {
    this.stopped = reason;
    if (!this.running) return;
    // DuckDB forgets an interrupt that arrives just before a statement starts, so it is repeated.
    const repeat = setInterval(() => this.running && native().interrupt(this.connection), 20);
    native().interrupt(this.connection);
    await this.running.catch(() => undefined);
    clearInterval(repeat);
  }
}

/** The connections to one DuckDB instance. There are as many as there have been callers at once. */
export class ConnectionPool {
  private readonly idle: Connection[] = [];
  private readonly leases = new Set<Lease>();
  private interrupts = 0;
  closed = false;

  constructor(private readonly instance: Instance) {}

  async lease(): Promise<Lease> {
    if (this.closed) throw closedError();
    const interrupts = this.interrupts;
    const connection = this.idle.pop() ?? (await this.connect());
    const lease = new Lease(connection, (options) => {
      if (!this.leases.delete(lease)) return;
      if (options?.discard || this.closed) native().disconnect_sync(connection);
      else this.idle.push(connection);
    });
    this.leases.add(lease);
    if (this.closed) await lease.stop(closedError());
    else if (interrupts !== this.interrupts) await lease.stop(interruptedError());
    return lease;
  }

  private async connect(): Promise<Connection> {
    try {
      return await native().connect(this.instance);
    } catch (error) {
      throw this.closed ? closedError() : sqlFailure(error);
    }
  }

  async use<T>(work: (lease: Lease) => Promise<T>): Promise<T> {
    const lease = await this.lease();
    try {
      return await work(lease);
    } finally {
      lease.release();
    }
  }

  interrupt(): void {
    this.interrupts++;
    for (const lease of this.leases) void lease.stop(interruptedError());
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([...this.leases].map((lease) => lease.stop(closedError())));
    for (const lease of this.leases) lease.release();
    for (const connection of this.idle.splice(0)) native().disconnect_sync(connection);
    native().close_sync(this.instance);
  }
}

const interruptedError = () => new PodiumError('SQL_FAILED', 'INTERRUPT Error: Interrupted!');
const closedError = () => new PodiumError('DATABASE_CLOSED', 'This database has been closed. Open a new one.');
