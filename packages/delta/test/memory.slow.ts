import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { scratch } from '../../../test/support/scratch.js';
import { DeltaTable, sql } from '../src/index.js';
import { FEED } from './support/tables.js';

test('a merge into a table several times the memory limit', async () => {
  const wide = (count, step, salt) =>
    sql`select range * ${step} as id, repeat(md5((range + ${salt})::varchar), 8) as text from range(${count})`;
  // 800,000 rows of 264 bytes are over four times the limit.
  await using table = await DeltaTable.create(scratch(), {
    source: wide(800_000, 1, 0),
    properties: FEED,
    memoryLimit: '48MB',
  });
  const result = await table
    .merge(wide(10_000, 100, 0.5), { on: ['id'] })
    .whenMatchedUpdateAll()
    .whenNotMatchedInsertAll()
    .execute();
  assert.equal([result.updated, result.inserted, await table.count()], [8_000, 2_000, 802_000]);
  assert.is(await table.count({ where: 'left(text, 32) = md5((id // 100 + 0.5)::varchar) and id % 100 = 0' }), 10_000);
});

test.run();
