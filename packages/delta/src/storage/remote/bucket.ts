import { setTimeout as sleep } from 'node:timers/promises';
import { joinPath } from '../paths.js';
import type { ObjectFacts, ObjectStore } from './object-store.js';
import { RequestFailure, unlessMissing } from './request-failure.js';

type Request<Result> = (store: ObjectStore, signal: AbortSignal) => Promise<Result>;

/**
 * A store with time limits, retries and errors that hold no secret. The SDKs' own retries are off, because they hide
 * that an earlier try may have landed.
 */
export class Bucket {
  readonly #store: ObjectStore;

  constructor(
    readonly origin: string,
    store: ObjectStore,
    private readonly limits: { attempts: number; timeoutMs: number },
  ) {
    this.#store = store;
  }

  url(key: string): string {
    return joinPath(this.origin, key);
  }

  /** Names an object among all that this process may read. */
  identity(key: string): string {
    return `${this.#store.server} ${this.url(key)}`;
  }

  /** Repeats a request while it fails for a passing reason. `onFailure` hears of every failed try. */
  async send<Result>(
    action: string,
    key: string,
    request: Request<Result>,
    onFailure?: (failure: RequestFailure) => void,
  ): Promise<Result> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.#inTime(request);
      } catch (error) {
        const failure = new RequestFailure(error, action, this.url(key), this.#store.secrets);
        onFailure?.(failure);
        if (failure.code !== 'STORAGE_UNAVAILABLE' || attempt >= this.limits.attempts) throw failure;
        await sleep(Math.min(5000, 50 * 2 ** attempt) * (0.5 + Math.random() / 2));
      }
    }
  }

  /** Undefined if there is no such object. */
  head(key: string): Promise<ObjectFacts | undefined> {
    return this.send('read', key, (store, signal) => store.head(key, signal)).catch(unlessMissing);
  }

  async delete(key: string): Promise<void> {
    await this.send('delete', key, (store, signal) => store.delete(key, signal)).catch(unlessMissing);
  }

  /** A race as well as a signal, because the SDKs do not watch the signal at every step. */
  async #inTime<Result>(request: Request<Result>): Promise<Result> {
    const controller = new AbortController();
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<never>((_, reject) => {
      timer = setTimeout(() => {
        reject(new DOMException(`no answer in ${this.limits.timeoutMs} ms`, 'TimeoutError'));
        controller.abort();
      }, this.limits.timeoutMs);
    });
    return Promise.race([request(this.#store, controller.signal), late]).finally(() => clearTimeout(timer));
  }
}
