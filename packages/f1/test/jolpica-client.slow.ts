import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rejects } from '../../../test/support/rejects.js';
import { scratch } from '../../../test/support/scratch.js';
import { f1Pipeline, jolpicaSource, sampleSource } from '../src/index.js';
import { jolpicaServer, page } from './support/jolpica-server.js';
import { count, lakeOf, values } from './support/lakes.js';

const race = {
  season: '1955',
  round: '1',
  raceName: 'Test Grand Prix',
  date: '1955-01-16',
  Circuit: { circuitId: 'oval' },
};
const result = (driverId, position, points) => ({
  position,
  positionText: position,
  points,
  Driver: { driverId, familyName: driverId },
  Constructor: { constructorId: 'works' },
});
// Ash shared Birch's car as well as driving his own.
const results = [result('ash', '1', '8'), result('birch', '2', '3'), result('ash', '2', '3')];
const resultsPage = (rows, total, offset) => page([{ ...race, Results: rows }], total, offset);

/** A server that gives two rows a page, whatever is asked for. */
async function setUp() {
  const pages = new Map([
    ['1955.json@0', page([race], 1)],
    ['1955/1/results.json@0', resultsPage(results.slice(0, 2), 3, 0)],
    ['1955/1/results.json@2', resultsPage(results.slice(2), 3, 2)],
  ]);
  const [server, lake] = [await jolpicaServer(pages), await lakeOf()];
  const pull = (options = {}, build = { select: ['silver.results'] }) =>
    lake.build(f1Pipeline, { source: jolpicaSource({ ...server.options, season: 1955, ...options }), ...build });
  const close = () => Promise.all([server[Symbol.asyncDispose](), lake.close()]);
  return {
    pages,
    server,
    lake,
    pull,
    asked: () => server.requests.splice(0).map(({ key }) => key),
    [Symbol.asyncDispose]: close,
  };
}

const FAULTS = {
  'a 429 with no Retry-After': [(response) => response.writeHead(429).end(), 'JOLPICA_BUDGET_SPENT', '429'],
  'a 500': [(response) => response.writeHead(500).end(), 'JOLPICA_REQUEST_FAILED', 'answered 500'],
  'a stall': [(response) => response.writeHead(200).write('{'), 'JOLPICA_REQUEST_FAILED', 'no whole answer'],
  'a cut connection': [
    (response, body) =>
      response.writeHead(200, { 'content-length': body.length }).write(body.slice(0, 50), () => response.destroy()),
    'JOLPICA_REQUEST_FAILED',
    'in 2 attempts',
  ],
  'a cut body': [(response, body) => response.end(body.slice(0, 50)), 'JOLPICA_REQUEST_FAILED', 'not whole JSON'],
  'a page from the wrong offset': [
    (response) => response.end(resultsPage(results, 3, 0)),
    'JOLPICA_REQUEST_FAILED',
    'starts at row 0',
  ],
  'a page that ends early': [(response) => response.end(page([], 3, 2)), 'JOLPICA_REQUEST_FAILED', 'a total of 3'],
  'a row with no driver': [
    (response) => response.end(resultsPage([{}], 3, 2)),
    'JOLPICA_REQUEST_FAILED',
    'no Driver.driverId',
  ],
};

test('each fault is reported with no table changed when it lasts, and survived when it passes', async () => {
  await using setting = await setUp();
  const { server, lake, pull } = setting;
  await lake.build(f1Pipeline, {
    source: scratch({ 'status.csv': 'statusId,status\n1,Finished\n' }),
    select: ['silver.results'],
  });
  const before = await lake.tables();
  server.faults.push(undefined, undefined);
  for (const [name, [fault, code, words]] of Object.entries(FAULTS)) {
    server.faults.push(fault, fault);
    await rejects(
      pull({ retries: 1, timeoutMs: name === 'a stall' ? 150 : 5000 }),
      code,
      words,
      'offset=2',
      'No table was changed',
    );
    assert.equal(await lake.tables(), before, name);
  }
  server.faults.push(...Object.values(FAULTS).map(([fault]) => fault));
  await pull({ retries: 12, timeoutMs: 500 });
  assert.is(await count(lake, 'silver.results'), 3);
});

test('requests name the client, keep their pace and obey Retry-After', async () => {
  await using setting = await setUp();
  const { server, pull } = setting;
  server.faults.push((response) => response.writeHead(429, { 'retry-after': '1' }).end());
  await pull({ requestsPerSecond: 20 });
  const { version } = JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url), 'utf8'));
  assert.equal([...new Set(server.requests.map(({ agent }) => agent))], [`podium-lake/${version}`]);
  const [refused, retried] = server.requests;
  assert.ok(retried.at - refused.at >= 990);
  assert.ok(server.requests.at(-1).at - refused.at >= 990 + 3 * 100, 'at half the pace after a 429');
  server.faults.push((response) => response.writeHead(429, { 'retry-after': '3600' }).end());
  await rejects(pull(), 'JOLPICA_BUDGET_SPENT', 'to resume');
});

