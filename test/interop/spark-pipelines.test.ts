import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createServer } from 'node:tls';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import sparkify from '../../examples/sparkify/pipeline.js';
import { bronze } from '../../packages/bronze/src/index.js';
import { col, pipeline, rule, sql } from '../../packages/core/src/index.js';
import { f1Pipeline } from '../../packages/f1/src/index.js';
import { fact } from '../../packages/gold/src/index.js';
import { silver } from '../../packages/silver/src/index.js';
import { sparkEngine } from '../../packages/spark/src/index.js';
import { podium, podiumRows, startPodium } from '../support/podium.js';
import { realData, withRealData } from '../support/real-data.js';
import { scratch } from '../support/scratch.js';
import { customersCsv, firstDay, ordersCsv, shop } from '../support/shop.js';
import { withTwinLakes } from '../support/twin-lakes.js';
import { run } from './peers/install.js';
import { startSparkConnect } from './peers/spark-connect.js';

const TOKEN = 'dummy-t0ken';
const server = await startSparkConnect({ 'spark.connect.authenticate.token': TOKEN });
const engine = sparkEngine(`${server.url}/;token=${TOKEN}`, { concurrency: 3 });
test.after(async () => {
  await engine.close();
  await server.stop();
});

withRealData(test, 'Sparkify on Spark has the rows and keys that it has on DuckDB', () =>
  withTwinLakes(sparkify, async (build, lake) => {
    await build({ source: realData('data/sparkify'), engine });
    const { rows } = await lake.query('select count(*) plays, count(song_sk) linked from gold.songplays');
    assert.equal(rows, [{ plays: 6820n, linked: 1n }]);
  }),
);

withRealData(test, 'a lake goes from DuckDB to Spark and back, a week on each', () =>
  withTwinLakes(f1Pipeline, async (build, lake) => {
    const week = (date) => realData('data/ergast-weekly', date);
    await build({ source: week('2021-03-21') });
    await build({ source: week('2021-03-28'), engine });
    await build({ source: week('2021-04-18') });
    const { rows } = await lake.query(`
      select driver_name, total_points::int as points from gold.driver_standings where race_year = 2021 order by rank limit 3`);
    assert.equal(rows.map(Object.values).join(' '), 'Lewis Hamilton,44 Max Verstappen,43 Lando Norris,27');
  }),
);

test('untidy values are read or quarantined as on DuckDB', () => {
  const numbers = `12| 12 |+012|12.0|12.|12,0|1.2e1|1,234,567|1.234.567|1 234 567|\u22125|1.5|1.239|.5|1e-3|0x10|1_000|1.5d|1L
    |2147483648|9007199254740993|9223372036854775807|9223372036854775808|1.23457E+11|1e400|1e-999|NaN|-Infinity|inf|-|\\N|NULL|١٢|12\u0085|12\u2028`;
  const times = `2009-03-29|2009/3/29|20090329|29/03/2009|29.03.2009|39901|29-Mar-2009|Sunday, March 29th, 2009|0001-01-01|2009
    |2009-03|2009-02-30|2009-03-29 junk|epoch|now|1582-10-10|2021-03-28T17:00:00.000001+02:00|2021-03-28 09:30:00 -0530
    |3/28/2021 3:00 PM|2021-03-28 24:00:00|2021-03-28 23:59:60|2021-03-28 15:00:00.1234567|2021-03-28 15:00:00 Europe/Rome|15:00`;
  const cases = {
    whole: [col.int(), numbers],
    big: [col.bigint(), numbers],
    exact: [col.decimal(5, 2), numbers],
    real: [col.double(), numbers],
    flag: [col.boolean(), 'TRUE| y|0|F|2|maybe'],
    day: [col.date(), times],
    moment: [col.timestamp(), times],
    lap: [col.duration(), '26.898|6:50.005|1:34:50.616|+5.478|1:61|1.2345|+1 Lap'],
    text: [col.string(), `\u00a0Räikkönen\t|it's "\\"|a\r\nb|😀|\\N|e\u0301`],
  };
  const names = Object.keys(cases);
  const lines = Object.entries(cases)
    .flatMap(([name, [, texts]]) => texts.split(/\n *\||\|/).map((text) => [name, text]))
    .map(([name, text], id) => [id, ...names.map((each) => (each === name ? `"${text.replaceAll('"', '""')}"` : ''))]);
  const columns = { id: col.int(), ...Object.fromEntries(names.map((name) => [name, cases[name][0]])) };
  const values = silver('values', { from: bronze('values'), key: ['id'], columns, maxBadRows: 1 });
  return withTwinLakes(pipeline(values), async (build) => {
    const source = scratch({ 'values.csv': [['id', ...names], ...lines].join('\n') });
    const { accounting } = (await build({ source, engine })).tables.at(-1);
    assert.ok(accounting.applied > 60 && accounting.quarantined > 60, JSON.stringify(accounting));
  });
});

