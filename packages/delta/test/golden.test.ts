import { existsSync, readdirSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { realData, withRealData } from '../../../test/support/real-data.js';
import { rejects } from '../../../test/support/rejects.js';
import { Database, DeltaTable, sql } from '../src/index.js';
import { sorted, valuesOf } from './support/tables.js';

const path = (...names) => realData('data/delta-tables', ...names);
const namesIn = (folder) => (existsSync(path(folder)) ? readdirSync(path(folder)) : []);

const REFUSED = {
  'data-reader-absolute-paths-escaped-chars': ['CORRUPT_LOG', 'no metadata'],
  'deltalog-invalid-protocol-version': ['UNSUPPORTED_FEATURE', 'reader version 99'],
  'deltalog-state-reconstruction-from-checkpoint-missing-metadata': ['CORRUPT_LOG', 'no metadata'],
  'deltalog-state-reconstruction-from-checkpoint-missing-protocol': ['CORRUPT_LOG', 'no protocol'],
  'deltalog-state-reconstruction-without-metadata': ['CORRUPT_LOG', 'no metadata'],
  'deltalog-state-reconstruction-without-protocol': ['CORRUPT_LOG', 'no protocol'],
  'no-delta-log-folder': ['TABLE_NOT_FOUND', '_delta_log'],
  'versions-not-contiguous': ['CORRUPT_LOG', 'not contiguous', '00000000000000000001.json'],
};

let database: Database;
const zone = process.env.TZ;
test.before(async () => {
  process.env.TZ = 'America/Los_Angeles';
  database = await Database.open();
});
test.after(async () => {
  if (zone === undefined) delete process.env.TZ;
  else process.env.TZ = zone;
  await database.close();
});

async function assertRows(table, name) {
  const fix = name === 'data-reader-partition-values';
  const corrected = sql`replace (case when as_timestamp is not null then timestamptz '2021-09-08 11:11:11Z' end as as_timestamp)`;
  const stored = sql`(select * ${fix ? corrected : sql``} from read_parquet(${path('golden', name, 'expected/*.parquet')}))`;
  const values = table.schema.map((field) => sql`${sql.cast(sql.id(field.name), field.type)} as ${sql.id(field.name)}`);
  const expected = sql`(select ${values} from ${stored})`;
  const { sql: actual, release } = await table.relation();
  const { rows } = await database.query(sql`
    select (select count(*) from ${expected}) as total, (select count(*) from ${actual}) as found,
      (select count(*) from (from ${expected} except all from ${actual})) as missing`);
  release();
  assert.equal([rows[0].found, rows[0].missing, BigInt(await table.count())], [rows[0].total, 0n, rows[0].total]);
  if (rows[0].total < 1000n) assert.equal(sorted(await table.toArray()), sorted((await database.query(expected)).rows));
}

withRealData(test, 'the test tables of the Delta project are present', () => assert.ok(namesIn('golden').length > 60));

for (const name of namesIn('golden')) {
  test(`golden table ${name}`, async () => {
    const opening = DeltaTable.open(path('golden', name, 'delta'), { database });
    if (REFUSED[name]) return void (await rejects(opening, ...REFUSED[name]));
    const table = await opening;
    if (existsSync(path('golden', name, 'expected'))) return assertRows(table, name);
    const files = (await table.files()).map((file) => file.path);
    assert.is(new Set(files).size, files.length);
    if (name.startsWith('canonicalized-paths')) assert.equal(files, []);
    else if (files.length > 0 && files.every((file) => existsSync(`${table.location}/${file}`))) {
      assert.is((await table.toArray()).length, await table.count());
    }
  });
}

// Version, files and rows as delta-rs 1.7 reads them.
const LOGS = {
  'compacted-log-files-table': [25, 2, 5],
  'timestamp-partitioned-table': [0, 1, 1],
  'unshredded-variant': [2, 4, 102],
  'v2-checkpoints-json-with-sidecars': [6, 101, 1233],
  'v2-checkpoints-parquet-with-last-checkpoint': [0, 2, 10],
  'v2-classic-checkpoint-parquet': [1, 4, 20],
};
withRealData(test, 'logs with V2 checkpoints, sidecars and compacted files', async () => {
  for (const [name, expected] of Object.entries(LOGS)) {
    const table = await DeltaTable.open(path('logs', name), { database });
    assert.equal([table.version, (await table.files()).length, (await table.toArray()).length], expected, name);
  }
});

withRealData(test, 'variants that Spark stored as plain structs are decoded, at every depth', async () => {
  const table = await DeltaTable.open(path('logs/unshredded-variant'), { database });
  const [row] = await table.toArray({ where: 'id = 7' });
  const found = [
    row.v,
    row.array_of_variants[0],
    row.struct_of_variants.v,
    row.map_of_variants.get('7'),
    row.array_of_struct_of_variants[0].v,
    row.struct_of_array_of_variants.v[1],
  ];
  assert.equal([found, row.array_of_variants[1]], [Array(6).fill({ key: 7 }), null]);
});

// Changes by version and type as delta-rs 1.7 reads them.
const UPDATES =
  '0 insert 10, 1 update_postimage 3, 1 update_preimage 3, 2 update_postimage 3, 2 update_preimage 3, 3 delete 1';
const FEEDS = {
  'cdf-table': UPDATES,
  'cdf-table-data-change': '0 insert 10',
  'cdf-table-delete-unconditional': '0 insert 10, 1 delete 10',
  'cdf-table-non-partitioned': `${UPDATES}, 4 insert 2`,
  'cdf-table-partitioned': '0 insert 6, 1 delete 1, 1 update_postimage 1, 1 update_preimage 1, 2 delete 3',
  'cdf-table-simple': '0 insert 10, 1 delete 10, 2 insert 5',
  'cdf-table-update-ops': '0 insert 10, 1 update_pre 5, 2 update_post 5',
  'cdf-table-with-dv':
    '0 insert 10, 1 delete 2, 2 insert 2, 3 delete 4, 4 insert 2, 5 delete 1, 5 insert 2, 6 insert 1',
};
withRealData(test, 'change feeds of other writers', async () => {
  for (const [name, expected] of Object.entries(FEEDS)) {
    const table = await DeltaTable.open(path('change-feed', name), { database });
    const changes = await table.changes({ from: 0 }).relation();
    const { rows } = await database.query(
      sql`select _commit_version, _change_type, count(*) from ${changes.sql} group by all order by all`,
    );
    assert.is(rows.map((row) => Object.values(row).join(' ')).join(', '), expected, name);
  }
});

withRealData(
  test,
  'a feed with mapped columns, turned on after the first version, leads from that to the last',
  async () => {
    const table = await DeltaTable.open(path('change-feed/cdf-column-mapping-name-mode'), { database });
    await rejects(table.changes({ from: 0 }).toArray(), 'CHANGES_UNAVAILABLE', 'version 0', 'enableChangeDataFeed');
    const changes = await valuesOf(table.changes({ from: 1 }));
    const rowsOf = (types) => changes.filter((row) => types.test(row.at(-3))).map((row) => row.slice(0, -3));
    assert.equal(
      sorted([...(await valuesOf(await table.at({ version: 0 }))), ...rowsOf(/insert|post/)]),
      sorted([...(await valuesOf(table)), ...rowsOf(/delete|pre/)]),
    );
  },
);

test.run();
