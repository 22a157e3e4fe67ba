import * as assert from 'uvu/assert';
import { Lakehouse, sql } from '../../packages/core/src/index.js';
import { scratch } from './scratch.js';

const CLOCK_COLUMNS = ['ingestion_timestamp', 'processing_timestamp', 'created_date', 'updated_date'];

const outcomeOf = (run) =>
  run.tables
    .map(({ table, action, inserted, updated, deleted, quarantined, accounting }) => ({
      table,
      action,
      inserted,
      updated,
      deleted,
      quarantined,
      accounting,
    }))
    .sort((a, b) => a.table.localeCompare(b.table));

/** Asserts that two lakes have the same tables, schemas and rows, times of processing aside. Returns the row count. */
export async function assertSameLakes(actual, expected) {
  const shapeOf = (tables) => tables.map(({ id, fields, rows }) => ({ id, fields, rows }));
  const tables = await expected.tables();
  assert.equal(shapeOf(await actual.tables()), shapeOf(tables));
  for (const { id, fields } of tables) {
    const columns = fields.filter(({ name }) => !CLOCK_COLUMNS.includes(name)).map(({ name }) => sql.id(name));
    const only = (side, other) =>
      sql`(select ${side} as only_in, * from (select ${columns} from ${sql.id(side)} except all select ${columns} from ${sql.id(other)}) order by all limit 2)`;
    const { rows } = await expected.query(sql`${only('actual', 'expected')} union all ${only('expected', 'actual')}`, {
      tables: { actual: await actual.table(id), expected: await expected.table(id) },
    });
    assert.equal(rows, [], `${id} differs`);
  }
  return tables.reduce((sum, table) => sum + Number(table.rows), 0);
}

/** Two lakes that get the same builds: `lake` on the engine that each build names, and its twin always on DuckDB. */
export async function twinLakes(pipeline) {
  const [lake, twin] = [await Lakehouse.open(scratch()), await Lakehouse.open(scratch())];
  return {
    lake,
    /** Builds both, and asserts that their runs and all their tables agree. */
    async build({ engine, ...options }) {
      const expected = await twin.build(pipeline, options);
      const run = await lake.build(pipeline, { ...options, engine });
      assert.is(run.engine, engine?.name ?? 'duckdb');
      assert.ok((await assertSameLakes(lake, twin)) > 0);
      assert.equal(outcomeOf(run), outcomeOf(expected));
      return run;
    },
    close: () => Promise.all([lake.close(), twin.close()]),
  };
}
