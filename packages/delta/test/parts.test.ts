import { readdirSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rejects } from '../../../test/support/rejects.js';
import { scratch } from '../../../test/support/scratch.js';
import { DeltaTable, sql } from '../src/index.js';

const part = (id: number) => sql`select ${id} as id`;
const idsOf = async (table) => (await table.toArray()).map(({ id }) => id).sort();

test('the parts of a source land in one commit', async () => {
  const table = await DeltaTable.create(scratch(), { source: { parts: [part(1), part(2)] } });
  const { version, inserted } = await table.append({ parts: [part(3), part(4), part(5)] });
  assert.equal([version, inserted, await idsOf(table)], [1, 3, [1, 2, 3, 4, 5]]);
  await table.overwrite({ parts: [part(6), part(7)] });
  assert.equal(await idsOf(table), [6, 7]);
});

test('if one part fails or differs, none lands and no file is left', async () => {
  const folder = scratch();
  const table = await DeltaTable.create(folder, { source: part(1) });
  const before = readdirSync(folder);
  await rejects(table.append({ parts: [part(2), sql`select 'x'::int as id`] }), 'SQL_FAILED');
  await rejects(table.append({ parts: [part(2), sql`select 3 as other`] }), 'INVALID_SOURCE', 'differ');
  assert.equal([await idsOf(table), readdirSync(folder)], [[1], before]);
});

test.run();
