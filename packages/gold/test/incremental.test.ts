import { pipeline, sql } from '@podium-lake/core';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { newLake } from '../../../test/support/lake.js';
import { customersCsv, ordersCsv, shop } from '../../../test/support/shop.js';
import { dimension, fact, mart } from '../src/index.js';

const { customers, orders, dim, sales } = shop();
const history = dimension('history', { from: customers, key: ['customer_id'], surrogate: 'version_sk', history: true });
const dated = fact('dated', { from: orders, key: ['order_id'], lookups: [{ dimension: history, at: 'day' }] });
// A deleted member keeps its last attributes, which a lake that never saw it alive does not have.
const region = sql`case when not (d.is_deleted or d.is_inferred) then d.region end`;
const ranks = mart('ranks', {
  query: sql`
    select ${region} as area, d.customer_id, sum(f.amount) as total,
      rank() over (partition by ${region} order by sum(f.amount)) as place
    from ${sales} f join ${dim} d using (customer_sk) group by ${region}, d.customer_id`,
  key: ['customer_id'],
  groupBy: ['area'],
});
const tables = pipeline(ranks, dated);

/** The current content, with business keys in place of surrogate keys. */
const CONTENT = [
  'select * exclude (processing_timestamp) from silver.customers',
  'select * exclude (processing_timestamp) from silver.orders',
  'select count(*) from quarantine.orders',
  'select customer_id, name, region from gold.dim_customers where not is_deleted and not is_inferred',
  'select * exclude (version_sk) from gold.history where not (is_deleted and is_inferred)',
  'select order_id, customer_id, day, amount from gold.fact_orders left join gold.dim_customers using (customer_sk)',
  'select order_id, customer_id, valid_from from gold.dated left join gold.history using (version_sk)',
  'select * from gold.ranks',
];
const contentOf = (lake) => Promise.all(CONTENT.map((query) => lake.values(`from (${query}) order by all`)));

const id = fc.integer({ min: 1, max: 4 });
const line = (...fields) => fc.tuple(...fields).map((values) => values.join(','));
const file = (row) => fc.option(fc.array(row, { maxLength: 4 }), { nil: undefined });
const day = fc.integer({ min: 1, max: 6 }).map((number) => `2024-01-0${number}`);
const batch = fc
  .record({
    day,
    snapshot: fc.constantFrom(false, false, true),
    customers: file(line(id, fc.constant('Ada'), fc.constantFrom('north', 'south', ''))),
    orders: file(line(id, fc.option(id, { nil: '' }), day, fc.constantFrom(1, 2, 3, 'many'))),
  })
  .filter(({ customers, orders }) => Boolean(customers || orders));

const filesOf = ({ day, customers, orders }) => ({
  ...(customers && { [`${day}/customers.csv`]: customersCsv(...customers) }),
  ...(orders && { [`${day}/orders.csv`]: ordersCsv(...orders) }),
});

test('batches in any order, some twice, end as one build of the same files, and no key changes', async () => {
  const batches = fc.uniqueArray(batch, { minLength: 3, maxLength: 5, selector: ({ day }) => day });
  const property = fc.asyncProperty(batches, async (arrivals) => {
    await using lake = await newLake();
    const keys = new Map();
    for (const each of [...arrivals, arrivals[0]]) {
      await lake.load(tables, filesOf(each), { snapshot: each.snapshot, maxBadRows: 1 });
      const now = new Map(await lake.values('select customer_id, customer_sk from gold.dim_customers'));
      for (const [customer, key] of keys) assert.is(now.get(customer), key);
      assert.equal(
        [...now.values()].sort(),
        [...now.keys()].map((_, index) => index + 1),
      );
      for (const entry of now) keys.set(...entry);
    }

    // Snapshots and other files cannot share a command, so the files reach bronze first and are built at once.
    await using fresh = await newLake();
    for (const each of arrivals.toSorted((a, b) => a.day.localeCompare(b.day))) {
      await fresh.load(tables, filesOf(each), { snapshot: each.snapshot, layer: 'bronze' });
    }
    await fresh.build(tables, { maxBadRows: 1 });
    assert.equal(await contentOf(lake), await contentOf(fresh));
  });
  await fc.assert(property, {
    seed: Number(process.env.SEED ?? 1950),
    numRuns: Number(process.env.RUNS ?? 6),
    endOnFailure: true,
  });
});

test.run();
