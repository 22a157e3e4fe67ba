import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { podium, podiumRows } from '../../../test/support/podium.js';
import { BUILD, NAMES, shop, TABLES } from './shop.js';

const folder = shop({
  'garbled/orders.parquet': 'PAR1 and then no Parquet',
  'keyless/orders.csv': 'city,total\nOslo,1\n',
  'uncastable/orders.csv': 'order_id,city,total\n7,Oslo,plenty\n',
  'cycle.ts': `import ${NAMES} from 'podium-lake';${TABLES}
    const hen = mart('hen', { query: () => sql\`select city from \${egg}\`, key: ['city'] });
    const egg = mart('egg', { query: () => sql\`select city from \${hen}\`, key: ['city'] });
    export default pipeline(sales, hen);`,
  'strict.ts': `import ${NAMES} from 'podium-lake';
    ${TABLES.replace("key: ['order_id'],", "$& expect: [{ name: 'small', check: sql`total < 10`, onFail: 'fail' }],")}
    export default pipeline(sales);`,
});

const FAILURES = [
  ['shop.ts', 'absent', /absent/],
  ['shop.ts', 'garbled', /orders\.parquet/],
  ['cycle.ts', 'raw', /gold\.hen.*gold\.egg|gold\.egg.*gold\.hen/],
  ['shop.ts', 'uncastable', /(?=.*total)(?=.*plenty)(?=.*orders\.csv)/s],
  ['shop.ts', 'keyless', /(?=.*order_id)(?=.*orders\.csv)/s],
];

test('a failed build names its cause, prints no result, and leaves every table as it was', async () => {
  await podium(folder, BUILD);
  const before = await podiumRows(folder, ['tables']);
  for (const [pipeline, source, cause] of FAILURES) {
    const args = ['build', '--pipeline', pipeline, '--source', source, '--max-bad-rows', '0'];
    const { stdout, stderr } = await podium(folder, args, { code: 1 });
    assert.match(stderr.slice(stderr.indexOf('error: ')), cause, stderr);
    assert.not.match(stderr, /\n +at |--debug/);
    assert.is(stdout, '');
  }
  assert.equal(await podiumRows(folder, ['tables']), before);
});

test('a forgotten --pipeline, and SHOW TABLES, are answered with what to type', async () => {
  const refusal = async (...args) => (await podium(folder, args, { code: 2 })).stderr;
  for (const stderr of await Promise.all([refusal('build'), refusal('report')]))
    assert.match(stderr, '--pipeline FILE');
  assert.match(await refusal('sql', 'show tables'), /podium tables/);
});

test('check exits with 1 on a broken rule, and profile describes the columns', async () => {
  const [failed, , profile] = await Promise.all([
    podiumRows(folder, ['check', '--pipeline', 'strict.ts'], { code: 1 }),
    podium(folder, ['check', '--pipeline', 'shop.ts']),
    podium(folder, ['profile', 'silver.orders']),
  ]);
  assert.equal(
    failed.filter(({ status }) => status === 'failed').map(({ check, failed }) => [check, failed]),
    [['small', 1]],
  );
  assert.match(
    profile.stdout,
    /^silver\.orders: 3 rows.*Used by: gold\.sales.*\ncity +string +0 +2 +Lima +Oslo +Oslo \(2\)/s,
  );
});

test.run();
