/** Runs the tests of every package and those in test/, two suites at a time. Arguments go to turbo: `--filter`. */
import { ensureBundle } from './bundle.js';
import { Tally } from './tally.js';

await ensureBundle();
const tally = new Tally();
const options = ['--concurrency=2', '--continue', '--log-order=grouped', '--log-prefix=none'];
await tally.run('turbo', ['run', 'test', 'test:root', ...options, ...process.argv.slice(2)]);
tally.finish();
