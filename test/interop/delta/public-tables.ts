import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { DeltaTable } from '../../../packages/delta/src/index.js';
import { realData, withRealData } from '../../support/real-data.js';
import { assertSameRows } from '../../support/same-rows.js';
import { scratch } from '../../support/scratch.js';

/** Copies, because a reader may leave files beside a log. */
function tablesIn(folder: string) {
  const copy = scratch();
  cpSync(realData('data/delta-tables', folder), copy, { recursive: true });
  return readdirSync(copy).map((name) => [name, join(copy, name)]);
}

/** These were edited outside Spark, which cannot read them right. */
const notForSpark = [
  'cdf-table-with-dv', // Inline vectors whose Z85 text is padded with "#".
  'compacted-log-files-table', // Compacted logs that are commits end to end, not reconciled.
  'timestamp-partitioned-table', // A colon in a path that is not encoded.
];

/** The Delta project's test tables that come without their right values. */
export function publicTables(test, { podium, deltaRs, spark }) {
  const refereeOf = (name: string) => (notForSpark.includes(name) ? deltaRs : spark);

  withRealData(
    test,
    'the public change-feed tables give the rows and changes that Spark or delta-rs gives',
    async () => {
      const tables = tablesIn('change-feed');
      assert.is(tables.length, 9);
      for (const [name, table] of tables) {
        const peer = refereeOf(name);
        assertSameRows(await podium.rows(table), await peer.rows(table), name);
        const from = name === 'cdf-column-mapping-name-mode' ? 1 : 0; // Where its feed was turned on.
        assertSameRows(await podium.changes(table, from), await peer.changes(table, from), `the feed of ${name}`);
      }
    },
  );

  withRealData(
    test,
    'the public log tables give the rows that Spark or delta-rs gives, now and one version back',
    async () => {
      const tables = tablesIn('logs');
      assert.is(tables.length, 6);
      for (const [name, table] of tables) {
        const peer = refereeOf(name);
        const latest = (await DeltaTable.open(table)).version;
        for (const version of [latest, latest - 1].filter((version) => version >= 0)) {
          assertSameRows(
            await podium.rows(table, { version }),
            await peer.rows(table, { version }),
            `${name}@${version}`,
          );
        }
      }
    },
  );
}
