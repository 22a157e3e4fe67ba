// Delta Lake without a pipeline: create, upsert, delete, read the changes, and go back in time.
// pnpm example delta-alone
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DeltaTable, sql } from 'podium-lake/delta';

const folder = await mkdtemp(join(tmpdir(), 'stock-'));
try {
  const stock = await DeltaTable.create(folder, {
    schema: [
      { name: 'part', type: 'string', nullable: false },
      { name: 'count', type: 'integer' },
      { name: 'price', type: 'decimal(8,2)' },
    ],
    constraints: { in_stock: 'count >= 0' },
    properties: { 'delta.enableChangeDataFeed': 'true' },
    source: [
      { part: 'front wing', count: 4, price: '141500.00' },
      { part: 'gearbox', count: 2, price: '354000.00' },
    ],
  });

  const delivery = [
    { part: 'front wing', count: 2, price: '143250.50' },
    { part: 'halo', count: 3, price: '17000.00' },
  ];
  const { inserted, updated } = await stock
    .merge(delivery, { on: ['part'] })
    .whenMatchedUpdate({ set: { count: 'target.count + source.count', price: 'source.price' } })
    .whenNotMatchedInsertAll()
    .execute();
  console.log(`The delivery added ${inserted} part and restocked ${updated}.`);

  const retired = 'gearbox';
  await stock.delete({ where: sql`part = ${retired}` });

  console.log(`Version ${stock.version}:`);
  console.table(await stock.toArray());
  console.log('What changed since version 0:');
  console.table(
    await stock.changes({ from: 1 }).toArray({ columns: ['_commit_version', '_change_type', 'part', 'count'] }),
  );
  console.log('Version 0:');
  console.table(await (await stock.at({ version: 0 })).toArray());
} finally {
  await rm(folder, { recursive: true });
}
