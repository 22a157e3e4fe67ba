import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rejects } from '../../../test/support/rejects.js';
import { scratch } from '../../../test/support/scratch.js';
import { DeltaTable } from '../src/index.js';
import { age } from './support/ageing.js';
import { changesOf, FEED, logFile, parquetFiles, tableOf, VECTORS, valuesOf } from './support/tables.js';

const NOW = { retainHours: 0, force: true, dryRun: false };
const ids = (...values) => values.map((id) => ({ id }));
const pathsOf = async (table) => (await table.files()).map((file) => file.path).sort();
const edit = (file, change) => writeFileSync(file, change(readFileSync(file, 'utf8')));

function plant(table, ...paths) {
  for (const path of paths) {
    mkdirSync(dirname(join(table.location, path)), { recursive: true });
    writeFileSync(join(table.location, path), 'x');
  }
}

test('it only lists until told otherwise, and a short retention needs force', async () => {
  const table = await tableOf({ id: 'integer' }, {}, ids(1));
  const [{ path, size }] = await table.files();
  await table.overwrite(ids(2));
  assert.equal(await table.vacuum({ dryRun: false }), { dryRun: false, files: [], bytes: 0, retainHours: 168 });
  await rejects(table.vacuum({ retainHours: 167, dryRun: false }), 'RETENTION_TOO_SHORT', '168 hours', 'force');
  for (const retainHours of [-1, Number.NaN, '0', null])
    await rejects(table.vacuum({ ...NOW, retainHours }), 'INVALID_OPTION');
  assert.equal(await table.vacuum({ retainHours: 0, force: true }), {
    dryRun: true,
    files: [path],
    bytes: size,
    retainHours: 0,
  });
  assert.is(parquetFiles(table).length, 2);
  await table.vacuum(NOW);
  assert.equal([parquetFiles(table), table.version], [await pathsOf(table), 2]);
});

test('a month-old file that was compacted today is as old as its tombstone', async () => {
  const table = await tableOf({ id: 'integer' }, {}, ids(1), ids(2));
  const old = await pathsOf(table);
  age(table.location, 30);
  await table.optimize();
  assert.equal((await table.vacuum({ dryRun: false })).files, []);
  age(table.location, 8);
  assert.equal((await table.vacuum({ dryRun: false })).files, old);
  assert.equal(await valuesOf(table), [[1], [2]]);
});

test('a longer retention holds even when a checkpoint has dropped the tombstone', async () => {
  const properties = { 'delta.deletedFileRetentionDuration': 'interval 0 seconds' };
  const table = await tableOf({ id: 'integer' }, { properties }, ids(1));
  age(table.location, 30);
  await table.overwrite(ids(2));
  await table.checkpoint();
  assert.equal((await table.vacuum({ retainHours: 1 })).files, []);
  assert.is((await table.vacuum()).files.length, 1);
});

test('partition folders that need encoding keep their live files and lose the others', async () => {
  const rows = ['a b', 'a%20b', '10:00', 'é', 'a/b', '+', null].map((_part, id) => ({ id, _part }));
  const table = await tableOf({ id: 'integer', _part: 'string' }, { partitionBy: ['_part'] }, rows);
  await table.overwrite(rows);
  assert.is((await table.vacuum(NOW)).files.length, rows.length);
  assert.equal(parquetFiles(table).sort(), await pathsOf(table));
  assert.equal(await valuesOf(table), rows.map(Object.values));
});

test('live vectors and recent change files stay, however old the files themselves are', async () => {
  const table = await tableOf({ id: 'integer' }, { properties: { ...FEED, ...VECTORS } }, ids(1, 2, 3, 4, 5, 6));
  await table.update({ set: { id: '10' }, where: 'id = 1' });
  await table.update({ set: { id: '20' }, where: 'id = 2' });
  age(table.location, 30);
  edit(logFile(table, 3), (text) => text);
  const { files } = await table.vacuum({ dryRun: false });
  assert.equal(
    files.map((path) => path.split(/[/_]/, 2).join('_')),
    ['_change', 'deletion_vector'],
  );
  assert.equal(await valuesOf(table), [[3], [4], [5], [6], [10], [20]]);
  assert.equal(await changesOf(table, 3), [
    [2, 'update_preimage'],
    [20, 'update_postimage'],
  ]);
  await rejects(changesOf(table, 2), 'CHANGES_UNAVAILABLE');
});

test("a dead writer's leftovers go once they are old; nothing else that the log does not know is touched", async () => {
  const table = await tableOf({ id: 'integer' }, {}, ids(1));
  const draft = `.podium-${crypto.randomUUID()}.tmp`;
  const leftovers = [
    draft,
    '_change_data/c.parquet',
    `_delta_log/${draft}`,
    'checkpoint-1.tmp',
    'deletion_vector_1.bin',
    'p=1/a.parquet',
  ];
  plant(table, ...leftovers, 'README.md', '_backup/a.parquet', '.git/a.parquet', '_delta_log/_sidecars/a.parquet');
  await DeltaTable.create(join(table.location, 'nested'), { source: ids(1) });
  assert.equal((await table.vacuum()).files, []);
  age(table.location, 8);
  assert.equal((await table.vacuum({ dryRun: false })).files, leftovers);
  assert.not(leftovers.some((path) => existsSync(join(table.location, path))));
});

test('a handle at an old version does not delete the files of later ones', async () => {
  const table = await tableOf({ id: 'integer' }, {}, ids(1), ids(2));
  assert.equal((await (await table.at({ version: 0 })).vacuum(NOW)).files, []);
});

test('nothing outside the table is deleted, by a link or by a path in the log', async () => {
  const outside = scratch({ 'a.parquet': 'x', 'b.parquet': 'x' });
  const table = await tableOf({ id: 'integer', p: 'integer' }, { partitionBy: ['p'] }, [{ id: 1, p: 1 }]);
  symlinkSync(outside, join(table.location, 'linked'));
  symlinkSync(join(table.location, 'p=1'), join(table.location, 'latest'));
  const removes = [`file://${outside}/a.parquet`, `../${outside.split('/').at(-1)}/b.parquet`, 'linked/a.parquet'];
  const lines = removes.map((path) => JSON.stringify({ remove: { path, deletionTimestamp: 1, dataChange: true } }));
  writeFileSync(logFile(table, 2), lines.join('\n'));
  assert.equal((await table.vacuum(NOW)).files, []);
  assert.equal([readdirSync(outside), await valuesOf(table)], [['a.parquet', 'b.parquet'], [[1, 1]]]);
});

test('a live file is kept when the log spells the root in another way', async () => {
  const table = await tableOf({ id: 'integer' }, {}, ids(1));
  const alias = join(scratch(), 'alias');
  symlinkSync(table.location, alias);
  edit(logFile(table, 1), (text) => text.replace('"path":"', `"path":"file://${alias}/`));
  assert.equal((await table.vacuum(NOW)).files, []);
});

test('a table with a feature that we lack is left alone', async () => {
  const table = await tableOf({ id: 'integer' }, {}, ids(1));
  const protocol = { minReaderVersion: 1, minWriterVersion: 7, writerFeatures: ['future'] };
  writeFileSync(logFile(table, 2), JSON.stringify({ protocol }));
  await rejects(table.vacuum(NOW), 'UNSUPPORTED_FEATURE', 'future');
  await rejects(table.cleanLog(), 'UNSUPPORTED_FEATURE', 'future');
});

test.run();
