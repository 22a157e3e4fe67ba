import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rejects } from '../../../test/support/rejects.js';
import { scratch } from '../../../test/support/scratch.js';
import { Database, DeltaTable, sql } from '../src/index.js';
import { actionsOf, commitByHand, ids, idsOf, MAPPED, struct, tableOf, valuesOf } from './support/tables.js';

const filesFor = async (table, where) => (await table.files({ where })).length;
const oneFileEach = (type, values, options = {}) => tableOf({ id: type }, options, ...values.map((id) => [{ id }]));

/** Gives the table's last file the statistics that another writer would have. */
const withStatistics = (table, min, max) =>
  commitByHand(table, {
    add: { ...actionsOf(table, 'add')[0], stats: `{"minValues":{"id":${min}},"maxValues":{"id":${max}}}` },
  });

test('files are skipped by statistics, also of mapped and nested columns', async () => {
  const row = (id) => ({ id, car: id === null ? null : { day: `2020-01-0${id}` } });
  const batches = [[1, 2], [3, 4], [5, null], [null]].map((batch) => batch.map(row));
  const table = await tableOf({ id: 'integer', car: struct({ day: 'date' }) }, { properties: MAPPED }, ...batches);
  const expected = {
    'id = 3': [1, [3]],
    '3 > ID': [1, [1, 2]],
    'id <> 5': [2, [1, 2, 3, 4]],
    'not (id < 4.5)': [1, [5]],
    'id in (1, 5)': [2, [1, 5]],
    "id not between '1' and 4": [1, [5]],
    'id >= 2 and id <= 2 or id is null': [3, [2, null, null]],
    "car.day > date '2020-01-04'": [1, [5]],
    "car.day < timestamp '2020-01-03 00:00:01'": [2, [1, 2, 3]],
    'car.day is null': [2, [null, null]],
    'id + 1 = 2': [4, [1]],
    "id = '2.6'": [4, [3]],
  };
  for (const [where, outcome] of Object.entries(expected)) {
    assert.equal([await filesFor(table, where), await idsOf(table, where)], outcome, where);
  }
});

test('partitions are pruned by any function of their values', async () => {
  const rows = [2021, 2022, 2023].map((year, id) => ({ id, day: `${year}-06-01` }));
  const table = await tableOf({ id: 'integer', day: 'date' }, { partitionBy: ['day'] }, rows);
  for (const where of ["day = '2022-06-01'", 'year(day) = 2022', 'year(day) % 2 = 0 and id * 2 < 9007199254740993']) {
    assert.equal([await filesFor(table, where), await idsOf(table, where)], [1, [1]], where);
  }
});

test('statistics keep every digit beyond 2^53, both ways', async () => {
  const longs = await oneFileEach('long', [9007199254740992n, 9007199254740993n]);
  assert.match(actionsOf(longs, 'add')[0].stats, '"minValues":{"id":9007199254740993}');
  assert.equal(
    [await filesFor(longs, 'id > 9007199254740992'), await idsOf(longs, 'id > 9007199254740992')],
    [1, [9007199254740993n]],
  );
  const amount = '12345678901234567890.02';
  const decimals = await oneFileEach('decimal(30,2)', ['12345678901234567890.01', amount]);
  assert.match(actionsOf(decimals, 'add')[0].stats, `"maxValues":{"id":${amount}}`);
  assert.equal([await filesFor(decimals, `id = ${amount}`), await idsOf(decimals, `id = ${amount}`)], [1, [amount]]);
  await withStatistics(decimals, '1.2345678901234567e19', '1.2345678901234567e19');
  assert.equal(await idsOf(decimals, `id = ${amount}`), [amount]);
  const fraction = await oneFileEach('decimal(2,2)', ['-0.25']);
  assert.is(JSON.parse(actionsOf(fraction, 'add')[0].stats).minValues.id, -0.25);
});

test('a timestamp whose maximum was cut to milliseconds is still found', async () => {
  const [at, where] = ['2020-01-01T00:00:00.000500Z', "id > '2020-01-01 00:00:00.0004'"];
  const table = await oneFileEach('timestamp', ['2019-01-01T00:00:00Z', at]);
  assert.is(JSON.parse(actionsOf(table, 'add')[0].stats).maxValues.id, '2020-01-01T00:00:00.001Z');
  await withStatistics(table, '"2019-12-31T16:00:00.000-08:00"', '"2019-12-31T16:00:00.000-08:00"');
  assert.equal([await filesFor(table, where), await idsOf(table, where)], [1, [at]]);
});

test('the bounds of long strings hold in UTF-8 byte order', async () => {
  const texts = [
    `${'a'.repeat(31)}😀😀`,
    `${'a'.repeat(32)}😀`,
    'é'.repeat(400),
    'z'.repeat(400),
    '\u{10ffff}'.repeat(40),
    '\uffff',
    '😀',
    'a\0b',
  ];
  const table = await oneFileEach('string', texts);
  for (const [index, text] of texts.entries()) {
    const { minValues, maxValues } = JSON.parse(actionsOf(table, 'add', index + 1)[0].stats);
    const order = (bound) => Buffer.compare(Buffer.from(bound ?? text), Buffer.from(text));
    assert.ok(order(minValues.id) <= 0 && order(maxValues.id) >= 0, text);
    assert.equal(await idsOf(table, sql`id = ${text}`), [text]);
  }
  assert.is(await table.count({ where: "id > '\uffff'" }), 2);
  const cut = await withStatistics(await oneFileEach('string', ['ab😀c']), '"ab\\ud83d"', '"ab\\ud83d"');
  assert.equal(await idsOf(cut, "id = 'ab😀c'"), ['ab😀c']);
});

