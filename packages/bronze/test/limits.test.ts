import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rejects } from '../../../test/support/rejects.js';
import { scratch } from '../../../test/support/scratch.js';
import { bronze } from '../src/index.js';
import { ingested, withLake } from './lake.js';
import { workbook, zipOf } from './workbook.js';

const long = 'x'.repeat(2000);
const names = Array.from({ length: 30 }, (_, index) => `c${index}`);
const cases = [
  ['lineBytes', 1000, 't.csv', `a,b\n1,2\n3,${long}\n`],
  ['lineBytes', 1000, 't.json', `{"a":1}\n{"a":"${long}"}`],
  ['lineBytes', 1000, 't.xlsx', workbook({ S: [['a'], [long]] })],
  ['columns', 20, 't.csv', `${names}\n${names.map(() => 1)}\n`],
  ['columns', 20, 't.json', names.map((name) => `{"${name}":1}`).join('\n')],
  ['nesting', 5, 't.json', `{"a":${'['.repeat(5)}${']'.repeat(5)}}`],
  ['unzippedBytes', 1000, 't.csv.gz', gzipSync(`a\n${long}`)],
  ['unzippedBytes', 1000, 't.zip', zipOf({ 'a.csv': `a\n${long}` })],
];

for (const [limit, value, name, content] of cases) {
  test(`${name} past ${limit} is refused, and is read once the limit is raised`, async () => {
    await rejects(ingested(name, content, { limits: { [limit]: value } }), 'LIMIT_EXCEEDED', name, `limits.${limit}`);
    assert.ok((await ingested(name, content, { limits: { [limit]: value * 10 } })).rows.length > 0);
  });
}

test('the environment sets limits for a pipeline that is not yours', async () => {
  process.env.PODIUM_MAX_LINE_BYTES = '100';
  try {
    await rejects(ingested('t.csv', `a\n${long}`), 'LIMIT_EXCEEDED', 'PODIUM_MAX_LINE_BYTES');
  } finally {
    delete process.env.PODIUM_MAX_LINE_BYTES;
  }
});

test(
  'a zip entry cannot leave its folder',
  withLake(bronze('t'), async ({ build }) => {
    const folder = scratch();
    for (const path of ['../t.csv', 'a\\..\\..\\t.csv', join(folder, 't.csv'), 'C:/t.csv']) {
      await rejects(build({ 'all.zip': zipOf({ [path]: 'a\n1\n' }) }), 'UNSAFE_ARCHIVE', 'all.zip', 'outside');
    }
    assert.equal(readdirSync(folder), []);
  }),
);

test('a damaged archive is refused', async () => {
  const zip = zipOf({ 't.csv': 'a\nsound\n' }, 0);
  await rejects(ingested('x.zip', zip.subarray(0, -10)), 'MALFORMED_FILE', 'x.zip', 'damaged');
  zip.write('wrong', zip.indexOf('sound'));
  await rejects(ingested('x.zip', zip), 'MALFORMED_FILE', 't.csv', 'checksum');
  await rejects(ingested('t.csv.gz', gzipSync(`a\n${long}`).subarray(0, -6)), 'MALFORMED_FILE', 'incomplete');
});

test(
  'quotes and SQL in a file name, a header or a value stay text',
  withLake(bronze('t'), async ({ build, rows }) => {
    const text = `x'"); drop table t; --\`$1?`;
    const quoted = `"${text.replaceAll('"', '""')}"`;
    await build(
      { [`t/${text}[1].csv`]: `${quoted},b\n${quoted},1\n`, [`t/${text}1.csv`]: `${quoted},b\nother,2\n` },
      { dataSource: text },
    );
    const column = `x'"_drop_table_t_--\`$1?`;
    assert.equal(await rows(undefined, 'source_file', 'data_source'), [
      { [column]: 'other', b: '2', source_file: `t/${text}1.csv`, data_source: text },
      { [column]: text, b: '1', source_file: `t/${text}[1].csv`, data_source: text },
    ]);
  }),
);

test.run();
