import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { bronze } from '../../packages/bronze/src/index.js';
import { col, pipeline, rule, sql } from '../../packages/core/src/index.js';
import { silver } from '../../packages/silver/src/index.js';
import { SPELLINGS } from '../../packages/silver/test/spellings.js';
import { csv } from '../../packages/silver/test/test-lake.js';
import { sparkEngine } from '../../packages/spark/src/index.js';
import { scratch } from '../support/scratch.js';
import { withTwinLakes } from '../support/twin-lakes.js';
import { startSparkConnect } from './peers/spark-connect.js';

const server = await startSparkConnect();
const engine = sparkEngine(server.url);

test.after(async () => {
  await engine.close();
  await server.stop();
});

test('Spark reads and refuses every spelling as DuckDB does', async () => {
  const kinds = Object.values(SPELLINGS);
  const columns = Object.fromEntries(kinds.map(([column], index) => [`v${index}`, column]));
  const rows = kinds.flatMap(([, cases], index) =>
    cases.map(([text]) => kinds.map((_, at) => (at === index ? text : ''))),
  );
  const table = silver('t', {
    from: bronze('t'),
    key: ['id'],
    columns: { id: col.int(), ...columns },
    maxBadRows: 1,
    twoDigitYearsFrom: 1950,
  });
  const header = ['id', ...Object.keys(columns)];
  const source = scratch({
    't/all.csv': csv([header, ...rows.map((row, id) => [id, ...row])]),
    't/serials.csv': csv([header, [-1, ...kinds.map(([{ spec }]) => (spec.type === 'timestamp' ? '44283.625' : ''))]]),
  });
  await withTwinLakes(pipeline(table), async (buildBoth) => {
    const { accounting } = (await buildBoth({ engine, source })).tables.find((result) => result.table === table.id);
    assert.ok(accounting.applied > 80 && accounting.quarantined > 50);
  });
});

test('Spark agrees on rules, found ids, nested fields, late batches and history', async () => {
  const shops = silver('shops', {
    from: bronze('shops'),
    key: ['shop_id'],
    columns: { shop_id: col.int(), code: col.string(), city: col.string().from('address.city') },
    identify: { shop_id: { by: ['code'], otherwise: 'provisional' } },
    expect: [rule.unique('city')],
  });
  const sales = silver('sales', {
    from: bronze('sales'),
    key: ['id'],
    columns: { id: col.int(), shop_id: col.int(), amount: col.double(), half: col.int().as(sql`amount / 2`) },
    expect: [rule.references('shop_id', shops), rule.range('amount', { max: 5, onFail: 'warn' })],
  });
  await withTwinLakes(pipeline(sales, sales.history), async (buildBoth, lake) => {
    const build = (files, options = {}) => buildBoth({ engine, source: scratch(files), ...options });
    const records = [
      { shop_id: 1, code: 'a', address: { city: 'Oslo' } },
      { code: 'a', provisional: 901, address: { city: ' Bern' } },
      { code: 'b', provisional: 902, address: { city: 'Rome' } },
      { shop_id: 3, code: 'c', address: { city: 'Rome' } },
    ];
    await build({
      '2021-01-02/shops.json': JSON.stringify(records),
      '2021-01-02/sales/part_2.csv': 'id,shop_id,amount\n1,1,2\n2,1,3\n3,3,2\nx,1,2\n',
      '2021-01-02/sales/part_10.csv': 'id,shop_id,amount\n1,1,8\n4,1,2\n',
    });
    await build({ '2021-01-01/sales.csv': 'id,shop_id,amount\n1,1,4\n2,1,4\n' });
    await build({ '2021-01-03/sales.csv': 'id,shop_id,amount\n1,1,x\n3,1,2\n' }, { snapshot: true });
    const { rows } = await lake.query('select id, amount from silver.sales order by id');
    assert.equal(rows.map(Object.values), [
      [1, 8],
      [3, 2],
    ]);
  });
});

test.run();
