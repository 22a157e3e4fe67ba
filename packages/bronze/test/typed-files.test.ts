import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rejects } from '../../../test/support/rejects.js';
import { scratch } from '../../../test/support/scratch.js';
import { Database, sql } from '../../delta/src/index.js';
import { bronze } from '../src/index.js';
import { ingested, withLake } from './lake.js';
import { STYLE, workbook } from './workbook.js';

async function parquet(query) {
  const path = join(scratch(), 'data.parquet');
  await (await Database.shared()).run(sql`copy (${query}) to ${path}`);
  return readFileSync(path);
}

test('Parquet values become text without loss', async () => {
  const file = await parquet(sql`select 9007199254740993 as big, 1.50::decimal(5,2) as price, date '2024-02-29' as day,
    timestamp '2024-01-02 03:04:05.000006' as moment, {'a': [1, 2]} as nested, 'hi'::blob as bytes, null::int as "No Value"`);
  assert.equal((await ingested('t.parquet', file)).rows, [
    {
      big: '9007199254740993',
      price: '1.50',
      day: '2024-02-29',
      moment: '2024-01-02 03:04:05.000006',
      nested: '{"a":[1,2]}',
      bytes: 'aGk=',
      No_Value: null,
    },
  ]);
  await rejects(ingested('t.parquet', file.subarray(0, -20)), 'MALFORMED_FILE', 't.parquet', 'damaged');
});

test(
  'partitioned Parquet gets its columns back from its folders, and its files may differ',
  withLake(bronze('t'), async ({ build, rows }) => {
    await build({
      't/year=2023/city=S%C3%A3o/part-0.snappy.parquet': await parquet(sql`select * from range(1, 3) r(id)`),
      't/year=2024/city=__HIVE_DEFAULT_PARTITION__/part-0.parquet': await parquet(sql`select 'x' as id`),
      't/year=2025/part-0.parquet': await parquet(sql`select 'own' as year, 7 as file_row_number`),
      't/_SUCCESS': '',
    });
    assert.equal(await rows(undefined, 'source_row'), [
      { id: '1', year: '2023', city: 'São', file_row_number: null, source_row: 1n },
      { id: '2', year: '2023', city: 'São', file_row_number: null, source_row: 2n },
      { id: 'x', year: '2024', city: null, file_row_number: null, source_row: 1n },
      { id: null, year: 'own', city: null, file_row_number: '7', source_row: 1n },
    ]);
  }),
);

test('the cells of a workbook become the text that they stand for', async () => {
  const cells = {
    '1.1': { v: '1.1000000000000001' },
    '0.3': { v: '0.30000000000000004' },
    '3.141592653589793': Math.PI,
    '9007199254740993': { v: '9007199254740993' },
    '2024-02-29': { v: 45351, s: STYLE.date },
    '1900-01-01': { v: 1, s: STYLE.date },
    '2024-02-29 18:00:00': { v: 45351.75, s: STYLE.dateTime },
    '1:27.452': { v: 87.452 / 86_400, s: STYLE.lap },
    '01234': { v: 1234, s: STYLE.postcode },
    TRUE: true,
    '#DIV/0!': { v: '#DIV/0!', t: 'e' },
    inline: { v: 'inline', t: 'inlineStr' },
    'a <&> "b"\r': 'a <&> "b"_x000D_',
  };
  const { rows } = await ingested(
    't.xlsx',
    workbook({ S: [['a', 'b'], ...Object.values(cells).map((cell) => [null, cell])] }),
  );
  assert.equal(
    rows.map(({ b }) => b),
    Object.keys(cells),
  );
  const old = workbook({ S: [['a'], [{ v: 1, s: STYLE.date }]] }, 'date1904="1"');
  assert.equal((await ingested('t.xlsx', old)).rows, [{ a: '1904-01-02' }]);
});

test('a formula that was never computed is reported', async () => {
  const { rows, said } = await ingested(
    't.xlsx',
    workbook({
      S: [
        ['a', 'b', 'c'],
        [{ v: '' }, { v: '', t: 'str' }, 1],
      ],
    }),
  );
  assert.equal(rows, [{ a: '', b: '', c: '1' }]);
  assert.match(said, '1 formula with no stored result');
});

test('a workbook with several sheets of data needs the sheet option', async () => {
  const book = workbook({ North: [['a'], [1]], South: [['a'], [2]] });
  await rejects(ingested('t.xlsx', book), 'AMBIGUOUS_FILE', 'North, South', 'sheet option');
  assert.equal((await ingested('t.xlsx', book, { sheet: 'South' })).rows, [{ a: '2' }]);
  await rejects(ingested('t.xlsx', book, { sheet: 'West' }), 'INVALID_OPTION', 'West');
  await rejects(ingested('t.ods', book), 'UNSUPPORTED_FILE', '.ods');
});

test.run();
