import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { realData, withRealData } from '../../../test/support/real-data.js';
import { driverStandings, f1Pipeline } from '../src/index.js';
import {
  assertCounts,
  assertKeysKept,
  assertNothingQuarantined,
  content,
  lakeOf,
  surrogates,
  values,
} from './support/lakes.js';

const weekly = realData('data', 'ergast-weekly');
const [cutover, bahrain, imola] = ['2021-03-21', '2021-03-28', '2021-04-18'].map((day) => `${weekly}/${day}`);

const assertFigures = (lake, [results, laps, stops, qualifying]) =>
  assertCounts(lake, {
    'gold.fact_results': results,
    'gold.race_results': results,
    'gold.fact_lap_times': laps,
    'gold.fact_pit_stops': stops,
    'gold.fact_qualifying': qualifying,
    'gold.dim_drivers where name is not null': 853,
    'gold.dim_constructors': 211,
    'gold.dim_races': 1058,
    'gold.dim_circuits': 77,
  });

const changing = async (lake) => [
  ...(await values(lake, "select nationality from gold.dim_constructors where constructor_ref = 'alfa'")),
  ...(await values(
    lake,
    'select race_name, circuit_id from gold.fact_races join gold.dim_circuits using (circuit_sk) where race_id = 1054',
  )),
  ...(await values(lake, 'select race_name from gold.dim_races where race_id = 1058')),
];

let inDateOrder: Record<string, unknown>;

withRealData(
  test,
  'in date order, each weekend adds its rows and the last rewrites only the standings of 2021',
  async () => {
    await using lake = await lakeOf(cutover);
    await assertFigures(lake, [24_960, 490_904, 8030, 8694]);
    assert.equal(await changing(lake), [['Italian'], ['TBC', 20], ['Canadian Grand Prix']]);
    const keys = await surrogates(lake);

    await lake.build(f1Pipeline, { source: bahrain });
    await assertFigures(lake, [24_980, 491_930, 8070, 8714]);
    assert.equal(await changing(lake), [['Swiss'], ['Portuguese Grand Prix', 75], ['Styrian Grand Prix']]);

    const run = await lake.build(f1Pipeline, { source: imola });
    await assertFigures(lake, [25_000, 493_054, 8126, 8734]);
    for (const id of ['gold.driver_standings', 'gold.constructor_standings']) {
      const { version } = run.tables.find(({ table }) => table === id);
      const changes = await (await lake.table(id)).changes({ from: version }).toArray();
      assert.equal([...new Set(changes.map((row) => row.race_year))], [2021], id);
    }
    assert.equal(
      (await driverStandings(lake, { limit: 3 })).map((row) => [row.driver_name, row.total_points]),
      [
        ['Lewis Hamilton', 44],
        ['Max Verstappen', 43],
        ['Lando Norris', 27],
      ],
    );
    assertKeysKept(keys, await surrogates(lake));
    await assertNothingQuarantined(lake);
    inDateOrder = await content(lake);
  },
);

const otherWays = {
  'all folders at once': [weekly],
  'the order 1 3 2': [cutover, imola, bahrain],
  'the order 2 1 3': [bahrain, cutover, imola],
  'the order 2 3 1': [bahrain, imola, cutover],
  'the order 3 1 2': [imola, cutover, bahrain],
  'the order 3 2 1': [imola, bahrain, cutover],
};
for (const [way, sources] of Object.entries(otherWays)) {
  withRealData(test, `${way} ends in the same content`, async () => {
    await using lake = await lakeOf(...sources);
    assert.equal(await content(lake), inDateOrder);
    await assertNothingQuarantined(lake);
  });
}

test.run();
