import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rejects } from '../../../test/support/rejects.js';
import { scratch } from '../../../test/support/scratch.js';
import { Database, DeltaTable, sql } from '../src/index.js';
import {
  actionsOf,
  changesOf,
  commitByHand,
  FEED,
  ids,
  idsOf,
  parquetFiles,
  struct,
  tableOf,
  VECTORS,
  valuesOf,
} from './support/tables.js';

for (const [kind, properties] of Object.entries({ rewriting: FEED, 'with vectors': { ...FEED, ...VECTORS } })) {
  test(`a delete keeps the rows for which its condition is NULL, ${kind}`, async () => {
    const table = await tableOf({ id: 'integer' }, { properties }, ids(1, 2, null));
    assert.is((await table.delete({ where: 'id = 2' })).deleted, 1);
    assert.equal([await idsOf(table), await changesOf(table)], [[1, null], [[2, 'delete']]]);
    assert.is((await table.delete({ where: 'id = 2' })).committed, false);
    await table.delete({ where: 'id = 1 or id is null' });
    assert.equal(
      [await table.files(), await changesOf(table)],
      [
        [],
        [
          [1, 'delete'],
          [null, 'delete'],
        ],
      ],
    );
  });

  test(`an update reads the old row, reaches into structs and moves rows between partitions, ${kind}`, async () => {
    const car = { make: 'Lotus', year: 1967 };
    const types = { a: 'integer', b: 'integer', car: struct({ make: 'string', year: 'integer' }) };
    const table = await tableOf(types, { properties, partitionBy: ['a'] }, [
      { a: 1, b: 2, car },
      { a: 1, b: 3, car: null },
    ]);
    const { updated } = await table.update({ set: { a: 'b', b: 'a', 'car.year': 1968 }, where: 'b = 2' });
    const newer = { ...car, year: 1968 };
    assert.equal(
      [updated, await valuesOf(table)],
      [
        1,
        [
          [1, 3, null],
          [2, 1, newer],
        ],
      ],
    );
    assert.equal(await changesOf(table), [
      [1, 2, car, 'update_preimage'],
      [2, 1, newer, 'update_postimage'],
    ]);
    await rejects(table.update({ set: { b: 'b / 2' } }), 'INVALID_VALUE', 'column b', '.5');
    await table.update({ set: { car: null } });
    assert.equal(await valuesOf(table), [
      [1, 3, null],
      [2, 1, null],
    ]);
  });
}

test('a condition in the wrong place never means every row', async () => {
  const table = await tableOf({ id: 'integer' }, {}, ids(1, 2));
  await rejects(table.delete('id = 1'), 'INVALID_OPTION', 'where');
  await rejects(table.delete(sql`id = 1`), 'INVALID_OPTION', 'where');
  await rejects(table.delete({ where: '' }), 'INVALID_SQL');
  await rejects(table.update({ set: { id: 0 }, predicate: 'id = 1' }), 'INVALID_OPTION', 'predicate');
  await rejects(table.overwrite([], { where: 'id = 1' }), 'INVALID_OPTION', 'replaceWhere');
  await rejects(() => table.merge([], { on: ['id'] }).whenNotMatchedBySourceDelete('id = 1'), 'INVALID_OPTION');
  await rejects(table.merge(ids(1), { on: 'id' }).whenMatchedDelete().execute(), 'INVALID_OPTION', "['id']");
  await rejects(table.toArray({ filter: 'id = 1' }), 'INVALID_OPTION', 'filter');
  await rejects(table.count('id = 1'), 'INVALID_OPTION');
  await rejects(table.at(0), 'INVALID_OPTION', 'version');
  await rejects(table.append(ids(3), { sortBy: 'id' }), 'INVALID_OPTION', 'list of column names');
  assert.is((await table.refresh()).version, 1);
});

test('deleting whole partitions reads no data file', async () => {
  const table = await tableOf(
    { id: 'integer', p: 'string' },
    { partitionBy: ['p'] },
    ['a', 'b', null].map((p, id) => ({ id, p })),
  );
  for (const file of await table.files({ where: "p = 'a'" })) rmSync(join(table.location, file.path));
  assert.equal([(await table.delete({ where: "upper(p) <> 'B'" })).deleted, await idsOf(table)], [1, [1, 2]]);
});

