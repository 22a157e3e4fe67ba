/** Every check of the project, in order. `.ci/run` installs what they need and then starts this. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './bundle.js';
import { Tally } from './tally.js';

const STEPS = [
  ['lint'],
  ['typecheck'],
  ['check:imports'],
  ['test'],
  ['test:slow'],
  ['test:interop'],
  ['bench', '--smoke'],
  ['test:install'],
];

const tally = new Tally();
const failedSteps = [];
for (const step of STEPS) {
  console.log(`\n=== pnpm ${step.join(' ')}`);
  if (!(await tally.run('npx', ['-y', 'pnpm@10.34.9', ...step]))) failedSteps.push(step[0]);
}

const hasTestData = existsSync(process.env.PODIUM_TEST_DATA ?? join(root, '../shared'));
if (process.env.CI === 'true' && hasTestData && tally.skipped.length > 0) {
  console.log(`The test data is present, so no test may be left out:\n${tally.skipped.join('\n')}`);
  tally.failed += tally.skipped.splice(0).length;
}
if (failedSteps.length > 0) console.log(`Failed: ${failedSteps.join(', ')}`);
tally.finish();
