import { type Engine, type EngineSession, PodiumError } from '@podium-lake/core';
import { Channel } from '../connect/channel.js';
import { type Connection, parseConnectionString } from '../connect/connection-string.js';
import { RemoteSession } from '../connect/remote-session.js';
import { hadoopPath } from './hadoop-path.js';
import { SESSION_SETTINGS } from './session-settings.js';
import { SparkSession } from './spark-session.js';
import { Workspace } from './workspace.js';

/** How a build uses a Spark cluster. */
export interface SparkOptions {
  /** How many tables are built side by side, each in a Spark session of its own. The default is 4. */
  readonly concurrency?: number;
  /** Spark settings for those sessions, such as `spark.sql.shuffle.partitions`. */
  readonly settings?: Readonly<Record<string, string>>;
  /** The cluster's names for folders that it knows by another: `{ '/home/me/lake': 'file:/mnt/lake' }`. */
  readonly mounts?: Readonly<Record<string, string>>;
}

class SparkEngine implements Engine {
  readonly name = 'spark';
  readonly concurrency: number;
  // Private fields stay out of console.log and JSON, and the connection holds the token.
  readonly #connection: Connection;
  readonly #options: SparkOptions;
  #channel: Promise<Channel> | undefined;
  readonly #busy = new Set<RemoteSession>();
  /** Sessions are used again because Spark keeps its compiled code by session. */
  readonly #idle: RemoteSession[] = [];

  constructor(connection: Connection, options: SparkOptions) {
    this.#connection = connection;
    this.#options = options;
    this.concurrency = options.concurrency ?? 4;
  }

  async openSession(): Promise<EngineSession> {
    const workspace = new Workspace(await this.acquire());
    let closing: Promise<void> | undefined;
    return new SparkSession(
      workspace,
      (location) => hadoopPath(location, this.#options.mounts),
      () => (closing ??= this.giveBack(workspace)),
    );
  }

  async cancel(): Promise<void> {
    await Promise.all([...this.#busy].map((remote) => remote.interrupt()));
  }

  async close(): Promise<void> {
    await this.cancel();
    const remotes = [...this.#idle.splice(0), ...this.#busy];
    this.#busy.clear();
    await Promise.all(remotes.map((remote) => remote.release()));
    const channel = await this.#channel?.catch(() => undefined);
    this.#channel = undefined;
    channel?.close();
  }

  private async acquire(): Promise<RemoteSession> {
    this.#channel ??= Channel.open(this.#connection);
    const channel = await this.#channel;
    for (;;) {
      const used = this.#idle.pop();
      const remote = used ?? new RemoteSession(channel);
      this.#busy.add(remote);
      try {
        await remote.set({ ...this.#options.settings, ...SESSION_SETTINGS });
        return remote;
      } catch (error) {
        this.#busy.delete(remote);
        await remote.release();
        // An idle session expires on the server, or is lost with a restart.
        if (!used || (error as PodiumError).code === 'CANCELLED') throw error;
      }
    }
  }

  private async giveBack(workspace: Workspace): Promise<void> {
    const { remote } = workspace;
    const cleared = await workspace.clear().then(
      () => remote.usable,
      () => false,
    );
    if (!this.#busy.delete(remote)) return;
    if (cleared) this.#idle.push(remote);
    else await remote.release();
  }
}

/**
 * The engine that builds on a Spark cluster, over Spark Connect. It connects when a build first needs it, and may
 * serve one build after another; `close()` frees its sessions.
 *
 * @example await lake.build(pipeline, { engine: sparkEngine('sc://spark.internal:15002/;use_ssl=true;token=…') })
 */
export function sparkEngine(connectionString: string, options: SparkOptions = {}): Engine {
  const { concurrency = 1, settings = {} } = options;
  if (!Number.isInteger(concurrency) || concurrency < 1) {
    throw new PodiumError('INVALID_ENGINE', `concurrency must be a whole number from 1, not ${concurrency}.`);
  }
  const setting = Object.keys(settings).find((key) => key in SESSION_SETTINGS);
  if (setting) {
    const message = `The results of a build depend on ${setting}, so the engine sets it. Leave it out of settings.`;
    throw new PodiumError('INVALID_ENGINE', message, { setting });
  }
  return new SparkEngine(parseConnectionString(connectionString), options);
}
