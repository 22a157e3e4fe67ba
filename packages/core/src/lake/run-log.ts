import { DeltaTable, PodiumError, type Row, type Sql, sql } from '@podium-lake/delta';
import { field } from '../columns/column.js';
import type { Run } from '../run/run-record.js';
import type { LakeContext } from './lake-context.js';
import { RUN_LOG_FOLDER } from './layout.js';
import { EMPTY_STATE, type LakeState } from './state.js';

const FIELDS = [
  field('run_id', 'integer'),
  field('operation', 'string', 'build or rollback'),
  field('status', 'string', 'succeeded, unchanged, failed or interrupted'),
  field('started_at', 'timestamp'),
  field('finished_at', 'timestamp'),
  field('engine', 'string'),
  field('source', 'string'),
  field('error', 'string'),
  field('warnings', 'string', 'A JSON array of messages'),
  field('tables', 'string', 'A JSON array: the files, row counts, rule results and version of each table'),
  field('state', 'string', 'JSON: the table versions that readers see after this run, and what each was built from'),
];

const MOST_FILES = 20;
const SMALL_FILE_BYTES = 1 << 20;

const isoOf = (timestamp: unknown) => new Date(timestamp as string).toISOString();

/** The Delta table with a row for each run. Appending that row is what publishes a run to readers. */
export class RunLog {
  private table: DeltaTable | undefined;

  constructor(private readonly lake: LakeContext) {}

  /** The table at its newest version, if there has been a run. It is opened anew, as a lake can be replaced. */
  async open(): Promise<DeltaTable | undefined> {
    const storage = this.lake.storage.child(RUN_LOG_FOLDER);
    const exists = await DeltaTable.exists(storage);
    this.table = exists ? await DeltaTable.open(storage, { database: this.lake.database }) : undefined;
    return this.table;
  }

  private async select(query: (runs: Sql) => Sql): Promise<Row[]> {
    const relation = await (await this.open())?.relation();
    if (!relation) return [];
    try {
      return (await this.lake.database.query(query(relation.sql))).rows;
    } finally {
      relation.release();
    }
  }

  /** The last id that was used, and what readers see. */
  async head(): Promise<{ lastRun: number; state: LakeState }> {
    // The subquery keeps the states of earlier runs from being read.
    const [row] = await this.select(
      (runs) => sql`select run_id, state from ${runs} where run_id = (select max(run_id) from ${runs})`,
    );
    return row
      ? { lastRun: row.run_id as number, state: JSON.parse(row.state as string) }
      : { lastRun: 0, state: EMPTY_STATE };
  }

  /** What readers saw after a run that finished. */
  async stateOf(run: number): Promise<LakeState> {
    const [row] = await this.select((runs) => sql`select status, state from ${runs} where run_id = ${run}`);
    const state: LakeState | undefined = row && JSON.parse(row.state as string);
    if (state?.run === run) return state;
    const problem = row
      ? `Run ${run} did not finish (${row.status}), so it left nothing to see`
      : `There is no run ${run}`;
    throw new PodiumError('UNKNOWN_RUN', `${problem} in ${this.lake.storage.location}. podium runs lists them.`, {
      run,
    });
  }

  /** Newest first. */
  async list(limit: number | undefined): Promise<Run[]> {
    const rows = await this.select(
      (runs) => sql`select * exclude (state) from ${runs} order by run_id desc limit ${limit ?? null}`,
    );
    return rows.map((row) => ({
      id: row.run_id as number,
      operation: row.operation as Run['operation'],
      status: row.status as Run['status'],
      startedAt: isoOf(row.started_at),
      finishedAt: row.finished_at === null ? null : isoOf(row.finished_at),
      engine: row.engine as string | null,
      source: row.source as string | null,
      error: row.error as string | null,
      warnings: JSON.parse(row.warnings as string),
      tables: JSON.parse(row.tables as string),
    }));
  }

  /** Only the holder of the lake's lock calls this, after `head`. */
  async append(run: Run, state: LakeState): Promise<void> {
    const row = {
      run_id: run.id,
      operation: run.operation,
      status: run.status,
      started_at: run.startedAt,
      finished_at: run.finishedAt,
      engine: run.engine,
      source: run.source,
      error: run.error,
      warnings: JSON.stringify(run.warnings),
      tables: JSON.stringify(run.tables),
      state: JSON.stringify(state),
    };
    if (!this.table) {
      this.table = await DeltaTable.create(this.lake.storage.child(RUN_LOG_FOLDER), {
        schema: FIELDS,
        source: [row],
        description: 'The runs of this lake',
        database: this.lake.database,
      });
      return;
    }
    const small = (await this.table.files()).filter((file) => file.size < SMALL_FILE_BYTES);
    if (small.length >= MOST_FILES) {
      await this.table.optimize({ smallerThan: SMALL_FILE_BYTES });
      await this.table.vacuum({ dryRun: false });
    }
    await this.table.append([row]);
  }
}
