import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { scratch } from '../../../test/support/scratch.js';
import { Database, DeltaTable, sql } from '../src/index.js';

test('more than the memory limit spills to a private folder, which close removes', async () => {
  const tempDirectory = scratch();
  const small = await Database.open({ memoryLimit: '32MB', threads: 1, tempDirectory });
  const staged = await small.stage(sql`select hash(i) as a, hash(-i) as b from range(4000000) t(i)`);
  const folder = join(tempDirectory, readdirSync(tempDirectory)[0]);
  assert.is(staged.rowCount, 4_000_000);
  assert.ok(readdirSync(folder).length > 0);
  assert.is(statSync(folder).mode & 0o077, 0);
  await small.close();
  assert.equal(readdirSync(tempDirectory), []);
});

test('compaction keeps the order across row groups and threads', async () => {
  await using database = await Database.open({ threads: 4 });
  const table = await DeltaTable.create(scratch(), { schema: [{ name: 'id', type: 'long' }], database });
  for (const part of [0, 1, 2, 3, 4])
    await table.append(sql`select range + ${part * 100_000} as id from range(100000)`);
  await table.optimize();
  const relation = await table.relation();
  const { rows } = await database.query(
    sql`from (select id, row_number() over () - 1 as n from ${relation.sql}) where id <> n limit 1`,
  );
  assert.equal([rows, (await table.files()).length], [[], 1]);
});

test.run();
