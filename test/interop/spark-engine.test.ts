import { readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { CHANGE, type EngineSession, field, raise, sql } from '../../packages/core/src/index.js';
import { Database, DeltaTable, openStorage } from '../../packages/delta/src/index.js';
import { sparkEngine } from '../../packages/spark/src/index.js';
import { rejects } from '../support/rejects.js';
import { scratch } from '../support/scratch.js';
import { startSparkConnect } from './peers/spark-connect.js';

const TOKEN = 'dummy-t0ken';
const ODD_FOLDER = "a b%20+[1]{x}é'";
const database = await Database.shared();
const server = await startSparkConnect({
  'spark.connect.authenticate.token': TOKEN,
  // Defaults that the engine has to override.
  'spark.sql.session.timeZone': 'Asia/Tokyo',
  'spark.sql.ansi.enabled': 'false',
});
const engine = sparkEngine(`${server.url}/;token=${TOKEN}`);
let session: EngineSession;

test.before.each(async () => {
  session = await engine.openSession();
});
test.after.each(() => session.close());
test.after(async () => {
  await engine.close();
  await server.stop();
});

const all = (relation, order = sql`1`) => session.rows(sql`select * from ${relation} r order by ${order}`);
const valuesOf = (rows) => rows.map(Object.values);

test('values and types come back as they do from DuckDB', async () => {
  const values = [
    ...["it's", 'a\\', "\\'", '\\N\\u0041%_', '\0\r\n\t', '😀"`', '', '-- /*', '$'.concat('{env:HOME}')],
    ...[-1, 2n ** 63n - 1n, -(2n ** 63n), 1.25, 1e21, Number.NaN, -Infinity, true, null],
    new Date('1850-06-01T23:59:59.999Z'),
    new Uint8Array([0, 39, 255]),
    sql.cast('-12345678901234567890.123456789012345678', 'decimal(38,18)'),
    sql.cast('1500-02-28', 'date'),
    sql.cast('1969-12-31 23:59:59.999999', 'timestamp'),
    sql.cast('2024-03-02 15:00:00.000001', 'timestamp_ntz'),
    ...['byte', 'short', 'float'].map((type) => sql.cast(7, type)),
    sql.cast(null, { type: 'struct', fields: [field('a `b', 'long')] }),
    sql.perEngine({ duckdb: sql`[1, null]`, spark: sql`array(1, null)` }),
    sql.perEngine({ duckdb: sql`map {'k': {a: 1.5}}`, spark: sql`map('k', named_struct('a', 1.5))` }),
  ];
  const query = sql`select ${values.map((value, index) => sql`${value} as ${sql.id(`c\`"${index}`)}`)}`;
  const expected = await database.query(query);
  assert.equal(await session.rows(query), expected.rows);
  assert.equal(await session.describe(query), expected.fields);
  assert.equal(await session.rows(sql`select "a" from (select 5 as a) t`), [{ a: 5 }]);
  assert.equal(await session.rows(sql`select 1 as a where false`), []);
});

test('a result of many batches keeps its order', async () => {
  const rows = await session.rows(sql`select id from range(0, 25000, 1, 3)`);
  assert.is(rows.length, 25000);
  assert.ok(rows.every(({ id }, index) => id === BigInt(index)));
});

test('Spark and DeltaTable take turns writing one table', async () => {
  const storage = await openStorage(join(scratch(), ODD_FOLDER));
  const fields = [field('k', 'integer', "the key's \\ comment"), field('part', 'string'), field('v', 'string')];
  const write = (table, more) => session.write({ storage, table }, { fields, sortBy: ['k'], note: more.mode, ...more });

  const rows = sql`select * from values (1, 'a/b', 'one'), (2, null, 'two'), (null, 'a/b', 'none') t(k, part, v)`;
  const created = await write(undefined, { mode: 'replace', rows, partitionBy: ['part'], description: "it's a table" });
  assert.equal([created.rowCount, created.table.version, created.table.description], [3, 0, "it's a table"]);
  assert.equal([created.table.schema, created.table.partitionBy], [fields, ['part']]);
  assert.equal(created.table.properties, { 'delta.enableChangeDataFeed': 'true' });
  const log = readFileSync(join(storage.location, '_delta_log', `${'0'.repeat(20)}.json`), 'utf8');
  assert.match(log, '{"protocol":{"minReaderVersion":1,"minWriterVersion":4}}');

  const ours = await DeltaTable.open(storage);
  await ours.update({ set: { v: sql`'ours'` }, where: sql`k = 2` });
  const changes = sql`
    select * from values (null, 'a/b', 'null key', 'update'), (1, 'a/b', null, 'delete'), (3, 'c', 'three', 'insert')
    t(k, part, v, ${sql.id(CHANGE)})`;
  const merged = await write(ours, { mode: 'merge', rows: changes, key: ['k'], where: sql`k is null or k <> 2` });
  assert.equal([merged.rowCount, merged.table.version], [3, 2]);
  const expected = [
    [2, null, 'ours'],
    [3, 'c', 'three'],
    [null, 'a/b', 'null key'],
  ];
  assert.equal(valuesOf(await merged.table.toArray()).sort(), expected.toSorted());
  assert.equal(valuesOf(await all(await session.scan(created.table, sql`k = 2`))), [[2, null, 'two']]);
  const feed = (events) => events.map((row) => `${row._change_type} ${row.k} ${row.v}`).sort();
  const events = feed(await all(await session.changes(merged.table, 1)));
  assert.is(events.length, 6);
  assert.equal(events, feed(await merged.table.changes({ from: 1 }).toArray()));

  const wider = [field('extra', 'long'), field('k', 'integer')];
  const appended = await write(merged.table, { mode: 'append', fields: wider, rows: sql`select 9L extra, 4 k` });
  assert.equal(await appended.table.toArray({ where: sql`k = 4` }), [{ k: 4, part: null, v: null, extra: 9n }]);
  const empty = await write(appended.table, { mode: 'append', rows: sql`${rows} where false`, note: 'no rows' });
  assert.equal([appended.rowCount, empty.rowCount, empty.table.version], [1, 0, 4]);

  const compacted = await session.compact(empty.table, { smallerThan: 2 ** 20, sortBy: ['k'] });
  assert.equal([(await compacted.files()).length, Number(await compacted.count())], [3, 4]);
  const replaced = await write(compacted, { mode: 'replace', rows: sql`${rows} where false`, partitionBy: [] });
  assert.equal([replaced.table.schema, replaced.table.partitionBy, await replaced.table.toArray()], [fields, [], []]);
  const notes = (await replaced.table.history()).map(({ userMetadata }) => userMetadata ?? null).reverse();
  assert.equal(notes, ['replace', null, 'merge', 'append', 'no rows', null, 'replace']);
});

test('a table made again in the same folder is not read from what Spark remembers of the old one', async () => {
  const location = scratch();
  for (const word of ['old', 'new']) {
    rmSync(location, { recursive: true });
    const table = await DeltaTable.create(location, { source: [{ word }] });
    assert.equal(await all(await session.scan(table)), [{ word }]);
  }
});

test("Spark reads a table whose checkpoint replaced Spark's own", async () => {
  const storage = await openStorage(scratch());
  const properties = { 'delta.checkpointInterval': '1' };
  const table = await DeltaTable.create(storage, { source: sql`select 1 as a`, properties });
  const append = { mode: 'append', rows: sql`select 2 as a`, fields: table.schema, sortBy: [], note: 'n' };
  await session.write({ storage, table }, append);
  await table.append(sql`select 3 as a`);
  // By another path, so that Spark opens the table afresh.
  const link = join(scratch(), 'link');
  symlinkSync(storage.location, link);
  assert.equal(valuesOf(await all(await session.scan(await DeltaTable.open(link)))), [[1], [2], [3]]);
});

test('staged rows are computed once', async () => {
  const staged = await session.stage(sql`select uuid() as id from range(5)`);
  assert.is(staged.rowCount, 5);
  assert.is((await session.rows(sql`select a.id from ${staged.sql} a join ${staged.sql} b on a.id = b.id`)).length, 5);
});

test('CSV fields arrive as written, numbered by file', async () => {
  const text = '\ufeffa;b\r\n"x\r\ny;\rz";"q""\\"\r\n \\N ;\r\na;b\r\n#;""';
  const folder = scratch({ [`${ODD_FOLDER}/1.csv`]: text, '2.csv': 'a;b\r\n1;2\r\n', '_3.csv': 'a;b\r\n1;2\r\n' });
  const read = (...files) =>
    session.readRaw({
      format: 'csv',
      files: files.map(([name, rows], id) => ({ path: join(folder, name), id, rows })),
      ...{ width: 2, delimiter: ';', lineEnd: '\r\n', header: true, longestLine: 20 },
    });
  assert.equal(valuesOf(await all(await read([`${ODD_FOLDER}/1.csv`, 4], ['2.csv', 1]), sql`1, 2`)), [
    [0, 1n, 'x\r\ny;\rz', 'q"\\'],
    [0, 2n, ' \\N ', ''],
    [0, 3n, 'a', 'b'],
    [0, 4n, '#', ''],
    [1, 1n, '1', '2'],
  ]);
  await rejects(read(['2.csv', 1], ['_3.csv', 1]), 'UNREADABLE_FILE', '1 of the 2 records', '_3.csv');
  await rejects(read(['missing.csv', 1]), 'SPARK_CANNOT_REACH_LAKE', 'missing.csv');
});

test('Parquet rows keep their numbers when Spark splits the file', async () => {
  const path = join(scratch(), 'rows.parquet');
  await database.run(sql`
    copy (select range + 1 as n, {a: [1, null], b: null::int} as nested, encode(repeat('x', 60)) as bytes from range(9000))
    to ${path} (row_group_size 2048)`);
  const splitting = sparkEngine(`${server.url}/;token=${TOKEN}`, {
    settings: { 'spark.sql.files.maxPartitionBytes': '9000' },
  });
  const other = await splitting.openSession();
  const files = [{ path, id: 7, rows: 9000 }];
  const raw = await other.readRaw({ format: 'parquet', files, columns: ['n', 'nested', 'bytes'] });
  const [{ tasks, ...summary }] = await other.rows(sql`
    select count(distinct task) tasks, count_if(c0 = string(_row) and _file = 7) right, min(c1) nested, min(c2) bytes
    from (select *, spark_partition_id() as task from ${raw} r)`);
  await splitting.close();
  assert.ok(tasks > 1);
  assert.equal(summary, { right: 9000n, nested: '{"a":[1,null],"b":null}', bytes: btoa('x'.repeat(60)) });
});

test('errors give the cause, without a plan or a stack', async () => {
  const path = join(scratch({ 'rows.jsonl': '{"_file":1,"_row":1,"c0":"a"}\n{"_file":' }), 'rows.jsonl');
  const torn = await session.readRaw({ format: 'records', path, width: 1, longestLine: 40 });
  for (const [query, ...patterns] of [
    [sql`selec 1`, 'PARSE_SYNTAX_ERROR'],
    [sql`select nme from (select 1 as name) t`, '`nme`', 'Did you mean'],
    [sql`select cast(id || 'x' as int) from range(1)`, "'0x'"],
    [sql`select ${raise('Two rows have one key')}`, 'Two rows have one key'],
    [sql`select * from ${torn} r`, 'rows.jsonl', 'Caused by'],
  ]) {
    const error = await rejects(session.rows(query), 'SQL_FAILED', ...patterns);
    assert.not.match(error.message, /\tat |Project \[|SQLSTATE/);
  }
});

test('a write that lands where the client cannot see it is an error', async () => {
  const [here, there] = [scratch(), scratch()];
  const astray = sparkEngine(`${server.url}/;token=${TOKEN}`, { mounts: { [here]: `file:${there}` } });
  const write = { mode: 'append', rows: sql`select 1 as a`, fields: [field('a', 'integer')], sortBy: [], note: 'n' };
  const writing = (await astray.openSession()).write({ storage: await openStorage(here), table: undefined }, write);
  await rejects(writing, 'SPARK_CANNOT_REACH_LAKE', here, there);
  await astray.close();
});

test('a wrong or missing token is refused', async () => {
  for (const [parameters, advice] of [
    ['', 'Add /;token='],
    ['/;token=wrong', 'Check the token'],
  ]) {
    const stranger = sparkEngine(server.url + parameters);
    await rejects(stranger.openSession(), 'SPARK_ACCESS_DENIED', advice);
    await stranger.close();
  }
});

test('a server without Delta is told apart from wrong SQL', async () => {
  const plain = await startSparkConnect({ 'spark.sql.extensions': '', 'spark.sql.catalog.spark_catalog': 'builtin' });
  const other = sparkEngine(plain.url);
  try {
    const bare = await other.openSession();
    const table = await DeltaTable.create(scratch(), { source: sql`select 1 as a` });
    const write = { mode: 'append', rows: sql`select 2 as a`, fields: table.schema, sortBy: [], note: 'n' };
    await rejects(bare.scan(table), 'SPARK_WITHOUT_DELTA', 'DeltaSparkSessionExtension');
    await rejects(bare.write({ storage: await openStorage(scratch()) }, write), 'SPARK_WITHOUT_DELTA');
  } finally {
    await other.close();
    await plain.stop();
  }
});

test('cancel frees the cluster', async () => {
  // Days of work on every core: the query after it gets its turn only if the tasks are really stopped.
  const endless = rejects(session.rows(sql`select max(hash(id)) from range(0, 1000000000000000, 1, 8)`), 'CANCELLED');
  await sleep(1500);
  await engine.cancel();
  await endless;
  const next = await engine.openSession();
  const answer = next.rows(sql`select count(*) as n from range(3)`);
  assert.equal(await Promise.race([answer, sleep(60_000, 'still busy', { ref: false })]), [{ n: 3n }]);
  await next.close();
});

test.run();
