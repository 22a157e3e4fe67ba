import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rejects } from '../../../test/support/rejects.js';
import { scratch } from '../../../test/support/scratch.js';
import { Lakehouse, pipeline } from '../../core/src/index.js';
import { bronze, FICTIONAL_MARKER, proposeTables } from '../src/index.js';
import { counts, withLake } from './lake.js';

const row = 'id\n1\n';
const filesOf = (...paths) => Object.fromEntries(paths.map((path) => [path, path.endsWith('json') ? '{"id":2}' : row]));

test(
  'files go to the table that they are named after, and the rest are listed',
  withLake(
    [bronze('results'), bronze('sprint_results'), bronze('laps', { files: 'Lap Times' }), bronze('absent')],
    async (lake) => {
      const taken = [
        'results/Results.CSV',
        'results/results_2024-05.csv',
        'results/SprintResults.csv',
        'results/lap_times/any.csv',
      ];
      const ignored = ['results/results_old.csv', 'results/lap_times/README.txt', 'results/logo.png'];
      await lake.build(filesOf(...taken, ...ignored, '.git/results.csv', 'results/~$results.xlsx'));
      assert.equal(await counts(lake.lake), { results: 2, sprint_results: 1, laps: 1, absent: 0 });
      assert.match(lake.said, 'Ignored 3 files');
      for (const path of ignored) assert.match(lake.said, path);
      assert.match(lake.said, 'no file for absent');
    },
  ),
);

test(
  'two candidates for one table are both taken with a warning, unless one is named',
  withLake(bronze('t'), async (lake) => {
    const files = filesOf('t.csv', 't.json', 'u.csv', 'u.json');
    assert.equal(
      await lake.build(files, {}, [bronze('t'), bronze('u', { files: 'u.json' })]).then((names) => names.sort()),
      ['t.csv', 't.json', 'u.json'],
    );
    assert.match(lake.said, 't.csv and t.json are both taken. Where they have the same key, t.json wins');
  }),
);

test(
  'a source that is missing, or has nothing for any table, says what was expected',
  withLake(bronze('drivers'), async ({ build }) => {
    await rejects(build(join(scratch(), 'nowhere')), 'SOURCE_NOT_FOUND', 'nowhere');
    await rejects(build(filesOf('pilots.csv')), 'NO_SOURCE_FILES', 'named drivers', 'found pilots.csv');
    await rejects(build({}), 'NO_SOURCE_FILES', 'no file at all');
  }),
);

test(
  'links are followed once, and one that leads nowhere is an unreadable file',
  withLake(bronze('t'), async ({ build }) => {
    const source = scratch();
    symlinkSync(scratch(filesOf('a.csv')), join(source, 't'));
    symlinkSync(source, join(source, 'loop'));
    assert.equal(await build(source), ['t/a.csv']);
    symlinkSync(join(source, 'gone'), join(source, 't.csv'));
    await rejects(build(source), 'UNREADABLE_FILE', 't.csv', 'link to nothing');
  }),
);

test(
  'patterns pick files, and a source folder named after a table does not give it unrelated ones',
  withLake([bronze('t'), bronze('u', { files: ['u (*).csv', 'eu/**/x'] })], async ({ build }) => {
    const source = join(
      scratch(filesOf('t/t.csv', 't/notes.csv', 't/u.csv', 't/U (jan).csv', 't/eu/a/x/1.csv', 't/us/x/1.csv')),
      't',
    );
    assert.equal((await build(source)).sort(), ['t/U (jan).csv', 't/eu/a/x/1.csv', 't/t.csv']);
  }),
);

test('a lake inside its own source is not read as raw files', async () => {
  const source = scratch(filesOf('t.csv'));
  const lake = await Lakehouse.open(join(source, 'lake'));
  for (const _ of [1, 2]) await lake.build(pipeline(bronze('t')), { source });
  assert.equal(await counts(lake), { t: 1 });
  await lake.close();
});

test(
  'a marker file makes a source fictional',
  withLake(bronze('t'), async (lake) => {
    await lake.build(filesOf('t.csv', FICTIONAL_MARKER));
    assert.is((await lake.lake.view()).fictional, true);
    assert.not.match(lake.said, 'Ignored');
    await lake.build(join(scratch(filesOf('t.json', FICTIONAL_MARKER)), 't.json'));
    assert.is((await lake.lake.view()).fictional, true);
  }),
);

test(
  'each of many small files keeps its name and its row numbers',
  withLake(bronze('t'), async ({ build, lake }) => {
    const content = (file) =>
      `file,n\n${Array.from({ length: file % 4 }, (_, n) => `t/${file}.csv,${n + 1}\n`).join('')}`;
    await build(Object.fromEntries(Array.from({ length: 400 }, (_, file) => [`t/${file}.csv`, content(file)])));
    const { rows } = await lake.query(
      'select count(*)::int as n from bronze.t where file = source_file and n::int = source_row',
    );
    assert.equal(rows, [{ n: 600 }]);
  }),
);

test('options are checked when the table is declared', async () => {
  const wrong = [
    { delimeter: ';' },
    { delimiter: ';;' },
    { columns: ['a', 'A'] },
    { header: false },
    { limits: { lines: 1 } },
  ];
  for (const options of wrong)
    await rejects(() => bronze('t', options), 'INVALID_DEFINITION', 'bronze.t', Object.keys(options)[0]);
});

test('tables are proposed from the names in a folder', async () => {
  const paths = [
    'Order Items.csv',
    'sales_2023.csv',
    'sales_2024.csv',
    '2024 Plan.xlsx',
    'eu/shops.csv',
    'us/shops.csv',
    'events/y=1/part-0.json',
    'notes.md',
  ];
  const { tables, ignored } = await proposeTables(scratch(filesOf(...paths)));
  assert.equal(
    Object.fromEntries(tables.map(({ name, options, files }) => [name, [files.length, ...(options.files ?? [])]])),
    {
      order_items: [1],
      sales: [2],
      data_2024_plan: [1, '2024 Plan'],
      shops: [2],
      events: [1],
    },
  );
  assert.equal(ignored, ['notes.md']);
});

test.run();
