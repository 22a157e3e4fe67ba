import { col, rule, sql } from '@podium-lake/core';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { silver } from '../src/index.js';
import { bronze, closeLakes, rejects, testLake } from './test-lake.js';

test.after.each(closeLakes);

const from = bronze('t');
const table = (options = {}) =>
  silver('t', { from, key: ['id'], columns: { id: col.int(), v: col.int() }, ...options });
const file = (count, row) => `id,v\n${Array.from({ length: count }, (_, id) => row(id)).join('\n')}\n`;
const SILVER = 'select id, v from silver.t order by id';
const HELD = 'select id, failed_check from quarantine.t order by id';

test('a bad row is kept with its raw values, file, row and reason, and leaves when it is corrected', async () => {
  const lake = await testLake(table());
  await lake.load({ '2021-01-01/t.csv': 'id,v\n1,1\n2,2\n' });
  assert.not((await lake.lake.view()).has('quarantine.t'));
  const bad = await lake.load({ '2021-01-02/t.csv': 'id,v,extra\n1,5,\n2, 1.5,z\n' });
  assert.equal(bad.accounting, { read: 2, applied: 1, superseded: 0, quarantined: 1 });
  assert.match(
    bad.warnings,
    '1 row set aside in quarantine.t. 2021-01-02/t.csv, row 2: v: "1.5" is not a whole number',
  );
  assert.equal(await lake.values(SILVER), [
    [1, 5],
    [2, 2],
  ]);
  assert.equal(await lake.rows('from quarantine.t'), [
    {
      id: 2,
      source_file: '2021-01-02/t.csv',
      source_row: 2n,
      reason: 'v: "1.5" is not a whole number of at most 32 bits',
      failed_check: 'cast',
      failed_column: 'v',
      failed_value: '1.5',
      raw_values: '{"id":"2","v":" 1.5","extra":"z"}',
      batch_id: 2,
      file_date: '2021-01-02',
    },
  ]);
  await lake.load({ '2021-01-03/t.csv': 'id,v\n2,15\n' });
  assert.equal(
    [await lake.values(SILVER), await lake.values(HELD)],
    [
      [
        [1, 5],
        [2, 15],
      ],
      [],
    ],
  );
});

test('a row with no readable key stays until its file comes again', async () => {
  const lake = await testLake(table());
  await lake.load({ 't/a.csv': 'id,v\n1,1\nx,2\n,3\n' });
  await lake.load({ 't/b.csv': 'id,v\n2,2\n' });
  assert.equal(await lake.values('select reason from quarantine.t order by source_row'), [
    ['id: "x" is not a whole number of at most 32 bits'],
    ['id: a value is required'],
  ]);
  await lake.load({ 't/a.csv': 'id,v\n1,1\n3,3\n' });
  assert.equal(await lake.values(HELD), []);
});

test('a misread file fails by name, also among good ones, and its correction gets the build going', async () => {
  const lake = await testLake(table());
  const good = file(500, (id) => `${id + 100},1`);
  const error = await rejects(
    lake.load({ 't/good.csv': good, 't/swapped.csv': file(3, (id) => `${id + 900},name${id}`) }),
    'TOO_MANY_BAD_ROWS',
    '3 of 3 rows in t/swapped.csv',
    'row 1: v: "name0"',
    '--max-bad-rows',
  );
  assert.equal(error.details, {
    table: 'silver.t',
    file: 't/swapped.csv',
    row: 1,
    column: 'v',
    value: 'name0',
    bad: 3,
    rows: 3,
    run: 1,
  });
  const { inserted } = await lake.load({ 't/good.csv': good, 't/swapped.csv': file(3, (id) => `${id},1`) });
  assert.is(inserted, 503);
});

test('by default more than ten rows and a tenth fail; a share that is set holds exactly', async () => {
  const withBad = (bad, count) => ({ 't.csv': file(count, (id) => `${id},${id < bad ? 'x' : 1}`) });
  const lake = await testLake(table());
  assert.is((await lake.load(withBad(10, 12))).quarantined, 10);
  assert.is((await lake.load(withBad(20, 200))).quarantined, 20);
  await rejects(lake.load(withBad(21, 200)), 'TOO_MANY_BAD_ROWS', '21 of 200');
  assert.is((await lake.load(undefined, { maxBadRows: 0.2 })).quarantined, 21);
  assert.is((await lake.load({ '2999-01-01/t.csv': 'id,v\n500,1\n' })).inserted, 1);
  lake.redeclare(table({ maxBadRows: 0 }));
  await rejects(lake.load(withBad(1, 200)), 'TOO_MANY_BAD_ROWS', 'maxBadRows (0)');
});

