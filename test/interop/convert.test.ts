import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Database, DeltaTable, sql } from '../../packages/delta/src/index.js';
import { scratch } from '../support/scratch.js';
import { installDeltaRs, startDeltaRs } from './peers/delta-rs.js';
import { run } from './peers/install.js';

const WRITE_DATASET = `
import datetime, sys, pyarrow as pa, pyarrow.parquet as pq
at = datetime.datetime(2021, 3, 28, 1, 30, 0, 500)
for columns in ({"id": [1], "part": ["a b/é"], "at": [at], "note": [None]}, {"id": [2], "part": pa.array([None], "string"), "at": [at], "note": ["x"]}):
    pq.write_to_dataset(pa.table(columns), sys.argv[1], partition_cols=["part"], use_deprecated_int96_timestamps=True)`;

test("pyarrow's partitioned dataset, with INT96 timestamps, converts to a table that delta-rs reads", async () => {
  const [folder, out] = [scratch(), join(scratch(), 'rows.parquet')];
  await run(await installDeltaRs(), ['-c', WRITE_DATASET, folder]);
  const table = await DeltaTable.convert(folder);
  const at = '2021-03-28T01:30:00.000500Z';
  const rows = [
    { id: 1n, at, note: null, part: 'a b/é' },
    { id: 2n, at, note: 'x', part: null },
  ];
  assert.equal(
    (await table.toArray()).toSorted((a, b) => Number(a.id - b.id)),
    rows,
  );

  const deltaRs = await startDeltaRs();
  await deltaRs.call('export', folder, out).finally(deltaRs.stop);
  assert.equal((await (await Database.shared()).query(sql`from read_parquet(${out}) order by id`)).rows, rows);
});

test.run();
