import { col, rule, sql } from '@podium-lake/core';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { silver } from '../src/index.js';
import { bronze, closeLakes, rejects, testLake } from './test-lake.js';

test.after.each(closeLakes);

const from = bronze('t');
const table = (columns, options = {}) =>
  silver('t', { from, key: ['id'], columns: { id: col.int(), ...columns }, ...options });

test('a column finds its field whatever the spelling, in nested JSON too, and helpers are not stored', async () => {
  const columns = {
    driver_ref: col.string(),
    forename: col.string().from('forename', 'name.forename'),
    first_tag: col.string().from('tags.0').sometimesAbsent(),
    shout: col.string().as(sql`upper(forename)`),
    letters: col.int().as(sql`length(shout)`),
  };
  const lake = await testLake(table(columns, { omit: ['forename'] }));
  await lake.load({ 't.csv': 'ID,Driver Ref,FORENAME\n1,ham,Lewis\n' });
  const { warnings } = await lake.load({
    't.json': '{"id":2,"driverRef":"ver","name":{"forename":" Max"},"tags":["a"]}\n{"id":"3","name":"not nested"}\n',
  });
  assert.not.match(warnings, 'no field');
  assert.equal(await lake.rows('select * exclude (processing_timestamp) from silver.t order by id'), [
    { id: 1, driver_ref: 'ham', first_tag: null, shout: 'LEWIS', letters: 5 },
    { id: 2, driver_ref: 'ver', first_tag: 'a', shout: 'MAX', letters: 3 },
    { id: 3, driver_ref: null, first_tag: null, shout: null, letters: null },
  ]);
});

test('a computed column that fails or would be rounded quarantines its row', async () => {
  const lake = await testLake(table({ code: col.string(), half: col.int().as(sql`cast(code as integer) / 2`) }));
  await lake.load({ 't.csv': 'id,code\n1,4\n2,x\n3,5\n4,\n' });
  assert.equal(await lake.values('select id, half from silver.t order by id'), [
    [1, 2],
    [4, null],
  ]);
  assert.equal(await lake.values('select id, reason from quarantine.t order by id'), [
    [2, 'half: its expression fails on this row'],
    [3, 'half: "2.5" was computed, and does not fit integer exactly'],
  ]);
});

test('a computed key works for late batches too', async () => {
  const columns = { code: col.string(), v: col.int(), id: col.string().as(sql`lower(code)`) };
  const lake = await testLake(silver('t', { from, key: ['id'], columns }));
  await lake.load({ '2021-02-01/t.csv': 'code,v\nA,2\nB,2\n' });
  await lake.load({ '2021-01-01/t.csv': 'code,v\na,1\nc,1\n' });
  assert.equal(await lake.values('select id, v from silver.t order by id'), [
    ['a', 2],
    ['b', 2],
    ['c', 1],
  ]);
});

test('a lost required column fails with its name until the file is corrected; another is reported', async () => {
  const lake = await testLake(table({ name: col.string().required(), note: col.string() }));
  await lake.load({ 't.csv': 'id,name,note\n1,a,x\n' });
  const error = await rejects(
    lake.load({ 't.csv': 'id,title,note\n2,b,y\n' }),
    'MISSING_COLUMN',
    'required column name',
    't.csv',
    'title',
  );
  assert.is(error.details.column, 'name');
  const { warnings, nulls } = await lake.load({ 't.csv': 'id,name\n2,b\n' });
  assert.match(warnings, 't.csv has no field for note');
  assert.is(nulls.note, 1);
  assert.equal(await lake.values('select id, name, note from silver.t order by id'), [
    [1, 'a', 'x'],
    [2, 'b', null],
  ]);
});

test('names that SQL or silver itself use, and quotes in a header or file name, stay text', async () => {
  const columns = {
    reason: col.string(),
    order: col.int().from(`o"r'); --`),
    batch_id: col.int(),
    row: col.int().from('_row'),
  };
  const lake = await testLake(silver('t', { from, key: ['reason'], columns }));
  await lake.load({ "t/it's; drop.csv": `reason,"o""r'); --",batch_id,_row\na,1,70,8\nb,x',71,9\n` });
  assert.equal(await lake.values('select reason, "order", batch_id, "row" from silver.t'), [['a', 1, 70, 8]]);
  assert.equal(await lake.values('select key_reason, source_file, failed_value from quarantine.t'), [
    ['b', "t/it's; drop.csv", "x'"],
  ]);
});

test('several tables read one bronze table, and one with no file is created empty', async () => {
  const users = silver('users', { from, key: ['user_id'], columns: { user_id: col.int() } });
  const absent = silver('absent', { from: bronze('absent'), key: ['id'], columns: { id: col.int() } });
  const lake = await testLake(table({}), users, absent);
  await lake.load({ 't.csv': 'id,userId\n1,7\n2,7\n' });
  assert.equal(
    await lake.values('select (from t select count(*)), (from users select count(*)), (from absent select count(*))'),
    [[2n, 1n, 0n]],
  );
});

test('a wrong declaration is refused with what is wrong', async () => {
  const wrong = [
    [() => table({ driverId: col.int() }), 'snake_case'],
    [() => table({ name: 'string' }), 'col.string()'],
    [() => table({}, { key: ['nope'] }), '`key` names nope'],
    [() => table({}, { key: [] }), '`key` must list'],
    [() => table({}, { from: 'drivers' }), 'bronze('],
    [() => table({}, { omit: ['id'] }), '`omit` leaves out'],
    [() => table({}, { maxBadRows: 5 }), 'from 0 to 1'],
    [() => table({}, { dateOrder: 'ymd' }), "'dmy' or 'mdy'"],
    [() => table({ n: col.int().as(sql`row_number() over ()`) }), 'window'],
    [() => table({}, { expect: [rule.unique('nope')] }), 'nope'],
    [() => table({}, { expect: [rule.unique('id'), rule.unique('id')] }), 'two rules'],
    [() => table({}, { expect: [{ name: 'r', check: 'id > 0', onFail: 'warn' }] }), 'sql template'],
    [() => table({}, { expect: [{ name: 'r', check: sql`id > 0` }] }), 'onFail'],
  ];
  for (const [declare, problem] of wrong) await rejects(declare, 'INVALID_DEFINITION', 'silver.t', problem);
});

test.run();
