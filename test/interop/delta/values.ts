import { join } from 'node:path';
import { DeltaTable, sql } from '../../../packages/delta/src/index.js';
import { assertSameRows } from '../../support/same-rows.js';
import { scratch } from '../../support/scratch.js';
import { parquetOf, rowsOf } from './parquet-rows.js';
import { at } from './players.js';

/** Two awkward values of every type, and NULL. */
const everyType = sql`
  select id::integer as id,
    [-128, 127][id]::tinyint as i8, [-32768, 32767][id]::smallint as i16,
    [-9223372036854775807, 9007199254740993][id]::bigint as i64,
    [0.1, 'inf'::float][id]::float as f32, [1e-300, 'nan'::double][id]::double as f64,
    ['-0.000000001', '99999999999999999999999999999.999999999'][id]::decimal(38, 9) as exact,
    ['-0.05', '1.10'][id]::decimal(4, 2) as small,
    [false, true][id] as flag,
    [repeat('a', 31) || '🏁z', 'é/%20 a=b:c'][id] as text,
    ['\x00\xFF'::blob, ''::blob][id] as bytes,
    [date '1901-12-13', date '9999-12-31'][id] as day,
    [timestamptz '1969-12-31 23:59:59.999999+00', timestamptz '2024-02-29 12:00:00.000500+00'][id] as moment,
    [timestamp '1969-12-31 23:59:59.999999', timestamp '2024-03-31 02:30:00.000500'][id] as wall,
    [[1, null], []][id]::integer[] as list,
    [map { 'k': [1::bigint], '': null }, map {}][id] as lookup,
    [{ 'a': 1, 'b': { 'c': 'x' } }, { 'a': null, 'b': null }][id] as record
  from range(1, 4) as t(id)`;

const partitionBy = ['i8', 'i64', 'flag', 'text', 'day', 'moment', 'wall'];

/** Each holds for the second row alone, and lies at the edge of what a file's statistics say. */
const edges = [
  'i64 > 9007199254740992',
  "exact > cast('99999999999999999999999999999.999999998' as decimal(38, 9))",
  "moment > timestamp '2024-02-29 12:00:00.000400'",
  "text = 'é/%20 a=b:c'",
  "day >= date '9999-12-31'",
];

/** No value changes between one writer and another reader, whether it is in a file, a statistic or a partition. */
export function values(test, { podium, deltaRs, spark }) {
  const creators = {
    'podium-lake': (table, partitionBy) => DeltaTable.create(table, { source: everyType, partitionBy }),
    'delta-rs': async (table, by) => deltaRs.call('write', table, await parquetOf(everyType), { partition_by: by }),
    Spark: async (table, by) =>
      spark.run(`create table ${at(table)} using delta ${by.length > 0 ? `partitioned by (${by})` : ''}
                 as select * from ${await spark.from(everyType)}`),
  };

  for (const [writer, create] of Object.entries(creators)) {
    const readers = writer === podium.name ? [deltaRs, spark] : [podium];

    test(`every type that ${writer} writes is read exactly, also as a partition value`, async () => {
      const rows = await rowsOf(everyType);
      for (const by of [[], writer === deltaRs.name ? partitionBy : [...partitionBy, 'small', 'f64']]) {
        const table = join(scratch(), 't');
        await create(table, by);
        for (const { name, rows: read } of readers) {
          assertSameRows(await read(table), rows, `${name}, partitioned by [${by}]`);
          const where = edges.join(' and ');
          assertSameRows(await read(table, { where }), [rows[1]], `${name} with pruning, partitioned by [${by}]`);
        }
      }
    });
  }
}
