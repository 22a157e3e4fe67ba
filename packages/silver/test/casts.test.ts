import { col } from '@podium-lake/core';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { silver } from '../src/index.js';
import { all, BAD, SPELLINGS } from './spellings.js';
import { bronze, closeLakes, csv, testLake } from './test-lake.js';

test.after.each(closeLakes);

/** Reads each text as a file of its own, so that no value is evidence for another. */
async function reads(column, cases, options = {}) {
  const table = silver('t', {
    from: bronze('t'),
    key: ['id'],
    columns: { id: col.int(), v: column },
    maxBadRows: 1,
    ...options,
  });
  const lake = await testLake(table);
  await lake.load(
    Object.fromEntries(
      cases.map(([text], id) => [
        `t/${id}.csv`,
        csv([
          ['id', 'v'],
          [id, text],
        ]),
      ]),
    ),
  );
  const stored = new Map(await lake.values('select id, v from silver.t'));
  assert.equal(
    cases.map(([text], id) => [text, stored.has(id) ? stored.get(id) : BAD]),
    cases,
  );
  const bad = cases.filter(([, value]) => value === BAD).map(([text]) => [text]);
  if (bad.length > 0) assert.equal(await lake.values('select failed_value from quarantine.t order by id'), bad);
}

for (const [claim, spellings] of Object.entries(SPELLINGS)) test(claim, () => reads(...spellings));

test('text is trimmed and mapped, and only true blanks are NULL', async () => {
  await reads(
    col.string().map({ Argentinian: 'Argentine', unknown: null }),
    [
      ['Argentinian ', 'Argentine'],
      [' a  b\n', 'a  b'],
      ['NA', 'NA'],
      ['NULL', 'NULL'],
      ["'); --", "'); --"],
      ...all(null, '', ' ', '\\N', 'unknown', 'n/a'),
    ],
    { nulls: ['n/a'] },
  );
  await reads(col.string({ verbatim: true }), [
    [' a ', ' a '],
    ['', ''],
    ['\\N', '\\N'],
  ]);
});

test('random decimals in random notations come back with every digit', async () => {
  const spellings = fc.tuple(fc.bigInt(-(10n ** 20n) + 1n, 10n ** 20n - 1n), fc.nat(3), fc.integer({ min: 1, max: 9 }));
  const cases = fc.sample(spellings, { seed: 4, numRuns: 300 }).map(([units, style, shift]) => {
    const digits = (units < 0n ? -units : units).toString().padStart(5, '0');
    const [sign, whole, places] = [units < 0n ? '-' : '', digits.slice(0, -4), digits.slice(-4)];
    const grouped = (mark) => whole.replace(/\B(?=(\d{3})+$)/g, mark);
    const text = [
      `${grouped(',')}.${places}`,
      `${grouped('.')},${places}`,
      `${digits}e-4`,
      `0.${'0'.repeat(shift)}${digits}E+${whole.length + shift}`,
    ][style];
    return [sign + text, `${sign}${whole}.${places}`];
  });
  const columns = { id: col.int(), v: col.decimal(20, 4) };
  const lake = await testLake(silver('t', { from: bronze('t'), key: ['id'], columns }));
  await lake.load({ 't.csv': csv([['id', 'v'], ...cases.map(([text], id) => [id, text])]) });
  assert.equal(
    (await lake.values('select id, v from silver.t order by id')).map(([id, v]) => [cases[id][0], v]),
    cases,
  );
});

test.run();
