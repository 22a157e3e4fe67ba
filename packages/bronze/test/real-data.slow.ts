import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { realData, withRealData } from '../../../test/support/real-data.js';
import { bronze, proposeTables } from '../src/index.js';
import { counts, withLake } from './lake.js';

const published = {
  'ergast-2024': { results: 26_759, races: 1125, drivers: 861, constructors: 212, circuits: 77 },
  'ergast-2019': { results: 24_620 },
  'ergast-weekly': {
    results: 25_000,
    lap_times: 493_054,
    pit_stops: 8126,
    qualifying: 8734,
    drivers: 3 * 853,
    races: 3 * 1058,
  },
  sparkify: { song_data: 71, log_data: 8056 },
};
for (const [name, expected] of Object.entries(published)) {
  const columns = { lap_times: ['raceId', 'driverId', 'lap', 'position', 'time', 'milliseconds'] };
  const tables = Object.keys(expected).map((table) => bronze(table, { columns: columns[table] }));
  withRealData(
    test,
    `${name} has its published counts, under the tables proposed for it`,
    withLake(tables, async ({ build, lake }) => {
      const source = realData('data', name);
      await build(source);
      assert.equal(await counts(lake), expected);
      const proposed = (await proposeTables(source)).tables.map((table) => table.name);
      assert.equal(
        Object.keys(expected).filter((table) => !proposed.includes(table)),
        [],
      );
    }),
  );
}

test.run();
