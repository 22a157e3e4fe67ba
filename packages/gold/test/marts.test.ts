import { col, pipeline, sql } from '@podium-lake/core';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { countsOf, newLake, resultOf } from '../../../test/support/lake.js';
import { rejects } from '../../../test/support/rejects.js';
import { customersCsv, firstDay, ordersCsv, shop } from '../../../test/support/shop.js';
import { mart } from '../src/index.js';

const { orders, customers } = shop();
const daily = (query, options = {}) => mart('daily', { query, key: ['day'], groupBy: ['day'], ...options });
const start = {
  '2024-01-01/customers.csv': customersCsv('1,Ada,north', '2,Bo,south'),
  '2024-01-01/orders.csv': ordersCsv(
    '1,1,2024-01-01,5',
    '2,1,2024-01-02,6',
    '3,2,2024-01-02,7',
    '4,3,2024-01-03,1',
    '5,2,2024-01-04,2',
  ),
};
const change = {
  '2024-01-02/customers.csv': customersCsv('3,Cy,east'),
  '2024-01-02/orders.csv': ordersCsv('6,2,2024-01-02,20', '1,1,2024-01-01,4'),
};

// A rule that every row breaks counts the rows that were computed.
const counted = { expect: [{ name: 'computed', check: sql`false`, onFail: 'warn' }] };
const QUERIES = {
  'a plain aggregate': [2, sql`select day, sum(amount) as x from ${orders} o group by day`],
  'a computed group': [2, sql`select o.day + 1 as day, count(*) as x from ${orders} o group by all`],
  'a join, through either side': [
    3,
    sql`select day, max(name) as x from ${orders} o join ${customers} c using (customer_id) group by 1`,
  ],
  'a window within the group': [
    2,
    sql`with o as (from ${orders}) select distinct day, sum(amount) over (partition by day) as x from o`,
  ],
  'a union, whose constant row always counts as touched': [
    3,
    sql`select day, count(*) as x from (select day from ${orders} o union all select date '2024-01-04') u group by day`,
  ],
  having: [1, sql`select day, count(*) as x from ${orders} o group by day having count(*) > 2`],
  'a filter on an aggregate': [
    1,
    sql`select * from (select day, count(*) as x from ${orders} o group by day) g where x > 2`,
  ],
  'a window across groups': [
    4,
    sql`select day, sum(sum(amount)) over (order by day) as x from ${orders} o group by day`,
  ],
  'a share of the total': [
    4,
    sql`select day, sum(amount) / (select sum(amount) from ${orders} t) as x from ${orders} o group by day`,
  ],
  'the right side of a left join': [
    4,
    sql`select day, count(name) as x from ${orders} o left join ${customers} c using (customer_id) group by day`,
  ],
  'a group that is an aggregate': [1, sql`select max(day) as day, count(*) as x from ${orders} o`],
  'a limit': [2, sql`select day, sum(amount) as x from ${orders} o group by day order by x desc limit 2`],
  qualify: [
    4,
    sql`select day, amount as x from ${orders} o qualify row_number() over (partition by day order by amount) = 1`,
  ],
  'a shared subquery': [
    3,
    sql`with o as (from ${orders}) select a.day, count(*) as x from o a join o b on b.day < a.day group by 1`,
  ],
};

test('only touched groups are computed where that is provably right, and all of them where not', async () => {
  await using lake = await newLake();
  const cases = Object.entries(QUERIES).map(([name, [rows, query]], index) => {
    return { name, rows, query, table: mart(`m${index}`, { query, key: ['day'], groupBy: ['day'], ...counted }) };
  });
  const tables = pipeline(...cases.map(({ table }) => table));
  await lake.load(tables, start);
  const run = await lake.load(tables, change);
  for (const { name, rows, query, table } of cases) {
    assert.equal(
      await lake.values(sql`from ${table} order by all`),
      await lake.values(sql`from (${query}) order by all`),
      name,
    );
    assert.is(resultOf(run, table.id).rules[0].failed, rows, name);
  }
});

test('a row that moves between groups leaves one and joins the other, and unchanged rows keep their stamps', async () => {
  await using lake = await newLake();
  const tables = pipeline(daily(sql`select order_id, day from ${orders} o`, { key: ['order_id'], timestamps: true }));
  await lake.load(tables, start);
  const run = await lake.load(tables, { '2024-01-02/orders.csv': ordersCsv('1,1,2024-01-02,5') });
  assert.equal(countsOf(run, 'gold.daily'), [0, 1, 0]);
  assert.equal(await lake.values('select order_id, day from gold.daily where updated_date > created_date'), [
    [1, '2024-01-02'],
  ]);
  assert.equal(await lake.values('select count(distinct created_date) from gold.daily'), [[1]]);
});

test('a key that stands twice fails, even when its twin is in an untouched group', async () => {
  await using lake = await newLake();
  const tables = pipeline(daily(sql`select amount, day from ${orders} o`, { key: ['amount'] }));
  await lake.load(tables, start);
  await rejects(lake.load(tables, { 'orders.csv': ordersCsv('9,1,2024-01-09,5') }), 'DUPLICATE_KEY', 'amount = 5');
});

test('a declared type never rounds, and bad SQL names its table', async () => {
  await using lake = await newLake();
  const eighths = sql`select day, sum(amount) / 8 as x from ${orders} o group by day`;
  const typed = (x) => pipeline(daily(eighths, { columns: { day: col.date(), x } }));
  await lake.load(typed(col.decimal(5, 1)), firstDay);
  await rejects(lake.build(typed(col.int())), 'SQL_FAILED', 'gold.daily', 'cannot hold 1.5');
  assert.equal(await lake.values('select x from gold.daily'), [['1.5']]);
  await rejects(lake.build(pipeline(daily(sql`select nope from ${orders} o`))), 'SQL_FAILED', 'gold.daily', 'nope');
});

test('a quarantined row of a mart returns when it is corrected', async () => {
  await using lake = await newLake();
  const expect = [{ name: 'small', check: sql`x < 10`, onFail: 'quarantine' }];
  const tables = pipeline(daily(sql`select day, sum(amount) as x from ${orders} o group by day`, { expect }));
  await lake.load(tables, start);
  assert.equal(await lake.values('select day from quarantine.gold_daily'), [['2024-01-02']]);
  await lake.load(tables, { 'orders.csv': ordersCsv('3,2,2024-01-02,1') });
  assert.equal(await lake.values('select count(*), (select count(*) from quarantine.gold_daily) from gold.daily'), [
    [4, 0],
  ]);
});

test.run();