test('vectors hide rows by physical position, under filters and limits, sparse or dense, across row groups', async () => {
  const table = await DeltaTable.create(scratch(), {
    source: sql`select range as id from range(300000)`,
    properties: VECTORS,
  });
  await table.append(ids(-1, -2, -3));
  const database = await Database.shared();
  const deletes = ['id in (0, 70000, 250001, -2)', 'id % 3 = 0 and id > 0', 'id between 131000 and 200000'];
  for (const [step, where] of deletes.entries()) {
    await table.delete({ where });
    const relation = await (await DeltaTable.open(table.location)).relation();
    const model = sql`(select range as id from range(-3, 300000) where not ${sql.or(deletes.slice(0, step + 1).map(sql.raw))})`;
    const probe = async (rows) =>
      (
        await database.query(sql`
      select (select count(*) from ${rows}) as total, (select sum(id) from ${rows}) as sum,
        (select list(id order by id) from (from ${rows} where id >= 250000 order by id limit 3)) as some`)
      ).rows[0];
    const expected = await probe(model);
    assert.equal(await probe(relation.sql), expected);
    assert.is(await table.count(), Number(expected.total));
  }
  assert.is(parquetFiles(table).length, 2);
  const { numRecords, tightBounds, minValues } = JSON.parse(actionsOf(table, 'add')[0].stats);
  assert.equal([numRecords, tightBounds, minValues], [300_000, false, { id: 0 }]);
});

test("a file is its path and its vector, in whatever order a commit lists them; the protocol's inline example reads", async () => {
  const table = await tableOf({ id: 'integer' }, { properties: { ...VECTORS, ...FEED } }, ids(...Array(30).keys()));
  const [add] = actionsOf(table, 'add');
  const pathOrInlineDv = 'wi5b=000010000siXQKl0rr91000f55c8Xg0@@D72lkbi5=-{L';
  const deletionVector = { storageType: 'i', pathOrInlineDv, sizeInBytes: 40, cardinality: 6 };
  await commitByHand(
    table,
    { add: { ...add, deletionVector } },
    { remove: { path: add.path, dataChange: true, deletionTimestamp: Date.now() } },
  );
  const hidden = [3, 4, 7, 11, 18, 29];
  assert.equal(
    await changesOf(table),
    hidden.map((id) => [id, 'delete']),
  );
  await table.checkpoint();
  assert.equal(
    await idsOf(await DeltaTable.open(table.location)),
    [...Array(30).keys()].filter((id) => !hidden.includes(id)),
  );
});

test('the feed of an overwrite derives from its files, and each change has its version and time', async () => {
  const table = await tableOf({ id: 'integer' }, { properties: FEED }, ids(1));
  await table.overwrite(ids(2));
  const times = (await table.history()).map(({ timestamp }) => timestamp.toISOString().replace('Z', '000Z')).reverse();
  assert.equal(await valuesOf(table.changes({ from: 0 })), [
    [1, 'delete', 2n, times[2]],
    [1, 'insert', 1n, times[1]],
    [2, 'insert', 2n, times[2]],
  ]);
  assert.is((await table.changes({ from: 2 }).toArrow({ where: 'id = 1' })).numRows, 1);
  assert.equal(await table.changes({ from: 3 }).toArray(), []);
  await rejects(table.changes({ from: 4 }).toArray(), 'VERSION_NOT_FOUND');
  await rejects(table.changes({ from: 0, to: 9 }).toArray(), 'VERSION_NOT_FOUND', 'latest is 2');
});

test('a feed that cannot be complete is refused', async () => {
  const table = await tableOf({ id: 'integer' }, {}, ids(1));
  await rejects(table.changes({ from: 0 }).toArray(), 'CHANGES_UNAVAILABLE', 'enableChangeDataFeed');
  await table.setProperties(FEED);
  await table.append([{ id: 2, name: 'b' }], { schemaMode: 'merge' });
  await table.delete({ where: 'id = 1' });
  assert.is(await table.changes({ from: 2 }).count(), 2);
  rmSync(join(table.location, actionsOf(table, 'remove')[0].path));
  await rejects(table.changes({ from: 2 }).toArray(), 'CHANGES_UNAVAILABLE', 'vacuumed', 'read the whole table');
  await table.overwrite(ids('x'), { schemaMode: 'overwrite' });
  await rejects(table.changes({ from: 5 }).toArray(), 'CHANGES_UNAVAILABLE', 'schema');
});

test.run();