test('a string too long for bounds in one row group does not narrow those of its file', async () => {
  const source = sql`select if(range = 200000, repeat('é', 400), 'a') as id from range(400000)`;
  assert.is(await (await DeltaTable.create(scratch(), { source })).count({ where: "id > 'b'" }), 1);
});

test('NaN and the infinities are never skipped', async () => {
  const table = await tableOf({ id: 'double' }, {}, ids(1, Number.NaN), ids(Infinity, 2), ids(-Infinity, 3));
  for (const version of [1, 2, 3]) JSON.parse(actionsOf(table, 'add', version)[0].stats);
  const counts = ['id > 5', "id = 'NaN'", 'id < 0', 'id <> 1', 'not (id <= 5)'].map((where) => table.count({ where }));
  assert.equal(await Promise.all(counts), [2, 1, 1, 5, 2]);
  assert.equal(await idsOf(await oneFileEach('float', [Math.fround(0.1), 7]), 'id = 0.1'), [Math.fround(0.1)]);
});

test('a NaN is found in a file whose footer and statistics leave it out', async () => {
  const table = await tableOf({ id: 'double' });
  const file = join(table.location, 'foreign.parquet');
  await (await Database.shared()).run(
    sql`copy (select unnest([1, 1.25, 2]::double[]) as id) to ${file} (compression uncompressed)`,
  );
  const bytes = readFileSync(file);
  bytes.writeDoubleLE(Number.NaN, bytes.indexOf(Buffer.from(Float64Array.of(1.25).buffer)));
  writeFileSync(file, bytes);
  const stats = '{"numRecords":3,"minValues":{"id":1},"maxValues":{"id":2}}';
  await commitByHand(table, {
    add: { path: 'foreign.parquet', partitionValues: {}, size: bytes.length, dataChange: true, stats },
  });
  assert.equal(await idsOf(table, 'id > 5'), [Number.NaN]);
});

test('folder names are neither patterns nor columns, and column names hide nothing', async () => {
  const root = scratch();
  const row = (d) => ({ d, file_index: 7n, file_row_number: 8n, filename: 'x', c0: 'y' });
  await DeltaTable.create(join(root, 'a1/d=2023-08-28'), { source: [row('other')] });
  const table = await DeltaTable.create(join(root, 'a[1]/d=2023-08-28'), { source: [row('mine'), row('gone')] });
  await table.delete({ where: "d = 'gone'" });
  await table.checkpoint();
  assert.equal(await (await DeltaTable.open(table.location)).toArray(), [row('mine')]);
});

test('a table that maps by id finds its columns whatever the files call them', async () => {
  const table = await tableOf(
    { id: 'integer', car: struct({ make: 'string', year: 'integer' }) },
    { properties: { 'delta.columnMapping.mode': 'id' } },
  );
  await (
    await Database.shared()
  ).run(sql`copy (select {'m': 'Lotus'} as id, 5 as other) to ${join(table.location, 'f.parquet')}
    (field_ids {other: 1, id: {__duckdb_field_id: 2, m: 3}})`);
  await commitByHand(table, { add: { path: 'f.parquet', partitionValues: {}, size: 1, dataChange: true } });
  await table.append([{ id: 6 }]);
  assert.equal(
    [await table.count(), await valuesOf(table)],
    [
      2,
      [
        [5, { make: 'Lotus', year: null }],
        [6, null],
      ],
    ],
  );
});

test('a file outside the table is read by its absolute path, but never from another kind of storage', async () => {
  const source = await DeltaTable.create(join(scratch(), 'a b'), { source: ids(1n) });
  const [add] = actionsOf(source, 'add');
  const table = await tableOf({ id: 'long' });
  await commitByHand(table, { add: { ...add, path: pathToFileURL(join(source.location, add.path)).href } });
  assert.equal(await idsOf(table), [1n]);
  await commitByHand(table, { add: { ...add, path: 'other://bucket/f.parquet' } });
  await rejects(table.toArray(), 'FOREIGN_FILE', 'other://bucket/f.parquet');
});

test('rows stream, project and join in SQL; a mistake names what is wrong', async () => {
  const table = await tableOf({ id: 'integer', name: 'string' }, {}, [{ id: 1, name: "o'x" }], ids(2));
  const streamed = [];
  for await (const row of table.rows({ columns: ['NAME'], where: sql`name = ${"o'x"}` })) streamed.push(row);
  assert.equal(streamed, [{ name: "o'x" }]);
  const relation = await table.relation();
  const joined = await (await Database.shared()).query(
    sql`select count(*) as n from ${relation.sql} a, ${relation.sql} b`,
  );
  assert.equal(joined.rows, [{ n: 4n }]);
  await rejects(table.toArray({ columns: ['nme'] }), 'UNKNOWN_COLUMN', 'nme', 'id, name');
  await rejects(table.toArray({ where: 'id = = 1' }), 'SQL_FAILED', 'id = = 1');
  const [{ path }] = await table.files();
  rmSync(join(table.location, path));
  await rejects(table.toArray(), 'FILE_NOT_FOUND', path, 'vacuum');
});

test.run();
