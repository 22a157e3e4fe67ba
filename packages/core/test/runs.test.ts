import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DeltaTable } from '@podium-lake/delta';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { countsOf, newLake, resultOf } from '../../../test/support/lake.js';
import { rejects } from '../../../test/support/rejects.js';
import { scratch } from '../../../test/support/scratch.js';
import { customersCsv, firstDay, ordersCsv, secondDay, shop } from '../../../test/support/shop.js';
import { mart } from '../../gold/src/index.js';
import { col, Lakehouse, pipeline, sql } from '../src/index.js';

const REGIONS = 'select region, total from gold.regions order by 1';
const planOf = (planned) => Object.fromEntries(planned.map(({ table, action }) => [table, action]));

test('a second day costs only its changes, and the same day again commits nothing', async () => {
  await using lake = await newLake();
  await lake.load(shop().pipeline, firstDay);
  const run = await lake.load(shop().pipeline, secondDay);
  assert.equal(countsOf(run, 'silver.orders'), [1, 1, 0]);
  assert.equal(countsOf(run, 'gold.regions'), [1, 1, 1]);
  assert.equal(await lake.values(REGIONS), [
    ['east', 9],
    ['north', 13],
  ]);
  assert.is((await (await lake.table('gold.fact_orders')).history())[0].operation, 'MERGE');

  const commits = lake.commits();
  const again = await lake.load(shop().pipeline, { ...firstDay, ...secondDay });
  assert.is(again.status, 'unchanged');
  assert.is(lake.commits(), commits);
  assert.equal(
    (await lake.runs()).map(({ id, status }) => [id, status]),
    [
      [3, 'unchanged'],
      [2, 'succeeded'],
      [1, 'succeeded'],
    ],
  );
  assert.equal((await lake.runs({ limit: 2 }))[1], run);
  assert.equal((await (await lake.view({ run: 1 })).query(REGIONS)).rows, [
    { region: 'north', total: 5 },
    { region: 'south', total: 7 },
  ]);
  await rejects(lake.view({ run: 9 }), 'UNKNOWN_RUN', 'no run 9');
});

test('a plan gives reasons and writes nothing', async () => {
  await using lake = await newLake();
  await lake.load(shop().pipeline, firstDay);
  const commits = lake.commits();
  const planned = await lake.plan(shop().pipeline, {
    source: scratch({ 'orders.csv': ordersCsv('9,10,2024-01-03,1') }),
  });
  assert.equal(planned.find(({ table }) => table === 'silver.orders').reason, 'changes in bronze.orders');
  assert.equal([planOf(planned)['silver.customers'], planOf(planned)['gold.regions']], ['skip', 'update']);
  assert.is(lake.commits(), commits);
  assert.is((await lake.runs()).length, 1);
});

test('a changed definition rebuilds the table and its dependants, with keys kept', async () => {
  await using lake = await newLake();
  await lake.load(shop().pipeline, firstDay);
  await lake.load(shop().pipeline, secondDay);
  const columns = {
    customer_id: col.int(),
    name: col.string(),
    region: col.string().map({ north: 'N' }),
    vip: col.boolean().default(false),
  };
  const changed = shop({ customers: { columns } }).pipeline;
  const planned = planOf(await lake.plan(changed));
  assert.equal(
    [planned['silver.orders'], planned['silver.customers'], planned['gold.regions']],
    ['skip', 'rebuild', 'rebuild'],
  );
  await lake.build(changed);
  assert.equal(await lake.values('select customer_sk, customer_id, vip from gold.dim_customers order by 1'), [
    [1, 10, false],
    [2, 20, false],
    [3, 5, false],
  ]);
  assert.equal(await lake.values(REGIONS), [
    ['N', 13],
    ['east', 9],
  ]);
});

test('a new description reaches the catalog with no rebuild', async () => {
  await using lake = await newLake();
  await lake.load(shop().pipeline, firstDay);
  const columns = { region: col.string().describe('Where'), total: col.int() };
  const run = await lake.build(shop({ regions: { description: 'Sales', columns } }).pipeline);
  assert.is(resultOf(run, 'gold.regions').action, 'skip');
  const info = (await lake.tables()).find(({ id }) => id === 'gold.regions');
  assert.equal([info.description, info.fields[0].metadata.comment, info.rows], ['Sales', 'Where', 2]);
});

