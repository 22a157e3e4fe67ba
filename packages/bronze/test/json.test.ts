import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rejects } from '../../../test/support/rejects.js';
import { bronze } from '../src/index.js';
import { ingested, withLake } from './lake.js';

const json = (content, options?) => ingested('t.json', content, options);
const rowsOf = async (content, options?) => (await json(content, options)).rows;

test('numbers keep their digits, and values may change type between rows', async () => {
  const values = ['218.300', '1e3', '18446744073709551616', '-0', '0.10000000000000000001', 'true', 'NaN'];
  const rows = await rowsOf([...values, '"\\\\N"', '""', 'null'].map((value) => `{"v":${value}}`).join('\n'));
  assert.equal(
    rows.map(({ v }) => v),
    [...values, '\\N', '', null],
  );
});

test('nested values stay JSON, with their digits and without their layout', async () => {
  assert.equal(await rowsOf('[{ "name": { "first": "A \\" b",\n "n": [1.50, {}] }, "tags": [] }]'), [
    { name: '{"first":"A \\" b","n":[1.50,{}]}', tags: '[]' },
  ]);
});

test('escapes are resolved, and half of a surrogate pair is kept as written', async () => {
  assert.equal(await rowsOf('{"\\u00e9":"\\n\\/\\u00e9\\u0000","b":"\\ud83d\\ude00 \\ud83d"}'), [
    { é: '\n/é\0', b: '😀 \\ud83d' },
  ]);
});

test('names in other spellings share a column, unless one record has both', async () => {
  assert.equal(await rowsOf('{"driverId":1}{"driver_id":2}{}'), [
    { driverId: '1' },
    { driverId: '2' },
    { driverId: null },
  ]);
  assert.equal(await rowsOf('{"ID":1}{"id":2,"ID":3,"ID":4}'), [
    { ID: '1', id_2: null, ID_3: null },
    { ID: '3', id_2: '2', ID_3: '4' },
  ]);
});

test(
  'a key and a decimal that first appear after 20,480 records are kept',
  withLake(bronze('t'), async ({ build, lake }) => {
    const records = Array.from({ length: 30_000 }, (_, n) => ({ n: n + 1, padding: 'é"'.repeat(n % 40) }));
    await build({ 't.json': JSON.stringify([...records, { n: 1.5, late: 'yes' }], null, 1) });
    const { rows } = await lake.query('select n, late, source_row from bronze.t where n <> source_row::varchar');
    assert.equal(rows, [{ n: '1.5', late: 'yes', source_row: 30_001n }]);
  }),
);

test('records inside an envelope are found, and a record that holds a list is not taken for one', async () => {
  const wrapped = await json('{"count":2,"data":[{"a":1},{"a":2}],"next":null}');
  assert.equal(wrapped.rows, [{ a: '1' }, { a: '2' }]);
  assert.match(wrapped.said, 'leaves out "count", "next"');
  assert.equal(await rowsOf('{"order_id":1,"items":[{"a":1}]}'), [{ order_id: '1', items: '[{"a":1}]' }]);
  assert.equal(await rowsOf('{"data":[{"a":1}]}', { recordsAt: '' }), [{ data: '[{"a":1}]' }]);
  assert.equal(await rowsOf('{"x":{"y":[{"a":1}]}}\n{"x":{"y":[{"a":2}]}}', { recordsAt: 'x.y' }), [
    { a: '1' },
    { a: '2' },
  ]);
  await rejects(json('{"x":{"z":[]}}', { recordsAt: 'x.y' }), 'MALFORMED_FILE', 'recordsAt');
});

test('broken JSON is refused with its line', async () => {
  const broken = {
    '{"a":1}\n{"a":2\n{"a":3}': 'line 3',
    '[{"a":1},\n{"a":2}': 'breaks off',
    '{"a":1}\n{"a":"x': 'breaks off',
    "{'a':1}": 'double quotes',
    '{"a":1}\r\n{"a":01}': 'line 2',
    '{"a":"\\x"}': 'escape',
    '{"a":{"b":tru}}': 'tru',
    '[1,2]': 'an object',
    '[{"a":1} {"a":2}]': 'a comma',
  };
  for (const [content, words] of Object.entries(broken))
    await rejects(json(content), 'MALFORMED_FILE', 't.json', words);
});

test.run();
