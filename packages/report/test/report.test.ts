import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline, sql } from '@podium-lake/core';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ensureBundle } from '../../../scripts/bundle.js';
import { newLake } from '../../../test/support/lake.js';
import { rejects } from '../../../test/support/rejects.js';
import { scratch } from '../../../test/support/scratch.js';
import { customersCsv, shop } from '../../../test/support/shop.js';
import { chart, writeReport } from '../src/index.js';

const { customers } = shop();
const charted = (options) =>
  pipeline(customers, { charts: [chart('names', { title: 'Names', type: 'bars', x: 'big', y: 'name', ...options })] });

test('the page carries exact values as JSON that cannot end its element, and a wrong chart is named', async () => {
  await ensureBundle();
  await using lake = await newLake();
  await lake.load(pipeline(customers), { 'customers.csv': customersCsv('1,</script>,north', '2,Bo,south') });
  const picker = { label: 'Region', options: () => ['north', 'west'] };
  const rows = (_, region) => sql`select name, 9007199254740993 as big from ${customers} where region = ${region}`;
  const html = readFileSync(await writeReport(lake, charted({ picker, rows }), { out: scratch() }), 'utf8');
  const content = JSON.parse(/type="application\/json">(.*?)<\/script>/.exec(html)[1]);
  assert.equal(
    content.charts[0].grids.map((grid) => grid.rows),
    [[['</script>', '9007199254740993']], []],
  );
  assert.not.match(html, lake.location);

  const out = join(scratch(), 'site');
  await rejects(
    writeReport(lake, charted({ rows: sql`select 1 as name` }), { out }),
    'INVALID_DEFINITION',
    'chart names',
    'draws big',
  );
  assert.not.ok(existsSync(out));
  await rejects(() => charted({ type: 'pie' }), 'INVALID_DEFINITION', 'bars, columns');
});

test.run();
