import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rejects } from '../../../test/support/rejects.js';
import { DeltaTable, sql } from '../src/index.js';
import {
  actionsOf,
  changesOf,
  FEED,
  MAPPED,
  parquetFiles,
  struct,
  tableOf,
  VECTORS,
  valuesOf,
} from './support/tables.js';

const TYPES = { id: 'integer', name: 'string' };
const rows = (...pairs) => pairs.map(([id, name]) => ({ id, name }));
const counts = ({ inserted, updated, deleted }) => [inserted, updated, deleted];
const upsert = (table, source, options = {}) =>
  table
    .merge(source, { on: ['id'], ...options })
    .whenMatchedUpdateAll()
    .whenNotMatchedInsertAll()
    .execute();

for (const [kind, properties] of Object.entries({
  rewriting: FEED,
  'with vectors': { ...FEED, ...VECTORS, ...MAPPED },
})) {
  test(`every kind of clause, ${kind}`, async () => {
    const table = await tableOf(
      TYPES,
      { properties },
      rows([1, 'a'], [2, 'b'], [3, 'c'], [4, 'd'], [5, 'e'], [6, 'f']),
    );
    const result = await table
      .merge(rows([1, 'A'], [2, 'gone'], [3, 'c'], [7, 'g'], [8, 'skip'], [9, 'i']), { on: 'target.id = source.id' })
      .whenMatchedDelete({ where: "source.name = 'gone'" })
      .whenMatchedUpdate({ set: { name: 'target.name || source.name' }, where: 'target.name <> source.name' })
      .whenNotMatchedInsert({ values: { id: 'source.id * 10' }, where: 'source.id = 9' })
      .whenNotMatchedInsertAll({ where: "source.name <> 'skip'" })
      .whenNotMatchedBySourceDelete({ where: 'target.id = 4' })
      .whenNotMatchedBySourceUpdate({ set: { name: 'upper(name)' }, where: 'target.id = 5' })
      .execute();
    assert.equal(counts(result), [2, 2, 2]);
    assert.equal(await valuesOf(table), [
      [1, 'aA'],
      [3, 'c'],
      [5, 'E'],
      [6, 'f'],
      [7, 'g'],
      [90, null],
    ]);
    assert.equal(
      (await changesOf(table)).map(String),
      [
        '1,a,update_preimage',
        '1,aA,update_postimage',
        '2,b,delete',
        '4,d,delete',
        '5,e,update_preimage',
        '5,E,update_postimage',
        '7,g,insert',
        '90,,insert',
      ].sort((a, b) => a.localeCompare(b)),
    );
    assert.is(actionsOf(table, 'add').filter((add) => add.deletionVector).length, kind === 'rewriting' ? 0 : 1);
  });
}

test('only files with a changed row are rewritten, and those outside the key range are not opened', async () => {
  const table = await tableOf(
    TYPES,
    {},
    rows([1, 'a'], [2, 'b']),
    rows([10, 'c'], [12, 'd']),
    rows([11, 'e'], [13, 'f']),
  );
  const [outside, touched, between] = await table.files();
  rmSync(join(table.location, outside.path));
  await upsert(table, rows([12, 'D']));
  await table
    .merge(rows([10, 'C']), { on: 'source.id = target.id' })
    .whenMatchedUpdateAll()
    .execute();
  assert.equal(
    actionsOf(table, 'remove', 4).map((remove) => remove.path),
    [touched.path],
  );
  assert.ok((await table.files()).some((file) => file.path === between.path));
  assert.equal(await valuesOf(table, { where: 'id > 5' }), [
    [10, 'C'],
    [11, 'e'],
    [12, 'D'],
    [13, 'f'],
  ]);
  assert.is((await upsert(table, [])).committed, false);
});

test('a merge that only inserts writes no change files, and one that changes nothing commits nothing', async () => {
  const table = await tableOf(TYPES, { properties: FEED }, rows([1, 'a']));
  const changed = (source) =>
    table
      .merge(source, { on: ['id'] })
      .whenMatchedUpdateAll({ where: 'target.name <> source.name' })
      .whenNotMatchedInsertAll()
      .execute();
  await changed(rows([1, 'a'], [2, 'b']));
  assert.equal([actionsOf(table, 'cdc'), actionsOf(table, 'remove')], [[], []]);
  assert.equal(await changesOf(table), [[2, 'b', 'insert']]);
  assert.is((await changed(rows([1, 'a'], [2, 'b']))).committed, false);
  assert.equal([table.version, parquetFiles(table).length], [2, 2]);
});

test('two source rows for one target row are an error that names the key', async () => {
  const table = await tableOf(TYPES, { properties: FEED }, rows([7, 'a'], [8, 'b']));
  await rejects(upsert(table, rows([7, 'x'], [7, 'y'], [9, 'z'])), 'AMBIGUOUS_MERGE', '{"id":7}');
  assert.is((await DeltaTable.open(table.location)).version, 1);
  const result = await table
    .merge(rows([7, 'x'], [7, 'y']), { on: ['id'] })
    .whenMatchedDelete()
    .execute();
  assert.equal([result.deleted, await changesOf(table)], [1, [[7, 'a', 'delete']]]);
});

