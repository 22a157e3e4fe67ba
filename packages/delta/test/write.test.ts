import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rejects } from '../../../test/support/rejects.js';
import { scratch } from '../../../test/support/scratch.js';
import { DeltaTable, sql } from '../src/index.js';
import {
  actionsOf,
  changesOf,
  columns,
  FEED,
  MAPPED,
  parquetFiles,
  sorted,
  struct,
  tableOf,
  valuesOf,
} from './support/tables.js';

const list = (elementType, containsNull = true) => ({ type: 'array', elementType, containsNull });
const PRIMITIVES = {
  text: ['string', 'é\'"😀'],
  long: ['long', 2n ** 63n - 1n],
  int: ['integer', -(2 ** 31)],
  short: ['short', 32767],
  byte: ['byte', -128],
  float: ['float', 1.5],
  double: ['double', Number.NEGATIVE_INFINITY],
  flag: ['boolean', false],
  bytes: ['binary', new Uint8Array([1, 92, 65])],
  day: ['date', '0001-01-01'],
  at: ['timestamp', '1969-12-31T23:59:59.999999Z'],
  local: ['timestamp_ntz', '2024-03-10T02:30:00.000001'],
  amount: ['decimal(38,10)', '1234567890123456789012345678.0123456789'],
};
const ALL = {
  ...PRIMITIVES,
  'a b.c': [
    struct({ 'x"y': 'long', deep: list(struct({ z: 'date' })) }),
    { 'x"y': 1n, deep: [{ z: '2020-02-29' }, null] },
  ],
  map: [
    { type: 'map', keyType: 'string', valueType: struct({ n: 'integer' }), valueContainsNull: true },
    new Map([['k', { n: 1 }]]),
  ],
};
const pick = (all, value) => Object.fromEntries(Object.entries(all).map(([name, pair]) => [name, value(pair)]));
const [TYPES, ROW, NULLS] = [pick(ALL, ([type]) => type), pick(ALL, ([, value]) => value), pick(ALL, () => null)];

for (const [kind, options] of Object.entries({
  plain: {},
  'mapped by name': { properties: MAPPED },
  'mapped by id': { properties: { 'delta.columnMapping.mode': 'id' } },
  'as partition values': { partitionBy: Object.keys(PRIMITIVES) },
})) {
  test(`every type comes back unchanged, ${kind}`, async () => {
    const table = await tableOf(TYPES, options, [ROW, NULLS]);
    await table.append(await table.toArrow());
    await table.checkpoint();
    assert.equal(sorted(await (await DeltaTable.open(table.location)).toArray()), sorted([ROW, ROW, NULLS, NULLS]));
  });
}

test('a table and its first rows are one commit, with the lowest protocol that serves it', async () => {
  const source = [{ id: 1n, note: null }];
  const table = await DeltaTable.create(join(scratch(), 'a/b'), { source, description: 'Laps', userMetadata: 'run 1' });
  assert.equal([table.version, table.description, await table.toArray()], [0, 'Laps', source]);
  assert.equal(
    table.schema.map((field) => field.type),
    ['long', 'string'],
  );
  assert.is((await table.history())[0].userMetadata, 'run 1');
  await rejects(DeltaTable.create(table.location, { source }), 'TABLE_EXISTS', table.location);
  assert.equal([await DeltaTable.exists(table.location), await DeltaTable.exists(scratch())], [true, false]);

  const protocolOf = async (types, properties) => Object.values((await tableOf(types, { properties })).protocol);
  assert.equal(await protocolOf({ a: 'long' }), [1, 2]);
  assert.equal(await protocolOf({ a: 'long' }, FEED), [1, 4]);
  assert.equal(await protocolOf({ a: 'long' }, MAPPED), [2, 5]);
  assert.equal(await protocolOf({ a: 'timestamp_ntz' }, FEED), [
    3,
    7,
    ['timestampNtz'],
    ['changeDataFeed', 'timestampNtz'],
  ]);
});

