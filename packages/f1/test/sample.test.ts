import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rejects } from '../../../test/support/rejects.js';
import { scratch } from '../../../test/support/scratch.js';
import * as f1 from '../src/index.js';
import { assertCounts, assertNothingQuarantined, count, lakeOf, values } from './support/lakes.js';

async function written(options) {
  const folder = scratch();
  await f1.writeSample(folder, options);
  return Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
}

test('a seed decides the bytes, and even the smallest sample has all 14 files', async () => {
  const sample = await written({ scale: 0.001 });
  assert.is(Object.keys(sample).filter((name) => name.endsWith('.csv')).length, 14);
  assert.match(sample['FICTIONAL.txt'], 'fictional');
  assert.equal(await written({ scale: 0.001 }), sample);
  assert.is.not((await written({ scale: 0.001, seed: 7 }))['results.csv'], sample['results.csv']);
});

test('scale 1 is about the size of the real dump', async () => {
  const { files } = await f1.writeSample(scratch());
  const share = (name, real) => files.find((file) => file.name === name).rows / real;
  for (const ratio of [share('results.csv', 27_000), share('lap_times.csv', 590_000)]) {
    assert.ok(ratio > 0.97 && ratio < 1.03, String(ratio));
  }
});

test('bad options and a folder with other files are refused', async () => {
  for (const scale of [0, -1, Number.NaN, 1001])
    await rejects(f1.writeSample(scratch(), { scale }), 'INVALID_OPTION', 'scale');
  await rejects(f1.writeNextRace(scratch(), { race: 19 }), 'INVALID_OPTION', 'from 1 to 18');
  const folder = scratch({ 'results.csv': 'mine' });
  await rejects(f1.writeSample(folder), 'FOLDER_NOT_EMPTY', 'results.csv');
  assert.equal([readdirSync(folder), readFileSync(join(folder, 'results.csv'), 'utf8')], [['results.csv'], 'mine']);
  await rejects(f1.writeSample(join(folder, 'results.csv')), 'SAMPLE_NOT_WRITTEN');
});

const lake = await lakeOf();
test.after(() => lake.close());

test('a build with no source is the sample, and says so', async () => {
  const events = [];
  await lake.build(f1.f1Pipeline, { onEvent: (event) => events.push(event) });
  assert.ok(events.some(({ message }) => /fictional.*--source ergast-2024/.test(message)));
  assert.is((await lake.view()).fictional, true);
  await assertNothingQuarantined(lake);
  for (const { id, layer, rows, description } of await lake.tables()) {
    if (layer !== 'quarantine') assert.ok(rows > 0 && description, id);
  }
});

test("it has the real data's quirks, and its laps add up to its results", async () => {
  const quirks = [
    "bronze.drivers where nationality = 'Argentinian '",
    "bronze.circuits where country = 'United States'",
    "bronze.qualifying where q3 = ''",
    "silver.pit_stops where duration like '%:%'",
    'silver.races where race_timestamp is null',
    'silver.results where grid = 0',
    'silver.results where points <> floor(points)',
    '(select 1 from silver.results group by race_id, driver_id having count(*) > 1)',
    '(select 1 from silver.results where position = 1 group by race_id having count(*) > 1)',
    'gold.race_summaries where race_year = 2024 and fastest_lap_ms is null',
  ];
  for (const from of quirks) assert.ok((await count(lake, from)) > 0, from);
  const laps = 'select race_id, driver_id, count(*) n, sum(milliseconds) ms from silver.lap_times group by all';
  await assertCounts(lake, {
    [`silver.results join (${laps}) using (race_id, driver_id) where n <> laps or ms <> milliseconds`]: 0,
    '(select distinct finish_status from silver.results)': 7,
  });
});

test('every question answers it in plain values, with no flag and with each switch', async () => {
  assert.is(f1.questions.length, 16);
  for (const { name, flags, run } of f1.questions) {
    const switches = Object.keys(flags).filter((flag) => flags[flag].type === 'boolean');
    for (const options of [{}, ...switches.map((flag) => ({ [flag]: true }))]) {
      const { rows, fields } = await run(lake, options);
      assert.ok(rows.length > 1, `${name} ${Object.keys(options)}`);
      assert.equal(
        fields.filter(({ type }) => !['string', 'integer', 'double'].includes(type)),
        [],
        name,
      );
    }
  }
});

test('a wrong question, option or season is an error that says what would do', async () => {
  await rejects(() => f1.findQuestion('fastest-lap'), 'UNKNOWN_QUESTION', 'Did you mean fastest-laps?');
  await rejects(f1.allTimeWins(lake, { limit: 1.5 }), 'INVALID_OPTION', 'limit', '1.5');
  await rejects(f1.allTimeWins(lake, { year: 2024 }), 'INVALID_OPTION', 'no option year', 'limit');
  await rejects(f1.dominantTeams(lake, { from: 2020, to: 2010 }), 'INVALID_OPTION', '2020');
  await rejects(f1.raceWinners(lake, { year: 2025 }), 'NO_SUCH_SEASON', '2025', 'its last 2024');
});

test('the next race adds its own rows and nothing else', async () => {
  const [source, before] = [scratch(), await count(lake, 'gold.fact_results')];
  const { fileDate } = await f1.writeNextRace(source, { scale: 0.25 });
  const run = await lake.build(f1.f1Pipeline, { source });
  assert.is(await count(lake, 'gold.fact_results'), before + 20);
  assert.equal(
    run.tables.filter(({ updated, deleted }) => updated + deleted > 0),
    [],
  );
  assert.equal(await values(lake, 'select max(race_date) from gold.race_results'), [[fileDate]]);
  await assertCounts(lake, {
    'gold.dim_drivers where is_inferred': 0,
    'gold.driver_standings where race_year = 2025': 20,
  });
});

test.run();
