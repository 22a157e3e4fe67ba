import { type DeltaTable, type Field, PodiumError, type Row, type Sql, sql } from '@podium-lake/delta';
import { noRows } from '../engine/portable-sql.js';
import { LAYERS, type Table } from '../graph/table.js';
import type { LakeContext } from '../lake/lake-context.js';
import { partsOf, quarantineOf } from '../lake/layout.js';
import { RunLog } from '../lake/run-log.js';
import type { LakeState } from '../lake/state.js';
import { emptyQuarantineFields } from '../quality/quarantine-fields.js';
import { type NamedRelation, namesIn, withViews } from './named-tables.js';
import { openPublished } from './open-published.js';
import { type TableInfo, tableInfo } from './table-info.js';

/** What a query takes besides its text. */
export interface QueryOptions {
  /** Delta tables from outside the lake, by the names that the query gives them. */
  readonly tables?: Readonly<Record<string, DeltaTable>> | undefined;
}

/** A query's columns and rows. */
export interface QueryResult<R = Row> {
  readonly fields: Field[];
  readonly rows: R[];
}

const RUN_LOG = 'podium.runs';

/**
 * The lake as one whole run left it. Queries are DuckDB's SQL, and name a table as `${table}`, as `layer.name`,
 * or by its name alone (gold first, then silver). `podium.runs` is the run log.
 */
export class LakeView {
  /** The run that it shows. */
  readonly run: number;
  /** The lake holds generated sample data. */
  readonly fictional: boolean;
  private readonly opened = new Map<string, Promise<DeltaTable>>();

  /** @internal */
  constructor(
    private readonly lake: LakeContext,
    private readonly state: LakeState,
    private readonly options: { fictional: boolean; latest: boolean },
  ) {
    this.run = state.run;
    this.fictional = options.fictional;
  }

  /** Whether the table `layer.name` had been built. */
  has(id: string): boolean {
    return Object.hasOwn(this.state.tables, id);
  }

  /** The Delta table `layer.name`, at this run's version. */
  async table(id: string): Promise<DeltaTable> {
    if (!this.has(id)) throw this.unknownTable(id);
    return openPublished(this.lake, id, this.state, this.options.latest);
  }

  /** Every table with its size and columns, layer by layer. */
  tables(): Promise<TableInfo[]> {
    const layers: readonly string[] = [...LAYERS, 'quarantine'];
    const entries = layers.flatMap((layer) =>
      Object.entries(this.state.tables).filter(([id]) => id.startsWith(`${layer}.`)),
    );
    return Promise.all(entries.map(async ([id, summary]) => tableInfo(id, summary, await this.shared(id))));
  }

  /** A table's rows, typed by its declaration. */
  async *rows<R>(table: Table<R>, options: { readonly where?: Sql | string } = {}): AsyncIterable<R> {
    yield* (await this.shared(table.id)).rows(options) as AsyncIterable<R>;
  }

  /** All rows of a query. */
  async query<R = Row>(query: Sql | string, options: QueryOptions = {}): Promise<QueryResult<R>> {
    using bound = await this.bind(query, options);
    return (await bound.start((ready) => this.lake.database.query(ready))) as QueryResult<R>;
  }

  /** The columns that a query would give. */
  async describe(query: Sql | string, options: QueryOptions = {}): Promise<Field[]> {
    using bound = await this.bind(query, options);
    return await bound.start((ready) => this.lake.database.describe(ready));
  }

  /** The rows of a query, computed as they are taken. */
  async *stream<R = Row>(query: Sql | string, options: QueryOptions = {}): AsyncIterable<R> {
    using bound = await this.bind(query, options);
    const { rows, first } = await bound.start(async (ready) => {
      const rows = this.lake.database.stream(ready)[Symbol.asyncIterator]();
      return { rows, first: await rows.next() };
    });
    try {
      for (let next = first; !next.done; next = await rows.next()) yield next.value as R;
    } finally {
      await rows.return?.();
    }
  }

