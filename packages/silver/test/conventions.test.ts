import { col } from '@podium-lake/core';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { silver } from '../src/index.js';
import { bronze, closeLakes, rejects, testLake } from './test-lake.js';

test.after.each(closeLakes);

const table = (columns, options = {}) =>
  silver('t', { from: bronze('t'), key: ['id'], columns: { id: col.int(), ...columns }, ...options });
const numbers = { speed: col.double(), points: col.decimal(6, 1) };

test('each file has its own decimal mark, which one column can settle for another', async () => {
  const lake = await testLake(table(numbers));
  await lake.load({
    't/plain.csv': 'id,speed,points\n1,218.300,0.5\n',
    't/comma.csv': 'id\tspeed\tpoints\n2\t218,300\t0,5\n',
    't/semicolon.csv': 'id;speed;points\n3;218,300;10\n4;;1\n',
    't/semicolon-point.csv': 'id;speed;points\n5;218.300;10\n',
    't/thousands.csv': 'id;speed;points\n6;1.234;1\n7;0,25;1\n1.008;2,5;1\n',
    't/grouped.csv': 'id,speed,points\n9,"1,234",2.5\n',
  });
  assert.equal(await lake.values('select id, speed from silver.t order by id'), [
    [1, 218.3],
    [2, 218.3],
    [3, 218.3],
    [4, null],
    [5, 218.3],
    [6, 1234],
    [7, 0.25],
    [9, 1234],
    [1008, 2.5],
  ]);
});

test('numbers that nothing settles fail with the option that does, and it spares files that settle themselves', async () => {
  const lake = await testLake(table(numbers));
  await lake.load({ 't/a.csv': 'id,speed,points\n1,218.300,0.5\n' });
  const error = await rejects(
    lake.load({ 't/b.csv': 'id,speed,points\n2,"218,300",1\n' }),
    'AMBIGUOUS_VALUES',
    't/b.csv',
    '"218,300"',
    "decimal: ','",
  );
  assert.equal(error.details, {
    table: 'silver.t',
    file: 't/b.csv',
    row: 1,
    column: 'speed',
    value: '218,300',
    run: 2,
  });
  lake.redeclare(table(numbers, { decimal: ',' }));
  await lake.load({ 't/c.csv': 'id,speed,points\n3,1.234,1\n' });
  assert.equal(await lake.values('select speed from silver.t order by id'), [[218.3], [218.3], [1234]]);
});

test('one stray comma never multiplies a column by a thousand', async () => {
  const lake = await testLake(table(numbers));
  await rejects(lake.load({ 't.csv': 'id,speed,points\n1,218.300,"0,5"\n2,217.586,1\n' }), 'AMBIGUOUS_VALUES', 'speed');
});

const days = { born: col.date(), joined: col.date() };

test('day or month first is decided for each file and column', async () => {
  const lake = await testLake(table(days));
  await lake.load({
    't/uk.csv': 'id,born,joined\n1,03/04/2021,05/06/2021\n2,29/03/2009,\n',
    't/us.csv': 'id,born,joined\n3,03/04/2021,13/01/2021\n4,3/29/2009,05/06/2021\n',
  });
  assert.equal(await lake.values('select born, joined from silver.t order by id'), [
    ['2021-04-03', '2021-06-05'],
    ['2009-03-29', null],
    ['2021-03-04', '2021-01-13'],
    ['2009-03-29', '2021-06-05'],
  ]);
});

test('dates that are ambiguous throughout, or lack a century, name the option', async () => {
  const lake = await testLake(table(days));
  await rejects(
    lake.load({ 't.csv': 'id,born,joined\n1,03/04/2021,\n2,05/06/2021,\n' }),
    'AMBIGUOUS_VALUES',
    'born',
    "dateOrder: 'dmy'",
  );
  lake.redeclare(table(days, { dateOrder: 'dmy' }));
  await lake.load();
  assert.equal(await lake.values('select born from silver.t order by id'), [['2021-04-03'], ['2021-06-05']]);
  await rejects(lake.load({ 't.csv': 'id,born,joined\n1,29/03/09,\n' }), 'AMBIGUOUS_VALUES', 'twoDigitYearsFrom');
});

test('a stray ambiguous date or number among ISO dates is only quarantined', async () => {
  const lake = await testLake(table({ born: col.date() }));
  await lake.load({ 't.csv': 'id,born\n1,2021-01-01\n2,2021-01-02\n3,03/04/2021\n4,44283\n' });
  const [[ambiguous], [serial]] = await lake.values('select reason from quarantine.t order by id');
  assert.match(ambiguous, 'dateOrder');
  assert.match(serial, 'born: "44283" is not a date');
});

test('a late batch reads old rows by the whole of their file', async () => {
  const lake = await testLake(table({ speed: col.double(), born: col.date() }));
  await lake.load({ '2021-02-01/t.csv': 'id;speed;born\n1;1.234;03/04/2021\n2;0,5;29/03/2009\n3;2.345;\n4;1,5;\n' });
  await lake.load({ '2021-01-01/t.csv': 'id,speed,born\n3,7,\n' });
  await lake.load({ '2021-01-02/t.csv': 'id,speed,born\n1,7,\n' });
  assert.equal(await lake.values('select speed, born from silver.t order by id'), [
    [1234, '2021-04-03'],
    [0.5, '2009-03-29'],
    [2345, null],
    [1.5, null],
  ]);
});

test.run();