test('a table that cannot be made says why, and is not made', async () => {
  const folder = scratch();
  const create = (types, options = {}) => DeltaTable.create(folder, { schema: columns(types), ...options });
  await rejects(create({ a: 'int' }), 'INVALID_SCHEMA', '"int"', 'integer');
  await rejects(create({ a: 'long', A: 'long' }), 'INVALID_SCHEMA', 'twice');
  await rejects(create({ a: 'long' }, { partitionBy: ['b'] }), 'UNKNOWN_COLUMN', 'b');
  await rejects(create({ a: 'long' }, { partitionBy: ['a'] }), 'INVALID_SCHEMA', 'every column');
  await rejects(create({ _change_type: 'long' }, { properties: FEED }), 'INVALID_SCHEMA', '_change_type');
  await rejects(create({ a: 'long' }, { properties: { 'delta.apendOnly': 'true' } }), 'INVALID_PROPERTY', 'apendOnly');
  await rejects(
    create({ a: 'long' }, { properties: { 'delta.appendOnly': 'yes' } }),
    'INVALID_PROPERTY',
    'true or false',
  );
  await rejects(
    create({ a: 'long' }, { properties: { 'delta.feature.rowTracking': 'supported' } }),
    'UNSUPPORTED_FEATURE',
    'rowTracking',
  );
  await rejects(create({ a: 'long' }, { constraints: { c: 'b > 0' } }), 'INVALID_EXPRESSION', 'b > 0');
  await rejects(create({ a: 'long' }, { source: 'select 1' }), 'INVALID_SOURCE');
  await rejects(DeltaTable.create(folder, { schema: [] }), 'INVALID_SCHEMA', 'no columns');
  await rejects(DeltaTable.open(folder), 'TABLE_NOT_FOUND', folder);
});

test('rows come from iterables, Arrow batches, SQL and files', async () => {
  const table = await tableOf({ id: 'long', price: 'decimal(20,2)', code: 'string' });
  const row = (id) => ({ id, price: '123456789012345678.91', code: '007' });
  const folder = scratch({
    'a[1].csv': 'code,id,price\n007,5,123456789012345678.91\n',
    'a1.csv': 'code,id,price\nwrong,0,0\n',
    'b.jsonl': '{"id":6,"price":123456789012345678.91,"code":"007"}\n',
  });
  await table.append(new Set([row(1)]));
  await table.append(
    (async function* () {
      yield row(2);
    })(),
  );
  await table.append((await tableOf({ id: 'long', price: 'string', code: 'string' }, {}, [row(3)])).toArrowBatches());
  await table.append(
    sql`select '007' as CODE, sum(range) + 3 as id, 123456789012345678.91 as price from range(2) -- all`,
  );
  await table.append({ files: [join(folder, 'a[1].csv')] });
  await table.append({ files: [join(folder, 'b.jsonl')] });
  const other = await DeltaTable.create(scratch(), { source: [row(7)] });
  await table.append({ files: (await other.files()).map((file) => join(other.location, file.path)) });
  assert.equal(sorted(await table.toArray()), [1n, 2n, 3n, 4n, 5n, 6n, 7n].map(row));
});

test('a JSON key or a decimal that first appears late in a file is kept', async () => {
  const file = join(scratch({ 'a.jsonl': `${'{"n":1}\n'.repeat(25_000)}{"n":1.5,"late":"x"}\n` }), 'a.jsonl');
  const table = await DeltaTable.create(scratch(), { source: { files: [file] } });
  assert.equal(await table.toArray({ where: 'n > 1' }), [{ n: 1.5, late: 'x' }]);
});

test('a CSV file with short rows is refused, never read as one column or in part', async () => {
  const file = join(scratch({ 'a.csv': `id,name,note\n1,a,x\n${'2,b\n'.repeat(30)}` }), 'a.csv');
  await rejects(DeltaTable.create(scratch(), { source: { files: [file] } }), 'SQL_FAILED', 'a.csv');
});