test('a new key that the source has twice is an error too, unless the merge is on a condition', async () => {
  const table = await tableOf(TYPES, {}, rows([1, 'a']));
  const twice = rows([1, 'b'], [9, 'x'], [9, 'y']);
  await rejects(upsert(table, twice), 'AMBIGUOUS_MERGE', '2 source rows', '{"id":9}');
  assert.is((await upsert(table, twice, { on: 'target.id = source.id' })).inserted, 2);
});

test('a key with a NULL, or an empty partition value, is upserted once', async () => {
  const table = await tableOf({ ...TYPES, n: 'integer' }, { partitionBy: ['name'] }, [{ id: 5, name: 'x', n: 0 }]);
  for (const [n, name] of [null, null, ''].entries()) await upsert(table, [{ id: 1, name, n }], { on: ['id', 'name'] });
  assert.equal(await valuesOf(table), [
    [1, null, 2],
    [5, 'x', 0],
  ]);
});

test('text that is no number fails a merge into an integer column', async () => {
  const table = await tableOf({ id: 'integer', n: 'integer' }, {}, [{ id: 1, n: 1 }]);
  await rejects(upsert(table, sql`select 1 as id, 'abc' as n`), 'INVALID_VALUE', 'column n', 'abc');
  await rejects(upsert(table, [{ id: 2, n: 'abc' }]), 'INVALID_VALUE', 'abc');
  assert.equal(await valuesOf(await table.refresh()), [[1, 1]]);
});

test('schema evolution adds columns and struct members, and a NULL struct stays NULL', async () => {
  const table = await tableOf({ id: 'integer', car: struct({ make: 'string' }) }, {}, [
    { id: 1, car: null },
    { id: 2, car: { make: 'a' } },
  ]);
  const source = [
    { id: 2, car: null, laps: 3n },
    { id: 3, car: { make: 'b', year: 1n }, laps: 4n },
  ];
  await rejects(upsert(table, source), 'SCHEMA_MISMATCH', 'car.year');
  await upsert(table, source, { schemaMode: 'merge' });
  assert.equal(await valuesOf(table), [
    [1, null, null],
    [2, null, 3n],
    [3, { make: 'b', year: 1n }, 4n],
  ]);
});

test('…All clauses skip extra and excepted columns, and keep those that the source lacks', async () => {
  const table = await tableOf({ ...TYPES, n: 'integer' }, {}, [{ id: 1, name: 'a', n: 1 }]);
  await rejects(upsert(table, [{ id: 1, nmae: 'b', n: 2 }]), 'SCHEMA_MISMATCH', 'nmae', 'lacks name');
  await upsert(table, [{ id: 1, name: 'a', n: 9, rowid: 0 }]);
  await upsert(table, [
    { id: 1, n: 2 },
    { id: 2, n: 5 },
  ]);
  await table
    .merge([{ id: 1, name: 'z', n: 3 }], { on: ['id'] })
    .whenMatchedUpdateAll({ except: ['name'] })
    .execute();
  assert.equal(await valuesOf(table), [
    [1, 'a', 3],
    [2, null, 5],
  ]);
});

test('rows outside `where` are neither matched nor lost', async () => {
  const table = await tableOf(TYPES, {}, rows([1, 'old'], [1, 'now'], [2, 'now'], [3, 'old']));
  await table
    .merge(rows([1, 'new']), { on: ['id'], where: "name = 'now'" })
    .whenMatchedUpdateAll()
    .whenNotMatchedBySourceDelete()
    .execute();
  assert.equal(await valuesOf(table), [
    [1, 'new'],
    [1, 'old'],
    [3, 'old'],
  ]);
});

test('a value that differs each time it is computed is the same in the table and its feed', async () => {
  const table = await tableOf(TYPES, { properties: FEED }, rows([1, 'a'], [2, 'b']));
  await table
    .merge(rows([1, '']), { on: ['id'] })
    .whenMatchedUpdate({ set: { name: 'uuid()' } })
    .execute();
  const after = await valuesOf(table.changes({ from: 2 }), {
    where: "_change_type = 'update_postimage'",
    columns: ['name'],
  });
  assert.equal(after, await valuesOf(table, { where: 'id = 1', columns: ['name'] }));
});

test('unique keys above one row group merge into themselves', async () => {
  const source = sql`select cast(range as integer) as id, 'n' || range as name from range(250000)`;
  const table = await tableOf(TYPES, {}, source);
  assert.equal(counts(await upsert(table, source)), [0, 250_000, 0]);
  assert.is(await table.count({ where: "name = 'n' || id" }), 250_000);
});

test('a merge that makes no sense says why', async () => {
  const table = await tableOf(TYPES);
  const merge = (on = ['id']) => table.merge(rows([1, 'a']), { on });
  await rejects(merge().execute(), 'INVALID_MERGE', 'no clause');
  await rejects(merge().whenMatchedDelete().whenMatchedUpdateAll().execute(), 'INVALID_MERGE', 'never apply');
  await rejects(merge(['key']).whenMatchedDelete().execute(), 'UNKNOWN_COLUMN', 'key', 'id, name');
  await rejects(
    merge()
      .whenMatchedUpdate({ set: { nme: '1' } })
      .execute(),
    'UNKNOWN_COLUMN',
    'nme',
  );
  await rejects(upsert(table, [{ name: 'a' }]), 'UNKNOWN_COLUMN', 'source');
});

test.run();
