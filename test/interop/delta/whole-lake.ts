import * as assert from 'uvu/assert';
import { type DeltaTable, openStorage, type Sql, sql } from '../../../packages/delta/src/index.js';
import { database, exported, rowsOf } from './parquet-rows.js';

/** The location of every Delta table in a lake, by its path there. */
export async function tablesOf(lake: string) {
  const files = await (await openStorage(lake)).list('', { recursive: true });
  const names = files.flatMap(({ path }) => /^(.*)\/_delta_log\/0+\.json$/.exec(path)?.[1] ?? []);
  return new Map(names.map((name) => [name, `${lake}/${name}`]));
}

/** Asserts that two queries give the same columns, of the same types, and the same rows as often. */
export async function assertSameResult(actual: Sql, expected: Sql, what: string) {
  const [theirs, ours] = [await database.describe(actual), await database.describe(expected)];
  const types = (fields) => Object.fromEntries(fields.map(({ name, type }) => [name, type]));
  assert.equal(types(theirs), types(ours), what);
  const [a, b] = [actual, expected].map((query) => sql`select ${ours.map(({ name }) => sql.id(name))} from (${query})`);
  assert.equal(await rowsOf(sql`(${a} except all ${b}) union all (${b} except all ${a}) limit 4`), [], what);
}

/** Asserts that delta-rs reads a version of a table as we do. */
export async function assertDeltaRsReads(peer, table: DeltaTable) {
  const theirs = await exported((out) => peer.call('export', table.location, out, table.version));
  const ours = await table.relation();
  await assertSameResult(theirs, sql`select * from ${ours.sql}`, `${table.location} at version ${table.version}`);
  ours.release();
}

/** Asserts that delta-rs reads a table's whole change feed as we do; returns the kinds of change in it. */
export async function assertDeltaRsReadsFeed(peer, table: DeltaTable) {
  const theirs = await exported((out) => peer.call('export_changes', table.location, out, 0));
  const ours = await table.changes({ from: 0 }).relation();
  const untimed = (feed: Sql) =>
    sql`select * exclude (_commit_timestamp) replace (_commit_version::bigint as _commit_version) from ${feed}`;
  await assertSameResult(untimed(sql`(${theirs})`), untimed(ours.sql), `the feed of ${table.location}`);
  const kinds = await rowsOf(sql`select distinct _change_type as kind from ${ours.sql}`);
  ours.release();
  return kinds.map(({ kind }) => kind);
}
