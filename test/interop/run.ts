/** Runs the interop suites whose file names hold one of the arguments, or all of them, each in its own process. */
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const filters = process.argv.slice(2).filter((argument) => argument !== '--');
const suites = readdirSync(import.meta.dirname).filter((name) => name.endsWith('.test.ts'));
const chosen = suites.filter((name) => filters.length === 0 || filters.some((filter) => name.includes(filter)));

if (chosen.length === 0) {
  console.error(`No interop suite matches ${filters.join(' or ')}. There are: ${suites.join(', ')}`);
  process.exit(2);
}

const failed = chosen.filter((name) => {
  console.log(name);
  const file = join(import.meta.dirname, name);
  return spawnSync(process.execPath, ['--import', 'tsx', file], { stdio: 'inherit' }).status !== 0;
});
if (failed.length > 0) {
  console.error(`Failed: ${failed.join(', ')}`);
  process.exit(1);
}