test('a value that a cast would change is refused, and leaves nothing behind', async () => {
  const table = await tableOf({
    i: 'integer',
    d: 'decimal(5,2)',
    f: 'float',
    day: 'date',
    t: 'timestamp',
    s: 'string',
    l: list('byte'),
    n: list(struct({ at: 'timestamp_ntz' })),
  });
  const misfits = {
    i: ["'1.5'", "'0x10'", "'1_000'", '1.5', '4294967297', 'true'],
    d: ["'1.239'", '1.239', '1000'],
    f: ['16777217', '1e300', "'1e300'"],
    day: ["timestamp '2020-01-01 10:00:00'", "'2020-02-30'", "'2020-01-01 10:00'"],
    t: ["timestamp_ns '2020-01-01 00:00:00.000000001'", "'2020-01-01 00:00:00.0000001'"],
    s: ['1', '[1]'],
    n: ["[{'at': timestamp_ns '2020-01-01 00:00:00.000000001'}]"],
    l: ['[1, 300]', '1'],
  };
  for (const [column, values] of Object.entries(misfits)) {
    for (const value of values) {
      const error = await rejects(
        table.append(sql`select ${sql.raw(value)} as ${sql.id(column)}`),
        'INVALID_VALUE',
        table.location,
      );
      assert.is(error.details.column.split('.')[0], column);
    }
  }
  await rejects(table.append([{ i: 2 ** 32 + 1 }]), 'INVALID_VALUE', '4294967297');
  await rejects(table.append(sql`select if(range = 400000, 0.5, 1) as i from range(400001)`), 'INVALID_VALUE', '0.5');
  assert.equal([(await table.refresh()).version, parquetFiles(table)], [0, []]);
  await table.append(
    sql`select 2.0 as i, '1.230' as d, 0.1::double as f, '2020-02-29' as day, null as t, null as s, [1] as l`,
  );
  assert.equal(await valuesOf(table), [[2, '1.23', Math.fround(0.1), '2020-02-29', null, null, [1], null]]);
});

test('types that Delta lacks are stored as the nearest that holds them', async () => {
  const source = sql`select sum(range) + 9007199254740993 as total, 18446744073709551615::ubigint as big,
    time '10:00:00' as clock, '00000000-0000-0000-0000-000000000001'::uuid as id from range(1)`;
  assert.equal(await valuesOf(await DeltaTable.create(scratch(), { source })), [
    ['9007199254740993', '18446744073709551615', '10:00:00', '00000000-0000-0000-0000-000000000001'],
  ]);
});

test('new columns are refused, merged or made the schema, as asked', async () => {
  const table = await tableOf({ id: 'long' }, {}, [{ id: 1739408400000 }]);
  await rejects(table.append([{ id: 2, name: 'b' }]), 'SCHEMA_MISMATCH', 'name', "schemaMode: 'merge'");
  await table.append([{ ID: 2, name: 'b' }], { schemaMode: 'merge' });
  assert.equal(await valuesOf(table), [
    [2n, 'b'],
    [1739408400000n, null],
  ]);
  await rejects(table.overwrite([{ id: 'x' }]), 'INVALID_VALUE');
  const result = await table.overwrite([{ id: 'x', year: 2024 }], { schemaMode: 'overwrite', partitionBy: ['year'] });
  assert.equal([result.inserted, result.deleted, await table.toArray()], [1, 2, [{ id: 'x', year: 2024n }]]);
  assert.equal(await valuesOf(await table.at({ version: 1 })), [[1739408400000n]]);
  await rejects(table.append([], { schemaMode: 'overwrite' }), 'INVALID_OPTION', 'schemaMode');
});

test('a write of no rows commits only if it has something to say', async () => {
  const table = await tableOf({ id: 'long' });
  for (const write of [
    () => table.append([]),
    () => table.overwrite(sql`select 1 as id where false`),
    () => table.delete(),
  ]) {
    assert.is((await write()).committed, false);
  }
  assert.is((await table.append([], { userMetadata: 'checked' })).version, 1);
  assert.equal(parquetFiles(table), []);
});

test('partition values stay as they are, paths are URL-encoded, and an empty string is NULL', async () => {
  const values = ['%20', 'a/b', 'é', 'NULL', '10:00', 'a b', '..', '*', '__HIVE_DEFAULT_PARTITION__', null, ''];
  const table = await tableOf(
    { id: 'integer', p: 'string' },
    { partitionBy: ['p'] },
    values.map((p, id) => ({ id, p })),
  );
  assert.equal(
    await valuesOf(table),
    values.map((p, id) => [id, p || null]),
  );
  for (const add of actionsOf(table, 'add')) assert.ok(existsSync(join(table.location, decodeURIComponent(add.path))));
  assert.equal(sorted(actionsOf(table, 'add').map((add) => add.partitionValues.p)), sorted(values.slice(0, -1)));
  assert.equal(await valuesOf(table, { where: 'p is null' }), [
    [9, null],
    [10, null],
  ]);
});

