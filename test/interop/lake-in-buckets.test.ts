/** The pipeline from a bucket into a bucket, over a network that keeps failing. */
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { DeltaTable, openStorage, sql } from '../../packages/delta/src/index.js';
import { podium, podiumRows } from '../support/podium.js';
import { realData, withRealData } from '../support/real-data.js';
import { runTogether } from '../support/run-together.js';
import { assertSameRows } from '../support/same-rows.js';
import { scratch } from '../support/scratch.js';
import { publish, text } from '../support/storage-contract.js';
import { busyRows } from './delta/busy-writer.js';
import { assertDeltaRsReads, tablesOf } from './delta/whole-lake.js';
import { startDeltaRs } from './peers/delta-rs.js';
import { startObjectStores } from './peers/object-stores.js';

const stores = await startObjectStores();
const peer = await startDeltaRs();
test.after(() => Promise.all([peer, ...stores].map((server) => server.stop())));
const folder = scratch();

/** Fails the first try of every commit and every ninth other request, in each way by turns. */
function unreliable() {
  const faults = ['drop-reply', 'busy', 'busy-after', 'cut-reply', 'drop-request'];
  const commits = new Set();
  let [requests, failures] = [0, 0];
  return ({ method, url }) => {
    const isNewCommit = method === 'PUT' && /\d{20}\.json/.test(url) && commits.size < commits.add(url).size;
    return isNewCommit || ++requests % 9 === 0 ? faults[failures++ % faults.length] : undefined;
  };
}

async function versionsAndCounts(lake: string) {
  const tables = await Promise.all([...(await tablesOf(lake)).values()].map((table) => DeltaTable.open(table)));
  const state = async (table) => [table.location.slice(lake.length), table.version, Number(await table.count())];
  return Promise.all(tables.map(state));
}

for (const store of stores) {
  const { name, proxy, newLocation, secret } = store;
  const env = store.env(proxy.port);

  test(`${name}: processes that append and merge through faults lose and double no row`, async () => {
    const [table, writers, rounds] = [newLocation(), 3, 3];
    proxy.fault = unreliable();
    await DeltaTable.create(table, { source: sql`select 'shared' as id, 0 as total` });
    const calls = Array.from({ length: writers }, (_, writer) => [table, writer, rounds]);
    await runTogether(new URL('./delta/busy-writer.ts', import.meta.url), calls);
    const written = await DeltaTable.open(table);
    assert.is(written.version, writers * rounds * 2);
    assertSameRows(await written.toArray(), busyRows(writers, rounds), name);
  });

  withRealData(test, `${name}: ergast-2024 builds from a bucket into a bucket through faults`, async () => {
    const [source, lake, dump] = [newLocation(), newLocation(), realData('data/ergast-2024')];
    const files = readdirSync(dump).map((file) => [file, readFileSync(`${dump}/${file}`)]);
    await publish(await openStorage(source), Object.fromEntries(files));

    Object.assign(proxy, { seen: [], fault: unreliable() });
    const { stdout, stderr } = await podium(folder, ['build', '--source', source, '--lake', lake], { env });
    proxy.fault = () => undefined;
    assert.ok(proxy.seen.filter(({ url, fault }) => fault === 'drop-reply' && /\d{20}\.json/.test(url)).length > 3);

    await podium(folder, ['build', '--source', source, '--lake', lake], { env });
    await podium(folder, ['build', '--source', dump, '--lake', 'on-disk']);
    const isData = ([table]) => /^\/(bronze|silver|gold)\//.test(table);
    const built = (await versionsAndCounts(lake)).filter(isData);
    assert.equal(built, (await versionsAndCounts(`${folder}/on-disk`)).filter(isData));
    assert.equal(
      built.find(([table]) => table === '/gold/fact_results'),
      ['/gold/fact_results', 0, 26_759],
    );

    const expected = JSON.parse(readFileSync(realData('expected/ergast-2024.json'), 'utf8'));
    for (const [question, rows] of Object.entries(expected)) {
      assert.equal(await podiumRows(folder, ['ask', ...question.split(' '), '--lake', lake], { env }), rows, question);
    }

    const storage = await openStorage(lake);
    const logs = (await storage.list('', { recursive: true })).filter(({ path }) => path.endsWith('.json'));
    const written = await Promise.all(logs.map(async ({ path }) => text(await storage.read(path))));
    assert.not.match([stdout, stderr, ...written].join(), secret);

    if (name !== 'S3') return;
    for (const table of (await tablesOf(lake)).values()) await assertDeltaRsReads(peer, await DeltaTable.open(table));
  });
}

test.run();
