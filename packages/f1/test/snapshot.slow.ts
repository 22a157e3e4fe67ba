import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { realData, withRealData } from '../../../test/support/real-data.js';
import { f1Pipeline } from '../src/index.js';
import {
  assertCounts,
  assertExpectedAnswers,
  assertKeysKept,
  assertNothingQuarantined,
  dump2024,
  lakeOf,
  surrogates,
} from './support/lakes.js';

withRealData(
  test,
  'the 2024 dump as a snapshot over that of 2019 removes what is gone and changes no key',
  async () => {
    await using lake = await lakeOf(realData('data', 'ergast-2019'));
    await assertCounts(lake, { 'gold.fact_results': 24_620, 'gold.race_results': 24_620 });
    await assertNothingQuarantined(lake);
    const keys = await surrogates(lake);

    const run = await lake.build(f1Pipeline, { source: dump2024, snapshot: true });
    const removed = run.tables.filter(({ table, deleted }) => deleted > 0 && /^silver|^gold.fact/.test(table));
    assert.equal(Object.fromEntries(removed.map(({ table, deleted }) => [table, deleted])), {
      'silver.races': 3,
      'silver.circuits': 3,
      'silver.pit_stops': 1,
      'silver.driver_standings': 450,
      'silver.constructor_standings': 185,
      'silver.constructor_results': 5,
      'gold.fact_races': 3,
      'gold.fact_pit_stops': 1,
      'gold.fact_driver_standings': 450,
      'gold.fact_constructor_standings': 185,
    });
    await assertCounts(lake, {
      'gold.fact_results': 26_759,
      'gold.fact_races': 1125,
      'gold.dim_races where is_deleted': 3,
      'gold.dim_circuits where is_deleted': 3,
    });
    assertKeysKept(keys, await surrogates(lake));
    await assertExpectedAnswers(lake);
    await assertNothingQuarantined(lake);
  },
);

test.run();
