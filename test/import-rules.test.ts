import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { importProblem } from '../scripts/import-rules.js';

const manifest = { dependencies: { '@duckdb/node-api': '1', yargs: '1' } };
const problem = (file, specifier) => importProblem(file, specifier, manifest);

test('imports that follow the direction of the packages pass', () => {
  assert.is(problem('packages/gold/src/fact.ts', '@podium-lake/core'), undefined);
  assert.is(problem('packages/gold/src/mart/mart.ts', '../fact.js'), undefined);
  assert.is(problem('packages/delta/src/duckdb/native.ts', '@duckdb/node-api'), undefined);
  assert.is(problem('packages/cli/src/parse.ts', 'yargs/helpers'), undefined);
  assert.is(problem('examples/wins.ts', 'podium-lake/f1'), undefined);
});

test('imports that go upwards, sideways, past an index or through a seam are refused', () => {
  assert.match(problem('packages/core/src/run/build.ts', '@podium-lake/f1'), 'core may import the index of delta');
  assert.match(problem('packages/gold/src/fact.ts', '@podium-lake/silver'), 'gold may import the index of core');
  assert.match(problem('packages/gold/src/fact.ts', '@podium-lake/core/src/errors.js'), 'index');
  assert.match(problem('packages/gold/src/fact.ts', '../../core/src/errors.js'), 'index');
  assert.match(problem('packages/silver/src/cast.ts', '@duckdb/node-api'), 'touches DuckDB');
  assert.match(problem('packages/delta/src/protocol/actions.ts', 'node:fs/promises'), 'protocol code');
  assert.match(problem('packages/delta/src/protocol/actions.ts', '../duckdb/database.js'), 'protocol code');
  assert.match(problem('packages/bronze/src/zip.ts', 'left-pad'), 'package.json');
  assert.match(problem('packages/report/src/browser/plots.ts', 'left-pad'), 'package.json');
  assert.match(problem('examples/wins.ts', '../packages/f1/src/index.js'), 'only what a user can import');
});

test.run();
