import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rejects } from '../../../test/support/rejects.js';
import { scratch } from '../../../test/support/scratch.js';
import { DeltaTable, sql } from '../src/index.js';
import {
  actionsOf,
  changesOf,
  commitByHand,
  FEED,
  ids,
  idsOf,
  MAPPED,
  struct,
  tableOf,
  valuesOf,
} from './support/tables.js';

test('NOT NULL holds at every depth, for every kind of write', async () => {
  const car = { type: 'struct', fields: [{ name: 'make', type: 'string', nullable: false }] };
  const schema = [
    { name: 'id', type: 'integer', nullable: false },
    { name: 'cars', type: { type: 'array', elementType: car, containsNull: false } },
  ];
  const table = await DeltaTable.create(scratch(), {
    schema,
    source: [
      { id: 1, cars: null },
      { id: 2, cars: [] },
    ],
  });
  await rejects(table.append([{ cars: [] }]), 'CONSTRAINT_VIOLATED', 'column id is NOT NULL');
  await rejects(table.append([{ id: 3, cars: [null] }]), 'CONSTRAINT_VIOLATED', 'cars.element is', '"id":3');
  await rejects(table.overwrite([{ id: 3, cars: [{ make: null }] }]), 'CONSTRAINT_VIOLATED', 'cars.element.make');
  await rejects(table.update({ set: { id: null } }), 'CONSTRAINT_VIOLATED', 'id');
  await rejects(
    table
      .merge(ids(null), { on: ['id'] })
      .whenNotMatchedInsertAll()
      .execute(),
    'CONSTRAINT_VIOLATED',
    'id',
  );
  await table.append(sql`select id from (values (null), (3)) as t(id) join range(5) on range = id`);
  assert.equal([table.version, await idsOf(table)], [1, [1, 2, 3]]);
});

test('a CHECK constraint is tried on existing rows, binds new ones, and is written in Spark SQL', async () => {
  const table = await tableOf({ 'lap time': 'integer', name: 'string' }, {}, [{ 'lap time': 5, name: 'a' }]);
  await rejects(table.addConstraint('slow', '`lap time` > 9'), 'CONSTRAINT_VIOLATED', 'slow', '"lap time":5');
  await rejects(table.addConstraint('typo', 'laptime > 9'), 'INVALID_EXPRESSION', 'laptime');
  await table.addConstraint('Sane', '`lap time` > 0L and name <> "it\\\'s"');
  assert.is(table.protocol.minWriterVersion, 3);
  await rejects(table.addConstraint('sane', 'true'), 'INVALID_CONSTRAINT', 'already');
  for (const row of [
    [0, 'b'],
    [null, 'b'],
    [1, "it's"],
  ]) {
    const error = await rejects(table.append([{ 'lap time': row[0], name: row[1] }]), 'CONSTRAINT_VIOLATED');
    assert.is(error.details.constraint, 'sane');
  }
  await table.dropConstraint('sane');
  assert.is((await table.append([{ 'lap time': 0 }])).inserted, 1);
});

test("another writer's invariants and defaults are honoured", async () => {
  const invariant = JSON.stringify({ expression: { expression: 'id > 3' } });
  const schema = [
    { name: 'id', type: 'integer', metadata: { 'delta.invariants': invariant } },
    { name: 'state', type: 'string', metadata: { CURRENT_DEFAULT: "'new'" } },
  ];
  const table = await DeltaTable.create(scratch(), { schema, source: ids(4) });
  await rejects(table.append(ids(3)), 'CONSTRAINT_VIOLATED', 'id > 3');
  assert.equal(await valuesOf(table), [[4, 'new']]);
});

test('generated columns are computed, checked, and kept up by updates', async () => {
  const schema = [
    { name: 'at', type: 'timestamp' },
    { name: 'day', type: 'date', generatedAs: 'CAST(`at` AS DATE)' },
  ];
  const source = [{ at: '2024-03-02T23:30:00Z' }];
  const table = await DeltaTable.create(scratch(), { schema, source, partitionBy: ['day'], properties: FEED });
  await rejects(table.append([{ ...source[0], day: '2024-03-03' }]), 'CONSTRAINT_VIOLATED', 'generated column day');
  await table.update({ set: { at: '"at" + interval 1 hour' } });
  assert.equal(await valuesOf(table), [['2024-03-03T00:30:00.000000Z', '2024-03-03']]);
  assert.equal(
    (await changesOf(table)).map((change) => change[1]),
    ['2024-03-02', '2024-03-03'],
  );
});

test('an append-only table takes appends and inserts, and nothing else', async () => {
  const table = await tableOf({ id: 'integer' }, { properties: { 'delta.appendOnly': 'true' } }, ids(1, 2));
  await table
    .merge(ids(2, 3), { on: ['id'] })
    .whenNotMatchedInsertAll()
    .execute();
  await rejects(table.delete({ where: 'id = 1' }), 'APPEND_ONLY', 'delta.appendOnly');
  await rejects(table.update({ set: { id: 0 } }), 'APPEND_ONLY');
  await rejects(table.overwrite([]), 'APPEND_ONLY');
  await table.setProperties({ 'delta.appendOnly': null });
  assert.is((await table.delete()).deleted, 3);
});

