import { col } from '@podium-lake/core';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { silver } from '../src/index.js';
import { bronze, closeLakes, testLake } from './test-lake.js';

test.after.each(closeLakes);

const table = (options = {}) =>
  silver('t', { from: bronze('t'), key: ['id'], columns: { id: col.int(), v: col.int() }, ...options });
const SILVER = 'select id, v from silver.t order by id';
const HISTORY = 'select id, v, cast(observed_at as date), is_absent from silver.t_history order by id, observed_at';

test('the newest date wins, then the later ingestion, then the later file and row', async () => {
  const lake = await testLake(table());
  const first = await lake.load({
    '2021-02-01/t/part_2.csv': 'id,v\n1,1\n2,1\n3,1\n3,2\n',
    '2021-02-01/t/part_10.csv': 'id,v\n1,2\n',
  });
  assert.equal([first.accounting, first.duplicates], [{ read: 5, applied: 3, superseded: 2, quarantined: 0 }, 2]);
  await lake.load({ '2021-02-01/t/a.csv': 'id,v\n2,2\n' });
  const late = await lake.load({ '2021-01-01/t.csv': 'id,v\n 1.0,0\n4,2\n' });
  assert.equal(late.accounting, { read: 2, applied: 1, superseded: 1, quarantined: 0 });
  assert.equal(await lake.values(SILVER), [
    [1, 2],
    [2, 2],
    [3, 2],
    [4, 2],
  ]);
});

test('an unchanged row is not updated, and a batch of them makes no commit', async () => {
  const lake = await testLake(table());
  await lake.load({ '2021-01-01/t.csv': 'id,v\n1,1\n2,1\n' });
  const changed = await lake.load({ '2021-01-02/t.csv': 'id,v\n1,1\n2,2\n' });
  assert.equal([changed.inserted, changed.updated], [0, 1]);
  assert.equal(await lake.values('select count(distinct processing_timestamp) from silver.t'), [[2n]]);
  assert.is((await lake.load({ '2021-01-04/t.csv': 'id,v\n1,1\n' })).version, changed.version);
  await lake.load({ '2021-01-03/t.csv': 'id,v\n1,3\n' });
  assert.equal(await lake.values(SILVER), [
    [1, 1],
    [2, 2],
  ]);
});

test('latestBy outranks the order of delivery, and gives history its times', async () => {
  const columns = { id: col.int(), v: col.int(), at: col.timestamp() };
  const events = table({ columns, latestBy: 'at' });
  const lake = await testLake(events, events.history);
  await lake.load({ 't/a.csv': 'id,v,at\n1,3,2020-01-03\n1,1,2020-01-01\n' });
  await lake.load({ 't/b.csv': 'id,v,at\n1,2,2020-01-02\n1,9,never\n' });
  assert.equal(await lake.values(SILVER), [[1, 3]]);
  assert.equal(await lake.values('select failed_value from quarantine.t'), [['never']]);
  assert.equal(
    await lake.values(HISTORY),
    [1, 2, 3].map((day) => [1, day, `2020-01-0${day}`, false]),
  );
});

test('a snapshot ends the keys that it lacks, whatever the order, and history shows the gap', async () => {
  const days = [
    [{ '2021-01-01/t.csv': 'id,v\n1,1\n2,1\n' }, {}],
    [{ '2021-01-02/t.csv': 'id,v\n1,2\n' }, { snapshot: true }],
    [{ '2021-01-03/t.csv': 'id,v\n2,1\n' }, {}],
  ];
  const declared = table();
  const lake = await testLake(declared, declared.history);
  await lake.load(...days[1]);
  await lake.load(...days[0]);
  assert.equal(await lake.values(SILVER), [[1, 2]]);
  await lake.load(...days[2]);
  assert.equal(await lake.values(HISTORY), [
    [1, 1, '2021-01-01', false],
    [1, 2, '2021-01-02', false],
    [2, 1, '2021-01-01', false],
    [2, null, '2021-01-02', true],
    [2, 1, '2021-01-03', false],
  ]);
  assert.is((await lake.load({ 't.csv': 'id,v\n' }, { snapshot: true })).deleted, 2);
  assert.equal(
    await lake.values('select bool_and(a) from (select arg_max(is_absent, observed_at) a from t_history group by id)'),
    [[true]],
  );
});

test.run();
