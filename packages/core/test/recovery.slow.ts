import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DeltaTable } from '@podium-lake/delta';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { countsOf, newLake, resultOf } from '../../../test/support/lake.js';
import { rejects } from '../../../test/support/rejects.js';
import { scratch } from '../../../test/support/scratch.js';
import { customersCsv, firstDay, ordersCsv, secondDay, shop } from '../../../test/support/shop.js';
import { sql } from '../src/index.js';

const { pipeline } = shop();
const script = fileURLToPath(new URL('./killed-build.ts', import.meta.url));
const killed = (lake, source, commits) =>
  spawnSync(process.execPath, ['--import', 'tsx', script, lake.location, source, String(commits)], {
    encoding: 'utf8',
  });
const statuses = async (lake) => (await lake.runs()).map(({ status }) => status).reverse();

/** A lake after the first day, with its content then and after an undisturbed second. */
const days = (async () => {
  await using lake = await newLake();
  await lake.load(pipeline, firstDay);
  const [first, copy] = [await lake.content(), scratch()];
  cpSync(lake.location, copy, { recursive: true });
  await lake.load(pipeline, secondDay);
  return { first, second: await lake.content(), copy };
})();

async function afterFirstDay() {
  const location = scratch();
  cpSync((await days).copy, location, { recursive: true });
  return newLake(location);
}

test('a build killed after each of its commits shows the run before, and the same build finishes it', async () => {
  const { first, second } = await days;
  const source = scratch(secondDay);
  // Seven tables commit, and the eighth commit is the one that publishes them.
  for (let commits = 1; commits <= 8; commits++) {
    await using lake = await afterFirstDay();
    const child = killed(lake, source, commits);
    assert.is(child.signal, 'SIGKILL', child.stderr);
    assert.equal(await lake.content(), commits < 8 ? first : second, `after ${commits} commits`);
    await lake.build(pipeline, { source });
    assert.equal(await lake.content(), second, `after ${commits} commits`);
    assert.equal(
      (await statuses(lake)).slice(1),
      commits < 8 ? ['interrupted', 'succeeded'] : ['succeeded', 'unchanged'],
    );
  }
});

test('a first build that is killed leaves no lake to read, and is finished by the next', async () => {
  await using lake = await newLake();
  const source = scratch(firstDay);
  assert.is(killed(lake, source, 5).signal, 'SIGKILL');
  await rejects(lake.tables(), 'LAKE_NOT_FOUND');
  await lake.build(pipeline, { source });
  assert.equal(await lake.content(), (await days).first);
});

test('a build that is stopped shows the run before', async () => {
  await using lake = await afterFirstDay();
  const stop = new AbortController();
  const onEvent = (event) => event.type === 'started' && event.table === 'gold.fact_orders' && stop.abort();
  await rejects(lake.load(pipeline, secondDay, { signal: stop.signal, onEvent }), 'INTERRUPTED', 'still see run 1');
  assert.equal(await lake.content(), (await days).first);
  await lake.load(pipeline, secondDay);
  assert.equal(await lake.content(), (await days).second);
  assert.equal(await statuses(lake), ['succeeded', 'interrupted', 'succeeded']);
});

test('a failing rule shows the run before, also after a part is built', async () => {
  await using lake = await afterFirstDay();
  const strict = shop({ regions: { expect: [{ name: 'small', check: sql`total < 10`, onFail: 'fail' }] } }).pipeline;
  await rejects(lake.load(strict, secondDay), 'RULE_FAILED', 'gold.regions', 'small');
  assert.equal(await lake.content(), (await days).first);
  assert.match((await lake.runs())[0].error, 'small');
  await rejects(lake.view({ run: 2 }), 'UNKNOWN_RUN', 'failed');
  await lake.build(pipeline, { select: ['silver.customers'] });
  assert.equal((await lake.content())['gold.fact_orders'], (await days).first['gold.fact_orders']);
  await lake.load(pipeline, secondDay);
  assert.equal(await lake.content(), (await days).second);
});