test('select and layer build a part, and a later build catches up', async () => {
  await using lake = await newLake();
  await lake.load(shop().pipeline, firstDay);
  const part = await lake.load(shop().pipeline, secondDay, { select: ['silver.orders'] });
  assert.equal(
    part.tables.map(({ table }) => table),
    ['bronze.orders', 'silver.orders'],
  );
  await lake.load(shop().pipeline, secondDay, { layer: 'bronze' });
  assert.equal(await lake.values(REGIONS), [
    ['north', 5],
    ['south', 7],
  ]);
  await lake.build(shop().pipeline);
  assert.equal(await lake.values(REGIONS), [
    ['east', 9],
    ['north', 13],
  ]);
  await rejects(lake.build(shop().pipeline, { select: ['nope'] }), 'INVALID_OPTION', 'no table nope', 'gold.regions');
});

test('a full refresh computes everything and changes nothing', async () => {
  await using lake = await newLake();
  await lake.load(shop().pipeline, firstDay);
  await lake.load(shop().pipeline, secondDay);
  const run = await lake.build(shop().pipeline, { fullRefresh: true });
  assert.equal([resultOf(run, 'gold.dim_customers').action, run.status], ['rebuild', 'unchanged']);
});

test('a table whose feed was vacuumed is rebuilt', async () => {
  await using lake = await newLake();
  await lake.load(shop().pipeline, firstDay);
  await lake.load(shop().pipeline, secondDay, { layer: 'silver' });
  await (await DeltaTable.open(join(lake.location, 'silver/orders'))).vacuum({
    retainHours: 0,
    force: true,
    dryRun: false,
  });
  const planned = await lake.plan(shop().pipeline);
  assert.match(planned.find(({ table }) => table === 'gold.fact_orders').reason, 'silver.orders was vacuumed');
  assert.is(resultOf(await lake.build(shop().pipeline), 'gold.fact_orders').action, 'rebuild');
  assert.equal(await lake.values(REGIONS), [
    ['east', 9],
    ['north', 13],
  ]);
});

test('upkeep from outside disturbs nobody, and an edit or a lost table is repaired', async () => {
  await using lake = await newLake();
  await lake.load(shop().pipeline, firstDay);
  await lake.load(shop().pipeline, secondDay);
  const before = await lake.content();
  const raw = await DeltaTable.open(join(lake.location, 'bronze/orders'));
  assert.ok((await raw.optimize()).committed);
  await raw.vacuum({ retainHours: 0, force: true, dryRun: false });
  assert.equal(await lake.content(), before);
  assert.is(resultOf(await lake.build(shop().pipeline), 'silver.orders').action, 'skip');

  await (await DeltaTable.open(join(lake.location, 'gold/fact_orders'))).delete({ where: 'order_id = 1' });
  rmSync(join(lake.location, 'silver/customers'), { recursive: true });
  const run = await lake.build(shop().pipeline);
  assert.match(resultOf(run, 'gold.fact_orders').reason, 'outside a build');
  assert.equal(await lake.content(), before);
  await rejects((await lake.view({ run: 1 })).query('from silver.customers'), 'RUN_UNAVAILABLE', 'made again');
  await rejects(lake.rollback(1), 'RUN_UNAVAILABLE', 'silver.customers');
});

test('a bronze table restored by hand takes its lost file again', async () => {
  await using lake = await newLake();
  await lake.load(shop().pipeline, firstDay);
  await lake.load(shop().pipeline, secondDay);
  const before = await lake.content();
  await (await DeltaTable.open(join(lake.location, 'bronze/orders'))).restore({ version: 0 });
  await lake.build(shop().pipeline);
  assert.equal(await lake.values(REGIONS), [['north', 12]]);
  await lake.load(shop().pipeline, secondDay);
  assert.equal(await lake.content(), before);
});

test('small files are joined as days pile up', async () => {
  await using lake = await newLake();
  const raw = pipeline(shop().orders.upstream()[0]);
  for (let day = 1; day <= 22; day++) await lake.load(raw, { 'orders.csv': ordersCsv(`${day},1,2024-01-01,1`) });
  const [{ files, rows }] = await lake.tables();
  assert.equal([rows, files], [22, 6]);
  assert.is((await lake.runs()).length, 22);
  assert.ok((await (await DeltaTable.open(join(lake.location, '_podium/runs'))).files()).length < 5);
});

