import { deepStrictEqual } from 'node:assert';
import { createRequire } from 'node:module';
import * as arrow from 'apache-arrow';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rejects } from '../../../test/support/rejects.js';
import { Database, sql } from '../src/index.js';

const db = await Database.shared();
const read = async (data) => db.query(sql`from ${(await db.stageArrow(data)).sql}`);
const tableOf = (vector) => new arrow.Table({ v: vector });
const raw = (type, data, more = {}) => arrow.makeVector(arrow.makeData({ type, data, ...more }));
const item = (type) => new arrow.Field('item', type, true);

test('Arrow reads what a query gives', async () => {
  const table = await db.toArrow(sql`
    select 9007199254740993 as long, -1.25::decimal(9,2) as decimal, true as flag, 'more than twelve bytes' as text,
      date '1970-01-02' as day, timestamptz '1970-01-01 00:00:00.000001+00' as at, [1, null] as list,
      {a: 'x'} as struct, map {'k': 2} as map, {a: 1}::variant as variant, interval 1 day as span, null::text as nothing`);
  const row = arrow.tableFromIPC(arrow.tableToIPC(table)).get(0);
  assert.equal(
    [row.long, String(row.decimal), row.flag, row.text, row.day, [...row.list], row.struct.a, row.map.k],
    [9007199254740993n, '-125', true, 'more than twelve bytes', 86_400_000, [1, null], 'x', 2],
  );
  assert.equal([row.variant, row.span, row.nothing], ['{"a":1}', '1 day', null]);
  assert.is(table.getChild('at').data[0].values[0], 1n);
  assert.is(table.getChild('at').type.timezone, 'UTC');
});

test('many chunks of nested rows survive tables, streams, slices and IPC', async () => {
  const query = sql`
    select i, if(i % 7 = 0, null, repeat('é', i % 30)) as text, i % 3 = 0 as flag, [1, 2, 3] as constant,
      if(i % 5 = 0, null, list_transform(range(i % 9), lambda n: {n: n, s: repeat('x', n * 3)}))[2:] as list,
      if(i % 4 = 0, null, {m: map {i: [i::text, null]}}) as struct, [i, null]::bigint[2] as pair, {a: i}::variant as variant
    from range(9000) t(i) where i % 11 > 0 order by hash(i)`;
  const expected = await db.query(query);
  const table = await db.toArrow(query);
  deepStrictEqual(await read(table), expected);
  deepStrictEqual(await read(db.toArrowBatches(query)), expected);
  deepStrictEqual(await read(arrow.RecordBatchReader.from(arrow.tableToIPC(table))), expected);
  deepStrictEqual((await read(table.slice(2043, 4101))).rows, expected.rows.slice(2043, 4101));
});

test('every DuckDB type has an Arrow form', async () => {
  const table = arrow.tableFromIPC(arrow.tableToIPC(await db.toArrow(sql`from test_all_types()`)));
  for (const { name } of table.schema.fields) {
    assert.equal(
      [0, 1, 2].map((row) => table.getChild(name).isValid(row)),
      [true, true, false],
      name,
    );
  }
});

test('no rows keep their schema', async () => {
  const query = sql`select 1 as a, ['x'] as b, {c: map {1: 2}} as c where false`;
  for (const data of [await db.toArrow(query), db.toArrowBatches(query)])
    assert.equal(await read(data), await db.query(query));
});