test('a second build stops or waits while the first holds the lake', async () => {
  await using lake = await afterFirstDay();
  await using other = await newLake(lake.location);
  const location = scratch(secondDay);
  let waiting = null;
  const fetch = async () => {
    await rejects(other.load(pipeline, secondDay), 'LAKE_BUSY', `process ${process.pid}`, 'run 2');
    await new Promise((onEvent) => {
      waiting = other.load(pipeline, secondDay, { waitSeconds: 60, onEvent });
    });
    return { location };
  };
  await lake.build(pipeline, { source: { label: 'slow', fetch } });
  assert.is((await waiting).status, 'unchanged');
  assert.equal(await lake.content(), (await days).second);
});

test('builds that start together take turns', async () => {
  await using lake = await afterFirstDay();
  await Promise.all([1, 2, 3].map(() => lake.load(pipeline, secondDay, { waitSeconds: 60 })));
  assert.equal(await statuses(lake), ['succeeded', 'succeeded', 'unchanged', 'unchanged']);
  assert.equal(await lake.content(), (await days).second);
});

test('a holder on another machine counts until its lease runs out', async () => {
  await using lake = await afterFirstDay();
  const lock = join(lake.location, '_podium/locks/0000000002.json');
  mkdirSync(join(lock, '..'), { recursive: true });
  const startedAt = '2024-01-01T00:00:00.000Z';
  writeFileSync(
    lock,
    JSON.stringify({ run: 2, operation: 'build', startedAt, host: 'elsewhere', pid: 1, pidNamespace: '' }),
  );
  await rejects(lake.load(pipeline, secondDay), 'LAKE_BUSY', 'elsewhere');
  utimesSync(lock, 1, 1);
  assert.is((await lake.load(pipeline, secondDay)).id, 3);
});

test('a rollback returns to a run, and later builds are right and give no key away', async () => {
  const { first, second } = await days;
  await using lake = await afterFirstDay();
  await lake.load(pipeline, secondDay);
  assert.equal(countsOf(await lake.rollback(1), 'bronze.orders'), [0, 0, 2]);
  assert.equal(await lake.content(), first);
  const idle = await lake.build(pipeline);
  assert.equal([idle.status, resultOf(idle, 'gold.regions').action], ['unchanged', 'skip']);

  await lake.load(pipeline, { 'customers.csv': customersCsv('1,Di,west') });
  await lake.load(pipeline, secondDay);
  assert.equal(await lake.values('select customer_id, customer_sk from gold.dim_customers order by 1'), [
    [1, 4],
    [5, 3],
    [10, 1],
    [20, 2],
  ]);
  assert.equal((await lake.content())['gold.regions'], second['gold.regions']);
  await lake.rollback(2);
  assert.equal(await lake.content(), second);
});

test('a rollback discards what a failed run ingested', async () => {
  await using lake = await afterFirstDay();
  const strict = shop({ orders: { maxBadRows: 0 } }).pipeline;
  await rejects(lake.load(strict, { 'orders.csv': ordersCsv('7,10,2024-01-02,many') }), 'TOO_MANY_BAD_ROWS');
  await lake.rollback(1);
  await lake.build(strict);
  assert.equal(await lake.content(), (await days).first);
});

test('a rollback that is killed must be finished or undone before a build', async () => {
  await using lake = await afterFirstDay();
  await lake.load(pipeline, secondDay);
  assert.is(killed(lake, 'rollback', 3).signal, 'SIGKILL');
  assert.equal(await lake.content(), (await days).second);
  await rejects(lake.build(pipeline), 'ROLLBACK_UNFINISHED', 'podium rollback 1');
  await lake.rollback(1);
  await lake.build(pipeline);
  assert.equal(await lake.content(), (await days).first);
});

test('a run whose files were vacuumed cannot be returned to, and nothing changes', async () => {
  await using lake = await afterFirstDay();
  await lake.load(pipeline, secondDay);
  await (await DeltaTable.open(join(lake.location, 'gold/regions'))).vacuum({
    retainHours: 0,
    force: true,
    dryRun: false,
  });
  const commits = lake.commits();
  await rejects(lake.rollback(1), 'RUN_UNAVAILABLE', 'gold.regions', 'vacuumed');
  assert.is(lake.commits(), commits);
});

test.run();
