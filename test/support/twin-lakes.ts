import { inspect } from 'node:util';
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
  const [tables, others] = [await expected.tables(), await actual.tables()];
  assert.equal(
    others.map(({ id }) => id),
    tables.map(({ id }) => id),
  );
  for (const [index, { id, fields }] of tables.entries()) {
    assert.equal(others[index].fields, fields, `${id} has other columns`);
    const columns = fields.filter(({ name }) => !CLOCK_COLUMNS.includes(name)).map(({ name }) => sql.id(name));
    const only = (side, other) =>
      sql`(select ${side} as only_in, * from (select ${columns} from ${sql.id(side)} except all select ${columns} from ${sql.id(other)}) order by all limit 30)`;
    const { rows } = await expected.query(sql`${only('actual', 'expected')} union all ${only('expected', 'actual')}`, {
      tables: { actual: await actual.table(id), expected: await expected.table(id) },
    });
    assert.is(rows.length, 0, `${id} differs: ${inspect(rows, { breakLength: Infinity }).replaceAll('}, {', '},\n{')}`);
  }
  return tables.reduce((sum, table) => sum + Number(table.rows), 0);
}

/**
 * Runs `body(build, lake)`. Each `build` goes to `lake` on the engine that it names and to a twin on DuckDB, and
 * asserts that the two runs and all their tables agree.
 */
export async function withTwinLakes(pipeline, body) {
  const [lake, twin] = [await Lakehouse.open(scratch()), await Lakehouse.open(scratch())];
  const build = async ({ engine, onEvent, ...options }) => {
    const expected = await twin.build(pipeline, options);
    const run = await lake.build(pipeline, { ...options, engine, onEvent });
    assert.is(run.engine, engine?.name ?? 'duckdb');
    assert.ok((await assertSameLakes(lake, twin)) > 0);
    assert.equal(outcomeOf(run), outcomeOf(expected));
    return run;
  };
  try {
    await body(build, lake);
  } finally {
    await Promise.all([lake.close(), twin.close()]);
  }
}
