import { type Database, DeltaTable, type Sql, sql } from '@podium-lake/delta';
import { CHANGE, type Engine, type EngineSession, TABLE_PROPERTIES } from '../engine.js';
import { readRaw } from './read-raw.js';

/** Small tables spend most of their time waiting for one thread or for the disk, so several fill the cores. */
const CONCURRENCY = 4;

/** The engine that runs in this process. The database stays its owner's to close. */
export function duckdbEngine(database: Database): Engine {
  return {
    name: 'duckdb',
    concurrency: CONCURRENCY,
    openSession: async () => session(database),
    cancel: async () => database.interrupt(),
    close: async () => {},
  };
}

function session(database: Database): EngineSession {
  const held: (() => unknown)[] = [];
  const hold = (relation: { sql: Sql; release(): unknown }) => {
    held.push(() => relation.release());
    return relation.sql;
  };
  return {
    scan: async (table, where) => hold(await table.relation({ where })),
    changes: async (table, from) => hold(await table.changes({ from, to: table.version }).relation()),
    readRaw: async (read) => readRaw(database, read),
    async stage(query) {
      const staged = await database.stage(query);
      held.push(() => staged.drop());
      return staged;
    },
    rows: async (query) => (await database.query(query)).rows,
    describe: (query) => database.describe(query),
    write: (target, change) => write(database, target, change),
    async compact(table, options) {
      await table.optimize(options);
      return table;
    },
    async close() {
      await Promise.all(held.splice(0).map((release) => release()));
    },
  };
}

async function write(database: Database, ...[{ storage, table }, change]: Parameters<EngineSession['write']>) {
  const { rows, fields: schema, sortBy, note: userMetadata } = change;
  const source = { parts: change.parts ?? [rows], fields: schema };
  if (!table || change.mode === 'replace') {
    const { partitionBy, description } = change.mode === 'replace' ? change : {};
    const layout = { schema, partitionBy, description, sortBy, userMetadata };
    if (table) {
      const { inserted } = await table.overwrite(rows, { ...layout, schemaMode: 'overwrite' });
      return { table, rowCount: inserted };
    }
    const created = await DeltaTable.create(storage, {
      ...layout,
      source,
      properties: TABLE_PROPERTIES,
      database,
    });
    return { table: created, rowCount: Number(await created.count()) };
  }
  if (change.mode === 'append') {
    const { inserted } = await table.append(source, { schemaMode: 'merge', sortBy, userMetadata });
    return { table, rowCount: inserted };
  }
  const kept = sql`${sql.id('source', CHANGE)} <> 'delete'`;
  const { inserted, updated, deleted } = await table
    .merge(rows, { on: change.key, where: change.where, sortBy })
    .whenMatchedUpdateAll({ where: kept })
    .whenMatchedDelete()
    .whenNotMatchedInsertAll({ where: kept })
    .execute({ userMetadata });
  return { table, rowCount: inserted + updated + deleted };
}
