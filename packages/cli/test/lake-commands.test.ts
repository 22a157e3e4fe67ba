import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { podium, podiumRows } from '../../../test/support/podium.js';
import { BUILD, shop } from './shop.js';

// One lake goes through these tests in order, since each process costs a start-up.
const folder = shop();
const rows = (...args) => podiumRows(folder, args);
const oslo = async (...flags) =>
  (await rows('sql', "select total from gold.sales where city = 'Oslo'", ...flags))[0].total;

test('a build ends with a line for each table, and its progress stays on stderr', async () => {
  const { stdout, stderr } = await podium(folder, BUILD);
  assert.match(stdout, /^table +action +inserted +updated +deleted +quarantined .*version +time\n/);
  assert.match(stdout, /\ngold\.sales +create +2 +0 +0 +0 +0 +[\d.]+ m?s\n$/);
  assert.match(stderr, /\[3\/3\] gold\.sales.*Run 1 built 3 tables/s);
});

test('a correction shows in the build, the run log, the history and the change feed', async () => {
  writeFileSync(join(folder, 'raw/orders.csv'), 'order_id,city,total\n2,Oslo,5.25\n4,Lima,a lot\n');
  const built = await rows(...BUILD, '--max-bad-rows', '50%');
  const { updated, quarantined } = built.find(({ table }) => table === 'silver.orders');
  assert.equal({ updated, quarantined }, { updated: 1, quarantined: 1 });

  const [now, before, runs, history, changes, tables] = await Promise.all([
    oslo(),
    oslo('--run', '1'),
    rows('runs'),
    rows('table', 'history', 'gold.sales'),
    rows('table', 'changes', 'gold.sales'),
    rows('tables'),
  ]);
  assert.equal([now, before], [15.75, 14.75]);
  assert.equal(
    runs.map(({ id, status, quarantined }) => [id, status, quarantined]),
    [
      [2, 'succeeded', 1],
      [1, 'succeeded', 0],
    ],
  );
  assert.equal(
    history.map(({ version }) => version),
    [1, 0],
  );
  assert.equal(changes.map((row) => `${row._change_type} ${row.total}`).sort(), [
    'update_postimage 15.75',
    'update_preimage 14.75',
  ]);
  assert.equal(Object.fromEntries(tables.map(({ table, rows }) => [table, rows])), {
    'bronze.orders': 5,
    'silver.orders': 3,
    'quarantine.orders': 1,
    'gold.sales': 2,
  });
});

test('--table reads any version of a Delta table with no lake', async () => {
  const bindings = ['--table', 'old=lake/gold/sales@0', '--table', 'fresh=lake/gold/sales', '--lake', 'nowhere'];
  const query = 'select sum(fresh.total - old.total) as gain from old join fresh using (city)';
  assert.equal(await rows('sql', query, ...bindings), [{ gain: 1 }]);
});

test('a rollback brings back an earlier run', async () => {
  await podium(folder, ['rollback', '1']);
  assert.is(await oslo(), 14.75);
});

test('upkeep: restore, optimize, checkpoint, and a vacuum that spares what the lake reads', async () => {
  const path = 'lake/bronze/orders';
  await rows('table', 'restore', path, '--version', '1');
  await rows('table', 'optimize', path);
  await rows('table', 'checkpoint', path);
  const [{ rows: count, files, columns }] = await rows('table', 'describe', path);
  assert.equal([count, files, columns[0].column], [5, 1, 'order_id']);

  const vacuum = ['table', 'vacuum', 'bronze.orders', '--retain-hours', '0', '--force'];
  const listed = await rows(...vacuum);
  assert.is(listed.length, 2);
  assert.equal(await rows(...vacuum, '--delete'), listed);
  assert.equal(await rows(...vacuum), []);
  assert.equal(await rows('sql', 'select count(order_id) as n from bronze.orders'), [{ n: 5 }]);
});

test.run();