  private shared(id: string): Promise<DeltaTable> {
    if (!this.opened.has(id)) this.opened.set(id, this.table(id));
    return this.opened.get(id) as Promise<DeltaTable>;
  }

  private async bind(given: Sql | string, { tables = {} }: QueryOptions) {
    const query = typeof given === 'string' ? sql.raw(given) : given;
    const held: { release(): void }[] = [];
    const release = () => {
      for (const relation of held.splice(0)) relation.release();
    };
    const read = async (table: DeltaTable) => {
      const relation = await table.relation();
      held.push(relation);
      return relation.sql;
    };
    try {
      const referenced = new Map<string, Sql>();
      for (const { id } of query.references())
        if (!referenced.has(id)) referenced.set(id, await read(await this.shared(id)));
      const views: NamedRelation[] = [];
      for (const [name, table] of Object.entries(tables)) {
        views.push({
          name: [name],
          relation: await read(await table.at({ version: table.version, database: this.lake.database })),
        });
      }
      const taken = Object.keys(tables).map((name) => name.toLowerCase());
      for (const [name, id] of this.mentionedIn(query)) {
        if (!taken.includes(name)) views.push({ name: name.split('.'), relation: await this.relationOf(id, read) });
      }
      const ready = query.resolve(({ id }) => referenced.get(id) as Sql);
      const start = <T>(work: (ready: Sql) => Promise<T>) =>
        withViews(this.lake.database, views, () => work(ready)).catch((error) => {
          throw this.explained(error);
        });
      return { start, [Symbol.dispose]: release };
    } catch (error) {
      release();
      throw error;
    }
  }

  /** The tables that a query's text may name, by the name used. */
  private mentionedIn(query: Sql): Map<string, string> {
    const { alone, qualified } = namesIn(query.resolve(() => sql``).render());
    const found = new Map<string, string>();
    if (qualified.has(RUN_LOG) && this.run > 0) found.set(RUN_LOG, RUN_LOG);
    for (const layer of LAYERS) {
      for (const id of Object.keys(this.state.tables).filter((each) => each.startsWith(`${layer}.`))) {
        const name = id.slice(layer.length + 1);
        if (alone.has(name)) found.set(name, id);
        for (const each of [id, quarantineOf({ layer, name })]) if (qualified.has(each)) found.set(each, each);
      }
    }
    return found;
  }

  private async relationOf(id: string, read: (table: DeltaTable) => Promise<Sql>): Promise<Sql> {
    if (id === RUN_LOG) return read((await new RunLog(this.lake).open()) as DeltaTable);
    if (this.has(id)) return read(await this.shared(id));
    // A quarantine table is made for its first bad row.
    const owner = Object.keys(this.state.tables).find((each) => quarantineOf(partsOf(each)) === id) as string;
    const { schema } = await this.shared(owner);
    return sql`(${noRows(emptyQuarantineFields(partsOf(owner).layer, schema, this.state.tables[owner]?.key ?? []))})`;
  }

  private explained(error: unknown): unknown {
    if (!(error instanceof PodiumError) || error.code !== 'SQL_FAILED') return error;
    const missing = /Table with name "?([^"\s]+)"? does not exist/.exec(error.message)?.[1];
    return missing ? this.unknownTable(missing) : error;
  }

  private unknownTable(name: string): PodiumError {
    const lake = this.lake.storage.location;
    if (this.run === 0) return lakeNotFound(lake, `, so it has no table ${name}`);
    const known = Object.keys(this.state.tables).sort().join(', ');
    return new PodiumError('UNKNOWN_TABLE', `The lake ${lake} has no table ${name}. It has ${known}.`, {
      lake,
      table: name,
    });
  }
}

export function lakeNotFound(lake: string, consequence = ''): PodiumError {
  return new PodiumError(
    'LAKE_NOT_FOUND',
    `No build has finished in ${lake}${consequence}. Build it first (podium build), or name another lake with --lake.`,
    { lake },
  );
}
