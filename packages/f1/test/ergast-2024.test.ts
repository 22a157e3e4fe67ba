import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { withRealData } from '../../../test/support/real-data.js';
import { rejects } from '../../../test/support/rejects.js';
import { scratch } from '../../../test/support/scratch.js';
import { ergast2024Source, f1Pipeline } from '../src/index.js';
import { count, dump2024, lakeOf } from './support/lakes.js';

test.before.each(() => {
  process.env.PODIUM_CACHE = scratch();
});

/** Serves the dump's files on loopback, and a header alone for any other. */
async function mirror() {
  const server = createServer((request, response) => {
    const file = join(dump2024, request.url);
    const body = existsSync(file) ? readFileSync(file) : 'raceId,driverId,lap,position,time,milliseconds\n';
    response.writeHead(200, { 'content-length': body.length }).end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  server.unref();
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { baseUrl: `http://127.0.0.1:${server.address().port}`, close };
}

withRealData(test, 'the dump is downloaded with progress, verified, and then needs no server', async () => {
  await using lake = await lakeOf();
  const { baseUrl, close } = await mirror();
  await rejects(
    lake.build(f1Pipeline, { source: ergast2024Source({ baseUrl }) }),
    'CHECKSUM_MISMATCH',
    'lap_times.csv',
  );
  await rejects(lake.view(), 'LAKE_NOT_FOUND');

  process.env.PODIUM_CACHE = scratch();
  const events = [];
  const options = { source: ergast2024Source({ baseUrl, laps: false }), layer: 'bronze' };
  await lake.build(f1Pipeline, { ...options, onEvent: (event) => events.push(event) });
  assert.is(await count(lake, "bronze.results where data_source = 'ergast-2024'"), 26_759);
  assert.ok(events.some(({ type, unit, done }) => type === 'progress' && unit === 'bytes' && done > 1_000_000));
  await close();
  assert.is((await lake.build(f1Pipeline, options)).status, 'unchanged');
});

test('offline, the named source fails and says what to do instead', async () => {
  await using lake = await lakeOf();
  const { baseUrl, close } = await mirror();
  await close();
  process.env.PODIUM_ERGAST_URL = baseUrl;
  try {
    await rejects(lake.build(f1Pipeline, { source: 'ergast-2024' }), 'DOWNLOAD_FAILED', baseUrl, 'a folder or zip');
  } finally {
    delete process.env.PODIUM_ERGAST_URL;
  }
});

test.run();
