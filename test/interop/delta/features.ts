import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { DeltaTable, sql } from '../../../packages/delta/src/index.js';
import { assertSameRows } from '../../support/same-rows.js';
import { scratch } from '../../support/scratch.js';
import { startGame } from './game.js';
import { at } from './players.js';

const failure = (work: Promise<unknown>) =>
  work.then(
    () => 'it succeeded',
    (error) => error.message,
  );

/** What one side declares about a table, the other obeys. */
export function features(test, { podium, deltaRs, spark }) {
  test("Spark and we follow each other's renamed, dropped and added columns", async () => {
    const location = join(scratch(), 't');
    const table = await DeltaTable.create(location, { source: sql`select 1 as id, 'a' as name, 'gone' as note` });
    await table.setProperties({ 'delta.columnMapping.mode': 'name' });
    await table.renameColumn('name', 'full name');
    await table.dropColumn('note');
    await table.append(sql`select 2 as id, 'b' as "full name", 'new' as note`, { schemaMode: 'merge' });
    await spark.run(`alter table ${at(location)} rename column id to key`);
    await spark.run(`insert into ${at(location)} values (3, 'c', 'from Spark')`);
    const rows = [
      { key: 1, 'full name': 'a', note: null },
      { key: 2, 'full name': 'b', note: 'new' },
      { key: 3, 'full name': 'c', note: 'from Spark' },
    ];
    for (const { name, rows: read } of [podium, deltaRs, spark]) assertSameRows(await read(location), rows, name);
  });

  test('a constraint that we add binds delta-rs and Spark, and theirs bind us', async () => {
    const location = join(scratch(), 't');
    const table = await DeltaTable.create(location, { source: sql`select 1 as id` });
    await table.addConstraint('positive', 'id > 0');
    await spark.run(`alter table ${at(location)} add constraint small check (\`id\` < 10)`);
    for (const peer of [deltaRs, spark]) {
      assert.match(await failure(peer.append(location, sql`select -1 as id`)), /constraint|validation/i, peer.name);
    }
    assert.match(await failure(podium.append(location, sql`select 10 as id`)), 'small');
    assertSameRows(await podium.rows(location), [{ id: 1 }], 'after the refusals');
  });

  test("we extend Spark's table with mapping by id, V2 checkpoints, commit timestamps and a widened type", async () => {
    const table = join(scratch(), 't');
    await spark.run(`
      create table ${at(table)} using delta tblproperties (
        'delta.columnMapping.mode' = 'id', 'delta.checkpointPolicy' = 'v2', 'delta.enableTypeWidening' = 'true',
        'delta.enableInCommitTimestamps' = 'true', 'delta.enableDeletionVectors' = 'true')
      as select * from values (1, 1), (2, 2), (3, 3) as t(id, n)`);
    await spark.run(`alter table ${at(table)} alter column n type bigint`);
    await spark.checkpoint(table);
    await podium.upsert(table, sql`select unnest([2, 4]) as id, 9007199254740993 as n`);
    await podium.checkpoint(table);
    await spark.delete(table, 'id = 1');
    const rows = [2, 3, 4].map((id) => ({ id, n: id === 3 ? 3n : 9007199254740993n }));
    for (const { name, rows: read } of [podium, spark]) assertSameRows(await read(table), rows, name);
  });

  test('delta-rs and Spark read our Z-order and restore, and our history', async () => {
    const game = await startGame({ 'delta.enableDeletionVectors': 'true' });
    await game.turn(podium);
    const table = await DeltaTable.open(game.table);
    await table.optimize({ zOrderBy: ['id', 'moment'] });
    await game.check([deltaRs], 'a Z-order');
    await table.restore({ version: 3 });
    for (const { name, rows } of [deltaRs, spark]) assertSameRows(await rows(game.table), game.history.get(3), name);
    const operations = (history) => history.map(({ operation }) => operation);
    const ours = operations(await table.history());
    assert.equal(operations(await spark.run(`describe history ${at(game.table)}`)), ours);
    assert.equal(operations(await deltaRs.call('history', game.table)), ours);
  });
}
