import { type Field, type Row, type Sql, type StagedRows, sql } from '@podium-lake/core';
import { readRows } from '../connect/arrow-rows.js';
import type { Relation } from '../connect/messages.js';
import type { RemoteSession } from '../connect/remote-session.js';
import { sparkDialect } from '../sql/spark-dialect.js';
import { membersOf } from '../sql/spark-types.js';

const relationOf = (query: Sql): Relation => ({ sql: { query: query.render(sparkDialect) } });

/** Runs SQL in a remote session, and remembers the views and staged rows that it leaves there. */
export class Workspace {
  private readonly views: Sql[] = [];
  private readonly kept: string[] = [];

  constructor(readonly remote: RemoteSession) {}

  async run(statement: Sql): Promise<void> {
    await this.remote.execute({ command: { sql: { input: relationOf(statement) } } });
  }

  /** Runs a statement under settings that the next one does not have. */
  async runWith(settings: Readonly<Record<string, string>>, statement: Sql): Promise<void> {
    await this.remote.set(settings);
    try {
      await this.run(statement);
    } finally {
      if (this.remote.usable) await this.remote.unset(Object.keys(settings));
    }
  }

  async rows(query: Sql): Promise<Row[]> {
    const responses = await this.remote.execute({ root: relationOf(query) });
    return readRows(responses.flatMap((response) => (response.arrowBatch ? [response.arrowBatch.data] : [])));
  }

  async describe(query: Sql): Promise<Field[]> {
    return membersOf(await this.remote.schemaOf(relationOf(query)));
  }

  /** A name for a query or for files. Spark resolves it once, here, and not in each statement that uses it. */
  async view(source: Sql | Relation): Promise<Sql> {
    const name = this.nextName();
    await this.remote.execute({ command: { view: { input: 'render' in source ? relationOf(source) : source, name } } });
    return this.remember(name);
  }

  /** A name for a query whose columns carry the fields' comments into a table that is created from it. */
  async commentedView(query: Sql, fields: readonly Field[]): Promise<Sql> {
    const name = this.nextName();
    const columns = fields.map(({ name, metadata: { comment } }) =>
      typeof comment === 'string' ? sql`${sql.id(name)} comment ${comment}` : sql.id(name),
    );
    await this.run(sql`create temporary view ${sql.id(name)} (${columns}) as ${query}`);
    return this.remember(name);
  }

  /**
   * Keeps a query's rows on the executors. A checkpoint, unlike a cached table, is never computed a second time
   * from tables that have since been written, and later plans do not carry the query along.
   */
  async stage(query: Sql): Promise<StagedRows> {
    // It is lazy: the count fills it, which saves a job.
    const checkpoint = { relation: relationOf(query), local: true, eager: false };
    const responses = await this.remote.execute({ command: { checkpoint } });
    const relationId = responses.find((response) => response.checkpoint)?.checkpoint?.relation.relationId ?? '';
    this.kept.push(relationId);
    const view = await this.view({ kept: { relationId } });
    const [counted] = await this.rows(sql`select count(*) as n from ${view}`);
    return { sql: view, rowCount: Number(counted?.n) };
  }

  /** Leaves the remote session as it was found. */
  async clear(): Promise<void> {
    await Promise.all([
      ...this.views.splice(0).map((view) => this.run(sql`drop view ${view}`)),
      ...this.kept
        .splice(0)
        .map((relationId) => this.remote.execute({ command: { forget: { relation: { relationId } } } })),
    ]);
  }

  private nextName(): string {
    return `_podium_${this.views.length}`;
  }

  private remember(name: string): Sql {
    this.views.push(sql.id(name));
    return sql.id(name);
  }
}
