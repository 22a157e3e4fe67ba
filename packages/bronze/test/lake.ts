import { join } from 'node:path';
import { scratch } from '../../../test/support/scratch.js';
import { BRONZE_AUDIT_COLUMNS, Lakehouse, pipeline, sql } from '../../core/src/index.js';
import { bronze } from '../src/index.js';

process.env.PODIUM_CACHE = scratch();

/** A new lake for some tables, which keeps what its builds say. */
export async function lakeOf(...tables) {
  const location = join(scratch(), 'lake');
  const lake = await Lakehouse.open(location);
  const harness = {
    lake,
    location,
    /** The notices and warnings of the last build. */
    said: '',
    events: [],
    /** Builds from a location, a source, or files by path; returns the names of the files ingested. */
    async build(source, options = {}, declared = tables) {
      [harness.said, harness.events] = ['', []];
      const isFiles = typeof source === 'object' && !('fetch' in source);
      const onEvent = (event) => {
        harness.events.push(event);
        if (event.message) harness.said += `${event.message}\n`;
      };
      const run = await lake.build(pipeline(...declared), {
        source: isFiles ? scratch(source) : source,
        onEvent,
        ...options,
      });
      return run.tables.flatMap(({ files = [] }) => files);
    },
    /** The rows of a bronze table in the order that they arrived, with audit columns only if they are asked for. */
    async rows(table = tables[0], ...audit) {
      const { rows } = await lake.query(sql`select * from ${table} order by batch_id, source_file, source_row`);
      const isWanted = ([name]) => !BRONZE_AUDIT_COLUMNS.includes(name) || audit.includes(name);
      return rows.map((row) => Object.fromEntries(Object.entries(row).filter(isWanted)));
    },
    close: () => lake.close(),
  };
  return harness;
}

/** Runs a test's body with a new lake, and closes it. */
export const withLake = (tables, body) => async () => {
  const harness = await lakeOf(...[tables].flat());
  try {
    await body(harness);
  } finally {
    await harness.close();
  }
};

/** What one file becomes in a new lake. */
export async function ingested(name: string, content, options = {}) {
  const harness = await lakeOf(bronze('t', options));
  try {
    await harness.build({ [name]: content });
    return { rows: await harness.rows(), said: harness.said };
  } finally {
    await harness.close();
  }
}

/** The number of rows in each table of a lake. */
export const counts = async (lake) =>
  Object.fromEntries((await lake.tables()).map(({ name, rows }) => [name, Number(rows)]));
