import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { podium, startPodium } from '../../../test/support/podium.js';
import { scratch } from '../../../test/support/scratch.js';

const folder = scratch();
const printed = async (query, ...flags) => (await podium(folder, ['sql', query, ...flags])).stdout;

test('JSON keeps every digit, at any depth, and reading makes no lake', async () => {
  const query = `select 9007199254740993 as "2", 12345678901234567890.10::decimal(38, 2) as "1", 'nan'::double as nan,
    date '2024-03-02' as day, timestamptz '2024-03-02 15:00:00.000001Z' as instant, null::int as missing,
    {'prices': [0.10::decimal(4, 2)], 'by': map {7: 9007199254740993}} as nested, '12' as digits, 'hi'::blob as bytes`;
  assert.is(
    await printed(query, '--format', 'json'),
    '[\n{"2":9007199254740993,"1":12345678901234567890.10,"nan":"NaN","day":"2024-03-02",' +
      '"instant":"2024-03-02T15:00:00.000001Z","missing":null,' +
      '"nested":{"prices":[0.10],"by":{"7":9007199254740993}},"digits":"12","bytes":"aGk="}\n]\n',
  );
  assert.equal(readdirSync(folder), []);
});

test('an empty result is an empty array, or a header alone', async () => {
  const outputs = ['json', 'jsonl', 'csv'].map((format) => printed('select 1 as n where false', '--format', format));
  assert.equal(await Promise.all(outputs), ['[\n]\n', '', 'n\n']);
});

test('CSV quotes, tells NULL from the empty string, and escapes formulas unless told not to', async () => {
  const query = `select '=1+1' as "@a", -5.5 as n, '+5.478' as gap, '' as empty, null::text as missing, 'a,"b"\nc' as t`;
  const [escaped, plain] = await Promise.all([
    printed(query, '--format', 'csv'),
    printed(query, '--format', 'csv', '--no-escape-formulas'),
  ]);
  assert.is(escaped, `'@a,n,gap,empty,missing,t\n'=1+1,-5.5,+5.478,"",,"a,""b""\nc"\n`);
  assert.is(plain, `@a,n,gap,empty,missing,t\n=1+1,-5.5,+5.478,"",,"a,""b""\nc"\n`);
});

test('a table is aligned by display width, and control characters are shown, not obeyed', async () => {
  const query = `select * from (values ('角田', 22), (chr(27) || '[2J' || chr(10), null)) t(name, number)`;
  const lines = ['name         number', '-----------  ------', '角田             22', '\\u001b[2J\\n    NULL', ''];
  assert.is(await printed(query), lines.join('\n'));
});

test('control characters are escaped in JSON and in error messages too', async () => {
  assert.is(await printed('select chr(155) || chr(8238) as t', '--format', 'jsonl'), '{"t":"\\u009b\\u202e"}\n');
  const { stdout, stderr } = await podium(folder, ['sql', `select error(chr(27) || '[2J')`, '--format=json'], {
    code: 1,
  });
  assert.is(stdout, '');
  assert.match(stderr, '\\u001b[2J');
  assert.not.match(stderr, '\u001b');
  assert.not.match(stderr, '    at ');
});

test('results that span batches stay one document, and both of two columns with one name are printed', async () => {
  const rows = JSON.parse(await printed('select range as n, -range as n from range(4000)', '--format', 'json'));
  assert.equal([rows.length, Object.values(rows[3999])], [4000, [3999, -3999]]);
});

test('an endless result streams, and ends quietly when its reader leaves', async () => {
  const { child, done } = startPodium(folder, ['sql', 'select * from range(1000000000000)', '--format', 'csv']);
  await once(child.stdout, 'readable');
  child.stdout.destroy();
  const { code, stderr } = await done;
  assert.equal({ code, stderr }, { code: 0, stderr: '' });
});

test('a query can come from standard input, and can be explained', async () => {
  assert.match(await printed('explain select * from range(3)'), /^plan\n.*range/is);
  const input = '-- a comment\nselect 1 as n;\n';
  assert.is((await podium(folder, ['sql', '--file', '-', '--format', 'csv'], { input })).stdout, 'n\n1\n');
});

test.run();
