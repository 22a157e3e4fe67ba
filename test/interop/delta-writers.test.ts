/** Writers in real processes that race, die and run out of room, with delta-rs as a second pair of eyes. */
import { cpSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { DeltaTable, openStorage, sql } from '../../packages/delta/src/index.js';
import { runTogether } from '../support/run-together.js';
import { assertSameRows } from '../support/same-rows.js';
import { scratch } from '../support/scratch.js';
import { busyRows } from './delta/busy-writer.js';
import { failingFrom, rowsFrom, upsert } from './delta/doomed-writer.js';
import { rowsOf } from './delta/parquet-rows.js';
import { deltaRsPlayer, podium } from './delta/players.js';
import { startDeltaRs } from './peers/delta-rs.js';

const peer = await startDeltaRs();
const readers = [podium, deltaRsPlayer(peer)];
test.after(() => peer.stop());

test('eight processes that append and merge at once lose and double no row', async () => {
  const [table, writers, rounds] = [scratch(), 8, 4];
  await DeltaTable.create(table, { source: sql`select 'shared' as id, 0 as total` });
  const calls = Array.from({ length: writers }, (_, writer) => [table, writer, rounds]);
  const results = await runTogether(new URL('./delta/busy-writer.ts', import.meta.url), calls);
  assert.equal(results, Array(writers).fill('done'));
  assert.is((await DeltaTable.open(table)).version, writers * rounds * 2);
  for (const { name, rows } of readers) assertSameRows(await rows(table), busyRows(writers, rounds), name);
});

// The upsert writes data, change data, a deletion vector, a commit and a checkpoint.
const properties = {
  'delta.enableChangeDataFeed': 'true',
  'delta.enableDeletionVectors': 'true',
  'delta.checkpointInterval': '1',
};
const original = scratch();
await DeltaTable.create(original, { source: rowsFrom(0, 10, 'old'), properties });
const rowsAt = [
  await rowsOf(rowsFrom(0, 10, 'old')),
  await rowsOf(sql`${rowsFrom(0, 5, 'old')} union all ${rowsFrom(5, 15, 'new')}`),
];
const doomed = new URL('./delta/doomed-writer.ts', import.meta.url);

function copyOfOriginal() {
  const table = scratch();
  cpSync(original, table, { recursive: true });
  return table;
}

/** Checks that the table is whole, that vacuum leaves only what it needs, and that it can go on. Gives its version. */
async function survivingVersion(table: string, what: string) {
  const survivor = await DeltaTable.open(table);
  const { version } = survivor;
  await podium.vacuum(table);
  for (const { name, rows } of readers) assertSameRows(await rows(table), rowsAt[version], `${name}, ${what}`);

  const files = (await (await openStorage(table)).list('', { recursive: true })).map(({ path }) => path);
  const kept = files.filter(
    (path) => !/^_delta_log\/(\d{20}\.(json|crc|checkpoint\.parquet)|_last_checkpoint)$/.test(path),
  );
  const vectors = kept.filter((path) => /^deletion_vector_.*\.bin$/.test(path));
  assert.is(vectors.length, version, what);
  assert.is(kept.length, (await survivor.files()).length + vectors.length, `${what} left ${kept}`);

  await upsert(survivor, 15);
  assertSameRows(await podium.rows(table), rowsAt[1], `the write after ${what}`);
  return version;
}

test('a writer killed at any storage step leaves the old or the new version, and vacuum clears up', async () => {
  const [steps] = await runTogether(doomed, [[copyOfOriginal(), 1000, 15]]);
  assert.ok(steps >= 10, `${JSON.stringify(steps)} steps`);
  const versions = [];
  for (let step = 0; step < steps; step += 4) {
    const calls = [0, 1, 2, 3].map((next) => [copyOfOriginal(), step + next, 15]).filter(([, at]) => at < steps);
    assert.equal(
      await runTogether(doomed, calls),
      calls.map(() => ({ signal: 'SIGKILL' })),
    );
    for (const [table, at] of calls) versions.push(await survivingVersion(table, `a kill at step ${at}`));
  }
  assert.match(versions.join(''), /^0+1+$/);
});

test('a disk that fills at any storage step gives the new version, or the old one and an error', async () => {
  const noSpace = (call: string) => {
    if (call !== 'unlinkSync') throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
  };
  const [outcomes, warnings] = [new Set(), []];
  process.removeAllListeners('warning').on('warning', ({ message }) => warnings.push(message));
  for (let step = 0, steps = 1; step <= steps; step++) {
    const table = copyOfOriginal();
    const writer = await DeltaTable.open(table);
    const outcome = await failingFrom(step, table, noSpace, () => upsert(writer, 15)).catch((error) => error.code);
    steps = typeof outcome === 'number' ? outcome : step + 1;
    const version = await survivingVersion(table, `a full disk at step ${step}`);
    outcomes.add(`${typeof outcome === 'number' ? 'success' : outcome} at version ${version}`);
  }
  assert.equal([...outcomes], ['STORAGE_FULL at version 0', 'success at version 1']);
  for (const said of ['may not survive a power cut', 'has no checkpoint']) assert.match(warnings.join(), said);
});

test('a data file that the system cuts short commits nothing', async () => {
  const table = copyOfOriginal();
  const [error] = await runTogether(doomed, [[table, 1000, 100_000]], { fileSizeLimit: 200_000 });
  assert.match(error.message, /too large|larger than/i);
  assert.is(await survivingVersion(table, 'a file cut short'), 0);
});

test.run();
