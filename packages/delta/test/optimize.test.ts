import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rejects } from '../../../test/support/rejects.js';
import { scratch } from '../../../test/support/scratch.js';
import { DeltaTable, openStorage, sql } from '../src/index.js';
import { actionsOf, changesOf, FEED, parquetFiles, tableOf, VECTORS, valuesOf } from './support/tables.js';

const ids = (...values) => values.map((id) => ({ id }));
const idsOf = async (table, scan?) => (await table.toArray(scan)).map((row) => row.id);
const grid = sql`select (i % 100)::int as x, 'y' || (100 + i // 100) as y, hash(i)::varchar as rowid from range(10000) t(i) order by hash(i)`;

test('compaction joins small files in order, changes no data, and has nothing to do a second time', async () => {
  const table = await tableOf(
    { id: 'integer' },
    { properties: { ...FEED, 'delta.appendOnly': 'true' } },
    ids(3, 1),
    ids(9),
    ids(2),
  );
  const result = await table.optimize();
  assert.equal(result, {
    version: 4,
    committed: true,
    inserted: 0,
    updated: 0,
    deleted: 0,
    filesAdded: 1,
    filesRemoved: 3,
  });
  assert.equal(await idsOf(table), [3, 1, 9, 2]);
  assert.not([...actionsOf(table, 'add'), ...actionsOf(table, 'remove')].some((file) => file.dataChange));
  assert.equal(await changesOf(table), []);
  assert.equal(await idsOf(await table.at({ version: 2 })), [3, 1, 9]);
  assert.is((await table.optimize()).committed, false);
});

test('compaction applies deletion vectors, in a lone file too', async () => {
  for (const mode of ['none', 'name', 'id']) {
    const properties = { ...VECTORS, 'delta.columnMapping.mode': mode };
    const table = await tableOf({ id: 'integer' }, { properties }, ids(5, 4, 3), ids(2, 1, 0));
    await table.delete({ where: 'id in (4, 1)' });
    await table.append(ids(7));
    await table.optimize();
    assert.equal(await idsOf(table), [5, 3, 2, 0, 7]);
    await table.delete({ where: 'id = 7' });
    await table.optimize({ smallerThan: 1 });
    assert.equal(
      (await table.files()).map((file) => [file.rowCount, file.deletedRows]),
      [[4, 0]],
    );
  }
});

test('each partition is compacted on its own, and where picks partitions', async () => {
  const rows = ['a b', '%20', 'a/b', null].map((part, id) => ({ id, part }));
  const table = await tableOf({ id: 'integer', part: 'string' }, { partitionBy: ['part'] }, rows, rows);
  const before = await valuesOf(table);
  assert.is((await table.optimize({ where: "part = '%20'" })).filesRemoved, 2);
  assert.is((await table.optimize()).filesAdded, 3);
  assert.equal(await valuesOf(await DeltaTable.open(table.location)), before);
  assert.equal(await idsOf(table, { where: "part = 'a/b'" }), [2, 2]);
});

test('the target size bounds what is joined, and larger files are left alone', async () => {
  const table = await tableOf({ id: 'integer' }, {}, ids(1), ids(2), ids(3), ids(4));
  const [{ size }] = await table.files();
  assert.is((await table.optimize({ smallerThan: size })).committed, false);
  await table.optimize({ targetSize: size * 2 });
  assert.equal(
    (await table.files()).map((file) => file.rowCount),
    [2, 2],
  );
});

test('sorting lets the first column skip files; Z-order lets both', async () => {
  const table = await DeltaTable.create(scratch(), { source: grid });
  const before = await table.toArray();
  const targetSize = Math.ceil((await table.files())[0].size / 16);
  const filesFor = async (where) => (await table.files({ where })).length;
  const digest = (rows) =>
    rows
      .map((row) => `${row.x} ${row.y} ${row.rowid}`)
      .sort()
      .join();

  await table.optimize({ zOrderBy: ['x', 'Y'], targetSize });
  assert.equal([await filesFor('true'), await filesFor('x = 10'), await filesFor("y = 'y110'")], [16, 4, 4]);
  assert.is(digest(await table.toArray()), digest(before));

  await table.optimize({ sortBy: ['x', 'y'], targetSize });
  assert.equal([await filesFor('x = 0'), await filesFor("y = 'y110'")], [1, await filesFor('true')]);
  assert.equal(
    await table.toArray(),
    before.toSorted((a, b) => a.x - b.x || a.y.localeCompare(b.y)),
  );
});

/** A handle whose first commit lets another writer in just before it. */
async function overtakenBy(location, write) {
  const storage = await openStorage(location);
  const put = storage.putIfAbsent.bind(storage);
  storage.putIfAbsent = async (path, bytes) => {
    storage.putIfAbsent = put;
    await write();
    return put(path, bytes);
  };
  return DeltaTable.open(storage);
}

test('a write that overtakes an optimize is never lost or undone', async () => {
  const table = await tableOf({ id: 'integer' }, { properties: VECTORS }, ids(1, 2), ids(3));
  await (await overtakenBy(table.location, () => table.append(ids(4)))).optimize({ maxRetries: 0 });
  await (await overtakenBy(table.location, () => table.delete({ where: 'id = 2' }))).optimize();
  assert.equal(await valuesOf(await table.refresh()), [[1], [3], [4]]);
  assert.is((await table.files()).length, 1);
});

test('a file that does not hold the rows that the log counts stops it, and nothing is left behind', async () => {
  const table = await tableOf({ id: 'integer' }, {}, ids(1), ids(2, 3));
  const [one, two] = (await table.files()).map((file) => join(table.location, file.path));
  copyFileSync(one, two);
  await rejects(table.optimize(), 'CORRUPT_LOG', 'counts 3 rows', 'hold 2');
  assert.is(parquetFiles(table).length, 2);
});

test('wrong options are refused', async () => {
  const table = await tableOf({ id: 'integer', part: 'string' }, { partitionBy: ['part'] });
  await rejects(table.optimize({ sortBy: ['nope'] }), 'UNKNOWN_COLUMN', 'nope');
  await rejects(table.optimize({ sortBy: 'id' }), 'INVALID_OPTION', 'list');
  await rejects(table.optimize({ zOrderBy: ['part'] }), 'INVALID_OPTION', 'partition');
  await rejects(table.optimize({ sortBy: ['id'], zOrderBy: ['id'] }), 'INVALID_OPTION', 'zOrderBy');
  await rejects(table.optimize({ targetSize: 0 }), 'INVALID_OPTION', 'targetSize');
});

test.run();