test('a pull that runs out of budget resumes where it stopped', async () => {
  await using setting = await setUp();
  const { lake, pull, asked } = setting;
  await rejects(pull({ requestsPerHour: 2 }), 'JOLPICA_BUDGET_SPENT', '2 Jolpica requests an hour');
  await rejects(pull({ requestsPerHour: 2 }), 'JOLPICA_BUDGET_SPENT');
  assert.equal(asked(), ['1955.json@0', '1955/1/results.json@0']);
  await pull();
  assert.equal(asked(), ['1955/1/results.json@2', '1955/1/driverstandings.json@0']);
  assert.is(await count(lake, 'silver.results'), 3);
});

test('a list that changes between its pages is read again, and a correction keeps its ids', async () => {
  await using setting = await setUp();
  const { pages, lake, pull } = setting;
  await pull();
  const ids =
    "select result_id from silver.results join silver.drivers using (driver_id) where name <> 'cedar' order by 1";
  const before = await values(lake, ids);
  await rejects(pull({ requestsPerHour: 6 }), 'JOLPICA_BUDGET_SPENT');
  pages.set('1955/1/results.json@0', resultsPage([result('birch', '1', '8'), result('cedar', '2', '6')], 4, 0));
  pages.set('1955/1/results.json@2', resultsPage([result('ash', '3', '4'), result('ash', '4', '3')], 4, 2));
  await pull();
  assert.equal(await values(lake, 'select count(*), sum(points)::int from silver.results'), [[4, 21]]);
  assert.equal(await values(lake, ids), before);
});

test("a driver's two results in one race match a dump's two, in either order", async () => {
  const dump = scratch({
    'circuits.csv': 'circuitId,circuitRef\n1,oval\n',
    'races.csv': 'raceId,year,round,circuitId\n5,1955,1,1\n',
    'drivers.csv': 'driverId,driverRef\n1,ash\n2,birch\n',
    'constructors.csv': 'constructorId,constructorRef\n1,works\n',
    'results.csv': 'resultId,raceId,driverId,constructorId,points\n7,5,1,1,8\n8,5,2,1,3\n9,5,1,1,3\n',
  });
  for (const dumpFirst of [true, false]) {
    await using setting = await setUp();
    const { lake, pull } = setting;
    const steps = [() => lake.build(f1Pipeline, { source: dump, select: ['silver.results'] }), pull];
    for (const step of dumpFirst ? steps : steps.toReversed()) await step();
    assert.equal(
      await values(lake, 'select result_id, race_id, driver_id, points::int from silver.results order by 1'),
      [
        [7, 5, 1, 8],
        [8, 5, 2, 3],
        [9, 5, 1, 3],
      ],
    );
  }
});

test('the races of a sample lake do not count as held, and the responses outlive the sample', async () => {
  await using setting = await setUp();
  const { lake, pull } = setting;
  await lake.build(f1Pipeline, { source: sampleSource({ scale: 0.001 }), select: ['silver.results'] });
  const { warnings } = await pull({ season: undefined });
  assert.equal(warnings, []);
  assert.ok(setting.asked().includes('2023.json@0'));
  assert.is(await count(lake, 'silver.results'), 3);
  await pull({ offline: true });
  assert.is(await count(lake, 'silver.results'), 3);
});

test('pit stops and qualifying times get their milliseconds, across pages too', async () => {
  await using setting = await setUp();
  const { pages, lake, pull } = setting;
  const modern = { ...race, season: '2012' };
  const stop = (number, duration) => ({ driverId: 'ash', stop: number, lap: number, duration });
  pages.set('2012.json@0', page([modern], 1));
  pages.set(
    '2012/1/qualifying.json@0',
    page([{ ...modern, QualifyingResults: [{ ...results[0], Q1: '1:26.572', Q2: '' }] }], 1),
  );
  pages.set('2012/1/pitstops.json@0', page([{ ...modern, PitStops: [stop('1', '26.898'), stop('2', '6:50.005')] }], 3));
  pages.set('2012/1/pitstops.json@2', page([{ ...modern, PitStops: [stop('3')] }], 3, 2));
  await pull({ season: 2012, round: 1 }, { select: ['silver.pit_stops', 'silver.qualifying'] });
  assert.equal(await values(lake, 'select milliseconds from silver.pit_stops order by stop'), [
    [26_898],
    [410_005],
    [null],
  ]);
  assert.equal(await values(lake, 'select q1_ms, q2_ms, q3_ms from silver.qualifying'), [[86_572, null, null]]);
});

test('wrong options, a wrong address and an unknown round say what is wrong', async () => {
  await using setting = await setUp();
  const { server, pull } = setting;
  await rejects(() => jolpicaSource({ round: 3 }), 'INVALID_OPTION', 'season');
  await rejects(() => jolpicaSource({ season: 1949 }), 'INVALID_OPTION', 'from 1950');
  await rejects(pull({ baseUrl: 'nowhere' }), 'INVALID_OPTION', 'baseUrl');
  await rejects(pull({ offline: true }), 'JOLPICA_NOTHING_KEPT');
  server.faults.push((response) => response.writeHead(404).end());
  await rejects(pull(), 'JOLPICA_REQUEST_FAILED', 'Check the base URL');
  await rejects(pull({ round: 9 }), 'NO_SUCH_RACE', 'no round 9');
});

test.run();
