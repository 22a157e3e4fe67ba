/** Runs the heavy tests, test/*.slow.ts here and in each package, two at a time. Arguments pick them by path. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ensureBundle, root } from './bundle.js';
import { Tally } from './tally.js';

const filters = process.argv.slice(2);
const queue = ['test', ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}/test`)]
  .filter((folder) => existsSync(join(root, folder)))
  .flatMap((folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`))
  .filter((file) => file.endsWith('.slow.ts') && (filters.length === 0 || filters.some((part) => file.includes(part))));

await ensureBundle();
const tally = new Tally();
async function work() {
  while (queue.length > 0) {
    const file = queue.shift();
    const lines = [file];
    const cwd = join(root, file, '../..');
    await tally.run(process.execPath, ['--import', 'tsx', join(root, file)], {
      cwd,
      print: (line) => lines.push(line),
    });
    console.log(lines.join('\n'));
  }
}
await Promise.all([work(), work()]);
tally.finish();
