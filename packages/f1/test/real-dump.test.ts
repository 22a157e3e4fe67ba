import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rejects } from '../../../test/support/rejects.js';
import { scratch } from '../../../test/support/scratch.js';
import * as f1 from '../src/index.js';
import {
  assertCounts,
  assertExpectedAnswers,
  assertNothingQuarantined,
  dump2024,
  surrogates,
  values,
  withDumpLake,
} from './support/lakes.js';

const realTest = withDumpLake(test);

realTest('the dump reaches gold whole, with no orphan key', async (lake) => {
  await assertCounts(lake, {
    'gold.fact_results': 26_759,
    'gold.race_results': 26_759,
    'gold.fact_races': 1125,
    'gold.dim_races': 1125,
    'gold.dim_drivers': 861,
    'gold.dim_circuits': 77,
    'gold.dim_constructors': 212,
    'gold.fact_lap_times': 0,
  });
  await assertNothingQuarantined(lake);
  const links = f1.f1Pipeline.tables.flatMap(({ id, links = [] }) => links.map((link) => ({ id, ...link })));
  assert.is(links.length, 19);
  const orphans = links.map(
    ({ id, column, table }) => `${id} anti join (from ${table.id} where not is_inferred) using (${column})`,
  );
  await assertCounts(lake, Object.fromEntries(orphans.map((from) => [from, 0])));
});

realTest('fact_races is partitioned by year and has no circuit_id', async (lake) => {
  const table = await lake.table('gold.fact_races');
  assert.equal(table.partitionBy, ['race_year']);
  assert.equal(table.schema.map((field) => field.name).sort(), [
    'circuit_sk',
    'race_id',
    'race_name',
    'race_sk',
    'race_timestamp',
    'race_year',
    'round',
  ]);
});

realTest('every question gives the expected answer', assertExpectedAnswers);

realTest('none of the traps in the data is fallen into', async (lake) => {
  await assertCounts(lake, {
    'silver.results where position is null': 10_953,
    'silver.results where fastest_lap_time is null and fastest_lap_ms is null': 18_507,
    'gold.fact_results where points <> floor(points)': 42,
    'gold.fact_results where grid = 0': 1638,
    "gold.fact_results where finish_status = 'Retired'": 8897,
    'gold.fact_results where finish_status is null or status is null': 0,
    '(select distinct race_id, driver_id from gold.race_results)': 26_759 - 91,
    'gold.race_results where position = 1': 1125 + 3,
    'silver.races where race_timestamp is null and race_date is not null': 731,
    "gold.fact_races where race_id = 1 and race_timestamp = '2009-03-29 06:00:00Z'": 1,
    "gold.dim_drivers where nationality = 'Argentine'": 25,
    "gold.dim_circuits where country = 'USA'": 12,
    "gold.fact_qualifying where '' in (q1, q2, q3) or (q2 is null) <> (q2_ms is null)": 0,
    'gold.fact_qualifying where qualify_id = 1 and q1_ms = 86572': 1,
  });
});

realTest('a warning names Monaco 2024 as a race with no fastest lap, and no race before 2004', async (lake) => {
  const [run] = await lake.runs();
  const broken = run.tables.flatMap(({ rules = [] }) => rules.filter((rule) => rule.failed > 0));
  assert.equal(
    broken.map(({ rule, onFail, failed }) => [rule, onFail, failed]),
    [['race_has_fastest_lap', 'warn', 2]],
  );
  assert.match(run.warnings.join('\n'), /Monaco Grand Prix.*2024/);
  assert.match(run.warnings.join('\n'), /Belgian Grand Prix.*2021/);
});

realTest('the profile shows the NULLs of results', async (lake) => {
  const [{ columns }] = await lake.profile('silver.results');
  const nulls = (name) => columns.find((column) => column.name === name).nulls;
  assert.equal([nulls('position'), nulls('fastest_lap_time')], [10_953, 18_507]);
});

realTest('the official standings differ from summed points where they should', async (lake) => {
  const leader = async (year, official) => (await f1.driverStandings(lake, { year, official, limit: 1 }))[0];
  assert.equal(await leader(undefined, true), { rank: 1, driver_name: 'Max Verstappen', total_points: 437, wins: 9 });
  const champions = await Promise.all([1964, 1988].flatMap((year) => [leader(year, false), leader(year, true)]));
  assert.equal(
    champions.map((row) => row.driver_name),
    ['Graham Hill', 'John Surtees', 'Alain Prost', 'Ayrton Senna'],
  );
  const [team] = await f1.constructorStandings(lake, { official: true });
  assert.equal(team, { rank: 1, team_name: 'McLaren', total_points: 666, wins: 6 });
});

