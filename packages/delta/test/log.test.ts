import { existsSync, readFileSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rejects } from '../../../test/support/rejects.js';
import { Database, DeltaTable, sql } from '../src/index.js';
import { actionsOf, commitByHand, ids, idsOf, logFile, tableOf, VECTORS } from './support/tables.js';

const checkpointOf = (table, version) => logFile(table, version, 'checkpoint.parquet');
const reopened = (table, options?) => DeltaTable.open(table.location, options);
const counting = (count, properties = {}) =>
  tableOf({ id: 'integer' }, { properties }, ...Array.from({ length: count }, (_, index) => ids(index + 1)));
const query = async (statement) => (await (await Database.shared()).query(statement)).rows;

test('history lists commits newest first, with what they did', async () => {
  const table = await counting(2);
  await table.delete({ where: 'id = 1', userMetadata: 'tidy' });
  await table.setProperties({ owner: 'team' });
  const history = await table.history();
  assert.equal(
    history.map(({ version, operation, changesData }) => [version, operation, changesData]),
    [
      [4, 'SET TBLPROPERTIES', false],
      [3, 'DELETE', true],
      [2, 'WRITE', true],
      [1, 'WRITE', true],
      [0, 'CREATE TABLE', false],
    ],
  );
  assert.equal(
    [history[1].userMetadata, history[1].parameters, history[1].metrics.numDeletedRows],
    ['tidy', { predicate: 'id = 1' }, 1],
  );
  const versions = async (handle, options) => (await handle.history(options)).map(({ version }) => version);
  assert.equal(
    [await versions(table, { limit: 2 }), await versions(table, { from: 3 })],
    [
      [4, 3],
      [4, 3],
    ],
  );
  assert.equal(await versions(await table.at({ version: 1 }), {}), [1, 0]);
});

test('time travel goes by version or by the time of the commit files, made to ascend', async () => {
  const table = await counting(3);
  for (const [version, hour] of [10, 11, 13, 12].entries()) {
    const time = new Date(Date.UTC(2024, 0, 1, hour));
    utimesSync(logFile(table, version), time, time);
  }
  const versionAt = async (timestamp) => (await reopened(table, { timestamp })).version;
  const times = ['2024-01-01 11:00', '2024-01-01T13:59:59+01:00', '2024-01-01T13:00:00Z', new Date()];
  assert.equal(await Promise.all(times.map(versionAt)), [1, 1, 2, 3]);
  for (const { version, timestamp } of await table.history()) assert.is(await versionAt(timestamp), version);
  assert.equal(await idsOf(await table.at({ version: 2 })), [1, 2]);
  await rejects(versionAt('2023-01-01'), 'VERSION_NOT_FOUND', '2024-01-01T10:00');
  await rejects(versionAt('yesterday'), 'INVALID_OPTION', 'yesterday');
  await rejects(table.at({ version: 4 }), 'VERSION_NOT_FOUND', 'latest is 3');
  await rejects(table.at({ version: -1 }), 'VERSION_NOT_FOUND');
});

test('in-commit timestamps ascend, and outlive the times of the files', async () => {
  const table = await counting(2, { 'delta.enableInCommitTimestamps': 'true' });
  const times = [0, 1, 2].map((version) => actionsOf(table, 'commitInfo', version)[0].inCommitTimestamp);
  for (const version of times.keys()) utimesSync(logFile(table, version), 1, 1);
  assert.ok(times[0] < times[1] && times[1] < times[2]);
  assert.equal((await table.history()).map(({ timestamp }) => timestamp.getTime()).reverse(), times);
  assert.is((await table.at({ timestamp: new Date(times[2] - 1) })).version, 1);
});

for (const policy of ['classic', 'v2']) {
  test(`a ${policy} checkpoint holds the same state as a full replay`, async () => {
    const properties = { ...VECTORS, 'delta.checkpointPolicy': policy, 'delta.checkpointInterval': '5' };
    const table = await tableOf(
      { id: 'integer' },
      { properties: { ...properties, 'delta.feature.domainMetadata': 'supported' } },
    );
    await table.append(ids(1, 2, 3), { transaction: { appId: 'loader', version: 2n ** 62n + 1n } });
    await table.delete({ where: 'id = 2' });
    const domain = (name, removed) => ({ domainMetadata: { domain: name, configuration: '{}', removed } });
    await commitByHand(table, domain('kept', false), domain('gone', false));
    await commitByHand(table, domain('gone', true), {
      remove: { path: 'expired', dataChange: true, deletionTimestamp: 1 },
    });
    await table.append(ids(4));
    for (const version of [0, 1, 2, 3, 4, 5]) rmSync(logFile(table, version));

    const later = await reopened(table);
    const state = async (handle) => [handle.id, handle.schema, handle.properties, handle.protocol, await idsOf(handle)];
    assert.equal(await state(later), await state(table));
    assert.is(later.transactionVersion('loader'), 2n ** 62n + 1n);
    await later.append(ids(5));
    await later.checkpoint();
    const [summary] = await query(sql`
      select count(add) as adds, count(remove) as tombstones, count(txn) as txns, string_agg(domainMetadata.domain) as domains
      from ${checkpointOf(table, 6)}`);
    assert.equal(summary, { adds: 3n, tombstones: 1n, txns: 1n, domains: 'kept' });
    await rejects(later.at({ version: 3 }), 'VERSION_NOT_FOUND', 'cleaned up', 'earliest is 5');
  });
}

