import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Lakehouse } from '@podium-lake/core';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { withRealData } from '../../../test/support/real-data.js';
import { scratch } from '../../../test/support/scratch.js';
import { driverStandings, f1Pipeline, jolpicaSource, raceWinners } from '../src/index.js';
import { jolpicaServer, recordings } from './support/jolpica-server.js';
import {
  assertCounts,
  assertExpectedAnswers,
  assertKeysKept,
  assertNothingQuarantined,
  content,
  count,
  dump2024,
  lakeOf,
  surrogates,
  values,
  withDumpLake,
} from './support/lakes.js';

const pages = recordings();
const server = await jolpicaServer(pages);
const pull = (lake, options) => lake.build(f1Pipeline, { source: jolpicaSource({ ...server.options, ...options }) });
const BY_REF = ['driver_ref', 'constructor_ref', 'circuit_ref', "race_year || '/' || round"];

const afterDump = withDumpLake(test);
test.after(() => server[Symbol.asyncDispose]());

afterDump('a lake of the dump gains the first race of 2025', async (lake) => {
  const keys = await surrogates(lake, BY_REF);
  await pull(lake, { season: 2025, round: 1 });
  assert.equal(await raceWinners(lake), [
    { round: 1, race_name: 'Australian Grand Prix', driver_name: 'Lando Norris' },
  ]);
  const after = await surrogates(lake, BY_REF);
  assertKeysKept(keys, after);
  assert.equal([...after.keys()].filter((member) => !keys.has(member)).sort(), [
    'driver antonelli',
    'driver bortoleto',
    'driver hadjar',
    'race 2025/1',
  ]);
  await assertCounts(lake, {
    'gold.fact_results': 26_779,
    'gold.dim_drivers': 864,
    [`gold.fact_results join gold.dim_races using (race_sk) where race_year = 2025 and driver_sk = ${keys.get('driver hamilton')}`]: 1,
    "gold.race_results where race_year = 2025 and position is null and circuit_location = 'Melbourne'": 6,
    "gold.fact_races where race_timestamp = '2025-03-16 04:00:00Z'": 1,
    "gold.dim_circuits where circuit_ref = 'albert_park' and altitude = 10": 1,
  });
  const kept = join(lake.location, '_podium/sources/jolpica/responses/2025/1/results.offset-0.json');
  assert.is(readFileSync(kept, 'utf8'), pages.get('2025/1/results.json@0'));
  assert.is((await pull(lake, { season: 2025, round: 1 })).status, 'unchanged');
});

afterDump('a race that the dump has is not doubled, and keeps its ids', async (lake) => {
  const rows =
    'select result_id, race_id, driver_id, position, points from gold.race_results where race_year = 2024 order by 1';
  const before = await values(lake, rows);
  await pull(lake, { season: 2024, round: 12 });
  assert.equal(await values(lake, rows), before);
  await assertCounts(lake, { 'gold.fact_results': 26_779, 'gold.dim_races': 1126, 'gold.dim_drivers': 864 });
  assert.ok((await count(lake, "gold.fact_results where status = 'Lapped'")) > 0);
});

afterDump('the 15 pages of a race of laps join up, within a lap too', async (lake) => {
  server.requests.length = 0;
  await pull(lake, { season: 2021, round: 5, laps: true });
  assert.is(server.requests.filter(({ key }) => key.includes('laps')).length, 15);
  await assertCounts(lake, {
    'gold.fact_lap_times join gold.dim_races using (race_sk) where race_year = 2021 and round = 5': 1418,
    'gold.fact_lap_times where lap = 6': 19,
  });
  const winner = 'select count(*), sum(milliseconds)::int from gold.fact_lap_times where driver_id = 830';
  const official = 'select laps, milliseconds from silver.results where race_id = 1056 and driver_id = 830';
  assert.equal(await values(lake, winner), await values(lake, official));
  await assertNothingQuarantined(lake);
});

afterDump('by default it asks for the races that the lake lacks, and for its latest again', async (lake) => {
  server.requests.length = 0;
  await pull(lake, {});
  const asked = server.requests.map(({ key }) => key);
  assert.equal(asked.slice(0, 2), ['2025.json@0', '2025/1/results.json@0']);
  assert.is(asked.filter((key) => key.includes('results')).length, 24);
  assert.equal(
    (await raceWinners(lake)).map(({ round }) => round),
    [1, 4, 12, 16],
  );
  await assertCounts(lake, {
    'gold.fact_races where race_year = 2025': 24,
    'silver.races where race_year = 2025 and fp2_time is null': 0,
    'gold.dim_circuits': 77,
  });
  await assertNothingQuarantined(lake);
});

withRealData(test, 'kept responses rebuild a lake offline, and a dump loaded afterwards doubles nothing', async () => {
  await using first = await lakeOf();
  await pull(first, { season: 2023 });
  await pull(first, { season: 2025, round: 2 });
  await assertCounts(first, { 'gold.fact_results': 40, 'gold.fact_sprint_results': 20 });
  await pull(first, { season: 2023, round: 4 });
  await assertCounts(first, { 'gold.fact_sprint_results': 40, 'gold.fact_qualifying': 20 });
  assert.is((await driverStandings(first, { year: 2023, official: true }))[0].total_points, 119);

  const location = join(scratch(), 'lake');
  cpSync(join(first.location, '_podium/sources'), join(location, '_podium/sources'), { recursive: true });
  await using lake = await Lakehouse.open(location);
  server.requests.length = 0;
  await pull(lake, { offline: true });
  assert.equal(server.requests, []);
  assert.equal(await content(lake), await content(first));

  const keys = await surrogates(lake, BY_REF);
  await lake.build(f1Pipeline, { source: dump2024 });
  assertKeysKept(keys, await surrogates(lake, BY_REF));
  await assertCounts(lake, {
    'gold.fact_results': 26_759,
    'gold.fact_sprint_results': 360 + 20,
    'gold.fact_qualifying': 10_494,
    'gold.fact_driver_standings': 34_863,
    'gold.fact_constructor_standings': 13_391,
    'gold.fact_races': 1126,
    'gold.dim_races': 1126,
    'gold.dim_drivers': 864,
    'gold.dim_constructors': 212,
    'gold.dim_circuits': 77,
  });
  await assertExpectedAnswers(lake);
  await assertNothingQuarantined(lake);
});

test.run();
