import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rejects } from '../../../test/support/rejects.js';
import { scratch } from '../../../test/support/scratch.js';
import { Database, sql } from '../src/index.js';

const db = await Database.shared();
const endless = sql`select max(hash(i)) from range(1000000000000) t(i)`;
const tableCount = async () => (await db.query(sql`from duckdb_tables()`)).rows.length;

test('results are exact, and each type has the Delta type that holds it', async () => {
  const cases = [
    ['(-9223372036854775808)::bigint', 'long', -(2n ** 63n)],
    ['-0.05::decimal(4,2)', 'decimal(4,2)', '-0.05'],
    ['-1234567.89::decimal(9,2)', 'decimal(9,2)', '-1234567.89'],
    ["'-99999999999999999.9'::decimal(18,1)", 'decimal(18,1)', '-99999999999999999.9'],
    [`'-${'9'.repeat(28)}.0123456789'::decimal(38,10)`, 'decimal(38,10)', `-${'9'.repeat(28)}.0123456789`],
    ['sum(9223372036854775807) + 1', 'decimal(38,0)', '9223372036854775808'],
    ['18446744073709551615::ubigint', 'decimal(20,0)', '18446744073709551615'],
    ['4294967295::uinteger', 'long', 4294967295n],
    ["'nan'::double", 'double', Number.NaN],
    ["'-inf'::float", 'float', -Infinity],
    ["date '1582-10-10'", 'date', '1582-10-10'],
    ["date '0001-01-01' - 367", 'date', '-000001-12-31'],
    ["date '5877641-06-25'", 'date', '+5877641-06-25'],
    ["date 'infinity'", 'date', 'infinity'],
    ["timestamptz '1969-12-31 23:59:59.999999+00'", 'timestamp', '1969-12-31T23:59:59.999999Z'],
    ["timestamptz '1500-03-01 01:00:00+01'", 'timestamp', '1500-03-01T00:00:00.000000Z'],
    ["timestamp '12345-01-01 00:00:00.0005'", 'timestamp_ntz', '+012345-01-01T00:00:00.000500'],
    ["'2020-01-01 00:00:00.123456789'::timestamp_ns", 'timestamp_ntz', '2020-01-01T00:00:00.123456789'],
    ["'2020-01-01 00:00:01'::timestamp_s", 'timestamp_ntz', '2020-01-01T00:00:01.000000'],
    ["chr(65279) || 'é🏁 and more than twelve bytes'", 'string', '\ufeffé🏁 and more than twelve bytes'],
    ["from_hex('00ff')", 'binary', new Uint8Array([0, 255])],
    ["'b'::enum('a', 'b')", 'string', 'b'],
    ["time '10:00:00.5'", 'string', '10:00:00.5'],
    ['interval 3 day', 'string', '3 days'],
    ["uuid 'ffffffff-0000-0000-0000-000000000001'", 'string', 'ffffffff-0000-0000-0000-000000000001'],
    [
      "{a: [1.5], b: 9007199254740993, c: date '2020-01-02'}::variant",
      'variant',
      { a: [1.5], b: 9007199254740993n, c: '2020-01-02' },
    ],
  ];
  for (const [expression, type, value] of cases) {
    const query = sql`select ${sql.raw(expression)} as v`;
    const { fields, rows } = await db.query(query);
    assert.equal([fields[0].type, rows[0].v], [type, value], expression);
    assert.equal(await db.describe(query), fields);
  }
});

test('nested values keep their nulls at every level', async () => {
  const { rows } = await db.query(sql`
    from (values ([{a: map {1: [null, 'x']}}, {a: null}, null], [1, null]::int[2]), (null, null), ([], [3, 4])) t(v, w)`);
  assert.equal(rows, [
    { v: [{ a: new Map([[1, [null, 'x']]]) }, { a: null }, null], w: [1, null] },
    { v: null, w: null },
    { v: [], w: [3, 4] },
  ]);
});

test('every type that DuckDB has can be read', async () => {
  const { rows } = await db.query(sql`from test_all_types()`);
  assert.not(Object.values(rows[1]).some((value) => value === null || value === undefined));
  assert.ok(Object.values(rows[2]).every((value) => value === null));
});

test('no column is lost to its name', async () => {
  const { rows } = await db.query(sql`select 1 as a, 2 as a, 3 as a_1, {"__proto__": 4} as "__proto__"`);
  assert.is(JSON.stringify(rows), '[{"a":1,"a_2":2,"a_1":3,"__proto__":{"__proto__":4}}]');
  const json = '{"__proto__":1,"a":{"__proto__":{"b":2}}}';
  assert.is(JSON.stringify((await db.query(sql`select ${json}::json::variant as v`)).rows[0].v), json);
  const staged = await db.stageRows(rows);
  assert.equal(Object.keys((await db.query(sql`from ${staged.sql}`)).rows[0]), ['a', 'a_2', 'a_1', '__proto__']);
});

