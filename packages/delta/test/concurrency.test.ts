import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rejects } from '../../../test/support/rejects.js';
import { scratch } from '../../../test/support/scratch.js';
import { DeltaTable, openStorage, PodiumError } from '../src/index.js';
import { actionsOf, ids, idsOf, parquetFiles, tableOf, VECTORS, valuesOf } from './support/tables.js';

/** Another handle on the table, whose first commit is carried out by `first`. */
async function intercepted(table, first) {
  const storage = await openStorage(table.location);
  const put = storage.putIfAbsent.bind(storage);
  storage.putIfAbsent = (path, bytes) => {
    storage.putIfAbsent = put;
    return first(() => put(path, bytes));
  };
  return DeltaTable.open(storage);
}

/** A handle whose first commit is overtaken by `rival`. */
const overtaken = (table, rival) => intercepted(table, (put) => rival().then(put));

const upsert = (table, rows, options?) =>
  table
    .merge(rows, { on: ['id'] })
    .whenMatchedUpdateAll()
    .whenNotMatchedInsertAll()
    .execute(options);

test('a writer whose reply is lost recognises its own commit', async () => {
  const lost = new PodiumError('WRITE_OUTCOME_UNKNOWN', 'The connection broke.');
  const table = await tableOf({ id: 'integer' });
  await (await intercepted(table, (put) => put().then(put))).append(ids(1));
  await (await intercepted(table, (put) => put().then(() => Promise.reject(lost)))).append(ids(2));
  assert.equal([(await table.refresh()).version, await idsOf(table)], [2, [1, 2]]);

  let late = () => {};
  const unlucky = await intercepted(table, (put) => {
    late = put;
    throw lost;
  });
  await rejects(unlucky.append(ids(3)), 'WRITE_OUTCOME_UNKNOWN');
  await late();
  assert.equal(await idsOf(await table.refresh()), [1, 2, 3]);
});

test('an application version is written once, also when the two attempts race', async () => {
  const table = await tableOf({ id: 'integer' });
  const once = (version) => ({ transaction: { appId: 'loader', version } });
  const loser = await overtaken(table, () => table.append(ids(1), once(7)));
  assert.is((await loser.append(ids(1), once(7))).committed, false);
  assert.is((await table.append(ids(1), once(6))).committed, false);
  assert.is((await table.append(ids(2), once(8))).committed, true);
  assert.equal([await idsOf(table), table.transactionVersion('loader'), parquetFiles(table).length], [[1, 2], 8, 2]);
});

for (const properties of [{}, VECTORS]) {
  test(`two deletes from one file both happen, or one is told of the conflict ${JSON.stringify(properties)}`, async () => {
    const table = await tableOf({ id: 'integer' }, { properties }, ids(1, 2, 3, 4, 5));
    await (await overtaken(table, () => table.delete({ where: 'id = 1' }))).delete({ where: 'id = 2' });
    const impatient = await overtaken(table, () => table.delete({ where: 'id = 3' }));
    await rejects(
      impatient.delete({ where: 'id = 4', maxRetries: 0 }),
      'COMMIT_CONFLICT',
      'version 4 removed or changed',
    );
    assert.equal([await idsOf(await table.refresh()), (await table.files()).length], [[4, 5], 1]);
  });
}

test('parallel appends that may merge schemas but change none all land, and write no metadata', async () => {
  const table = await tableOf({ id: 'integer' });
  const handles = await Promise.all(Array.from({ length: 8 }, () => DeltaTable.open(table.location)));
  await Promise.all(handles.map((handle, id) => handle.append(ids(id), { schemaMode: 'merge', maxRetries: 0 })));
  assert.equal(await idsOf(await table.refresh()), [...handles.keys()]);
  assert.equal(
    handles.flatMap((handle) => actionsOf(handle, 'metaData')),
    [],
  );
});

test('two merges that insert one key leave one row; writes that cannot overlap do not conflict', async () => {
  const table = await tableOf({ id: 'integer', v: 'string' });
  const loser = await overtaken(table, () => upsert(table, [{ id: 1, v: 'first' }]));
  const stream = (async function* () {
    yield { id: 1, v: 'second' };
  })();
  assert.is((await upsert(loser, stream)).updated, 1);
  await upsert(await overtaken(table, () => table.append([{ id: 9, v: 'far' }])), [{ id: 1, v: 'third' }], {
    maxRetries: 0,
  });
  const deleter = await overtaken(table, () => table.append([{ id: 8, v: 'far' }]));
  await deleter.delete({ where: 'id = 9', maxRetries: 0 });
  assert.equal(await valuesOf(deleter), [
    [1, 'third'],
    [8, 'far'],
  ]);
});

test('a rule and a row that breaks it cannot both slip in', async () => {
  const table = await tableOf({ id: 'integer' });
  const appender = await overtaken(table, () => table.addConstraint('positive', 'id > 0'));
  await rejects(appender.append(ids(-1)), 'CONSTRAINT_VIOLATED', 'positive');
  const ruler = await overtaken(table, () => table.append(ids(100)));
  await rejects(ruler.addConstraint('small', 'id < 10'), 'CONSTRAINT_VIOLATED', 'small');
});

test('an overwrite never replaces rows that its handle has not seen', async () => {
  const table = await tableOf({ id: 'integer', p: 'integer' }, { partitionBy: ['p'] }, [{ id: 1, p: 1 }]);
  const stale = await DeltaTable.open(table.location);
  await table.append([{ id: 2, p: 2 }]);
  await rejects(stale.overwrite([{ id: 3, p: 1 }]), 'COMMIT_CONFLICT', 'since version 1', 'Refresh');
  await stale.overwrite([{ id: 3, p: 1 }], { replaceWhere: 'p = 1' });
  const racing = await overtaken(table, () => table.append([{ id: 4, p: 1 }]));
  await rejects(racing.overwrite([{ id: 5, p: 1 }], { partitions: 'dynamic' }), 'COMMIT_CONFLICT');
  assert.equal(await idsOf(await table.refresh()), [2, 3, 4]);
});

test('expectedVersion refuses a table that has moved on, before or during the write', async () => {
  const table = await tableOf({ id: 'integer' }, {}, ids(1));
  await rejects(table.append(ids(0), { expectedVersion: 0 }), 'COMMIT_CONFLICT', 'expects version 0');
  const racing = await overtaken(table, () => table.append(ids(2)));
  await rejects(racing.append(ids(0), { expectedVersion: 1 }), 'COMMIT_CONFLICT', 'version 2');
  assert.is((await table.append(ids(3), { expectedVersion: 2 })).version, 3);
});

test('of two writers that create one table, one wins; writes through one handle take turns', async () => {
  const folder = scratch();
  const outcomes = await Promise.allSettled([1n, 2n].map((id) => DeltaTable.create(folder, { source: ids(id) })));
  assert.equal(outcomes.map((outcome) => outcome.reason?.code).sort(), ['TABLE_EXISTS', undefined]);
  const table = await DeltaTable.open(folder);
  assert.is(parquetFiles(table).length, 1);
  const [before] = await idsOf(table);
  await Promise.all([1, 2, 3].map(() => table.update({ set: { id: 'id + 1' }, maxRetries: 0 })));
  assert.equal(await idsOf(table), [before + 3n]);
});

test.run();
