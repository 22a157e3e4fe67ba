import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { podium, podiumRows } from '../../../test/support/podium.js';
import { scratch } from '../../../test/support/scratch.js';

const lines = (count, line) => Array.from({ length: count }, (_, index) => `${line(index + 1)}\n`).join('');

const folder = scratch({
  'raw/Customers.csv':
    'ID;Full Name;ZIP;Born;Seen;Credit;Active\n1;Ada;01234;25/12/1990;01/02/2024;1.234,50;yes\n2;Grace;98765;01/02/1985;03/04/2024;N/A;no\n',
  // What decides the types of `weight` and `reference` comes far beyond any sample.
  'raw/orders.csv': `orderId,customerId,placedAt,weight,reference\n${lines(30_000, (n) => `${n},${(n % 2) + 1},2024-03-02T15:00:00Z,${n === 29_999 ? '1.5' : 2},${n === 29_999 ? 'R7' : 7}`)}`,
  'raw/2024-03-02/order_items.json': lines(4, (n) =>
    JSON.stringify({ order_id: Math.ceil(n / 2), line: n % 2, product: { sku: 'A', size: { cm: 10 } }, "it's \\": 1 }),
  ),
  'raw/readings.csv': 'left,right\n0.123456,\n,0.5\n',
  'raw/headless.csv': '1,2,3\n4,5,6\n',
  'raw/notes.pdf': 'no table',
});

test('init proposes types and keys from all rows, and a star schema that builds', async () => {
  const proposed = await podiumRows(folder, ['init', 'raw']);
  assert.equal(Object.fromEntries(proposed.map(({ table, key }) => [table, key])), {
    customers: ['id'],
    order_items: ['order_id', 'line'],
    orders: ['order_id'],
    readings: null,
  });
  const text = readFileSync(join(folder, 'pipeline.ts'), 'utf8');
  for (const line of [
    '// Left out. Cannot read headless.csv',
    'zip: col.string(),',
    'born: col.date(),',
    'seen: col.string(), // is the day or the month first?',
    "credit: col.decimal(18, 2).map({ 'N/A': null }),",
    'active: col.boolean(),',
    'placed_at: col.timestamp(),',
    'weight: col.decimal(18, 2),',
    'reference: col.string(), // numbers but for 1 value',
    "product_size_cm: col.int().from('product.size.cm'),",
  ]) {
    assert.match(text, line, `no ${line} in\n${text}`);
  }

  await podium(folder, ['build', '--pipeline', 'pipeline.ts', '--source', 'raw']);
  const query = `select full_name, born, credit, sum(weight) as weight
    from gold.fact_orders join gold.dim_customers using (customer_sk) group by all order by 1`;
  assert.equal(await podiumRows(folder, ['sql', query]), [
    { full_name: 'Ada', born: '1990-12-25', credit: 1234.5, weight: 30_000 },
    { full_name: 'Grace', born: '1985-02-01', credit: null, weight: 29_999.5 },
  ]);
});

test('init links tables by a key of any name, and says why a column of a short file stays text', async () => {
  const exports = scratch({
    'raw/clients.csv': 'CustNo,Zip,Limit\nC-1,01234,"$1,200.00"\nC-2,90210,$5.00\nC-3,10115,$0.00\n',
    'raw/sales.csv': 'Sale #,CustNo,Total\n1,C-1,19.90\n2,C-1,(5.00)\n3,C-2,7\n',
  });
  await podium(exports, ['init', 'raw']);
  const text = readFileSync(join(exports, 'pipeline.ts'), 'utf8');
  for (const line of [
    'lookups: [dimClients]',
    'zip: col.string(),\n',
    'limit: col.string(), // numbers with a currency',
    'total: col.string(), // numbers but for 1 value',
  ]) {
    assert.match(text, line, `no ${line} in\n${text}`);
  }
});

test('init overwrites nothing', async () => {
  assert.match((await podium(folder, ['init', 'raw'], { code: 1 })).stderr, /pipeline\.ts exists.*--force/);
});

test.run();
