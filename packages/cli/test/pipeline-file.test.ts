import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { podium, podiumRows } from '../../../test/support/podium.js';
import { NAMES, shop, TABLES } from './shop.js';

const plan = (file) => ['build', '--dry-run', '--source', 'raw', '--pipeline', file];
const planned = async (files, file) => (await podiumRows(shop(files), plan(file))).map(({ table }) => table);
const ALL = ['bronze.orders', 'silver.orders', 'gold.sales'];

test('TypeScript loads in a CommonJS project, with its own files, packages and paths, on the running library', async () => {
  const files = {
    'package.json': '{ "type": "commonjs" }',
    'node_modules/podium-lake/index.js': 'throw new Error("another copy");',
    'node_modules/cities/index.js': 'exports.home = "Oslo";',
    'model/note.txt': 'beside the tables',
    'model/tables.ts': `import ${NAMES} from 'podium-lake';
      import { readFileSync } from 'node:fs';
      import cities from 'cities';
      readFileSync(new URL('note.txt', import.meta.url));
      enum City { Home = 'Oslo' }
      if (cities.home !== City.Home) throw new Error('the package was not loaded');
      ${TABLES}export { sales };`,
    'main.ts': `import { pipeline } from 'podium-lake'; import { sales } from './model/tables.js';
      export const shop = await Promise.resolve(pipeline(sales));`,
  };
  assert.equal(await planned(files, 'main.ts'), ALL);
});

test('CommonJS loads, and so does an ES module that exports only tables', async () => {
  const files = {
    'a.cjs': `const ${NAMES} = require('podium-lake'); require('fs').statSync(__dirname + '/raw');
      ${TABLES}module.exports = pipeline(sales);`,
    'b.mjs': `import ${NAMES} from 'podium-lake';${TABLES}export { sales };`,
  };
  assert.equal(await Promise.all([planned(files, 'a.cjs'), planned(files, 'b.mjs')]), [ALL, ALL]);
});

test('a module that cannot be used is named, with the line where there is one', async () => {
  const folder = shop({ 'syntax.ts': '\nconst = 1;', 'throws.ts': '\n\nnull.x;', 'empty.ts': 'export const a = 1;' });
  const causes = {
    'absent.ts': /absent\.ts is not a file/,
    'syntax.ts': /syntax\.ts:2:7/,
    'throws.ts': /throws\.ts:3:/,
    'empty.ts': /exports no pipeline/,
  };
  for (const [file, cause] of Object.entries(causes)) {
    assert.match((await podium(folder, plan(file), { code: 1 })).stderr, cause);
  }
});

test.run();
