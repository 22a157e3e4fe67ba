import { checkLake, Lakehouse, pipeline, sql } from '@podium-lake/core';
import * as assert from 'uvu/assert';
import { scratch } from '../../../test/support/scratch.js';

export { rejects } from '../../../test/support/rejects.js';
export { bronze } from '../../bronze/src/index.js';

const open: Lakehouse[] = [];

/** Frees the lakes that tests opened. */
export const closeLakes = () => Promise.all(open.splice(0).map((lake) => lake.close()));

/** A new lake. Each load checks that every row that bronze took is accounted for. */
export async function testLake(...tables) {
  const lake = await Lakehouse.open(scratch());
  open.push(lake);
  let declared = pipeline(...tables);
  const rows = async (query) => (await lake.query(query)).rows;
  return {
    lake,
    rows,
    /** Each row as a list of its values. */
    values: async (query) => (await rows(query)).map(Object.values),
    redeclare(...next) {
      declared = pipeline(...next);
    },
    check: async () => checkLake(await lake.view(), declared),
    async load(files, options = {}) {
      const run = await lake.build(declared, { ...(files && { source: scratch(files) }), ...options });
      const result = (id) => run.tables.find(({ table }) => table === id);
      for (const table of declared.tables.filter(({ kind }) => kind === 'silver')) {
        const { accounting, action } = result(table.id);
        if (action === 'skip') continue;
        const { read, applied, superseded, quarantined } = accounting;
        assert.is(read, applied + superseded + quarantined);
        if (action === 'update') continue;
        const [all] = await rows(sql`select count(*)::int as n from ${table.upstream()[0]}`);
        const [kept] = await rows(sql`select count(*)::int as n from ${table}`);
        assert.equal([read, applied], [all.n, kept.n]);
      }
      return { ...result(tables[0].id), warnings: run.warnings.join('\n'), result };
    },
  };
}

/** CSV text with every value quoted. */
export const csv = (rows, delimiter = ',') =>
  `${rows.map((row) => row.map((value) => `"${String(value).replaceAll('"', '""')}"`).join(delimiter)).join('\n')}\n`;
