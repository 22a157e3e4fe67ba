import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { podium, podiumRows, startPodium } from '../../../test/support/podium.js';
import { BUILD, NAMES, shop, TABLES } from './shop.js';

test('Ctrl-C stops a build in the middle of a query, and readers keep the previous run', async () => {
  const endless = `const slow = mart('slow', { key: ['n'],
    query: sql\`select sum(range + total) as n from \${orders}, range(1000000000000)\` });`;
  const folder = shop({
    'slow.ts': `import ${NAMES} from 'podium-lake';${TABLES}${endless}export default pipeline(sales, slow);`,
  });
  await podium(folder, BUILD);
  writeFileSync(join(folder, 'raw/orders.csv'), 'order_id,city,total\n4,Pune,1\n');

  const { child, says, done } = startPodium(folder, ['build', '--pipeline', 'slow.ts', '--source', 'raw']);
  await says(/gold\.sales/);
  // Twice, as it arrives through npx or pnpm.
  child.kill('SIGINT');
  child.kill('SIGINT');
  assert.is((await done).code, 130);
  const [runs, orders] = await Promise.all([
    podiumRows(folder, ['runs']),
    podiumRows(folder, ['sql', 'select count(*) as n from silver.orders']),
  ]);
  assert.equal([runs.map(({ status }) => status), orders], [['interrupted', 'succeeded'], [{ n: 3 }]]);
});

test('a schedule builds, logs a run with no new data as unchanged, and stops cleanly on SIGTERM', async () => {
  const folder = shop();
  const args = ['schedule', ...BUILD.slice(1), '--cron', '* * * * * *', '--timezone', 'Asia/Tokyo'];
  const { child, says, done } = startPodium(folder, args);
  await says(/Run 2 found nothing new/);
  child.kill('SIGTERM');
  const { code, stderr } = await done;
  assert.is(code, 0, stderr);
  assert.match(stderr, /no build yet.*Run 1 built 3 tables.*Stopped/s);
  const runs = (await podiumRows(folder, ['runs'])).toReversed();
  assert.equal([runs[0].status, runs[1].status], ['succeeded', 'unchanged']);
});

test.run();