realTest('series and lists add up to the totals', async (lake) => {
  const series = await f1.dominantDrivers(lake, { byYear: true });
  const stewart = series.filter((row) => row.driver_name === 'Jackie Stewart' && [1965, 1969].includes(row.race_year));
  assert.equal(
    stewart.map((row) => [row.total_races, row.total_points]),
    [
      [7, 56],
      [8, 76],
    ],
  );
  assert.is(new Set(series.map((row) => row.driver_name)).size, 10);
  assert.is(new Set((await f1.dominantTeams(lake, { byYear: true })).map((row) => row.team_name)).size, 5);
  const decades = await f1.winsByNationality(lake, { byDecade: true });
  assert.is(
    decades.reduce((sum, row) => sum + row.wins, 0),
    1128,
  );
  assert.is((await f1.winsByNationality(lake, { byDecade: true, limit: 1 })).length, 8);
  const wins = await f1.driverWins(lake, { list: true });
  assert.equal([wins.length, wins[0].race_year, wins[0].race_name], [41, 1985, 'Portuguese Grand Prix']);
  const [podium] = await f1.comebackWins(lake, { podium: true });
  assert.equal([podium.driver_name, podium.position, podium.places_gained], ['Jim Rathmann', 2, 30]);
});

realTest('a driver is found by ref or full name, and near matches are suggested', async (lake) => {
  assert.equal(
    await f1.driverWins(lake, { driver: 'kimi raikkonen' }),
    await f1.driverWins(lake, { driver: 'raikkonen' }),
  );
  assert.equal(await f1.driverWins(lake, { driver: 'Bruno Senna' }), []);
  await rejects(f1.driverWins(lake, { driver: 'hamiltn' }), 'UNKNOWN_DRIVER', 'Did you mean Lewis Hamilton (hamilton)');
  await rejects(
    f1.driverWins(lake, { driver: 'schumacher' }),
    'UNKNOWN_DRIVER',
    'michael_schumacher',
    'ralf_schumacher',
  );
  await rejects(f1.driverWins(lake, { driver: "x' or 1=1 --" }), 'UNKNOWN_DRIVER', 'gold.dim_drivers');
});

const versions = async (lake) => (await lake.tables()).map(({ id, version }) => `${id}@${version}`);

realTest('building the same source again commits nothing', async (lake) => {
  const before = await versions(lake);
  assert.is((await lake.build(f1.f1Pipeline, { source: dump2024 })).status, 'unchanged');
  assert.equal(await versions(lake), before);
});

realTest('a corrected result updates its row and what derives from it, and no key', async (lake) => {
  const [keys, earlier, source] = [await surrogates(lake), await lake.view(), scratch()];
  cpSync(dump2024, source, { recursive: true });
  const file = join(source, 'results.csv');
  writeFileSync(
    file,
    readFileSync(file, 'utf8').replace('\n1,18,1,1,22,1,1,"1",1,10,', '\n1,18,1,1,22,1,1,"1",1,10.5,'),
  );
  const run = await lake.build(f1.f1Pipeline, { source });

  const changed = run.tables.filter((t) => !t.table.startsWith('bronze.') && t.inserted + t.updated + t.deleted > 0);
  assert.equal(
    changed.map((t) => [t.table, t.inserted, t.updated, t.deleted]).sort(),
    [
      'gold.calculated_race_results',
      'gold.constructor_standings',
      'gold.driver_standings',
      'gold.fact_results',
      'gold.race_results',
      'silver.results',
    ].map((table) => [table, 0, 1, 0]),
  );
  assert.equal(await surrogates(lake), keys);
  const points = 'select total_points from gold.driver_standings where race_year = 2008 and driver_id = 1';
  assert.equal([await values(earlier, points), await values(lake, points)], [[['98.00']], [['98.50']]]);
  const first = await (await lake.table('gold.fact_results')).at({ version: 0 });
  assert.is((await first.toArray({ where: 'result_id = 1' }))[0].points, '10.00');
});

test.run();
