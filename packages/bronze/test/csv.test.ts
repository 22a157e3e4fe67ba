import iconv from 'iconv-lite';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rejects } from '../../../test/support/rejects.js';
import { bronze } from '../src/index.js';
import { ingested, withLake } from './lake.js';

const csv = (content, options?) => ingested('t.csv', content, options);
const rowsOf = async (content, options?) => (await csv(content, options)).rows;

test('every field is the text that arrived', async () => {
  assert.equal(await rowsOf('id,a,b\n007,\\N,\n1.50, x ,""\n1e3,NULL,"a,""b""\r\nc"\n'), [
    { id: '007', a: '\\N', b: '' },
    { id: '1.50', a: ' x ', b: '' },
    { id: '1e3', a: 'NULL', b: 'a,"b"\r\nc' },
  ]);
});

test('short rows are padded and counted', async () => {
  const { rows, said } = await csv('a,b,c\n1,2,3\n"x\ny",5,6\n4\n7,8\n');
  assert.equal(rows.slice(2), [
    { a: '4', b: null, c: null },
    { a: '7', b: '8', c: null },
  ]);
  assert.match(said, 't.csv has 2 rows (first on line 5) with fewer than 3 fields');
});

test('a long row is refused with its line, unless the extra fields are empty', async () => {
  const error = await rejects(
    csv('a,b\n1,2\n\n3,Smith, John\n'),
    'MALFORMED_FILE',
    't.csv, line 4',
    'Smith, John',
    'bronze.t',
  );
  assert.is(error.details.line, 4);
  assert.equal(await rowsOf('a,b\n1,2,,\n'), [{ a: '1', b: '2' }]);
});

test('a quote that is never closed cannot swallow rows', async () => {
  await rejects(csv('a,b\n1,"open\n2,x\n3,y\n'), 'MALFORMED_FILE', 'line 2', 'quote: false');
  await rejects(csv('a,b\n1,"open\n2,"x"\n'), 'MALFORMED_FILE', 'line 2');
  assert.equal(await rowsOf('a,b\n1,"open\n2,x\n', { quote: false }), [
    { a: '1', b: '"open' },
    { a: '2', b: 'x' },
  ]);
});

test('quotes inside plain fields, spaces around quotes and backslashes', async () => {
  assert.equal(await rowsOf('a,b\n5" disk,"Big" Joe\n "x,y" ,"C:\\dir\\"\n'), [
    { a: '5" disk', b: '"Big" Joe' },
    { a: 'x,y', b: 'C:\\dir\\' },
  ]);
  assert.equal(await rowsOf('a,b\n1,"say \\"hi\\", \\\\ \\N"\n'), [{ a: '1', b: 'say "hi", \\ \\N' }]);
});

test('titles are left out with a warning, and skipLines overrules the guess', async () => {
  const { rows, said } = await csv('Sales, by year\n\nRegion:;EU\ncountry;2020;2021\nFR;1,5;2\n');
  assert.equal(rows, [{ country: 'FR', 2020: '1,5', 2021: '2' }]);
  assert.match(said, '2 rows above its header');
  assert.equal(await rowsOf('x,y\na,b\n1,2\n', { skipLines: 1 }), [{ a: '1', b: '2' }]);
});

test('unnamed and repeated names each keep a column', async () => {
  const { rows, said } = await csv(',name,Name,name,,\n0,a,b,c,,\n1,d,e,f,g,\n');
  assert.equal(rows[1], { column_1: '1', name: 'd', Name_2: 'e', name_3: 'f', column_5: 'g' });
  assert.match(said, 'Name_2');
  assert.equal((await rowsOf('"a","b"\n"1",x,y\n"2",z,w\n'))[1], { column_1: '2', a: 'z', b: 'w' });
});

test(
  'names that are alike keep their columns when their order changes',
  withLake(bronze('t'), async ({ build, rows }) => {
    await build({ 't.csv': 'id,ID,Price (%),Price (€)\na,b,c,d\n' });
    await build({ 't.csv': 'Price (€),Price (%),ID,id\nd,c,b,a\n' });
    const [first, second] = await rows();
    assert.equal(Object.values(first), ['a', 'b', 'c', 'd']);
    assert.equal(second, first);
  }),
);