test("a table's folder may have any name", async () => {
  for (const name of ['café', 'a b ', "o'{i}%20", '日本']) {
    for (const partitionBy of [[], ['p']]) {
      const table = await DeltaTable.create(join(scratch(), name), {
        source: [{ k: 1n, p: 'a' }],
        partitionBy,
        properties: FEED,
      });
      await table.update({ set: { k: 2 } });
      assert.equal([await valuesOf(table), (await changesOf(table)).length], [[[2n, 'a']], 2], name);
      assert.match(actionsOf(table, 'add')[0].path, /^(p=a\/)?part-[^/]*$/);
    }
  }
});

test('replaceWhere replaces just the matching rows, keeps NULLs, and refuses a row outside it', async () => {
  const rows = [1, 2, null].map((x) => ({ x, v: 'old' }));
  for (const partitionBy of [[], ['x']]) {
    const table = await tableOf({ x: 'integer', v: 'string' }, { partitionBy, properties: FEED }, rows);
    await rejects(
      table.overwrite([{ x: null, v: 'new' }], { replaceWhere: 'x = 2' }),
      'CONSTRAINT_VIOLATED',
      'x = 2',
      'new',
    );
    const { inserted, deleted } = await table.overwrite([{ x: 2, v: 'new' }], { replaceWhere: 'x = 2' });
    assert.equal(
      [inserted, deleted, await valuesOf(table)],
      [
        1,
        1,
        [
          [1, 'old'],
          [2, 'new'],
          [null, 'old'],
        ],
      ],
    );
    assert.equal(await changesOf(table), [
      [2, 'new', 'insert'],
      [2, 'old', 'delete'],
    ]);
  }
});

test('a dynamic overwrite replaces the partitions that it has rows for', async () => {
  const table = await tableOf(
    { p: 'integer', v: 'string' },
    { partitionBy: ['p'] },
    [1, 2, null].map((p) => ({ p, v: 'old' })),
  );
  await table.overwrite(
    [2, 3, null].map((p) => ({ p, v: 'new' })),
    { partitions: 'dynamic' },
  );
  assert.equal(await valuesOf(table), [
    [1, 'old'],
    [2, 'new'],
    [3, 'new'],
    [null, 'new'],
  ]);
  assert.is((await table.overwrite([], { partitions: 'dynamic' })).committed, false);
  await rejects(
    table.overwrite([{ p: 1 }], { partitions: 'dynamic', schemaMode: 'overwrite' }),
    'INVALID_OPTION',
    'partitions',
  );
});

test('JSON is read into the types of a table without passing through doubles', async () => {
  const map = { type: 'map', keyType: 'string', valueType: 'long', valueContainsNull: true };
  const table = await tableOf({ s: struct({ d: 'decimal(38,20)', t: 'string' }), m: map, e: 'string', b: 'boolean' });
  const json = String.raw`[{"s": {"d": 0.12345678901234567891, "t": "2020-01-01 \"1\" \\"}, "m": {"k": 9007199254740993}, "e": "", "b": true, "n": 1.5}]`;
  await table.append({ files: [join(scratch({ 'a.json': json }), 'a.json')] }, { schemaMode: 'merge' });
  assert.equal(await valuesOf(table), [
    [{ d: '0.12345678901234567891', t: '2020-01-01 "1" \\' }, new Map([['k', 9007199254740993n]]), '', true, 1.5],
  ]);
});

test('sorted rows fill files of the target size, most of which a lookup skips', async () => {
  const source = sql`select (range * 7919) % 1000000 as id from range(1000000)`;
  const table = await DeltaTable.create(scratch(), {
    source,
    sortBy: ['id'],
    properties: { 'delta.targetFileSize': '300kb' },
  });
  const [all, wanted] = [await table.files(), await table.files({ where: 'id = 500000' })];
  assert.ok(all.length > 3 && wanted.length <= all.length / 2, `${wanted.length} of ${all.length}`);
});

test.run();
