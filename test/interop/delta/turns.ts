import * as assert from 'uvu/assert';
import { DeltaTable, openStorage } from '../../../packages/delta/src/index.js';
import { startGame } from './game.js';

export const filesOf = async (table: string, pattern: RegExp) =>
  (await (await openStorage(table)).list('', { recursive: true })).filter(({ path }) => pattern.test(path));

/** All three write one table, and each reads what the others left. */
export function turns(test, { podium, deltaRs, spark }) {
  const all = [podium, deltaRs, spark];

  test('we, delta-rs and Spark take turns, through the feed, checkpoints, compaction and vacuum', async () => {
    const game = await startGame();
    for (const player of [deltaRs, podium, spark, podium]) {
      await game.turn(player);
      await game.check(all, `${player.name}'s turn`);
    }
    await game.checkFeed(all);
    await game.checkPast(all, 6);

    for (const [keeper, next] of [
      [podium, spark],
      [spark, podium],
      [deltaRs, podium],
    ]) {
      await keeper.optimize(game.table);
      await keeper.vacuum(game.table);
      await keeper.checkpoint(game.table);
      await game.keepOnlyCheckpoint();
      await game.check(all, `${keeper.name}'s upkeep`);
      if (keeper === podium) {
        const live = await (await DeltaTable.open(game.table)).files();
        assert.is((await filesOf(game.table, /^(?!_delta_log).*\.parquet$/)).length, live.length);
      }
      await game.turn(next);
    }
    await game.turn(deltaRs);
    await game.check(all, 'the last turn');
  });

  test("Spark and we read and extend each other's deletion vectors, under mapped columns", async () => {
    const game = await startGame({ 'delta.enableDeletionVectors': 'true', 'delta.columnMapping.mode': 'name' });
    const vectors = async () => (await filesOf(game.table, /deletion_vector_.*\.bin$/)).length;
    for (const player of [podium, spark, podium]) {
      const before = await vectors();
      await game.turn(player);
      assert.ok((await vectors()) > before, `${player.name} wrote no deletion vector`);
      await game.check(all, `${player.name}'s turn`);
    }
    await game.checkFeed([podium, spark]);
    for (const keeper of [podium, spark]) {
      await keeper.vacuum(game.table);
      await keeper.checkpoint(game.table);
      await game.keepOnlyCheckpoint();
      await game.check(all, `${keeper.name}'s upkeep`);
    }
  });

  test("delta-rs's full vacuum keeps our live deletion vectors", async () => {
    const game = await startGame({ 'delta.enableDeletionVectors': 'true' });
    await game.turn(podium);
    const removed = await deltaRs.vacuum(game.table, { full: true });
    assert.ok(removed.length > 0);
    await game.check([podium, deltaRs], 'a full vacuum');
  });
}
