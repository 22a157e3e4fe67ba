/** podium-lake, delta-rs and Spark behind one interface. Sources are DuckDB queries, and merges match on `id`. */
import { DeltaTable, type Sql } from '../../../packages/delta/src/index.js';
import { exported, parquetOf, rowsOf } from './parquet-rows.js';

/** Writers disagree on whether a commit's time is its file's or its commitInfo's. */
const untimed = (rows) =>
  rows.map(({ _commit_timestamp, ...row }) => ({ ...row, _commit_version: Number(row._commit_version) }));

const open = (table: string, version?: number) => DeltaTable.open(table, { version });

export const podium = {
  name: 'podium-lake',
  rows: async (table: string, { version, where }: { version?: number; where?: string } = {}) =>
    (await open(table, version)).toArray({ where }),
  changes: async (table: string, from: number) =>
    untimed(await (await (await open(table)).changes({ from })).toArray()),
  append: async (table: string, source: Sql) => (await open(table)).append(source),
  upsert: async (table: string, source: Sql) =>
    (await open(table))
      .merge(source, { on: ['id'] })
      .whenMatchedUpdateAll()
      .whenNotMatchedInsertAll()
      .execute(),
  update: async (table: string, set: Record<string, string>, where: string) =>
    (await open(table)).update({ set, where }),
  delete: async (table: string, where: string) => (await open(table)).delete({ where }),
  optimize: async (table: string) => (await open(table)).optimize(),
  checkpoint: async (table: string) => (await open(table)).checkpoint(),
  vacuum: async (table: string) => (await open(table)).vacuum({ retainHours: 0, force: true, dryRun: false }),
};

export const deltaRsPlayer = ({ call }) => ({
  name: 'delta-rs',
  call,
  rows: async (table, { version = null, where = 'true' } = {}) =>
    rowsOf(await exported((out) => call('export', table, out, version, where))),
  changes: async (table, from) =>
    untimed(await rowsOf(await exported((out) => call('export_changes', table, out, from)))),
  append: async (table, source) => call('write', table, await parquetOf(source), { mode: 'append' }),
  upsert: async (table, source) => call('upsert', table, await parquetOf(source), 'target.id = source.id'),
  update: (table, updates, predicate) => call('method', table, 'update', { updates, predicate }),
  delete: (table, predicate) => call('method', table, 'delete', { predicate }),
  optimize: (table) => call('optimize', table),
  checkpoint: (table) => call('method', table, 'create_checkpoint'),
  vacuum: (table, options = {}) =>
    call('method', table, 'vacuum', {
      retention_hours: 0,
      enforce_retention_duration: false,
      dry_run: false,
      ...options,
    }),
});

/** A table's name in Spark's SQL. */
export const at = (table: string) => `delta.\`${table}\``;

export function sparkPlayer({ call }) {
  const run = (statement: string) => call('sql', statement);
  const query = async (text: string) => rowsOf(await exported((out) => call('export', text, out)));
  const from = async (source: Sql) => `parquet.\`${await parquetOf(source)}\``;
  return {
    name: 'Spark',
    run,
    query,
    from,
    rows: (table, { version = undefined, where = 'true' } = {}) =>
      query(`select * from ${at(table)} ${version === undefined ? '' : `version as of ${version}`} where ${where}`),
    changes: async (table, start) => untimed(await query(`select * from table_changes('${at(table)}', ${start})`)),
    append: async (table, source) => run(`insert into ${at(table)} by name select * from ${await from(source)}`),
    upsert: async (table, source) =>
      run(`merge into ${at(table)} t using ${await from(source)} s on t.id = s.id
           when matched then update set * when not matched then insert *`),
    update: (table, set, where) =>
      run(`update ${at(table)} set ${Object.entries(set).map((pair) => pair.join(' = '))} where ${where}`),
    delete: (table, where) => run(`delete from ${at(table)} where ${where}`),
    optimize: (table) => run(`optimize ${at(table)}`),
    checkpoint: (table) => call('checkpoint', table),
    vacuum: (table) => run(`vacuum ${at(table)} retain 0 hours`),
  };
}
