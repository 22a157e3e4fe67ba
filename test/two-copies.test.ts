/** Under tsx, a CommonJS project's pipeline.ts and an .mts script that imports it each get a copy of the package. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { root } from './support/podium.js';
import { scratch } from './support/scratch.js';

const entry = join(root, 'dist', 'index.js');

test('a pipeline declared with one copy of the package is built and read by another', async () => {
  const { Lakehouse, PodiumError } = await import(entry);
  const { bronze, col, mart, pipeline, silver, sql, ...required } = createRequire(import.meta.url)(entry);
  assert.is.not(required.Lakehouse, Lakehouse);
  const orders = silver('orders', { from: bronze('orders'), key: ['id'], columns: { id: col.int(), n: col.int() } });
  const sums = mart('sums', { query: sql`select 1 as id, sum(n)::int as n from ${orders}`, key: ['id'] });

  const folder = scratch({ 'raw/orders.csv': 'id,n\n1,2\n2,3\n' });
  await using lake = await Lakehouse.open(join(folder, 'lake'));
  await lake.build(pipeline(sums), { source: join(folder, 'raw') });
  assert.equal((await lake.query(sql`select n from ${sums}`)).rows, [{ n: 5 }]);
  assert.throws(
    () => sql`${[]}`,
    (error) => error instanceof PodiumError,
  );
  assert.not(new Error('another') instanceof PodiumError);
});

test.run();
