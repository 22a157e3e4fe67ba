import { gzipSync } from 'node:zlib';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rejects } from '../../../test/support/rejects.js';
import { ingested } from './lake.js';

test('the default limits stop endless nesting and a small file that unpacks to gigabytes', async () => {
  await rejects(ingested('t.json', `{"a":${'['.repeat(1e6)}`), 'LIMIT_EXCEEDED', 'nested too deeply');
  const member = gzipSync(Buffer.alloc(2 ** 23, 'a'));
  await rejects(ingested('t.csv.gz', Buffer.concat(Array(500).fill(member))), 'LIMIT_EXCEEDED', 'unzipRatio');
});

test('a field of megabytes is within the limits', async () => {
  const value = 'é\n'.repeat(1e6);
  for (const [name, content] of [
    ['t.csv', `a,b\n1,"${value}"\n`],
    ['t.json', JSON.stringify({ b: value })],
  ]) {
    assert.ok((await ingested(name, content)).rows[0].b === value);
  }
});

test.run();
