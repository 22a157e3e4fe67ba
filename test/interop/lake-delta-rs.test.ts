/** delta-rs reads what the pipeline builds. */
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { DeltaTable } from '../../packages/delta/src/index.js';
import { podium } from '../support/podium.js';
import { realData, withRealData } from '../support/real-data.js';
import { scratch } from '../support/scratch.js';
import { assertDeltaRsReads, assertDeltaRsReadsFeed, tablesOf } from './delta/whole-lake.js';
import { startDeltaRs } from './peers/delta-rs.js';

const peer = await startDeltaRs();
test.after(() => peer.stop());

/** The second source replaces the first, so that rows are inserted, updated and deleted. */
async function buildTwiceAndCompare(folder: string, first: string, second: string) {
  await podium(folder, ['build', '--source', first, '--file-date', '2020-01-01']);
  await podium(folder, ['build', '--source', second, '--file-date', '2025-01-01', '--snapshot']);
  const tables = await tablesOf(join(folder, 'lake'));
  assert.ok(tables.size >= 14 + 14 + 16, `only ${[...tables.keys()]}`);

  const [changed, kinds] = [[], new Set()];
  for (const [name, location] of tables) {
    const table = await DeltaTable.open(location);
    assert.is(await peer.call('version', location), table.version);
    await assertDeltaRsReads(peer, table);
    if (table.version > 0) {
      changed.push(name);
      await assertDeltaRsReads(peer, await table.at({ version: table.version - 1 }));
    }
    if (/^(bronze|silver|gold)\//.test(name))
      for (const kind of await assertDeltaRsReadsFeed(peer, table)) kinds.add(kind);
  }
  for (const name of ['bronze/results', 'silver/results', 'gold/fact_races']) assert.ok(changed.includes(name), name);
  assert.equal([...kinds].sort(), ['delete', 'insert', 'update_postimage', 'update_preimage']);
}

test('delta-rs reads every table of the sample lake, its past and its feed', async () => {
  const folder = scratch();
  await podium(folder, ['sample', '--out', 'larger', '--scale', '0.05']);
  await podium(folder, ['sample', '--out', 'smaller', '--scale', '0.03']);
  await buildTwiceAndCompare(folder, 'larger', 'smaller');
});

withRealData(test, 'delta-rs reads every table of the real lake, its past and its feed', () =>
  buildTwiceAndCompare(scratch(), realData('data/ergast-2019'), realData('data/ergast-2024')),
);

test.run();
