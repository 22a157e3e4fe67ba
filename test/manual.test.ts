import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { podium, podiumRows, root, startNode } from './support/podium.js';
import { scratch } from './support/scratch.js';

/** A page's code blocks, each with the file name that stands alone above it, if one does. */
const blocksOf = (page) =>
  [...readFileSync(join(root, page), 'utf8').matchAll(/^(?:`([^`\n]+)`\n\n)?```(\w+)\n(.*?)^```/gms)].map(
    ([, file, language, code]) => ({ file, language, code }),
  );

test('the tutorial prints what it shows', async () => {
  const folder = scratch();
  let [printed, compared] = ['', 0];
  for (const { file, language, code } of blocksOf('docs/tutorial.md')) {
    if (file) {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(join(folder, file), code);
    } else if (language === 'sh') {
      for (const line of code.trim().split('\n')) {
        const [npx, command, ...words] = [...line.matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word);
        assert.equal([npx, command], ['npx', 'podium']);
        printed = (await podium(folder, words)).stdout;
      }
    } else {
      assert.fixture(printed, code);
      compared++;
    }
  }
  assert.is(compared, 6);
});

test("the README's programs run", async () => {
  const [wins, scores] = blocksOf('README.md').filter(({ language }) => language === 'ts');
  const folder = scratch({ 'wins.mjs': wins.code, 'scores.mjs': scores.code });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(root, join(folder, 'node_modules/podium-lake'), 'junction');
  const output = async (file) => {
    const { code, stdout, stderr } = await startNode([file], { cwd: folder, env: { NO_COLOR: '1' } }).done;
    assert.is(code, 0, stderr);
    return stdout.trim();
  };

  await podium(folder, ['sample', '--out', 'raw', '--scale', '0.01']);
  const expected = await podiumRows(folder, [
    'sql',
    `select any_value(surname) || ' ' || count(*) as line from 'raw/results.csv' r join 'raw/drivers.csv' using (driverId)
     where r.position = '1' group by driverId`,
  ]);
  assert.ok(expected.length > 1);
  assert.equal((await output('wins.mjs')).split('\n').sort(), expected.map(({ line }) => line).sort());
  assert.match(await output('scores.mjs'), /score: 25n.*\[ \{ id: 1n, score: 10n \} \]$/s);
});

test.run();