test('history, inferred members, deletions and rules work as on DuckDB', () => {
  const { orders, dim } = shop({
    orders: { expect: [rule.range('amount', { min: 0 })], maxBadRows: 1 },
    dim: { history: true },
  });
  const sales = fact('fact_orders', { from: orders, key: ['order_id'], lookups: [{ dimension: dim, at: 'day' }] });
  return withTwinLakes(pipeline(sales), async (build, lake) => {
    await build({ source: scratch(firstDay) });
    const source = scratch({
      '2024-01-02/customers.csv': customersCsv('5,Cy,east', '20,Bo,north'),
      '2024-01-02/orders.csv': ordersCsv('2,20,2024-01-02,8', '3,77,2024-01-02,9', '4,5,2024-01-02,-1'),
    });
    await build({ source, snapshot: true, engine });
    const { rows } = await lake.query(`
      select order_id, region, is_inferred from gold.fact_orders join gold.dim_customers using (customer_sk) order by 1`);
    assert.equal(rows.map(Object.values), [
      [2, 'north', false],
      [3, null, true],
    ]);
  });
});

/** A folder with a pipeline of one mart, whose SQL is `spark` on Spark. */
const project = (spark: string) =>
  scratch({
    'raw/laps.csv': 'lap\n1\n',
    'pipeline.ts': `
      import { bronze, col, mart, pipeline, silver, sql } from 'podium-lake';
      const laps = silver('laps', { from: bronze('laps'), key: ['lap'], columns: { lap: col.int() } });
      const query = sql.perEngine({ duckdb: sql\`select lap from \${laps}\`, spark: sql\`${spark}\` });
      export default pipeline(mart('best', { query, key: ['lap'] }));`,
  });
const BUILD = ['build', '--pipeline', 'pipeline.ts'];

test('the command builds over TLS, and names the table whose SQL Spark rejects', async () => {
  const folder = project('select no_such_function(1) as lap');
  const [key, cert] = [join(folder, 'key.pem'), join(folder, 'cert.pem')];
  const subject = ['-subj', '/CN=localhost', '-addext', 'subjectAltName=DNS:localhost'];
  await run('openssl', ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-keyout', key, '-out', cert, ...subject]);
  const gateway = createServer({ key: readFileSync(key), cert: readFileSync(cert), ALPNProtocols: ['h2'] }, (outer) => {
    const inner = connect(server.port, '127.0.0.1');
    for (const socket of [inner, outer]) socket.on('error', () => {});
    outer.pipe(inner).pipe(outer);
  }).unref();
  await once(gateway.listen(0, '127.0.0.1'), 'listening');
  const url = `sc://localhost:${gateway.address().port}/;use_ssl=true;token=${TOKEN}`;
  const args = [...BUILD, '--source', 'raw', '--engine', url, '--debug'];

  const untrusted = await podium(folder, args, { code: 1 });
  assert.match(untrusted.stderr, /self-signed certificate.*speaks TLS/);
  const env = { NODE_EXTRA_CA_CERTS: cert, GRPC_DEFAULT_SSL_ROOTS_FILE_PATH: '' };
  const rejected = await podium(folder, args, { code: 1, env });
  assert.match(rejected.stderr, /gold\.best.*UNRESOLVED_ROUTINE.*no_such_function/, rejected.stderr);
  const runs = await podium(folder, ['runs', '--format', 'json']);
  assert.not.match(untrusted.stderr + rejected.stderr + runs.stdout, TOKEN);

  await podium(folder, BUILD);
  assert.equal(await podiumRows(folder, ['sql', 'select lap from gold.best']), [{ lap: 1 }]);
  gateway.close();
});

test('Ctrl-C stops the work on Spark', async () => {
  // Days of work on every core: the query at the end gets its turn only if the tasks are really stopped.
  const folder = project('select max(hash(id)) as lap from range(0, 1000000000000000, 1, 8)');
  await podium(folder, [...BUILD, 'silver', '--source', 'raw']);
  const build = startPodium(folder, [...BUILD, '--engine', `${server.url}/;token=${TOKEN}`]);
  const session = await engine.openSession();
  const answersWithin = (milliseconds) => {
    const answer = session.rows(sql`select count(*) from range(3)`);
    return Promise.race([answer.then(() => true), sleep(milliseconds, false, { ref: false })]);
  };
  while ((await answersWithin(5000)) && build.child.exitCode === null) await sleep(200);

  build.child.kill('SIGINT');
  assert.is((await build.done).code, 130);
  assert.ok(await answersWithin(60_000));
  await session.close();
  assert.is((await podiumRows(folder, ['runs']))[0].status, 'interrupted');
});

test.run();
