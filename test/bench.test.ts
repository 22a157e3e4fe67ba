import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { report } from '../bench/harness/report.js';
import { runCase } from '../bench/harness/run-case.js';

const options = { runs: 1, smoke: false };
const printing = (text) => ({
  command: () => [process.execPath, '-p', JSON.stringify(text)],
  rows: (_, stdout) => stdout,
});
const caseOf = (sides) => ({ prepare: async () => sides, targets: [] });
const failureOf = (sides) => runCase('case', caseOf(sides), options).then(() => 'no failure', String);

test('a benchmark fails when its sides give different rows, or none', async () => {
  assert.match(await failureOf({ a: printing('1'), b: printing('2') }), 'The rows differ');
  assert.match(await failureOf({ a: { ...printing('1'), rows: undefined } }), 'gave no rows');
  assert.is(await failureOf({ a: printing('1'), b: printing('1') }), 'no failure');
});

test('the report says which targets are met and which are missed', async () => {
  const sides = { ours: 'a', against: 'b' };
  const outcome = {
    figures: { a: { milliseconds: 500, bytes: 3 * 2 ** 20 }, b: { milliseconds: 1000, bytes: 4 * 2 ** 20 } },
    targets: [
      { title: 'One', ...sides, faster: 1.5, memory: 0.5 },
      { title: 'Two', ...sides, atMost: 0.4 },
    ],
    versions: ['peer 1.0'],
  };
  const text = await report([outcome], options);
  assert.match(
    text,
    '| One | b | 500 ms, 3 MB | 1.00 s, 4 MB | 2.00× as fast; 0.75× the memory | at least 1.5×; at most 0.5× | met; **missed** |',
  );
  assert.match(text, '| 0.50× the time | at most 0.4× | **missed** |');
  assert.match(text, 'peer 1.0');
});

test.run();