test('names in other scripts stay distinct, and the names of audit columns are not taken over', async () => {
  assert.equal(await rowsOf('имя,город,名前,q1_1,q11,batch_id,Source File,_change_type\na,b,c,d,e,f,g,h\n'), [
    {
      имя: 'a',
      город: 'b',
      名前: 'c',
      q1_1: 'd',
      q11: 'e',
      raw_batch_id: 'f',
      raw_Source_File: 'g',
      raw__change_type: 'h',
    },
  ]);
});

test('names that the engine uses itself are plain fields', async () => {
  const names = [
    'filename',
    'file_index',
    'file_row_number',
    '_file',
    '_row',
    'c0',
    'r',
    'rowid',
    'constructor',
    '__proto__',
  ];
  const [row] = await rowsOf(`${names}\n${names.map((name) => `${name}!`)}\n`);
  assert.equal(
    Object.entries(row),
    names.map((name) => [name, `${name}!`]),
  );
});

test('declared columns fit files with and without a header', async () => {
  const columns = ['raceId', 'lap', 'time'];
  const expected = [{ raceId: '1', lap: '2', time: '1:30,5' }];
  for (const content of ['1,2,"1:30,5"', '\ufeff1;2;1:30,5\r\n', 'TIME,race_id,Lap\n"1:30,5",1,2\n']) {
    assert.equal(await rowsOf(content, { columns }), expected);
  }
  assert.equal(await rowsOf('x,y,z\n1,2,"1:30,5"\n', { columns, header: true }), expected);
  assert.equal(await rowsOf('1;2,5\n3;4,5\n', { columns: ['a', 'b'] }), [
    { a: '1', b: '2,5' },
    { a: '3', b: '4,5' },
  ]);
});

test('a missing header and an unclear delimiter name the option that settles them', async () => {
  await rejects(csv('1,hamilton,44\n2,alonso,14\n'), 'AMBIGUOUS_FILE', 'no header', 'columns', 'header: true');
  assert.equal(await rowsOf('0,1\na,b\n', { header: true }), [{ 0: 'a', 1: 'b' }]);
  await rejects(csv('a,b;c\nd,e;f\n'), 'AMBIGUOUS_FILE', 'delimiter');
  assert.equal(await rowsOf('a,b;c\nd,e;f\n', { delimiter: ';' }), [{ a_b: 'd,e', c: 'f' }]);
});

test('files joined end to end repeat their header, which is no row', async () => {
  const { rows, said } = await csv('a,b\n1,2\na,b\n3,4\n\ufeffa,b\n5,6\n');
  assert.equal(
    rows.map(({ a }) => a),
    ['1', '3', '5'],
  );
  assert.match(said, 'repeats its header in 2 rows');
});

test('rows of text are not taken for a header or for titles', async () => {
  await rejects(csv('name,city\nSmith, John,Leeds\nDoe, Jane,York\n'), 'MALFORMED_FILE', 'line 2');
  assert.equal(
    (await rowsOf('name\nAnn\nSmith, John\nBob\n')).map(({ name }) => name),
    ['Ann', 'Smith, John', 'Bob'],
  );
  assert.equal(await rowsOf('kind,car\n', { columns: ['kind', 'value'] }), [{ kind: 'kind', value: 'car' }]);
});

test(
  'a part without a header takes that of the part before it',
  withLake(bronze('t'), async (lake) => {
    await lake.build({ 't/xaa': 'name,city\nAnn,York\n', 't/xab': 'Bob,Hull\n' });
    assert.equal((await lake.rows())[1], { name: 'Bob', city: 'Hull' });
    assert.match(lake.said, 't/xab has no header');
  }),
);

test('a table of one column', async () => {
  assert.equal(await rowsOf('price\n1,5\n\n2\n'), [{ price: '1,5' }, { price: '2' }]);
  assert.equal(await rowsOf('name\nname\nb'), [{ name: 'name' }, { name: 'b' }]);
});

