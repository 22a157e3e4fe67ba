/** `pnpm bench [case…] [--smoke] [--runs N]`: times podium-lake beside what a user would pick instead. */
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { ensureBundle } from '../scripts/bundle.js';
import type { Case } from './harness/case.js';
import { report } from './harness/report.js';
import { type Outcome, runCase } from './harness/run-case.js';

const FEWEST_RUNS = 5;

const files = new Map(
  readdirSync(import.meta.dirname, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.case.ts'))
    .sort()
    .map((path) => [basename(path, '.case.ts'), join(import.meta.dirname, path)]),
);

function usage(problem: string): never {
  console.error(`${problem}\nUsage: pnpm bench [case…] [--smoke] [--runs N]\nCases: ${[...files.keys()].join(', ')}`);
  process.exit(2);
}

function commandLine() {
  try {
    const options = { smoke: { type: 'boolean', default: false }, runs: { type: 'string' } } as const;
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    usage(error.message);
  }
}

const { values, positionals } = commandLine();
const unknown = positionals.find((name) => !files.has(name));
if (unknown) usage(`There is no case called ${unknown}.`);
const runs = Number(values.runs ?? (values.smoke ? 1 : FEWEST_RUNS));
if (!Number.isInteger(runs) || runs < (values.smoke ? 1 : FEWEST_RUNS)) usage(`--runs is at least ${FEWEST_RUNS}.`);

await ensureBundle();
const outcomes: Outcome[] = [];
for (const name of positionals.length > 0 ? positionals : files.keys()) {
  try {
    const benchmark: Case = (await import(pathToFileURL(files.get(name)).href)).default;
    const skipped = benchmark.skip?.({ smoke: values.smoke });
    if (skipped) console.error(`${name} is left out: ${skipped}`);
    else outcomes.push(await runCase(name, benchmark, { runs, smoke: values.smoke }));
  } catch (error) {
    // A missed target is a result; only a side that fails, or gives other rows, fails the run.
    console.error(`${name} failed: ${error.stack}`);
    process.exitCode = 1;
  }
}
console.log(await report(outcomes, { runs, smoke: values.smoke }));
