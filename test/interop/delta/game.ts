/** One table that several writers change in turn, beside a model of what it must hold. */
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { DeltaTable, sql } from '../../../packages/delta/src/index.js';
import { assertSameRows } from '../../support/same-rows.js';
import { scratch } from '../../support/scratch.js';
import { rowsOf } from './parquet-rows.js';

/** Rows whose values break where digits, microseconds or escapes are lost. `round` varies them. */
export const batch = (from: number, to: number, round = 0) => sql`
  select id::integer as id,
    ['a b', 'é/%20:=', null][id % 3 + 1] as part,
    (9007199254740993 + id + ${round})::bigint as big,
    (12345678901234567890.123456789 + id)::decimal(38, 9) as exact,
    case when id % 7 > 0 then 'it''s 🏁 ' || id || '/' || ${round} end as label,
    timestamptz '2024-02-29 23:59:59.000501+00' + to_microseconds(id) as moment,
    date '1950-05-13' + id::integer as day,
    case when id % 5 > 0 then { 'n': id::integer, 'tags': ['x', null] } end as nested
  from range(${from}, ${to}) as t(id)`;

export async function startGame(properties: Record<string, string> = {}, options: { partitionBy?: string[] } = {}) {
  const table = join(scratch(), 'one table');
  const model = new Map();
  const history = new Map();
  let changes = [];

  /** Notes the new version, and the changes that its feed must give. */
  async function record(events: [type: string, row: object][] = []) {
    const { version } = await DeltaTable.open(table);
    history.set(version, [...model.values()]);
    changes = [...changes, ...events.map(([type, row]) => ({ ...row, _change_type: type, _commit_version: version }))];
  }
  const put = (rows) =>
    rows.flatMap((row) => {
      const before = model.get(row.id);
      model.set(row.id, row);
      return before
        ? [
            ['update_preimage', before],
            ['update_postimage', row],
          ]
        : [['insert', row]];
    });
  const within = (from, to) => [...model.values()].filter(({ id }) => id >= from && id < to);

  const feed = { 'delta.enableChangeDataFeed': 'true' };
  const source = batch(0, 30);
  await DeltaTable.create(table, { source, partitionBy: ['part'], properties: { ...feed, ...properties }, ...options });
  await record(put(await rowsOf(source)));
  let [nextId, round] = [30, 0];

  return {
    table,
    history,
    rows: () => [...model.values()],

    /** An append, an upsert, an update and a delete, each of which touches files that earlier turns wrote. */
    async turn(player) {
      round++;
      const [appended, upserted] = [batch(nextId, nextId + 10, round), batch(nextId - 4, nextId + 15, round + 100)];
      nextId += 15;
      await player.append(table, appended);
      await record(put(await rowsOf(appended)));
      await player.upsert(table, upserted);
      await record(put(await rowsOf(upserted)));

      const low = round * 4;
      await player.update(table, { big: 'big + 1' }, `id >= ${low} and id < ${low + 4}`);
      await record(put(within(low, low + 4).map((row) => ({ ...row, big: row.big + 1n }))));
      await player.delete(table, `id >= ${low - 1} and id < ${low + 1}`);
      const deleted = within(low - 1, low + 1);
      for (const { id } of deleted) model.delete(id);
      await record(deleted.map((row) => ['delete', row]));
    },

    async check(players, after: string) {
      for (const { name, rows } of players) assertSameRows(await rows(table), this.rows(), `${name} after ${after}`);
    },

    async checkPast(players, version: number) {
      for (const { name, rows } of players) {
        assertSameRows(await rows(table, { version }), history.get(version), `${name} at version ${version}`);
      }
    },

    async checkFeed(players) {
      for (const player of players) assertSameRows(await player.changes(table, 0), changes, `${player.name}'s feed`);
    },

    /** Removes what a checkpoint of the latest version replaces, so that a reader has nothing else to go by. */
    async keepOnlyCheckpoint() {
      const { version } = await DeltaTable.open(table);
      for (const name of readdirSync(join(table, '_delta_log'))) {
        const number = Number.parseInt(name, 10);
        if (number < version || name.endsWith('.crc')) rmSync(join(table, '_delta_log', name));
      }
    },
  };
}
