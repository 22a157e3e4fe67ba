import { col, pipeline, sql } from '@podium-lake/core';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { countsOf, newLake } from '../../../test/support/lake.js';
import { rejects } from '../../../test/support/rejects.js';
import { customersCsv, firstDay, ordersCsv, secondDay, shop } from '../../../test/support/shop.js';
import { dimension, fact } from '../src/index.js';

const MEMBERS = 'select customer_sk, customer_id, name, is_inferred, is_deleted from gold.dim_customers order by 1';

test('keys are dense, in business-key order, and stay', async () => {
  await using lake = await newLake();
  await lake.load(shop().pipeline, firstDay);
  await lake.load(shop().pipeline, secondDay);
  assert.equal(await lake.values(MEMBERS), [
    [1, 10, 'Ada', false, false],
    [2, 20, 'Bo', false, false],
    [3, 5, 'Cy', false, false],
  ]);
  assert.equal((await lake.query('select * from gold.fact_orders where order_id = 3')).rows, [
    { order_id: 3, customer_sk: 3, day: '2024-01-02', amount: 9 },
  ]);
});

test('a member that has not arrived is inferred, and filled in under the same key', async () => {
  await using lake = await newLake();
  await lake.load(shop().pipeline, {
    'orders.csv': ordersCsv('1,7,2024-01-01,5', '2,8,2024-01-01,1', '3,,2024-01-01,2'),
  });
  assert.equal(await lake.values(MEMBERS), [
    [1, 7, null, true, false],
    [2, 8, null, true, false],
  ]);
  assert.equal(await lake.values('select customer_sk from gold.fact_orders order by order_id'), [[1], [2], [null]]);
  const run = await lake.load(shop().pipeline, {
    'customers.csv': customersCsv('7,Gil,west'),
    'orders.csv': ordersCsv('2,7,2024-01-01,1'),
  });
  assert.equal(await lake.values(MEMBERS), [
    [1, 7, 'Gil', false, false],
    [2, 8, null, true, true],
  ]);
  assert.equal(countsOf(run, 'gold.fact_orders'), [0, 1, 0]);
  assert.equal(await lake.values('select * from gold.regions'), [['west', 6]]);
});

test('a snapshot marks a member deleted, and it returns under its key', async () => {
  await using lake = await newLake();
  await lake.load(shop().pipeline, firstDay);
  const snapshot = {
    '2024-01-02/customers.csv': customersCsv('20,Bo,south', '30,Di,west'),
    '2024-01-02/orders.csv': ordersCsv('2,20,2024-01-01,7'),
  };
  await lake.load(shop().pipeline, snapshot, { snapshot: true });
  assert.equal(await lake.values(MEMBERS), [
    [1, 10, 'Ada', false, true],
    [2, 20, 'Bo', false, false],
    [3, 30, 'Di', false, false],
  ]);
  assert.equal(await lake.values('select * from gold.regions'), [['south', 7]]);
  await lake.load(shop().pipeline, { '2024-01-03/customers.csv': customersCsv('10,Ada,north') });
  assert.equal((await lake.values(MEMBERS))[0], [1, 10, 'Ada', false, false]);
});

test('sameMember hands a key over to a new business key', async () => {
  await using lake = await newLake();
  const tables = shop({ dim: { sameMember: ['name'] } }).pipeline;
  await lake.load(tables, { '2024-01-01/customers.csv': customersCsv('10,Ada,north', '20,Bo,south') });
  await lake.load(tables, { '2024-01-02/customers.csv': customersCsv('11,Ada,north') }, { snapshot: true });
  await lake.load(tables, { '2024-01-03/customers.csv': customersCsv('21,Bo,south', '12,Ada,east') });
  assert.equal(await lake.values(MEMBERS), [
    [1, 11, 'Ada', false, false],
    [2, 21, 'Bo', false, false],
    [3, 12, 'Ada', false, false],
  ]);
});

test('renaming the keys, or turning history on and off, keeps their values', async () => {
  await using lake = await newLake();
  await lake.load(shop().pipeline, firstDay);
  await lake.load(shop().pipeline, { '2024-01-02/customers.csv': customersCsv('5,Cy,east') });
  const columns = { id: col.int().from('customer_id'), name: col.string() };
  for (const history of [undefined, true, undefined]) {
    await lake.build(pipeline(shop({ dim: { key: ['id'], surrogate: 'sk', columns, history } }).dim));
    assert.equal(await lake.values('select sk, id from gold.dim_customers order by 1'), [
      [1, 10],
      [2, 20],
      [3, 5],
    ]);
  }
});

