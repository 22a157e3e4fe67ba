import { readdirSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rejects } from '../../../test/support/rejects.js';
import { scratch } from '../../../test/support/scratch.js';
import { rule } from '../../core/src/index.js';
import { bronze } from '../src/index.js';
import { withLake } from './lake.js';
import { zipOf } from './workbook.js';

const t = bronze('t');
const [one, two] = ['id\n1\n', 'id\n2\n'];

test(
  'rows carry their run, source, date, file and position, and a build is one commit',
  withLake(t, async ({ build, rows, lake }) => {
    await build({ '2024-03-01/t.csv': 'id\na\n\nb\n', 'x/20240302/t/1.json': '{"id":"c"}' }, { dataSource: 'shop' });
    const audit = { batch_id: 1, data_source: 'shop' };
    assert.equal(await rows(t, 'batch_id', 'data_source', 'file_date', 'source_file', 'source_row'), [
      { id: 'a', ...audit, file_date: '2024-03-01', source_file: '2024-03-01/t.csv', source_row: 1n },
      { id: 'b', ...audit, file_date: '2024-03-01', source_file: '2024-03-01/t.csv', source_row: 2n },
      { id: 'c', ...audit, file_date: '2024-03-02', source_file: '2024-03-02/x/t/1.json', source_row: 1n },
    ]);
    assert.is((await lake.table('bronze.t')).version, 0);
  }),
);

test(
  'a file is new when it differs from what was last ingested under its name',
  withLake(t, async ({ build, rows, lake }) => {
    const ingested = [];
    for (const content of [one, one, two, two, one]) ingested.push((await build({ 't.csv': content })).length);
    assert.equal(ingested, [1, 0, 1, 0, 1]);
    assert.equal(
      (await rows()).map(({ id }) => id),
      ['1', '2', '1'],
    );
    assert.is((await lake.table('bronze.t')).version, 2);
  }),
);

test(
  'moving, wrapping, zipping or gzipping a source changes nothing',
  withLake(t, async ({ build }) => {
    const files = { '2024-03-01/t.csv': one, '2024-03-02/t/a.csv': two };
    const under = (folder) =>
      Object.fromEntries(Object.entries(files).map(([path, content]) => [folder + path, content]));
    assert.equal(await build(files), Object.keys(files));
    const again = [
      under('deep/er/'),
      join(scratch({ 'all.zip': zipOf(under('export/')) }), 'all.zip'),
      { '2024-03-01.zip': zipOf({ 't.csv': one }), 'date=2024-03-02/t/a.csv.gz': gzipSync(two) },
      join(scratch(files), '2024-03-01'),
      join(scratch(files), '2024-03-01/t.csv'),
      join(scratch(files), '2024-03-02/t'),
    ];
    for (const source of again) assert.equal(await build(source), []);
    assert.equal(await build({ 't.csv': one }, { fileDate: '2024-03-01' }), []);
    assert.equal(await build({ 't.csv': one }, { fileDate: '2024-03-03' }), ['2024-03-03/t.csv']);
    await rejects(build({ 't.csv': one }, { fileDate: '2024-02-30' }), 'INVALID_OPTION', '2024-02-30');
  }),
);

test(
  'files of one name in two folders are two files, also when the second folder comes later',
  withLake(t, async ({ build }) => {
    assert.equal(await build({ 'eu/t.csv': one }), ['t.csv']);
    assert.equal(await build({ 'eu/t.csv': one, 'us/t.csv': two }), ['us/t.csv']);
    assert.equal(await build({ 'eu/t.csv': 'id\n3\n', 'us/t.csv': two }), ['eu/t.csv']);
    assert.equal(await build({ 'eu/t.csv': one }), ['t.csv']);
  }),
);

