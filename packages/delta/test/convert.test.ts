import { mkdirSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rejects } from '../../../test/support/rejects.js';
import { scratch } from '../../../test/support/scratch.js';
import { Database, DeltaTable, sql } from '../src/index.js';
import { actionsOf, MAPPED, parquetFiles, valuesOf } from './support/tables.js';

const db = await Database.shared();
const typesOf = (table) => Object.fromEntries(table.schema.map(({ name, type }) => [name, type.type ?? type]));

/** A folder with a Parquet file for each select list. */
async function folderOf(selects, others = {}) {
  const folder = scratch(others);
  for (const [path, select] of Object.entries(selects)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    await db.run(sql`copy (select ${sql.raw(select)}) to ${join(folder, path)} (format parquet)`);
  }
  return folder;
}

test('the files become a table in place, with every column that any has, and it can be written', async () => {
  const files = {
    'a[1].parquet': '1 as id',
    'more/000000_0': "2 as id, {n: 'x'} as s",
    'none.parquet': '3 as id where false',
  };
  const folder = await folderOf({ ...files, '_temporary/t.parquet': '9 as id' }, { _SUCCESS: '', '.a.crc': 'x' });
  const table = await DeltaTable.convert(folder, { properties: MAPPED });
  assert.equal([table.version, typesOf(table), await table.count()], [0, { id: 'integer', s: 'struct' }, 2]);
  assert.equal(
    (await table.files()).map((file) => file.path),
    Object.keys(files),
  );
  await table.update({ set: { id: '5' }, where: 'id = 1' });
  assert.equal(await valuesOf(await DeltaTable.open(folder)), [
    [2, { n: 'x' }],
    [5, null],
  ]);
  await rejects(DeltaTable.convert(folder), 'TABLE_EXISTS');
});

test('Hive folders become partitions, typed only where that keeps their text', async () => {
  const selects = {
    'year=2023/day=2023-08-28/code=007/a.parquet': '1 as id',
    'year=2024/day=__HIVE_DEFAULT_PARTITION__/code=a%2Fb %2520+/a.parquet': '2 as id',
  };
  const table = await DeltaTable.convert(await folderOf(selects));
  assert.equal(typesOf(table), { id: 'integer', year: 'integer', day: 'date', code: 'string' });
  assert.equal(await valuesOf(table), [
    [1, 2023, '2023-08-28', '007'],
    [2, 2024, null, 'a/b %20+'],
  ]);
  assert.is((await table.files({ where: 'year = 2024' })).length, 1);
  await table.vacuum({ retainHours: 0, force: true, dryRun: false });
  assert.is(parquetFiles(table).length, 2);
  const declared = await DeltaTable.convert(await folderOf(selects), {
    partitionSchema: [{ name: 'year', type: 'string' }],
  });
  assert.is(typesOf(declared).year, 'string');
});

test('statistics come from the rows, exactly, and NaN hides no row', async () => {
  const select = `* from (values (9007199254740993, 1.0::double, {t: timestamptz '2020-01-01 00:00:00.0005+00'}),
    (null, 'nan', null)) t(n, x, s)`;
  const table = await DeltaTable.convert(await folderOf({ 'a.parquet': select }));
  assert.is(
    actionsOf(table, 'add')[0].stats,
    '{"numRecords":2,"minValues":{"n":9007199254740993,"s":{"t":"2020-01-01T00:00:00.000Z"}},' +
      '"maxValues":{"n":9007199254740993,"s":{"t":"2020-01-01T00:00:00.001Z"}},"nullCount":{"n":1,"x":0,"s":{"t":1}}}',
  );
  assert.is(await table.count({ where: 'x > 5' }), 1);
});

test('a folder that would not read the same as a table is refused, and gets no log', async () => {
  const cases = [
    [{}, 'no Parquet files'],
    [{ 'a.parquet': '1 as id' }, 'notes.txt', {}, { 'notes.txt': 'some words that are no Parquet' }],
    [{ 'a.parquet': '{n: 1} as s', 'b.parquet': "{n: 'x'} as s" }, /s\.n is string in .*b\.parquet, but integer/],
    [{ 'a.parquet': '1 as s', 'b.parquet': '[1] as s' }, 'another shape'],
    [{ 'p=1/a.parquet': '1 as id', 'b.parquet': '2 as id' }, 'not partitioned like'],
    [{ 'p=1/a.parquet': '1 as id, 2 as p' }, 'stores 2 in p'],
    [{ 'p=1.5/a.parquet': '1 as id' }, 'p=1.5', { partitionSchema: [{ name: 'p', type: 'integer' }] }],
    [{ 'a.parquet': "[1] as l, map {1: '2020-01-01'::timestamp_ns} as m" }, 'm[value] as nanoseconds'],
    [{ 'a.parquet': '1::ubigint as n' }, 'n as UBIGINT'],
    [{ 'a.parquet': "time '10:00:00' as t" }, 't as TIME'],
  ];
  for (const [selects, pattern, options, others] of cases) {
    const folder = await folderOf(selects, others);
    await rejects(DeltaTable.convert(folder, options), 'CANNOT_CONVERT', pattern);
    assert.not(readdirSync(folder).includes('_delta_log'));
  }
});

test.run();
