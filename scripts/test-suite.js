/** `test-suite.js slow|interop [name…]` runs a suite's files, or those whose paths hold a name, two at a time. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ensureBundle, root } from './bundle.js';
import { Tally } from './tally.js';

const filesIn = (folder, ending) =>
  existsSync(join(root, folder))
    ? readdirSync(join(root, folder)).flatMap((name) => (name.endsWith(ending) ? `${folder}/${name}` : []))
    : [];

const SUITES = {
  slow: () =>
    ['test', ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}/test`)].flatMap((folder) =>
      filesIn(folder, '.slow.ts'),
    ),
  // Backwards, so that Spark's long tests start first.
  interop: () =>
    filesIn('test/interop', '.test.ts')
      .filter((file) => process.env.PODIUM_SPARK_FULL === '1' || !file.includes('spark-full'))
      .reverse(),
};

const [suite, ...names] = process.argv.slice(2).filter((argument) => argument !== '--');
const all = SUITES[suite]();
const queue = all.filter((file) => names.length === 0 || names.some((name) => file.includes(name)));
if (queue.length === 0) {
  console.error(`No test file matches ${names.join(' or ')}. There are:\n${all.join('\n')}`);
  process.exit(2);
}

await ensureBundle();
const tally = new Tally();
async function work() {
  while (queue.length > 0) {
    const file = queue.shift();
    const lines = [file];
    await tally.run(process.execPath, ['--import', 'tsx', join(root, file)], {
      cwd: join(root, file.slice(0, file.indexOf('test/'))),
      print: (line) => lines.push(line),
    });
    console.log(lines.join('\n'));
  }
}
await Promise.all([work(), work()]);
tally.finish();