test('Windows-1252 is read with a warning, and other code pages need the option', async () => {
  const western = await csv(iconv.encode('a,b\nRäikkönen,“5 €” – São João’s\n', 'windows-1252'));
  assert.equal(western.rows, [{ a: 'Räikkönen', b: '“5 €” – São João’s' }]);
  assert.match(western.said, 'Windows-1252');
  const others = {
    'windows-1251': 'Москва',
    'windows-1250': 'Wrocław',
    shift_jis: '鈴鹿サーキット',
    macintosh: 'Pérez',
    cp850: 'Pérez',
  };
  for (const [encoding, a] of Object.entries(others)) {
    const bytes = iconv.encode(`a,b\nx,y\n${a},z\n`, encoding);
    await rejects(csv(bytes), 'AMBIGUOUS_FILE', 'line 3', 'encoding');
    assert.equal((await rowsOf(bytes, { encoding }))[1], { a, b: 'z' });
  }
});

test('damaged text is refused', async () => {
  await rejects(
    csv(Buffer.concat([Buffer.from('a\nJosé\n'), Buffer.from('Jos\xe9\n', 'latin1')])),
    'AMBIGUOUS_FILE',
    'encoding',
  );
  await rejects(csv(Buffer.from('\xef\xbb\xbfa\nJos\xe9\n', 'latin1')), 'MALFORMED_FILE', 'marked as UTF-8', 'line 2');
  await rejects(csv(Buffer.from('\ufeffa,b\n1,2', 'utf16le').subarray(0, -1)), 'MALFORMED_FILE', 'utf-16le');
  await rejects(csv(`a,b\n1,2\n${'\0'.repeat(50)}`), 'MALFORMED_FILE', 'zero byte', 'line 3');
  await rejects(csv('<!DOCTYPE html><p>Not found'), 'UNSUPPORTED_FILE', 'web page');
  await rejects(csv('version https://git-lfs.github.com/spec/v1\n'), 'UNSUPPORTED_FILE', 'Git LFS');
});

test(
  'records that span the pieces in which a file is read arrive whole and in order',
  withLake(bronze('t'), async ({ build, lake }) => {
    const lines = Array.from({ length: 60_000 }, (_, index) => `${index + 1},"é😀""\r\n${'x'.repeat(index % 31)}"`);
    const text = `n,v\r\n${lines.join('\r\n')}\r\n`;
    await build({
      't/clean.csv': text,
      't/odd.csv': `${text},\n`,
      't/wide.csv': Buffer.from(`\ufeff${text}`, 'utf16le'),
    });
    const { rows } = await lake.query(`select count(*)::int as rows from bronze.t
      where n::int = source_row and v = 'é😀"' || chr(13) || chr(10) || repeat('x', (source_row - 1) % 31)`);
    assert.equal(rows, [{ rows: 180_000 }]);
  }),
);

test(
  'files that are large enough to be shared between threads keep every row and its number',
  withLake(bronze('t', { columns: ['n', 'v'] }), async ({ build, lake }) => {
    const file = (rows, end) =>
      Array.from({ length: rows }, (_, index) => `${index + 1},"${index % 3 ? '' : '\r\n""\n'}"${end}`).join('');
    await build({ 't/a.csv': `\ufeffn,v\r\n${file(200_001, '\r\n')}\r\n`, 't/b.csv': `n,v\r\n${file(5, '\r\n')}` });
    await build({ 't/c.csv': file(7, '\n'), 't/d.csv': `\ufeff${file(200_000, '\n')}`, 't/e.json': '{"n":1}' });
    const { rows } = await lake.query(`select count(*)::int as rows, count(distinct (source_file, n))::int as distinct,
      count_if(n::int = source_row)::int as numbered from bronze.t`);
    assert.equal(rows, [{ rows: 400_014, distinct: 400_014, numbered: 400_014 }]);
    assert.is((await lake.table('bronze.t')).version, 1);
  }),
);

test.run();
