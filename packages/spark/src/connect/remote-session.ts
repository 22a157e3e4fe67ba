import { randomUUID } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import { PodiumError } from '@podium-lake/core';
import { CallFailure, type CallOptions, type Channel } from './channel.js';
import { INTERRUPT_ALL, type Plan, pairs, type Relation, type Responses, type SparkType } from './messages.js';
import { sparkError } from './spark-error.js';

/** For calls that run no job, so that a silent server does not hang a build or its Ctrl-C. */
const SETTINGS_TIMEOUT_MS = 120_000;
const TIDY_TIMEOUT_MS = 10_000;

/** A session on the server, with settings and temporary views of its own. */
export class RemoteSession {
  private readonly id = randomUUID();
  private readonly interrupted = new AbortController();
  /** Sent back with each call. A restarted server then refuses it, where it would start over without our settings. */
  private serverSessionId: string | undefined;
  private lost = false;

  /** Private in the language's own way, so that logging a session does not show the token. */
  readonly #channel: Channel;

  constructor(channel: Channel) {
    this.#channel = channel;
    setMaxListeners(0, this.interrupted.signal);
  }

  /** False once it is interrupted or out of reach. */
  get usable(): boolean {
    return !this.lost && !this.interrupted.signal.aborted;
  }

  async set(settings: Readonly<Record<string, string>>): Promise<void> {
    const operation = { set: { pairs: pairs(settings) } };
    const [response] = await this.call('Config', { operation }, { timeoutMs: SETTINGS_TIMEOUT_MS });
    this.serverSessionId ??= response?.serverSessionId || undefined;
  }

  async unset(keys: readonly string[]): Promise<void> {
    await this.call('Config', { operation: { unset: { keys } } }, { timeoutMs: SETTINGS_TIMEOUT_MS });
  }

  execute(plan: Plan): Promise<Responses['ExecutePlan'][]> {
    return this.call('ExecutePlan', { plan });
  }

  async schemaOf(root: Relation): Promise<SparkType | undefined> {
    const [response] = await this.call('AnalyzePlan', { schema: { plan: { root } } });
    return response?.schema.schema;
  }

  /** Fails its calls, now and from now on, and stops their jobs. */
  async interrupt(): Promise<void> {
    this.interrupted.abort();
    await this.tidy('Interrupt', { interruptType: INTERRUPT_ALL });
  }

  /** Frees all that it holds on the server. */
  async release(): Promise<void> {
    await this.tidy('ReleaseSession', {});
  }

  private envelope(request: object): object {
    const user = { userId: this.#channel.connection.userId };
    return { ...request, sessionId: this.id, user, serverSessionId: this.serverSessionId };
  }

  private async call<Method extends keyof Responses>(method: Method, request: object, options: CallOptions = {}) {
    const { signal } = this.interrupted;
    try {
      return await this.#channel.call(method, this.envelope(request), { ...options, signal });
    } catch (failure) {
      if (signal.aborted) throw new PodiumError('CANCELLED', 'The work on Spark was cancelled.');
      if (!(failure instanceof CallFailure)) throw failure;
      const error = sparkError(failure, this.#channel.connection, await this.causesOf(failure));
      this.lost ||= error.code === 'SPARK_UNAVAILABLE';
      throw error;
    }
  }

  private async causesOf({ info: { errorId } }: CallFailure): Promise<string[]> {
    const [response] = errorId ? await this.tidy('FetchErrorDetails', { errorId }) : [];
    return response?.errors.map((error) => this.#channel.redact(error.message)).filter(Boolean) ?? [];
  }

  /** A call whose failure must not hide the one before it. The server drops an abandoned session by itself. */
  private async tidy<Method extends keyof Responses>(method: Method, request: object) {
    if (this.lost) return [];
    return this.#channel.call(method, this.envelope(request), { timeoutMs: TIDY_TIMEOUT_MS }).catch(() => []);
  }
}
