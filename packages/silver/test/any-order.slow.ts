import { col } from '@podium-lake/core';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { silver } from '../src/index.js';
import { bronze, closeLakes, testLake } from './test-lake.js';

test.after.each(closeLakes);

/** Silver and its quarantine as the docs define them, from all deliveries so far. */
function expected(deliveries, byValue) {
  const ordered = deliveries
    .map((each, batch) => ({ ...each, batch }))
    .sort((a, b) => a.day - b.day || a.batch - b.batch);
  let rows = [];
  for (const { rows: arrived, snapshot, batch, day, name } of ordered) {
    if (snapshot) rows = rows.filter(({ id }) => id !== 'x' && arrived.some(([other]) => other === id));
    const replaced = deliveries.slice(batch + 1).some((later) => later.day === day && later.name === name);
    rows.push(...arrived.map(([id, v, seq], row) => ({ id, v, seq, row: `${batch + 1}/${row + 1}`, replaced })));
  }
  if (byValue) rows.sort((a, b) => a.seq - b.seq);
  const ids = [0, 1, 2, 3];
  const newest = ids.map((id) => rows.findLast((row) => row.id === id));
  return {
    kept: ids
      .flatMap((id) => rows.filter((row) => row.id === id && row.v !== 'x').slice(-1))
      .map(({ id, v }) => [id, v]),
    held: [...newest.filter((row) => row?.v === 'x'), ...rows.filter(({ id, replaced }) => id === 'x' && !replaced)]
      .map(({ row }) => row)
      .sort(),
  };
}

test('after any batches, late, bad, repeated or snapshots, silver is what its definition says', async () => {
  const row = fc.tuple(fc.constantFrom(0, 1, 2, 3, 0, 1, 'x'), fc.constantFrom(1, 2, 3, 'x'), fc.nat(2));
  const delivery = fc.record({
    day: fc.integer({ min: 1, max: 4 }),
    name: fc.constantFrom('a', 'b'),
    snapshot: fc.constantFrom(false, false, false, true),
    rows: fc.array(row, { minLength: 1, maxLength: 4 }),
  });
  const property = fc.asyncProperty(
    fc.array(delivery, { minLength: 5, maxLength: 5 }),
    fc.constantFrom(false, false, true),
    async (deliveries, byValue) => {
      const declared = silver('t', {
        from: bronze('t'),
        key: ['id'],
        columns: { id: col.int(), v: col.int(), seq: col.int() },
        maxBadRows: 1,
        ...(byValue && { latestBy: 'seq' }),
      });
      const lake = await testLake(declared, declared.history);
      for (const [batch, { day, name, snapshot, rows }] of deliveries.entries()) {
        const text = `id,v,seq,batch\n${rows.map((each) => [...each, batch]).join('\n')}\n`;
        const { accounting } = await lake.load({ [`2021-01-0${day}/t/${name}.csv`]: text }, { snapshot });
        assert.is(accounting.read, rows.length);
        const { kept, held } = expected(deliveries.slice(0, batch + 1), byValue);
        assert.equal(await lake.values('select id, v from silver.t order by id'), kept);
        const view = await lake.lake.view();
        assert.equal(
          view.has('quarantine.t')
            ? (await lake.values("select batch_id || '/' || source_row from quarantine.t")).flat().sort()
            : [],
          held,
        );
        const last = 'from t_history qualify row_number() over (partition by id order by observed_at desc) = 1';
        assert.equal(await lake.values(`select id, v from (${last}) where not is_absent order by id`), kept);
      }
      const again = await lake.load(undefined, { fullRefresh: true });
      for (const { inserted, updated, deleted, quarantined } of [again, again.result('silver.t_history')]) {
        assert.equal([inserted, updated, deleted, quarantined], [0, 0, 0, 0]);
      }
      await closeLakes();
    },
  );
  await fc.assert(property, {
    seed: 77,
    numRuns: 10,
    endOnFailure: true,
  });
});

test.run();
