import { appendFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { root, startNode } from '../../../test/support/podium.js';
import { scratch } from '../../../test/support/scratch.js';

/** The size of each file. Set it to 2048 to try the documented case. */
const MEGABYTES = Number(process.env.PODIUM_LARGE_FILE_MB ?? 64);
const ENGINE_LIMIT = MEGABYTES > 64 ? '512MB' : '128MB';
const PROCESS_LIMIT_MB = MEGABYTES > 64 ? 1000 : 500;

/** Builds in a process whose heap is smaller than the file, and reports its peak memory. */
async function load(source: string) {
  const program = `
    const { bronze, Lakehouse, pipeline } = await import(${JSON.stringify(join(root, 'dist/index.js'))});
    const lake = await Lakehouse.open('lake', { memoryLimit: '${ENGINE_LIMIT}' });
    const outcome = await lake.build(pipeline(bronze('t')), { source: process.argv[1] }).then(
      async () => (await lake.query('select count(*)::int as rows, count_if(n::int = source_row)::int as inPlace from bronze.t')).rows[0],
      ({ code }) => ({ code }));
    await lake.close();
    console.log(JSON.stringify({ outcome, peak: Math.round(process.resourceUsage().maxRSS / 1024) }));`;
  const cwd = scratch();
  const args = ['--max-old-space-size=48', '--input-type=module', '-e', program, source];
  const { code, stdout, stderr } = await startNode(args, { cwd, env: { PODIUM_CACHE: scratch() } }).done;
  for (const path of [cwd, source]) rmSync(path, { recursive: true });
  assert.is(code, 0, stderr);
  const { outcome, peak } = JSON.parse(stdout);
  if (MEGABYTES > 64) console.log(`peak memory: ${peak} MB`);
  assert.ok(peak < PROCESS_LIMIT_MB, `the peak was ${peak} MB`);
  return outcome;
}

for (const encoding of ['utf8', 'utf16le']) {
  test(`a CSV file larger than the heap loads as ${encoding}`, async () => {
    const path = join(scratch(), 't.csv');
    const line = (n: number) =>
      `${n},Räikkönen ${n % 977},"a remark, ${n.toString(36)} ${'that goes on '.repeat(8)}",${n / 8}\n`;
    appendFileSync(path, '\ufeffn,name,remark,amount\n', encoding);
    let rows = 0;
    for (let size = 0; size < MEGABYTES * 2 ** 20; ) {
      const bytes = Buffer.from(Array.from({ length: 10_000 }, () => line(++rows)).join(''), encoding);
      appendFileSync(path, bytes);
      size += bytes.length;
    }
    assert.equal(await load(path), { rows, inPlace: rows });
  });
}

test('a record that never ends is refused within the same memory', async () => {
  for (const [name, start] of [
    ['t.csv', 'a,b\n1,"'],
    ['t.json', '{"a":"'],
  ]) {
    const path = join(scratch({ [name]: start }), name);
    for (let written = 0; written < MEGABYTES; written++) appendFileSync(path, Buffer.alloc(2 ** 20, 'x'));
    assert.equal(await load(path), { code: 'LIMIT_EXCEEDED' });
  }
});

test.run();