test(
  'a snapshot is taken whole and once, even if its files are unchanged or empty',
  withLake(t, async ({ build }) => {
    const snapshot = { snapshot: true };
    const files = { 't/a.csv': one, 't/b.csv': two };
    await build(files);
    assert.equal(await build(files, snapshot), ['t/a.csv', 't/b.csv']);
    assert.equal(await build(files, snapshot), []);
    assert.equal(await build(files), []);
    await build({ 't/c.csv': 'id\n3\n' });
    assert.equal(await build(files, snapshot), ['t/a.csv', 't/b.csv']);
    assert.equal(await build({ 't/a.csv': one }, snapshot), ['t/a.csv']);
    assert.equal(await build({ 't/a.csv': '' }, snapshot), ['t/a.csv']);
    assert.equal(await build({ 't/a.csv': '' }, snapshot), []);
    assert.equal(await build({ '2024-01-01/t.csv': one }, snapshot), ['2024-01-01/t.csv']);
    assert.equal(await build({ '2024-01-01/t.csv': one, '2024-01-02/t.csv': one }, snapshot), ['2024-01-02/t.csv']);
  }),
);

test(
  'a new column is kept and reported, and another spelling of an old one is not new',
  withLake(t, async (lake) => {
    await lake.build({ 't.csv': 'driverId,name\n1,a\n' });
    await lake.build({ 't.csv': 'Team Name,DRIVER_ID\nx,2\n' });
    assert.match(lake.said, 't.csv has 1 new column, kept in bronze: Team_Name.');
    assert.equal(await lake.rows(), [
      { driverId: '1', name: 'a', Team_Name: null },
      { driverId: '2', name: null, Team_Name: 'x' },
    ]);
  }),
);

test(
  'one bad file keeps all of the batch out, and mending it brings all of it in',
  withLake(t, async ({ build, rows, lake }) => {
    await build({ 't/a.csv': one });
    await rejects(
      build({ 't/b.csv': two, 't/c.json': '{"id":' }),
      'MALFORMED_FILE',
      't/c.json',
      'Nothing was added to bronze.t',
    );
    assert.is((await lake.table('bronze.t')).version, 0);
    await build({ 't/b.csv': two, 't/c.json': '{"id":3}' });
    assert.equal(
      (await rows()).map(({ id }) => id),
      ['1', '2', '3'],
    );
  }),
);

test(
  'setting an option that corrects a reading reads the file again',
  withLake(t, async ({ build, rows }) => {
    const files = { 't.csv': iconv.encode('name\nDvořák\n', 'windows-1250') };
    await build(files);
    for (const _ of [1, 2]) await build(files, {}, [bronze('t', { encoding: 'windows-1250' })]);
    assert.equal(await rows(), [{ name: 'Dvoøák' }, { name: 'Dvořák' }]);
  }),
);

test(
  'the hash of a large file is remembered, but an edit that keeps its size and time is seen',
  withLake(t, async ({ build }) => {
    const content = `id\n${'1234567\n'.repeat(40_000)}`;
    const source = scratch({ 't.csv': content });
    const path = join(source, 't.csv');
    const { now } = Date;
    utimesSync(path, 1000, 1000);
    const before = statSync(path).ctimeMs;
    // Only a file that has been at rest for a while is remembered.
    Date.now = () => now() + 5000;
    try {
      await build(source);
      assert.is(readdirSync(join(process.env.PODIUM_CACHE, 'hashes')).length, 1);
      assert.equal(await build(source), []);
      writeFileSync(path, content.replace('1', '9'));
      utimesSync(path, 1000, 1000);
      assert.ok(statSync(path).ctimeMs > before);
      assert.equal(await build(source), ['t.csv']);
    } finally {
      Date.now = now;
    }
  }),
);

test(
  'rules on bronze warn of a batch or keep it out, and cannot quarantine',
  withLake(
    bronze('t', { expect: [rule.oneOf('id', ['1'], { onFail: 'warn' }), rule.unique('id', { onFail: 'fail' })] }),
    async (lake) => {
      await lake.build({ 't.csv': 'id\n1\n2\n' });
      assert.match(lake.said, /id_one_of.*source_row = 2, id = 2/);
      await rejects(lake.build({ 't.csv': 'id\n1\n1\n' }), 'RULE_FAILED', 'id_unique');
      assert.is((await lake.lake.table('bronze.t')).version, 0);
      await rejects(() => bronze('t', { expect: [rule.unique('id')] }), 'INVALID_DEFINITION', 'silver');
    },
  ),
);

test.run();
