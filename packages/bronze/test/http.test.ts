import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rejects } from '../../../test/support/rejects.js';
import { scratch } from '../../../test/support/scratch.js';
import { bronze, httpSource } from '../src/index.js';
import { withLake } from './lake.js';
import { zipOf } from './workbook.js';

const content = 'id\n1\n2\n';
const digest = (algorithm, text) => createHash(algorithm).update(text).digest('hex');

/** A test with a lake, an empty cache and a server on loopback, which answers with `server.answer`. */
const served = (body) =>
  withLake([bronze('t'), bronze('u')], async (lake) => {
    process.env.PODIUM_CACHE = scratch();
    const listener = createServer((request, response) => {
      server.requests.push(request);
      server.answer(request, response, server.requests.length);
    });
    await once(listener.listen(0, '127.0.0.1'), 'listening');
    const server = {
      url: `http://127.0.0.1:${listener.address().port}`,
      requests: [],
      answer: (_, response) => response.end(content),
      stop: () => new Promise((resolve) => listener.close(resolve).closeAllConnections()),
    };
    try {
      await body(lake, server);
    } finally {
      await server.stop();
    }
  });

test(
  'a URL is downloaded with progress, then only when it has changed',
  served(async (lake, server) => {
    let body = content;
    server.answer = ({ headers }, response) => {
      const etag = `"${digest('sha1', body)}"`;
      if (headers['if-none-match'] === etag) return response.writeHead(304).end();
      response.setHeader('etag', etag).end(body);
    };
    const url = `${server.url}/t.csv?token=secret`;
    assert.equal(await lake.build(url), ['t.csv']);
    const progress = () => lake.events.filter(({ type }) => type === 'progress');
    assert.equal(progress().at(-1), { type: 'progress', label: 't.csv', done: 7, total: 7, unit: 'bytes' });
    assert.equal((await lake.rows(undefined, 'data_source'))[0], { id: '1', data_source: `${server.url}/t.csv` });
    assert.equal([await lake.build(url), progress()], [[], []]);
    body = 'id\n3\n';
    assert.equal(await lake.build(url), ['t.csv']);
  }),
);

test(
  'a zip is known by its bytes, a file by the name that the server gives it, and redirects are followed',
  served(async (lake, server) => {
    server.answer = ({ url }, response) => {
      if (url === '/latest') response.writeHead(302, { location: '/export' }).end();
      else if (url === '/export') response.end(zipOf({ 'export/2024-03-01/t.csv': content }));
      else response.setHeader('content-disposition', 'attachment; filename="../u.csv"').end(content);
    };
    assert.equal(await lake.build(`${server.url}/latest`), ['2024-03-01/t.csv']);
    assert.equal(await lake.build(`${server.url}/get?id=1`), ['u.csv']);
  }),
);

test(
  'files with a checksum are verified, and then need no server unless the cache is damaged',
  served(async (lake, server) => {
    const files = [
      { url: `${server.url}/t.csv`, sha256: digest('sha256', content) },
      { url: `${server.url}/x`, name: 'u.csv', gitBlob: digest('sha1', `blob 7\0${content}`) },
    ];
    const source = httpSource({ label: 'dump', files });
    for (const wrong of [{ sha256: '0'.repeat(64) }, { gitBlob: '0'.repeat(40) }]) {
      await rejects(
        lake.build(httpSource({ files: [{ url: files[0].url, ...wrong }] })),
        'CHECKSUM_MISMATCH',
        '/t.csv',
        '0000',
      );
    }
    assert.equal((await lake.build(source)).sort(), ['t.csv', 'u.csv']);
    server.requests.length = 0;
    await lake.build(source);
    assert.is(server.requests.length, 0);

    const cache = process.env.PODIUM_CACHE;
    const cached = readdirSync(cache, { recursive: true }).map((path) => join(cache, path));
    for (const path of cached) if (statSync(path).isFile() && !path.endsWith('.json')) writeFileSync(path, 'id\n9\n');
    assert.equal(await lake.build(source), []);
    assert.is(server.requests.length, 2);
  }),
);

test(
  'a busy server, a broken connection and a silence are each tried again',
  served(async (lake, server) => {
    server.answer = (_, response, attempt) => {
      if (attempt === 1) response.writeHead(200, { 'content-length': 99 }).write('id\n1', () => response.destroy());
      else if (attempt === 2) response.write('id\n');
      else if (attempt === 3) response.writeHead(503, { 'retry-after': '0' }).end();
      else response.end(content);
    };
    await lake.build(httpSource({ files: [{ url: `${server.url}/t.csv` }], timeoutSeconds: 0.5, retries: 5 }));
    assert.equal(await lake.rows(), [{ id: '1' }, { id: '2' }]);
  }),
);

test(
  'a broken download ingests nothing, not even the files that did arrive',
  served(async (lake, server) => {
    server.answer = ({ url }, response) => {
      if (url === '/t.csv') response.end(content);
      else if (url === '/u.csv')
        response.writeHead(200, { 'content-length': 99 }).write('id\n1', () => response.destroy());
      else response.writeHead(404).end();
    };
    const files = ['t', 'u'].map((name) => ({ url: `${server.url}/${name}.csv` }));
    await rejects(lake.build(httpSource({ files, retries: 1 })), 'DOWNLOAD_FAILED', '/u.csv', 'Nothing was ingested');
    server.requests.length = 0;
    const error = await rejects(lake.build(`${server.url}/v.csv?token=secret`), 'DOWNLOAD_FAILED', '404');
    assert.not.match(error.message, 'secret');
    assert.is(server.requests.length, 1);
    assert.equal(await lake.build(files[0].url), ['t.csv']);
  }),
);

test(
  'offline, it says what to do instead',
  served(async (lake, server) => {
    await server.stop();
    const source = httpSource({ files: [{ url: `${server.url}/t.csv` }], offlineAdvice: 'Use the sample.' });
    const error = await rejects(lake.build(source), 'DOWNLOAD_FAILED', 'cannot be reached', 'Use the sample.');
    assert.is(error.details.reason, 'offline');
  }),
);

test.run();
