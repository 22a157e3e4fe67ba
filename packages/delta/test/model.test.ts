/** Random sequences of writes, each applied to a table and to an array. */
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Database, DeltaTable, sql } from '../src/index.js';
import { FEED, MAPPED, sorted, tableOf, VECTORS } from './support/tables.js';

const TYPES = { id: 'integer', p: 'string', n: 'long' };
const BIG = 2n ** 53n;
const values = {
  id: fc.integer({ min: 0, max: 9 }),
  p: fc.constantFrom('a', 'ab', 'b/é', '😀'),
  n: fc.constantFrom(-1n, 0n, 5n, BIG, BIG + 1n),
};
const row = fc.record(
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, fc.option(value, { freq: 6 })])),
);
const rows = fc.array(row, { maxLength: 8 }).map((list) => list.map((item) => ({ ...item })));

const COMPARE = {
  '=': (a, b) => a === b,
  '<>': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};
const not = (truth) => (truth === null ? null : !truth);
const and = (a, b) => (a === false || b === false ? false : a === null || b === null ? null : true);
const known = (name, holds) => (item) => (item[name] === null ? null : holds(item[name]));

/** A condition as SQL, and as a function in SQL's three-valued logic. */
const { predicate } = fc.letrec((tie) => ({
  leaf: fc.constantFrom('id', 'p', 'n').chain((name) => {
    const [column, pair] = [sql.id(name), fc.tuple(values[name], values[name])];
    return fc.oneof(
      {
        weight: 3,
        arbitrary: fc.tuple(fc.constantFrom(...Object.keys(COMPARE)), values[name]).map(([operator, value]) => ({
          sql: sql`${column} ${sql.raw(operator)} ${value}`,
          holds: known(name, (own) => COMPARE[operator](own, value)),
        })),
      },
      pair.map((list) => ({ sql: sql`${column} in (${list})`, holds: known(name, (own) => list.includes(own)) })),
      pair.map(([low, high]) => ({
        sql: sql`${column} between ${low} and ${high}`,
        holds: known(name, (own) => own >= low && own <= high),
      })),
      fc.constant({ sql: sql`${column} is null`, holds: (item) => item[name] === null }),
    );
  }),
  predicate: fc.oneof(
    { maxDepth: 2 },
    tie('leaf'),
    tie('predicate').map((a) => ({ sql: sql`not (${a.sql})`, holds: (item) => not(a.holds(item)) })),
    fc
      .tuple(tie('predicate'), tie('predicate'))
      .map(([a, b]) => ({ sql: sql.and([a.sql, b.sql]), holds: (item) => and(a.holds(item), b.holds(item)) })),
    fc.tuple(tie('predicate'), tie('predicate')).map(([a, b]) => ({
      sql: sql.or([a.sql, b.sql]),
      holds: (item) => not(and(not(a.holds(item)), not(b.holds(item)))),
    })),
  ),
}));

/** Each does a write and gives the model's rows afterwards. */
const WRITES = {
  async append(table, model, { source }) {
    await table.append(source);
    return [...model, ...source];
  },
  async overwrite(table, _model, { source }) {
    await table.overwrite(source);
    return source;
  },
  async replaceWhere(table, model, { source, where }) {
    await table.overwrite(source.filter(where.holds), { replaceWhere: where.sql });
    return [...model.filter((item) => !where.holds(item)), ...source.filter(where.holds)];
  },
  async dynamic(table, model, { source }) {
    await table.overwrite(source, { partitions: 'dynamic' });
    const isReplaced = (item) => source.some((other) => table.partitionBy.every((name) => other[name] === item[name]));
    return [...model.filter((item) => !isReplaced(item)), ...source];
  },
  async delete(table, model, { where }) {
    assert.is((await table.delete({ where: where.sql })).deleted, model.filter(where.holds).length);
    return model.filter((item) => !where.holds(item));
  },
  async update(table, model, { where, p }) {
    const { updated } = await table.update({ set: { n: 'id', p: sql`${p}` }, where: where.sql });
    assert.is(updated, model.filter(where.holds).length);
    return model.map((item) =>
      where.holds(item) ? { ...item, p, n: item.id === null ? null : BigInt(item.id) } : item,
    );
  },
  async merge(table, model, { source, where, sync }) {
    const byKey = new Map(source.map((item) => [item.id, item]));
    const merge = table
      .merge([...byKey.values()], { on: ['id'] })
      .whenMatchedDelete({ where: 'source.n < 0' })
      .whenMatchedUpdateAll()
      .whenNotMatchedInsertAll();
    const result = await (sync ? merge.whenNotMatchedBySourceDelete({ where: where.sql }) : merge).execute();
    const kept = model.filter((item) =>
      byKey.has(item.id) ? !(byKey.get(item.id).n < 0n) : !(sync && where.holds(item)),
    );
    const inserted = [...byKey.values()].filter(({ id }) => !model.some((item) => item.id === id));
    assert.equal(
      [result.inserted, result.updated, result.deleted],
      [inserted.length, kept.filter(({ id }) => byKey.has(id)).length, model.length - kept.length],
    );
    return [...kept.map((item) => byKey.get(item.id) ?? item), ...inserted];
  },
};

const kinds = fc.constantFrom('append', 'append', 'merge', 'merge', 'delete', 'update', ...Object.keys(WRITES));
const step = fc.record({ kind: kinds, source: rows, where: predicate, p: values.p, sync: fc.boolean() });
const layout = fc.record({
  partitionBy: fc.constantFrom([], ['p'], ['n', 'p']),
  features: fc.subarray([VECTORS, MAPPED, { 'delta.checkpointInterval': '3' }]),
});

async function assertVersions(location, versions) {
  const changes = await (await DeltaTable.open(location)).changes({ from: 0 }).toArray();
  for (const [version, model] of versions.entries()) {
    assert.equal(sorted(await (await DeltaTable.open(location, { version })).toArray()), sorted(model));
    const changed = (types) =>
      changes
        .filter((change) => change._commit_version === BigInt(version) && types.test(change._change_type))
        .map(({ id, p, n }) => ({ id, p, n }));
    assert.equal(
      sorted([...(versions[version - 1] ?? []), ...changed(/insert|post/)]),
      sorted([...model, ...changed(/delete|pre/)]),
    );
    assert.is(changed(/pre/).length, changed(/post/).length);
  }
}

async function assertScan(table, model, where) {
  const everything = await table.relation();
  const unpruned = await (await Database.shared()).query(sql`select * from ${everything.sql} where ${where.sql}`);
  everything.release();
  assert.equal(sorted(unpruned.rows), sorted(model.filter(where.holds)));
  assert.equal(sorted(await table.toArray({ where: where.sql })), sorted(unpruned.rows));
}

test('every version, the change feed and every scan agree with the model', async () => {
  const steps = fc.array(step, { minLength: 6, maxLength: 10 });
  const property = fc.asyncProperty(layout, steps, async ({ partitionBy, features }, sequence) => {
    const table = await tableOf(TYPES, { partitionBy, properties: Object.assign({ ...FEED }, ...features) });
    const versions = [[]];
    for (const { kind, ...input } of sequence) {
      await assertScan(table, versions.at(-1), input.where);
      const model = await WRITES[kind](table, versions.at(-1), input);
      if (table.version === versions.length) versions.push(model);
      else assert.equal(sorted(model), sorted(versions.at(-1)));
    }
    await assertVersions(table.location, versions);
  });
  await fc.assert(property, { seed: 1950, numRuns: 14 });
});

test.run();
