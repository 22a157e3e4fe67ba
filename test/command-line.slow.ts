/** The Formula 1 pipeline as its users run it: real processes, from the root scripts' launchers. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { podium, podiumRows, root, startNode } from './support/podium.js';
import { realData, withRealData } from './support/real-data.js';
import { scratch } from './support/scratch.js';

const { scripts } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** Runs a root script as pnpm does: from the repository, with the user's folder in INIT_CWD. */
async function rootScript(folder, name, args) {
  const env = { INIT_CWD: folder, npm_lifecycle_event: name, npm_package_name: 'podium-lake' };
  const result = await startNode([...scripts[name].split(' ').slice(1), ...args], { cwd: root, env }).done;
  assert.is(result.code, 0, `${name} ${args.join(' ')}:\n${result.stderr}`);
  return result;
}

/** Means differ in their last digits with the order of summing. */
const comparable = (rows) =>
  rows.map((row) =>
    Object.entries(row).map(([name, value]) => [name, typeof value === 'number' ? Number(value.toFixed(9)) : value]),
  );

const folder = scratch();

test("gold:build with no source builds the sample in the user's folder, and says how to get real data", async () => {
  const { stdout, stderr } = await rootScript(folder, 'gold:build', ['--format', 'json']);
  const inserted = Object.fromEntries(JSON.parse(stdout).map(({ table, inserted }) => [table, inserted]));
  assert.ok(inserted['bronze.results'] > 0);
  assert.is(inserted['gold.fact_results'], inserted['bronze.results']);
  assert.match(stderr, /fictional.*npx -y pnpm@10\.34\.9 podium build --source ergast-2024/);
  assert.ok(existsSync(join(folder, 'lake/gold/fact_results/_delta_log')));
  assert.match((await podium(folder, ['ask', 'all-time-wins'])).stderr, 'fictional');
});

withRealData(test, 'the real data replaces the sample, with its counts and no orphan key', async () => {
  const { stderr } = await rootScript(folder, 'gold:build', ['--source', realData('data/ergast-2024')]);
  assert.not.match(stderr, 'This lake holds the generated sample');
  const [tables, checks] = await Promise.all([podiumRows(folder, ['tables']), podiumRows(folder, ['check'])]);
  const rows = (name) => tables.find(({ table }) => table === `gold.${name}`).rows;
  assert.equal(
    ['fact_results', 'fact_races', 'dim_races', 'dim_drivers', 'dim_circuits'].map(rows),
    [26759, 1125, 1125, 861, 77],
  );
  assert.ok(
    checks.some(
      ({ table, check, status }) => table === 'gold.fact_results' && /driver_sk/.test(check) && status === 'passed',
    ),
  );
});

withRealData(test, 'every expected answer is given by its command line and by its example script', async () => {
  const expected = JSON.parse(readFileSync(realData('expected/ergast-2024.json'), 'utf8'));
  for (const [line, rows] of Object.entries(expected)) {
    const words = line.split(' ');
    const [asked, example] = await Promise.all([
      podiumRows(folder, ['ask', ...words]),
      rootScript(folder, 'example', [...words, '--format', 'json']),
    ]);
    assert.equal(comparable(asked), comparable(rows), `podium ask ${line}`);
    assert.equal(comparable(JSON.parse(example.stdout)), comparable(rows), `pnpm example ${line}`);
  }
});

test.run();
