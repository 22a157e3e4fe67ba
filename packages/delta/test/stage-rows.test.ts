import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rejects } from '../../../test/support/rejects.js';
import { Database, sql } from '../src/index.js';

const db = await Database.shared();
const field = (name, type) => ({ name, type, nullable: true, metadata: {} });
const array = (elementType) => ({ type: 'array', elementType, containsNull: true });
const struct = (members) => ({
  type: 'struct',
  fields: Object.entries(members).map(([name, type]) => field(name, type)),
});
const map = (keyType, valueType) => ({ type: 'map', keyType, valueType, valueContainsNull: true });

async function through(rows, fields?) {
  const staged = await db.stageRows(rows, fields);
  const read = await db.query(sql`from ${staged.sql}`);
  await staged.drop();
  assert.is(staged.rowCount, read.rows.length);
  return read;
}

test('other forms of a value are accepted where they are exact', async () => {
  const cases = [
    ['integer', '12', 12],
    ['integer', -2147483648n, -2147483648],
    ['long', 1739408400000, 1739408400000n],
    ['long', '9223372036854775807', 2n ** 63n - 1n],
    ['decimal(5,2)', 1.2, '1.20'],
    ['decimal(5,2)', '-999.990', '-999.99'],
    ['decimal(38,9)', 1e-9, '0.000000001'],
    ['float', 1.1, Math.fround(1.1)],
    ['double', '-Infinity', -Infinity],
    ['double', 2n ** 60n, 2 ** 60],
    ['string', 44, '44'],
    ['date', new Date('2024-02-29'), '2024-02-29'],
    ['date', '+012345-01-01', '+012345-01-01'],
    ['timestamp', new Date(-1), '1969-12-31T23:59:59.999000Z'],
    ['timestamp', '2024-01-01 05:45:00.000001+05:45', '2024-01-01T00:00:00.000001Z'],
    ['timestamp_ntz', '0001-01-01T00:00', '0001-01-01T00:00:00.000000'],
    ['variant', { a: [1, 1.5, null, 'x', 2n ** 62n] }, { a: [1, 1.5, null, 'x', 2n ** 62n] }],
    [array('variant'), ['1', 1, {}], ['1', 1, {}]],
    [map('integer', 'string'), { 1: 'a' }, new Map([[1, 'a']])],
    [struct({ a: 'byte', b: 'string' }), { A: 1 }, { a: 1, b: null }],
  ];
  for (const [type, given, read] of cases) {
    deepStrictEqual((await through([{ v: given }], [field('v', type)])).rows, [{ v: read }]);
  }
});

test('a value that does not fit is an error that names the row, the column and the value', async () => {
  const cases = [
    ['integer', ['abc', 1.5, 2 ** 32 + 1, '0x10', '1_000', '', true, Number.NaN]],
    ['byte', [128]],
    ['long', [2 ** 53, 2n ** 63n, '1.5']],
    ['decimal(5,2)', [1.239, '1.239', 1000, 0.1 + 0.2]],
    ['float', [16777217, 1e39]],
    ['double', [2n ** 53n + 1n, '9007199254740993', '1e999', 'x']],
    ['boolean', [1, 'true']],
    ['string', ['\ud800', {}]],
    ['binary', ['ab']],
    ['date', ['2023-02-29', '1/2/2020', new Date(1), 20200101]],
    ['timestamp', ['2020-01-01T00:00:00.0000001Z', '2020-01-01T25:00', new Date(Number.NaN), 5]],
    ['timestamp_ntz', ['2020-01-01T00:00+01:00']],
    ['variant', [new Uint8Array(1), 2n ** 70n]],
    [array('integer'), ['12']],
    [struct({ a: 'integer' }), [[1], new Date(0)]],
    [
      map('integer', 'integer'),
      [
        new Map([[null, 1]]),
        new Map([
          [1, 1],
          ['1', 2],
        ]),
      ],
    ],
  ];
  for (const [type, values] of cases) {
    for (const value of values) {
      const error = await rejects(db.stageRows([{ v: null }, { v: value }], [field('v', type)]), 'INVALID_VALUE');
      deepStrictEqual(error.details, { row: 2, column: 'v', value });
    }
  }
  const nested = db.stageRows([{ v: [{ a: 1 }, { a: 'abc' }] }], [field('v', array(struct({ a: 'integer' })))]);
  await rejects(nested, 'INVALID_VALUE', "Row 1, column v[1].a: 'abc' does not fit integer");
  await rejects(db.stageRows([{ id: 1, ID: 2 }]), 'INVALID_VALUE', 'twice');
  await rejects(db.stageRows([Object.create({ id: 1 })], [field('id', 'long')]), 'INVALID_VALUE', 'plain object');
  await rejects(db.stageRows([5]), 'INVALID_VALUE', 'Row 1: 5');
});