test('rules warn or quarantine, NULL passes, and a changed rule frees its rows', async () => {
  const rules = (max) => [
    rule.range('v', { min: 0, max }),
    rule.oneOf('v', [1, 2, 50], { onFail: 'warn' }),
    rule.required('v', { onFail: 'warn', name: 'has_v' }),
  ];
  const lake = await testLake(table({ expect: rules(10) }));
  const { rules: results, warnings } = await lake.load({ 't.csv': 'id,v\n1,1\n2,50\n3,\n4,3\n5,x\n' });
  assert.equal(
    results.map(({ rule, failed }) => [rule, failed]),
    [
      ['v_range', 1],
      ['v_one_of', 1],
      ['has_v', 1],
    ],
  );
  assert.match(warnings, '1 row breaks the rule v_one_of: id = 4, v = 3.');
  assert.match(warnings, 'the rule v_range fails for v = 50');
  assert.equal(await lake.values(HELD), [
    [2, 'v_range'],
    [5, 'cast'],
  ]);
  lake.redeclare(table({ expect: rules(100) }));
  await lake.load();
  assert.equal(
    [await lake.values(SILVER), await lake.values(HELD)],
    [
      [
        [1, 1],
        [2, 50],
        [3, null],
        [4, 3],
      ],
      [[5, 'cast']],
    ],
  );
});

test('a failing rule stops the build and leaves the last run, until the row is corrected or withdrawn', async () => {
  const lake = await testLake(table({ expect: [{ name: 'positive', check: sql`v > 0`, onFail: 'fail' }] }));
  await lake.load({ 't.csv': 'id,v\n1,1\n' });
  await rejects(lake.load({ 't.csv': 'id,v\n1,-1\n2,-2\n3,3\n' }), 'RULE_FAILED', 'positive', 't.csv, row 1', 'v = -1');
  assert.equal(await lake.values(SILVER), [[1, 1]]);
  await lake.load({ 't.csv': 'id,v\n1,7\n3,3\n' });
  assert.equal(await lake.values(SILVER), [
    [1, 7],
    [3, 3],
  ]);
});

test('unique judges the winners of all batches, and frees both rows when one changes', async () => {
  const lake = await testLake(table({ expect: [rule.unique('v')] }));
  await lake.load({ 't/a.csv': 'id,v\n1,1\n2,2\n2,2\n4,\n5,\n' });
  const { rules, quarantined } = await lake.load({ 't/b.csv': 'id,v\n3,1\n' });
  assert.equal([rules[0].failed, quarantined], [2, 2]);
  assert.equal(await lake.values(HELD), [
    [1, 'v_unique'],
    [3, 'v_unique'],
  ]);
  await lake.load({ 't/c.csv': 'id,v\n3,3\n' });
  assert.equal(await lake.values(SILVER), [
    [1, 1],
    [2, 2],
    [3, 3],
    [4, null],
    [5, null],
  ]);
});

test('a row that references a missing one enters silver when that arrives', async () => {
  const parents = silver('parents', {
    from: bronze('parents'),
    key: ['parent_id'],
    columns: { parent_id: col.int(), name: col.string() },
  });
  const lake = await testLake(table({ expect: [rule.references('v', parents)] }));
  await lake.load({ 't.csv': 'id,v\n1,10\n2,\n' });
  assert.equal([await lake.values(SILVER), await lake.values(HELD)], [[[2, null]], [[1, 'v_references']]]);
  await lake.load({ 'parents.csv': 'parent_id,name\n10,a\n' });
  assert.equal(
    [await lake.values(SILVER), await lake.values(HELD)],
    [
      [
        [1, 10],
        [2, null],
      ],
      [],
    ],
  );
  const { warnings } = await lake.load({ 'parents.csv': 'parent_id,name\n11,b\n' }, { snapshot: true });
  assert.match(warnings, '1 row set aside');
});

test('a large batch ranks only its contested keys, to the same effect', async () => {
  const lake = await testLake(table());
  const { accounting, duplicates } = await lake.load({ 't.csv': `${file(210_000, (id) => `${id},1`)}5,2\n6,x\nx,1\n` });
  assert.equal([accounting, duplicates], [{ read: 210_003, applied: 210_000, superseded: 1, quarantined: 2 }, 2]);
  assert.equal(await lake.values('select id, v from silver.t where id in (5, 6) order by id'), [
    [5, 2],
    [6, 1],
  ]);
});

test.run();
