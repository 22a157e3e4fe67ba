import { col, profileLake, rule, sql } from '@podium-lake/core';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { dimension, fact, mart } from '../../gold/src/index.js';
import { silver } from '../src/index.js';
import { bronze, closeLakes, rejects, testLake } from './test-lake.js';

test.after.each(closeLakes);

const sales = silver('sales', {
  from: bronze('sales'),
  key: ['id'],
  description: 'One row for each sale',
  columns: {
    id: col.int(),
    shop: col.string().required(),
    amount: col.decimal(6, 2).describe('In euros'),
    at: col.timestamp(),
  },
  expect: [rule.range('amount', { max: 5, onFail: 'warn' })],
});
const shops = dimension('shops', {
  from: sql`select distinct shop from ${sales}`,
  key: ['shop'],
  surrogate: 'shop_sk',
});
const facts = fact('facts', { from: sales, key: ['id'], lookups: [shops] });
const files = { 'sales.csv': 'id,shop,amount,at\n1,a,10,2021-01-01 10:00:00\n2,a,2,\n3,b,\\N,\n3,b,\\N,\n4,,1,\n' };
const notPassed = ({ checks }) =>
  checks
    .filter(({ status }) => status !== 'passed')
    .map(({ table, check, status, failed }) => [table, check, status, failed]);

test('check passes with warnings, and fails on orphans and repeated keys that came from outside', async () => {
  const lake = await testLake(sales, facts);
  await lake.load(files);
  const sound = await lake.check();
  assert.ok(sound.passed);
  assert.equal(notPassed(sound), [
    ['silver.sales', 'amount_range', 'warned', 1],
    ['silver.sales', 'quarantine_empty', 'warned', 1],
  ]);

  await (await lake.lake.table('gold.shops')).delete({ where: "shop = 'a'" });
  await (await lake.lake.table('silver.sales')).append([{ id: 2, shop: null }]);
  const damaged = await lake.check();
  assert.not(damaged.passed);
  assert.equal(
    notPassed(damaged).filter(([, , status]) => status === 'failed'),
    [
      ['silver.sales', 'key_unique', 'failed', 2],
      ['silver.sales', 'shop_required', 'failed', 1],
      ['gold.facts', 'shop_sk_not_orphaned', 'failed', 2],
    ],
  );
  assert.equal(damaged.checks[0].examples, ['id = 2']);

  lake.redeclare(silver('other', { from: bronze('other'), key: ['id'], columns: { id: col.int() } }));
  await rejects(lake.check(), 'NOTHING_TO_CHECK', '--pipeline');
});

test('the profile has shape, lineage and exact column figures, and finds disguised NULLs in bronze', async () => {
  const lake = await testLake(sales, facts);
  await lake.load(files);
  const view = await lake.lake.view();
  const all = await profileLake(view);
  assert.equal(all.map(({ id }) => id).sort(), [
    'bronze.sales',
    'gold.facts',
    'gold.shops',
    'quarantine.sales',
    'silver.sales',
  ]);
  const [raw] = all;
  assert.equal([raw.rows, raw.duplicates, raw.usedBy], [5, 1, ['silver.sales']]);
  assert.equal(raw.columns[2].disguisedNulls, [{ value: '\\N', count: 2 }]);

  const [{ description, inputs, columns }] = await profileLake(view, 'sales');
  assert.equal([description, inputs], ['One row for each sale', ['bronze.sales']]);
  assert.equal(columns[1].commonest, [{ value: 'a', count: 2 }]);
  assert.equal(columns[2], {
    name: 'amount',
    type: 'decimal(6,2)',
    description: 'In euros',
    nulls: 1,
    distinct: 2,
    min: '2.00',
    max: '10.00',
    mean: 6,
    commonest: [],
    disguisedNulls: [],
  });
  assert.is(columns[3].max, '2021-01-01T10:00:00Z');
  await rejects(profileLake(view, 'nope'), 'UNKNOWN_TABLE', 'silver.sales');
});

test('rules on a gold table quarantine rows, free them, and can fail the build', async () => {
  const totals = (onFail) =>
    mart('totals', {
      query: sql`select shop, sum(amount) as total from ${sales} group by shop`,
      key: ['shop'],
      groupBy: ['shop'],
      expect: [rule.range('total', { max: 11, onFail })],
    });
  const lake = await testLake(totals('quarantine'));
  await lake.load(files);
  assert.equal(await lake.values('select shop from totals'), [['b']]);
  assert.equal(await lake.values('select shop, reason from quarantine.gold_totals'), [
    ['a', 'the rule total_range fails for total = 12.00'],
  ]);
  await lake.load({ 'sales.csv': 'id,shop,amount,at\n3,b,20,\n' });
  assert.equal(await lake.values('select shop from quarantine.gold_totals order by 1'), [['a'], ['b']]);
  await lake.load({ 'sales.csv': 'id,shop,amount,at\n1,a,1,\n' });
  assert.equal(await lake.values('select shop from quarantine.gold_totals'), [['b']]);
  assert.equal(await lake.values('select shop, total from totals'), [['a', '3.00']]);
  lake.redeclare(totals('fail'));
  await rejects(lake.load(), 'RULE_FAILED', 'gold.totals', 'shop = b, total = 20.00');
});

test.run();
