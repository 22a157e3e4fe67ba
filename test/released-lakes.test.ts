import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { f1Pipeline } from 'podium-lake/f1';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { LAKE_FORMAT_VERSION } from '../packages/core/src/lake/marker.js';
import { newLake, resultOf } from './support/lake.js';
import { scratch } from './support/scratch.js';

const fixtures = new URL('./fixtures/', import.meta.url);
const KEYS = 'select driver_id, driver_sk from gold.dim_drivers order by 1';

test('every format version has a lake', () => {
  const expected = Array.from({ length: LAKE_FORMAT_VERSION }, (_, index) => `lake-format-${index + 1}.zip`);
  assert.equal(readdirSync(fixtures).sort(), expected.sort());
});

for (const name of readdirSync(fixtures)) {
  test(`${name} opens whole, and takes its next race`, async () => {
    const folder = scratch(unzipSync(readFileSync(new URL(name, fixtures))));
    await using lake = await newLake(join(folder, 'lake'));
    assert.equal(await lake.content(), JSON.parse(readFileSync(join(folder, 'content.json'), 'utf8')));
    assert.equal(
      (await lake.runs()).map(({ operation }) => operation),
      ['build', 'rollback', 'build', 'build'],
    );
    const races = async (view) => Number((await view.query('select count(*) as n from gold.race_summaries')).rows[0].n);
    const [before, keys] = [await races(lake), await lake.values(KEYS)];
    assert.is(await races(await lake.view({ run: 1 })), before - 1);

    const run = await lake.build(f1Pipeline, { source: join(folder, 'next') });
    assert.ok(resultOf(run, 'gold.fact_results').inserted > 0);
    assert.is(await races(lake), before + 1);
    assert.equal(await lake.values(KEYS), keys);
    assert.equal(await lake.values('select driver_id from quarantine.drivers'), [[9001]]);
    assert.is((await lake.build(f1Pipeline, { fullRefresh: true })).status, 'unchanged');
  });
}

test.run();