test("the machine's zone and locale change nothing, and the shared database lets the process end", () => {
  const program = `import { Database, sql } from '${new URL('../src/index.ts', import.meta.url)}';
    const { rows } = await (await Database.shared()).query(sql\`
      select timestamp '2020-06-01 00:00:00'::timestamptz as t, year(t) as y\`);
    console.log(rows[0].t, String(rows[0].y));`;
  const temp = scratch();
  const env = { ...process.env, TZ: 'Asia/Kathmandu', LC_ALL: 'th_TH.UTF-8', TMPDIR: temp, TSX_DISABLE_CACHE: '1' };
  const output = execFileSync(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', program], { env });
  assert.is(String(output).trim(), '2020-06-01T00:00:00.000000Z 2020');
  assert.not(readdirSync(temp).some((name) => name.startsWith('podium')));
});

test('a stream gives all rows in order, and may be left early', async () => {
  let next = 0n;
  for await (const row of db.stream(sql`select i, repeat('x', 20) || i as s from range(5000) t(i)`)) {
    assert.equal(row, { i: next, s: `${'x'.repeat(20)}${next++}` });
  }
  assert.is(next, 5000n);
  for await (const row of db.stream(sql`from range(1000000000000)`)) if (row.range === 3000n) break;
  for await (const row of db.stream(sql`pivot (select 'a' as k, 1 as v) on k using max(v)`))
    assert.equal(row, { a: 1 });
});

test('a stream that fails part of the way throws, and never just ends', async () => {
  const failing = sql`select case when i = 300000 then error('bad row') else i end from range(400000) t(i)`;
  for (const stream of [db.stream(failing), db.toArrowBatches(failing)]) {
    await rejects(
      async () => {
        for await (const _ of stream);
      },
      'SQL_FAILED',
      'bad row',
    );
  }
});

test('staged rows are computed once, are seen by calls that overlap, and go when dropped', async () => {
  const before = await tableCount();
  const staged = await db.stage(sql`select random() as r from range(10) -- ten`);
  const reads = await Promise.all(Array.from({ length: 8 }, () => db.query(sql`from ${staged.sql}`)));
  assert.is(staged.rowCount, 10);
  for (const read of reads) assert.equal(read, reads[0]);
  await staged.drop();
  await rejects(db.stageRows([...Array(3000).fill({ a: 1 }), { a: 'x' }]), 'INVALID_VALUE', 'Row 3001');
  assert.is(await tableCount(), before);
});

test('a Parquet file that is replaced, even with the same size and time, is read anew', async () => {
  const path = join(scratch(), 'a.parquet');
  for (const value of [1, 2]) {
    rmSync(path, { force: true });
    await db.run(sql`copy (select ${value} as v) to ${path}`);
    utimesSync(path, 1e9, 1e9);
    assert.equal((await db.query(sql`from read_parquet(${path}) where v = ${value}`)).rows, [{ v: value }]);
  }
});

test('interrupt fails running and waiting calls; close fails later ones too', async () => {
  const own = await Database.open({ threads: 1 });
  const calls = Array.from({ length: 6 }, () => rejects(own.query(endless), 'SQL_FAILED', 'Interrupted'));
  await new Promise((resolve) => setTimeout(resolve, 20));
  own.interrupt();
  await Promise.all(calls);
  assert.equal((await own.query(sql`select 1 as a`)).rows, [{ a: 1 }]);
  const running = own.query(endless).catch((error) => error.code);
  await own.close();
  assert.match(await running, /SQL_FAILED|DATABASE_CLOSED/);
  await rejects(own.query(sql`select 1`), 'DATABASE_CLOSED');
});

test('a small memory limit means fewer threads, unless their number is given', async () => {
  for (const [options, threads] of [
    [{ memoryLimit: '200MB' }, 1n],
    [{ memoryLimit: '200MB', threads: 3 }, 3n],
  ]) {
    await using own = await Database.open(options);
    assert.equal((await own.query(sql`select current_setting('threads') as threads`)).rows, [{ threads }]);
  }
});

test('bad SQL and bad options say what is wrong, and no extension is fetched', async () => {
  await rejects(db.query(sql`select nope`), 'SQL_FAILED', 'nope');
  await rejects(db.parse(sql`select (`), 'SQL_FAILED', 'syntax error');
  await rejects(Database.open({ memoryLimit: 'lots' }), 'INVALID_OPTION', "'lots'", '2GB');
  await rejects(Database.open({ threads: 0 }), 'INVALID_OPTION', 'threads');
  const { rows } = await db.query(sql`select current_setting('autoinstall_known_extensions') as v`);
  assert.equal(rows, [{ v: false }]);
});

test('a parsed statement keeps large integers', async () => {
  assert.match(JSON.stringify(await db.parse(sql`select 9007199254740993`)), '"9007199254740993"');
});

test.run();