test('a column that no row has is left out, and no rows give the declared columns', async () => {
  const fields = [field('a', 'integer'), field('b', 'string')];
  assert.equal((await through([{ a: 1, b: undefined }], fields)).fields, [fields[0]]);
  assert.equal(await through([], fields), { fields, rows: [] });
  await rejects(db.stageRows([]), 'INVALID_SOURCE', 'schema');
});

test('types come from all rows, however late a key or a fraction appears', async () => {
  async function* rows() {
    const reused = { n: 0, s: {}, l: [], m: new Map([['k', { a: 1 }]]), late: null };
    for (let n = 0; n < 21_000; n++) yield Object.assign(reused, { n });
    yield { n: 0.5, s: { x: true }, l: [{ y: 'z' }], m: new Map([['k', { b: 2 }]]), late: new Date(0), last: 1n };
  }
  const read = await through(rows());
  assert.equal(
    read.fields.map(({ type }) => type.type ?? type),
    ['double', 'struct', 'array', 'map', 'timestamp', 'long'],
  );
  deepStrictEqual(read.rows[7], {
    n: 7,
    s: { x: null },
    l: [],
    m: new Map([['k', { a: 1n, b: null }]]),
    late: null,
    last: null,
  });
  deepStrictEqual(read.rows.at(-1), {
    n: 0.5,
    s: { x: true },
    l: [{ y: 'z' }],
    m: new Map([['k', { a: null, b: 2n }]]),
    late: '1970-01-01T00:00:00.000000Z',
    last: 1n,
  });
  await rejects(db.stageRows([{ n: 2n ** 60n + 1n }, { n: 0.5 }]), 'INVALID_VALUE', 'Row 2');
  await rejects(db.stageRows([{ n: 0.5 }, { n: 2n ** 60n + 1n }]), 'INVALID_VALUE', 'Row 2');
});

test('any value of any type comes back as it went in, also by way of Arrow', async () => {
  const instant = fc.tuple(fc.date({ noInvalidDate: true }), fc.integer({ min: 100, max: 999 }));
  const decimal = (digits) =>
    fc.bigInt(1n - 10n ** digits, 10n ** digits - 1n).map((n) => `${n / 10n || 1n}.${(n * n) % 10n}`);
  const leaves = [
    ['boolean', fc.boolean()],
    ['short', fc.integer({ min: -32768, max: 32767 })],
    ['long', fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)],
    ['float', fc.float()],
    ['double', fc.double()],
    ['string', fc.string({ unit: 'binary', maxLength: 20 })],
    ['binary', fc.uint8Array({ maxLength: 80, size: 'max' })],
    ['date', instant.map(([date]) => date.toISOString().split('T')[0])],
    ['timestamp', instant.map(([date, micros]) => date.toISOString().replace('Z', `${micros}Z`))],
    ...[4n, 9n, 18n, 38n].map((digits) => [`decimal(${digits},1)`, decimal(digits)]),
  ];
  const { column } = fc.letrec((tie) => ({
    column: fc.oneof(
      { maxDepth: 3 },
      { weight: 2, arbitrary: fc.constantFrom(...leaves) },
      tie('column').map(([type, value]) => [array(type), fc.array(fc.option(value), { maxLength: 4 })]),
      tie('column').map(([type, value]) => [struct({ a: type }), fc.option(value).map((a) => ({ a }))]),
      tie('column').map(([type, value]) => [
        map('string', type),
        fc.tuple(fc.string(), fc.option(value)).map((pair) => new Map([pair])),
      ]),
    ),
  }));
  const table = column.chain(([type, value]) =>
    fc.tuple(fc.constant(type), fc.array(fc.option(value), { minLength: 1, maxLength: 70, size: 'max' })),
  );
  const property = fc.asyncProperty(table, async ([type, values]) => {
    const expected = { fields: [field('v', type)], rows: values.map((v) => ({ v })) };
    const staged = await db.stageRows(expected.rows, expected.fields);
    const again = await db.stageArrow(await db.toArrow(sql`from ${staged.sql}`));
    for (const kept of [staged, again]) {
      deepStrictEqual(await db.query(sql`from ${kept.sql}`), expected);
      await kept.drop();
    }
  });
  await fc.assert(property, { seed: 7, numRuns: 120 });
});

test.run();