test('a cycle is named before anything is written', async () => {
  await using lake = await newLake();
  const first = mart('first', { query: () => sql`select * from ${second} s`, key: ['id'] });
  const second = mart('second', { query: sql`select * from ${first} f`, key: ['id'] });
  await rejects(lake.build(pipeline(first)), 'GRAPH_CYCLE', 'gold.first reads gold.second reads gold.first');
  assert.equal(await lake.runs(), []);
  await rejects(() => pipeline(shop().dim, shop().dim), 'INVALID_DEFINITION', 'two tables have this name');
});

test('a table that no build made is not overwritten', async () => {
  await using lake = await newLake();
  await DeltaTable.create(join(lake.location, 'gold/regions'), { source: [{ mine: 1 }] });
  await rejects(lake.load(shop().pipeline, firstDay), 'FOREIGN_TABLE', 'gold.regions');
  assert.equal(await (await DeltaTable.open(join(lake.location, 'gold/regions'))).toArray(), [{ mine: 1n }]);
});

test('a lake of a newer format is refused', async () => {
  await using lake = await newLake();
  await lake.load(shop().pipeline, firstDay);
  const marker = join(lake.location, '_podium/lake.json');
  assert.is(JSON.parse(readFileSync(marker, 'utf8')).formatVersion, 1);
  writeFileSync(marker, '{"formatVersion":2}');
  await rejects(Lakehouse.open(lake.location), 'LAKE_TOO_NEW', 'format version 2', 'Upgrade');
  await rejects(lake.build(shop().pipeline), 'LAKE_TOO_NEW');
});

test('real data replaces a sample, and a sample never joins real data', async () => {
  await using lake = await newLake();
  const sample = { ...firstDay, 'FICTIONAL.txt': 'invented' };
  await rejects(lake.build(shop().pipeline), 'SOURCE_REQUIRED', '--source');
  await lake.load(shop().pipeline, sample);
  await rejects(lake.build(shop().pipeline, { source: join(scratch(), 'missing') }), 'SOURCE_NOT_FOUND');
  assert.ok((await lake.view()).fictional);
  await lake.load(shop().pipeline, { 'customers.csv': customersCsv('77,Di,west') });
  assert.not.ok((await lake.view()).fictional);
  assert.equal(await lake.values('select customer_sk, name from gold.dim_customers'), [[1, 'Di']]);
  assert.equal(await lake.values('select count(*) from bronze.orders'), [[0]]);
  await rejects(lake.load(shop().pipeline, sample), 'SAMPLE_IN_REAL_LAKE');
});

test('queries name tables in three ways, and a stream keeps its run', async () => {
  await using lake = await newLake();
  await rejects(lake.query('select * from gold.regions'), 'LAKE_NOT_FOUND');
  const { pipeline: tables, dim } = shop();
  await lake.load(tables, firstDay);
  for (const from of [sql`${dim}`, sql`"gold"."dim_customers"`, sql`DIM_CUSTOMERS`]) {
    assert.equal(await lake.values(sql`select name from ${from} d where region = ${'north'}`), [['Ada']]);
  }
  assert.equal(await lake.values('select order_id, source_file, reason from quarantine.orders'), []);
  assert.equal(await lake.values('select status from podium.runs'), [['succeeded']]);
  await rejects(lake.query('select * from gold.nope'), 'UNKNOWN_TABLE', 'nope', 'gold.regions');
  const other = await DeltaTable.create(scratch(), { source: [{ region: 'north', boss: 'Ed' }] });
  assert.equal(
    (await lake.query('select boss, total from regions join o using (region)', { tables: { o: other } })).rows,
    [{ boss: 'Ed', total: 5 }],
  );

  const seen = [];
  for await (const row of lake.stream(REGIONS)) {
    if (seen.length === 0) await lake.load(tables, secondDay);
    seen.push([row.region, (await lake.values(REGIONS))[0][0]]);
  }
  assert.equal(seen, [
    ['north', 'east'],
    ['south', 'east'],
  ]);
  const names = [];
  for await (const { name } of lake.rows(dim, { where: 'customer_id = 5' })) names.push(name);
  assert.equal(names, ['Cy']);
});

test.run();