test('each Arrow type gets the Delta type that holds it', async () => {
  const from = arrow.vectorFromArray;
  const long = 'more than twelve bytes';
  const cases = [
    [from([255, null], new arrow.Uint8()), 'short', [255, null]],
    [from([65535], new arrow.Uint16()), 'integer', [65535]],
    [from([2 ** 32 - 1], new arrow.Uint32()), 'long', [2n ** 32n - 1n]],
    [from([2n ** 64n - 1n], new arrow.Uint64()), 'decimal(20,0)', ['18446744073709551615']],
    [from([-1.5, Infinity], new arrow.Float16()), 'float', [-1.5, Infinity]],
    [from([long, null, 'a', long]), 'string', [long, null, 'a', long]],
    [
      from([2.5, null, 7, 2.5], new arrow.Dictionary(new arrow.Float64(), new arrow.Int8())),
      'double',
      [2.5, null, 7, 2.5],
    ],
    [from(['', long], new arrow.LargeUtf8()), 'string', ['', long]],
    [from(['a', null, long], new arrow.Utf8View()), 'string', ['a', null, long]],
    [from([Uint8Array.of(1, 2)], new arrow.FixedSizeBinary(2)), 'binary', [Uint8Array.of(1, 2)]],
    [raw(new arrow.DateMillisecond(), BigInt64Array.of(-86_400_000n)), 'date', ['1969-12-31']],
    [raw(new arrow.TimestampSecond('Asia/Tokyo'), BigInt64Array.of(1n)), 'timestamp', ['1970-01-01T00:00:01.000000Z']],
    [raw(new arrow.TimestampNanosecond(), BigInt64Array.of(1000n)), 'timestamp_ntz', ['1970-01-01T00:00:00.000001']],
    [raw(new arrow.Decimal(1, 3, 256), new Uint32Array(8).fill(-1)), 'decimal(3,1)', ['-0.1']],
    [raw(new arrow.TimeMillisecond(), Int32Array.of(36_000_500, 0)), 'string', ['10:00:00.5', '00:00:00']],
    [raw(new arrow.DurationMillisecond(), BigInt64Array.of(90_500n)), 'string', ['PT90.5S']],
    [raw(new arrow.IntervalMonthDayNano(), Int32Array.of(1, 2, 3, 0)), 'string', ['P1M2DT0.000000003S']],
    [from([[1, 2], null], new arrow.FixedSizeList(2, item(new arrow.Int8()))), 'array', [[1, 2], null]],
    [from([[1], []], new arrow.LargeList(item(new arrow.Int8()))), 'array', [[1], []]],
    [from([null], new arrow.Null()), 'void', [null]],
  ];
  for (const [vector, type, values] of cases) {
    const staged = await db.stageArrow(tableOf(vector));
    const { rows } = await db.query(sql`from ${staged.sql}`);
    deepStrictEqual([staged.fields[0].type.type ?? staged.fields[0].type, rows.map((row) => row.v)], [type, values]);
  }
});

test('the members of a null struct are null, whatever Arrow holds under it', async () => {
  const children = arrow.vectorFromArray([1, 2], new arrow.Int32()).data;
  const type = new arrow.Struct([item(new arrow.Int32())]);
  const staged = await db.stageArrow(
    tableOf(raw(type, undefined, { length: 2, children, nullBitmap: Uint8Array.of(2) })),
  );
  assert.equal((await db.query(sql`select v.item from ${staged.sql}`)).rows, [{ item: null }, { item: 2 }]);
});

test('objects from another copy of the library are accepted', async () => {
  const other = createRequire(import.meta.url)('apache-arrow');
  assert.is.not(other.Table, arrow.Table);
  const table = other.tableFromJSON([{ a: 1.5, b: 'x' }]);
  for (const data of [table, table.batches, table.batches[0]])
    assert.equal((await read(data)).rows, [{ a: 1.5, b: 'x' }]);
});

test('what Delta would round or cannot hold is refused', async () => {
  const misfits = [
    raw(new arrow.TimestampNanosecond(), BigInt64Array.of(0n, 1001n)),
    raw(new arrow.DateMillisecond(), BigInt64Array.of(0n, 5n)),
    raw(new arrow.Decimal(0, 2, 128), Uint32Array.of(99, 0, 0, 0, 100, 0, 0, 0)),
    raw(new arrow.Utf8(), Uint8Array.of(97, 0xff), { valueOffsets: Int32Array.of(0, 1, 2) }),
  ];
  for (const vector of misfits) await rejects(db.stageArrow(tableOf(vector)), 'INVALID_VALUE', 'Row 2, column v');
  await rejects(
    db.stageArrow(tableOf(raw(new arrow.Decimal(0, 50, 256), new Uint32Array(8)))),
    'UNSUPPORTED_TYPE',
    'column v',
  );
  const batches = [{ a: 1 }, { b: 1 }].flatMap((row) => arrow.tableFromJSON([row]).batches);
  await rejects(db.stageArrow(batches), 'INVALID_SOURCE', 'After row 1');
});

test.run();
