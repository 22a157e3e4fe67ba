import { readdirSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rejects } from '../../../test/support/rejects.js';
import { DeltaTable } from '../src/index.js';
import { changesOf, FEED, logFile, MAPPED, tableOf, VECTORS, valuesOf } from './support/tables.js';

const ids = (...values) => values.map((id) => ({ id }));
const reopened = (table) => DeltaTable.open(table.location);

test('a restore is a new version with the old rows, and its feed says what came and went', async () => {
  const table = await tableOf({ id: 'integer' }, { properties: FEED }, ids(1), ids(2));
  await table.delete({ where: 'id = 1' });
  await table.append(ids(3));
  const result = await table.restore({ version: 2 }, { userMetadata: 'undo' });
  assert.equal(result, {
    version: 5,
    committed: true,
    inserted: 1,
    updated: 0,
    deleted: 1,
    filesAdded: 1,
    filesRemoved: 1,
  });
  assert.equal(await valuesOf(await reopened(table)), [[1], [2]]);
  assert.equal(await changesOf(table), [
    [1, 'insert'],
    [3, 'delete'],
  ]);
  const [{ operation, parameters, userMetadata }] = await table.history({ limit: 1 });
  assert.equal([operation, parameters.version, userMetadata], ['RESTORE', '2', 'undo']);
  assert.is((await table.restore({ version: 2 })).committed, false);
  await table.restore({ version: 4 });
  assert.equal(await valuesOf(table), [[2], [3]]);
});

test('files that came from a checkpoint or a compaction are restored as changes of data', async () => {
  const table = await tableOf({ id: 'integer' }, { properties: FEED }, ids(1), ids(2));
  await table.optimize();
  await table.checkpoint();
  await table.delete();
  await table.restore({ version: 3 });
  assert.equal(await changesOf(table), [
    [1, 'insert'],
    [2, 'insert'],
  ]);
});

test('deletion vectors go back too, in either direction, and survive a checkpoint', async () => {
  const table = await tableOf({ id: 'integer' }, { properties: { ...FEED, ...VECTORS } }, ids(1, 2, 3, 4, 5, 6));
  await table.delete({ where: 'id = 1' });
  await table.delete({ where: 'id = 2' });
  for (const [version, change, rows] of [
    [2, [[2, 'insert']], 5],
    [1, [[1, 'insert']], 6],
    [
      3,
      [
        [1, 'delete'],
        [2, 'delete'],
      ],
      4,
    ],
  ]) {
    const { inserted, deleted } = await table.restore({ version });
    await table.checkpoint();
    assert.equal([await changesOf(table), inserted + deleted], [change, change.length]);
    assert.is((await (await reopened(table)).toArray()).length, rows);
  }
});

test('the schema, partitioning and properties go back; the protocol does not', async () => {
  const table = await tableOf({ id: 'integer', part: 'string' }, { partitionBy: ['part'] }, [{ id: 1, part: 'a' }]);
  const { schema } = table;
  await table.overwrite([{ other: true }], { schemaMode: 'overwrite', partitionBy: [] });
  await table.setProperties({ ...VECTORS, owner: 'me' });
  const { protocol } = table;
  await table.restore({ version: 1 });
  const latest = await reopened(table);
  assert.equal(
    [latest.schema, latest.partitionBy, latest.properties, latest.protocol],
    [schema, ['part'], {}, protocol],
  );
  assert.equal(await valuesOf(latest), [[1, 'a']]);
});

test('mapped columns come back, even from before the mapping, and no column id is used twice', async () => {
  const table = await tableOf({ id: 'integer', name: 'string' }, {}, [{ id: 1, name: 'a' }]);
  await table.setProperties(MAPPED);
  await table.renameColumn('name', 'title');
  await table.append([{ id: 2, extra: 'x' }], { schemaMode: 'merge' });
  const lastId = Number(table.properties['delta.columnMapping.maxColumnId']);
  for (const version of [2, 1]) {
    await table.restore({ version });
    assert.equal(await (await reopened(table)).toArray(), [{ id: 1, name: 'a' }]);
  }
  await table.addColumns([{ name: 'extra', type: 'string' }]);
  assert.ok(table.schema.at(-1).metadata['delta.columnMapping.id'] > lastId);
});

test('a timestamp finds the version that was the latest then', async () => {
  const table = await tableOf({ id: 'integer' }, {}, ids(1), ids(2));
  for (const version of [0, 1, 2]) utimesSync(logFile(table, version), new Date(), new Date(`202${version}-01-01`));
  await table.restore({ timestamp: '2021-06-01' });
  assert.equal(await valuesOf(table), [[1]]);
});

test('it is refused, and nothing changes, when a data file or a vector is gone', async () => {
  const table = await tableOf({ id: 'integer' }, { properties: VECTORS }, ids(1, 2, 3, 4));
  await table.delete({ where: 'id = 1' });
  await table.overwrite(ids(9));
  const vector = readdirSync(table.location).find((name) => name.endsWith('.bin'));
  rmSync(join(table.location, vector));
  await rejects(table.restore({ version: 2 }), 'RESTORE_UNAVAILABLE', vector);
  await table.vacuum({ retainHours: 0, force: true, dryRun: false });
  await rejects(table.restore({ version: 1 }), 'RESTORE_UNAVAILABLE', '.parquet');
  await rejects(table.restore({ version: 9 }), 'VERSION_NOT_FOUND');
  await rejects(table.restore({}), 'INVALID_OPTION');
  assert.equal([(await reopened(table)).version, await valuesOf(table)], [3, [[9]]]);
});

test('it is no way to take rows out of an append-only table', async () => {
  const table = await tableOf({ id: 'integer' }, {}, ids(1));
  await table.setProperties({ 'delta.appendOnly': 'true' });
  await rejects(table.restore({ version: 0 }), 'APPEND_ONLY');
});

test.run();