test('columns are renamed and dropped without a rewrite, and a dropped one never comes back', async () => {
  const types = { id: 'integer', p: 'string', secret: 'string', car: struct({ make: 'string', year: 'integer' }) };
  const row = { id: 1, p: 'x', secret: 's', car: { make: 'Lotus', year: 1967 } };
  const table = await tableOf(types, { partitionBy: ['p'], properties: FEED }, [row]);
  await rejects(table.renameColumn('id', 'key'), 'COLUMN_MAPPING_REQUIRED', 'delta.columnMapping.mode');
  await table.setProperties(MAPPED);
  await table.addConstraint('positive', 'id > 0');
  await rejects(table.renameColumn('id', 'key'), 'INVALID_EXPRESSION', 'positive');
  await rejects(table.renameColumn('secret', 'P'), 'INVALID_SCHEMA', 'twice');
  await rejects(table.dropColumn('p'), 'INVALID_SCHEMA', 'partitioned');
  await table.renameColumn('p', 'part');
  await table.renameColumn('car.make', 'maker');
  await table.dropColumn('car.year');
  await table.dropColumn('secret');
  await table.addColumns([{ name: 'secret', type: 'integer' }]);
  await table.append([{ id: 2, part: 'y', secret: 5 }]);
  const first = { id: 1, part: 'x', car: { maker: 'Lotus' }, secret: null };
  assert.equal(await table.toArray({ where: "part = 'x' and secret is null" }), [first]);
  assert.equal(await (await table.at({ version: 1 })).toArray(), [row]);
  assert.equal(await idsOf(table.changes({ from: 0 })), [1, 2]);
  await rejects(table.setProperties({ 'delta.columnMapping.mode': 'none' }), 'INVALID_PROPERTY', 'from name to none');
});

test('the only member of a struct that an old file has is not dropped until that file is rewritten', async () => {
  const table = await tableOf({ id: 'integer', car: struct({ make: 'string' }) }, { properties: MAPPED }, [
    { id: 1, car: { make: 'a' } },
    { id: 2 },
  ]);
  await table.append([{ id: 3, car: { year: 1967 } }], { schemaMode: 'merge' });
  await rejects(table.dropColumn('car.make'), 'INVALID_SCHEMA', 'Rewrite');
  await table.update({ set: { id: 'id' } });
  await table.dropColumn('car.make');
  assert.equal(await valuesOf(table), [
    [1, { year: null }],
    [2, null],
    [3, { year: 1967n }],
  ]);
});

test('types widen without a rewrite, when the table allows it', async () => {
  const row = { id: 1, f: Math.fround(0.1), d: '1.5', day: '2020-01-01' };
  const table = await tableOf({ id: 'byte', f: 'float', d: 'decimal(3,1)', day: 'date' }, { partitionBy: ['day'] }, [
    row,
  ]);
  await rejects(table.alterColumn('id', { type: 'long' }), 'INVALID_SCHEMA', 'delta.enableTypeWidening');
  await table.setProperties({ 'delta.enableTypeWidening': 'true' });
  await rejects(table.alterColumn('d', { type: 'decimal(3,2)' }), 'INVALID_SCHEMA', 'not a widening');
  await table.alterColumn('f', { type: 'double' });
  await table.alterColumn('d', { type: 'decimal(20,3)' });
  await table.alterColumn('day', { type: 'timestamp_ntz' });
  await table.append(sql`select ${2n ** 40n} as id`, { schemaMode: 'merge' });
  assert.equal(table.schema[0].metadata['delta.typeChanges'], [{ fromType: 'byte', toType: 'long' }]);
  assert.equal(await valuesOf(table, { where: 'f > 0.1 and id < 1000' }), [
    [1n, row.f, '1.500', '2020-01-01T00:00:00.000000'],
  ]);
  assert.equal(await idsOf(table, 'd > 1.499 and d < 1.501'), [1n]);
  assert.equal(await idsOf(table), [1n, 2n ** 40n]);
});

test('comments, nullability and properties change, and an unchanged one commits nothing', async () => {
  const table = await tableOf({ id: 'integer', n: 'integer' }, {}, ids(1));
  await table.alterColumn('id', { comment: 'The key', nullable: false });
  await rejects(table.alterColumn('n', { nullable: false }), 'CONSTRAINT_VIOLATED', 'column n');
  await rejects(table.addColumns([{ name: 'm', type: 'long', nullable: false }]), 'INVALID_SCHEMA', 'existing rows');
  await table.setDescription('Laps');
  await table.setProperties({ owner: 'team' });
  const reopened = await DeltaTable.open(table.location);
  assert.equal(reopened.schema[0], { name: 'id', type: 'integer', nullable: false, metadata: { comment: 'The key' } });
  assert.equal([reopened.description, reopened.properties], ['Laps', { owner: 'team' }]);
  assert.is((await reopened.setProperties({ owner: 'team' })).committed, false);
});

test('a feature that we lack is refused by name: for reading, or only for writing', async () => {
  const table = await tableOf({ id: 'integer' }, {}, ids(1));
  await commitByHand(table, {
    protocol: { minReaderVersion: 1, minWriterVersion: 7, writerFeatures: ['rowTracking'] },
  });
  assert.equal(await idsOf(table), [1]);
  await rejects(table.append(ids(2)), 'UNSUPPORTED_FEATURE', 'cannot be written', 'rowTracking');
  await rejects(table.checkpoint(), 'UNSUPPORTED_FEATURE', 'rowTracking');
  const features = ['catalogManaged'];
  const protocol = { minReaderVersion: 3, minWriterVersion: 7, readerFeatures: features, writerFeatures: features };
  await rejects(commitByHand(table, { protocol }), 'UNSUPPORTED_FEATURE', 'cannot be read', 'catalogManaged');

  const narrowed = await tableOf({ id: 'integer' });
  const metadata = { 'delta.typeChanges': [{ fromType: 'long', toType: 'integer' }] };
  const schemaString = JSON.stringify({ type: 'struct', fields: [{ ...narrowed.schema[0], metadata }] });
  const metaData = { ...actionsOf(narrowed, 'metaData')[0], schemaString };
  await rejects(commitByHand(narrowed, { metaData }), 'UNSUPPORTED_FEATURE', 'from long to integer');
});

test.run();
