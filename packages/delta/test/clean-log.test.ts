import { cpSync, existsSync, readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { realData, withRealData } from '../../../test/support/real-data.js';
import { rejects } from '../../../test/support/rejects.js';
import { scratch } from '../../../test/support/scratch.js';
import { DeltaTable } from '../src/index.js';
import { age, daysAgo } from './support/ageing.js';
import { logFile, tableOf, valuesOf } from './support/tables.js';

const versionsIn = (table) =>
  readdirSync(join(table.location, '_delta_log'))
    .flatMap((name) => /^(\d{20})\.json$/.exec(name)?.[1] ?? [])
    .map(Number);

/** A table with a checkpoint every third version, whose version n has n rows, and whose first versions are old. */
async function tableAt(latest, lastOld, properties = {}) {
  const batches = Array.from({ length: latest }, (_, id) => [{ id }]);
  const table = await tableOf(
    { id: 'integer' },
    { properties: { 'delta.checkpointInterval': '3', ...properties } },
    ...batches,
  );
  for (let version = 0; version <= lastOld; version++) utimesSync(logFile(table, version), daysAgo(31), daysAgo(31));
  return table;
}

test('when the cut falls between checkpoints, every version that is kept can be rebuilt', async () => {
  const table = await tableAt(10, 7);
  const superseded = [logFile(table, 2, 'crc'), logFile(table, 6, `${'8'.padStart(20, '0')}.compacted.json`)];
  for (const file of superseded) writeFileSync(file, '{}');
  const planned = await table.cleanLog({ dryRun: true });
  assert.is(versionsIn(table).length, 11);
  assert.equal(await table.cleanLog(), { ...planned, dryRun: false, earliestVersion: 6 });
  assert.equal(versionsIn(table), [6, 7, 8, 9, 10]);
  assert.not([...superseded, logFile(table, 3, 'checkpoint.parquet')].some((file) => existsSync(file)));
  for (const version of versionsIn(table))
    assert.is((await valuesOf(await DeltaTable.open(table.location, { version }))).length, version);
  await rejects(DeltaTable.open(table.location, { version: 5 }), 'VERSION_NOT_FOUND', 'cleaned up');
  assert.equal(await table.cleanLog(), { dryRun: false, files: [], bytes: 0, earliestVersion: 6 });
});

test('nothing goes without an expired checkpoint, or when that checkpoint is damaged', async () => {
  const table = await tableAt(7, 2);
  assert.equal(await table.cleanLog(), { dryRun: false, files: [], bytes: 0, earliestVersion: 0 });
  utimesSync(logFile(table, 3), daysAgo(31), daysAgo(31));
  writeFileSync(logFile(table, 3, 'checkpoint.parquet'), 'garbled');
  await rejects(table.cleanLog(), 'CORRUPT_LOG');
  assert.is(versionsIn(table).length, 8);
});

test('an automatic checkpoint cleans up, unless the table turns that off', async () => {
  for (const [enabled, earliest] of [
    ['true', 3],
    ['false', 0],
  ]) {
    const table = await tableAt(5, 4, { 'delta.enableExpiredLogCleanup': enabled });
    await table.append([{ id: 5 }]);
    assert.is(versionsIn(table)[0], earliest);
  }
});

test('a writer whose version has been cleaned up appends after the latest, not into the gap', async () => {
  const table = await tableAt(6, 6);
  const stale = await table.at({ version: 1 });
  await table.cleanLog();
  assert.is((await stale.append([{ id: 6 }])).version, 7);
});

withRealData(test, 'sidecars stay for as long as a checkpoint refers to them', async () => {
  const folder = scratch();
  cpSync(realData('data/delta-tables/golden/v2-checkpoint-json/delta'), folder, { recursive: true });
  const sidecars = join(folder, '_delta_log/_sidecars');
  const used = readdirSync(sidecars);
  writeFileSync(join(sidecars, 'orphan.parquet'), 'x');
  age(folder, 40);
  const table = await DeltaTable.open(folder);
  const before = await valuesOf(table);
  assert.ok((await table.cleanLog()).earliestVersion > 0);
  await table.vacuum({ dryRun: false });
  assert.equal([readdirSync(sidecars), await valuesOf(await DeltaTable.open(folder))], [used, before]);
});

test.run();