function withHistory() {
  const { dim, orders } = shop({ dim: { history: true } });
  return pipeline(fact('sales', { from: orders, key: ['order_id'], lookups: [{ dimension: dim, at: 'day' }] }));
}
const VERSIONS = `select customer_sk, region, day(valid_from), day(valid_to), is_current, is_deleted
  from gold.dim_customers where customer_id = 1 order by valid_from`;
const SEEN = 'select d.region from gold.sales join gold.dim_customers d using (customer_sk) order by order_id';
const ada = (day, region) => ({ [`2024-01-0${day}/customers.csv`]: customersCsv(`1,Ada,${region}`) });

test('a late change splits a version, and facts move to the version of their time', async () => {
  await using lake = await newLake();
  await lake.load(withHistory(), {
    'orders.csv': ordersCsv(...[1, 3, 5, 8].map((day) => `${day},1,2024-01-0${day},1`), '9,1,,1'),
  });
  assert.equal(await lake.values(VERSIONS), [[1, null, null, null, true, false]]);
  await lake.load(withHistory(), { ...ada(2, ''), ...ada(7, 'south') });
  await lake.load(withHistory(), ada(4, 'east'));
  assert.equal(await lake.values(VERSIONS), [
    [1, null, 2, 4, false, false],
    [3, 'east', 4, 7, false, false],
    [2, 'south', 7, null, true, false],
  ]);
  assert.equal((await lake.values(SEEN)).flat(), [null, null, 'east', 'south', 'south']);
  await lake.load(withHistory(), ada(5, 'south'));
  assert.equal((await lake.values(VERSIONS)).at(-1), [2, 'south', 5, null, true, false]);
  assert.equal((await lake.values(SEEN)).flat(), [null, null, 'south', 'south', 'south']);
});

test('a member that is present, absent, then back unchanged has two versions', async () => {
  await using lake = await newLake();
  await lake.load(withHistory(), ada(1, 'north'));
  await lake.load(withHistory(), { '2024-01-03/customers.csv': customersCsv('2,Bo,south') }, { snapshot: true });
  assert.equal(await lake.values(VERSIONS), [[1, 'north', 1, 3, false, true]]);
  await lake.load(withHistory(), ada(5, 'north'));
  assert.equal(await lake.values(VERSIONS), [
    [1, 'north', 1, 3, false, false],
    [3, 'north', 5, null, true, false],
  ]);
});

test('one dimension plays two roles, and a fact keeps keys of its own', async () => {
  await using lake = await newLake();
  const { dim, orders } = shop();
  const tables = pipeline(
    fact('gifts', {
      from: orders,
      key: ['order_id'],
      surrogate: 'gift_sk',
      columns: { giver: col.int().from('customer_id'), taker: col.int().as(sql`30 - customer_id`) },
      lookups: ['giver', 'taker'].map((role) => ({ dimension: dim, on: { customer_id: role }, as: `${role}_sk` })),
    }),
  );
  await lake.load(tables, firstDay);
  await lake.load(tables, { '2024-01-02/orders.csv': ordersCsv('1,10,2024-01-01,5') }, { snapshot: true });
  await lake.load(tables, { '2024-01-03/orders.csv': ordersCsv('0,20,2024-01-01,5') });
  assert.equal(await lake.values('select gift_sk, order_id, giver_sk, taker_sk from gold.gifts order by 1'), [
    [1, 1, 1, 2],
    [3, 0, 2, 1],
  ]);
});

test('a wrong declaration is named', async () => {
  await using lake = await newLake();
  const { customers, orders, dim } = shop();
  const twice = dimension('twice', {
    from: sql`select 1 as id, name from ${customers} c`,
    key: ['id'],
    surrogate: 'sk',
  });
  await rejects(lake.load(pipeline(twice), firstDay), 'DUPLICATE_KEY', 'gold.twice', '2 rows with the key id = 1');
  const lost = fact('lost', {
    from: orders,
    key: ['order_id'],
    lookups: [{ dimension: dim, on: { customer_id: 'buyer' } }],
  });
  await rejects(lake.load(pipeline(lost), firstDay), 'INVALID_DEFINITION', 'gold.lost', 'no column buyer');
  await rejects(
    () => fact('f', { from: orders, key: ['order_id'], lookups: [{ dimension: dim, at: 'day' }] }),
    'INVALID_DEFINITION',
    'no history',
  );
  await rejects(
    () => dimension('d', { from: sql`select 1`, key: ['a'], surrogate: 's', history: true }),
    'INVALID_DEFINITION',
    'at:',
  );
});

test.run();
