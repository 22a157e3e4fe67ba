import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Lakehouse } from '../../packages/core/src/index.js';
import { scratch } from './scratch.js';

const AUDIT = [
  'batch_id',
  'data_source',
  'ingestion_timestamp',
  'processing_timestamp',
  'created_date',
  'updated_date',
];

/** A new lake, with short ways to load files into it and to read it. */
export async function newLake(location = join(scratch(), 'lake')) {
  const lake = await Lakehouse.open(location);
  /** A query's rows as arrays, with bigints as numbers. */
  const values = async (query) =>
    (await lake.query(query)).rows.map((row) => Object.values(row).map((v) => (typeof v === 'bigint' ? Number(v) : v)));
  return Object.assign(lake, {
    values,
    load: (pipeline, files, options = {}) => lake.build(pipeline, { source: scratch(files), ...options }),
    /** Every table's sorted rows, audit columns aside. */
    async content(leftOut: string[] = []) {
      const content = {};
      for (const { id, fields } of await lake.tables()) {
        const columns = fields
          .filter(({ name }) => ![...AUDIT, ...leftOut].includes(name))
          .map(({ name }) => `"${name}"`)
          .sort();
        const rows = await values(`select ${columns} from ${id} order by all`);
        if (rows.length > 0) content[id] = rows;
      }
      return content;
    },
    /** How many commits its tables have, the run log aside. */
    commits: () =>
      readdirSync(location, { recursive: true }).filter((path) => /^[a-z].*_delta_log.\d+\.json$/.test(String(path)))
        .length,
  });
}

/** What a run did to a table. */
export const resultOf = (run, table: string) => run.tables.find((result) => result.table === table);

/** The rows that a run inserted, updated and deleted in a table. */
export const countsOf = (run, table: string) =>
  ['inserted', 'updated', 'deleted'].map((kind) => resultOf(run, table)[kind]);