test('_last_checkpoint is only a hint, and an incomplete checkpoint is passed over', async () => {
  const table = await counting(5, { 'delta.checkpointInterval': '2' });
  const hint = join(table.location, '_delta_log/_last_checkpoint');
  assert.is(JSON.parse(readFileSync(hint, 'utf8')).version, 4);
  const check = async () => assert.equal(await idsOf(await reopened(table)), [1, 2, 3, 4, 5]);
  for (const version of [0, 1]) rmSync(logFile(table, version));
  for (const text of ['{"version":2,"size":4}', '{"version":99,"size":4}', '{"versi', '']) {
    writeFileSync(hint, text);
    await check();
  }
  writeFileSync(hint, '{"version":4,"size":6,"parts":2}');
  renameSync(checkpointOf(table, 4), logFile(table, 4, 'checkpoint.0000000001.0000000002.parquet'));
  writeFileSync(logFile(table, 4, 'checkpoint.0000000001.0000000002.parquet'), 'never read');
  await check();
  rmSync(hint);
  await check();
});

test('a checkpoint that has its statistics only as a struct still prunes', async () => {
  const table = await tableOf(
    { id: 'long', d: 'decimal(30,2)' },
    {},
    ...[1n, 9007199254740993n].map((id) => [{ id, d: `${id}.01` }]),
  );
  await table.checkpoint();
  const [file, values] = [checkpointOf(table, 2), 'STRUCT(id BIGINT, d DECIMAL(30,2))'];
  await query(sql`copy (
    select * replace (case when add is not null then {path: add.path, partitionValues: add.partitionValues, size: add.size,
      dataChange: false, stats_parsed: {numRecords: 1::bigint, minValues: bounds, maxValues: bounds}} end as add)
    from (select *, cast({id: json_extract_string(add.stats, '$.minValues.id'), d: json_extract_string(add.stats, '$.minValues.id') || '.01'}
      as ${sql.raw(values)}) as bounds from ${file})) to ${`${file}.new`} (format parquet)`);
  renameSync(`${file}.new`, file);
  const later = await reopened(table);
  for (const where of ['id = 9007199254740993', 'd = 9007199254740993.01']) {
    assert.equal([(await later.files({ where })).length, await idsOf(later, where)], [1, [9007199254740993n]]);
  }
});

test('a handle keeps its version until refreshed, and notices a cleaned log or a table made anew', async () => {
  const table = await counting(1, { 'delta.checkpointInterval': '3' });
  const [stale, replaced] = [await reopened(table), await reopened(table)];
  for (const id of [2, 3]) await table.append(ids(id));
  for (const version of [0, 1, 2]) rmSync(logFile(table, version));
  assert.equal(await idsOf(stale), [1]);
  assert.is((await stale.append(ids(4))).version, 4);
  assert.not.ok(existsSync(logFile(table, 2)));

  rmSync(table.location, { recursive: true });
  await (await DeltaTable.create(table.location, { source: ids(7n) })).append(ids(8));
  assert.equal(await idsOf(await replaced.refresh()), [7n, 8n]);
});

test('a handle outlives the checkpoint that it was opened from', async () => {
  const table = await counting(3, { 'delta.checkpointInterval': '2' });
  const appender = await reopened(table);
  await table.append(ids(4));
  await appender.append(ids(5));
  for (const file of [checkpointOf(table, 2), ...[0, 1, 2, 3].map((version) => logFile(table, version))]) rmSync(file);
  assert.equal(await idsOf(appender), [1, 2, 3, 4, 5]);
});

test('a large commit is read in full, and actions and fields from the future are ignored', async () => {
  const table = await counting(0);
  const add = (_, index) => ({
    add: { path: `f${index}`, partitionValues: {}, size: 1, dataChange: true, future: 'x'.repeat(300) },
  });
  await commitByHand(table, { future: {} }, ...Array.from({ length: 4000 }, add), { txn: { appId: 'a', version: 3 } });
  assert.equal([table.transactionVersion('a'), (await table.files()).length], [3, 4000]);
});

test.run();
