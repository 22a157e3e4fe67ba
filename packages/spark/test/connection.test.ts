import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import { status } from '@grpc/grpc-js';
import { sql } from '@podium-lake/core';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rejects } from '../../../test/support/rejects.js';
import { sparkEngine } from '../src/index.js';
import { startFakeServer } from './fake-server.js';

const TOKEN = 'dummy-t0ken';
const assertHidden = (value) => assert.not.match(inspect(value, { depth: null, showHidden: true }), TOKEN);

async function withEngine({ answer, parameters = '', options }, body) {
  const server = await startFakeServer(answer);
  const engine = sparkEngine(server.url + parameters, options);
  try {
    await body(engine, server);
  } finally {
    await engine.close();
    server.stop();
  }
}

test('a wrong connection string is refused without being quoted', async () => {
  for (const [text, problem] of [
    [`https://127.0.0.1/;token=${TOKEN}`, 'not well formed'],
    [`sc://127.0.0.1:1;token=${TOKEN}`, 'not well formed'],
    [`sc://me:${TOKEN}@127.0.0.1:1`, 'not well formed'],
    [`sc://127.0.0.1:70000/;token=${TOKEN}`, 'port'],
    [`sc://127.0.0.1:1/;${TOKEN}`, 'name=value'],
    [`sc://127.0.0.1:1/;token=${TOKEN}%`, '%25'],
    [`sc://127.0.0.1:1/;token=${TOKEN}%0A`, 'printable'],
    [`sc://127.0.0.1:1/;use_ssl=yes;token=${TOKEN}`, 'true or false'],
    ['sc://127.0.0.1:1/;token=', 'empty'],
    ['sc://127.0.0.1:1/;session_id=1', 'sessions of its own'],
  ]) {
    assertHidden(await rejects(() => sparkEngine(text), 'INVALID_ENGINE', problem));
  }
});

test('options that would stall a build or change its results are refused', async () => {
  await rejects(() => sparkEngine('sc://127.0.0.1:1', { concurrency: 0 }), 'INVALID_ENGINE', 'concurrency');
  const settings = { 'spark.sql.ansi.enabled': 'false' };
  await rejects(() => sparkEngine('sc://127.0.0.1:1', { settings }), 'INVALID_ENGINE', 'spark.sql.ansi.enabled');
});

test('the token, the user, further parameters and settings reach the server', () => {
  const parameters = `/;token=${TOKEN}%3D;user_id=ayrton;x-databricks-cluster-id=0123-abc`;
  const options = { settings: { 'spark.sql.shuffle.partitions': '77' } };
  return withEngine({ parameters, options }, async (engine, { calls }) => {
    assertHidden([engine, await engine.openSession()]);
    assert.is(calls[0].headers.authorization, `Bearer ${TOKEN}=`);
    assert.is(calls[0].headers['x-databricks-cluster-id'], '0123-abc');
    assert.match(calls[0].text, /ayrton.*shuffle\.partitions..77.*timeZone..UTC/s);
  });
});

test('a token that the server quotes stays out of the error', () => {
  const answer = () => ({ code: status.UNAUTHENTICATED, details: `${TOKEN} has expired` });
  return withEngine({ answer, parameters: `/;token=${TOKEN}` }, async (engine) => {
    assertHidden(await rejects(engine.openSession(), 'SPARK_ACCESS_DENIED', '*** has expired', 'Check the token'));
  });
});

test('with use_ssl, nothing is sent to a server that has no TLS', () =>
  withEngine({ parameters: `/;use_ssl=true;token=${TOKEN}` }, async (engine, { calls }) => {
    assertHidden(await rejects(engine.openSession(), 'SPARK_UNAVAILABLE', 'TLS'));
    assert.equal(calls, []);
  }));

test('a server that is gone is named', () =>
  withEngine({}, async (engine, server) => {
    const session = await engine.openSession();
    server.stop();
    await rejects(session.rows(sql`select 1`), 'SPARK_UNAVAILABLE', server.url.slice('sc://'.length));
    await session.close();
  }));

test('cancel interrupts the session, which sends nothing more and is not used again', () =>
  withEngine({ answer: (method) => (method === 'ExecutePlan' ? 'never' : undefined) }, async (engine, { calls }) => {
    const session = await engine.openSession();
    const running = rejects(session.rows(sql`select 1`), 'CANCELLED');
    while (calls.length < 2) await sleep(5);
    await engine.cancel();
    await running;
    await rejects(session.rows(sql`select 2`), 'CANCELLED');
    await session.close();
    await engine.openSession();
    const methods = calls.map(({ method }) => method);
    assert.equal(methods, ['Config', 'ExecutePlan', 'Interrupt', 'ReleaseSession', 'Config']);
    const [first, last] = [calls[0], calls[4]].map(({ text }) => /[0-9a-f-]{36}/.exec(text)[0]);
    assert.is.not(first, last);
  }));

test('locations are spelled as Hadoop expects them', () => {
  const options = { mounts: { '/home/me/': 'file:/mnt/me', '/home/me/lake': 'hdfs://nn/lake' } };
  return withEngine({ options }, async (engine, { calls }) => {
    const session = await engine.openSession();
    for (const [location, expected] of [
      ['/data/a b%20`/t', 'file:/data/a b%20``/t'],
      ['C:\\data\\t', 'file:/C:/data/t'],
      ['s3://bucket/a b/t', 's3a://bucket/a b/t'],
      ['s3a://bucket/t', 's3a://bucket/t'],
      ['az://lake@acme/t', 'abfss://lake@acme.dfs.core.windows.net/t'],
      ['az://lake@acme.blob.core.windows.net/t', 'abfss://lake@acme.dfs.core.windows.net/t'],
      ['abfss://lake@acme.dfs.core.chinacloudapi.cn/t', 'abfss://lake@acme.dfs.core.chinacloudapi.cn/t'],
      ['/home/me/lake/t', 'hdfs://nn/lake/t'],
      ['/home/me/lakes/t', 'file:/mnt/me/lakes/t'],
    ]) {
      await session.scan({ location, version: 3 });
      assert.match(calls.at(-1).text, `\`delta\`.\`${expected}\` version as of 3`);
    }
  });
});

test.run();
