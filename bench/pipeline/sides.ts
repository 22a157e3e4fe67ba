/** The ways to build the Formula 1 tables from a source. */
import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { f1Pipeline, writeSample } from 'podium-lake/f1';
import { sparkDialect } from '../../packages/spark/src/sql/spark-dialect.js';
import { dist } from '../../scripts/bundle.js';
import { installSpark } from '../../test/interop/peers/spark-install.js';
import { realData } from '../../test/support/real-data.js';
import type { Side } from '../harness/case.js';
import { deltaRsPeer } from '../harness/delta-rs.js';
import { digestOfDelta, digestOfParquet } from '../harness/digest.js';
import { plainPlan, rawQuery } from './plain-plan.js';

const AUDIT = ['processing_timestamp', 'created_date', 'updated_date'];
const here = (name: string) => join(import.meta.dirname, name);

/** Every row of silver and gold. Bronze's audit columns differ by side, and silver shows that its rows arrived. */
async function digestOfTables(digest: (folder: string) => Promise<unknown>) {
  const tables = f1Pipeline.tables.filter(({ layer }) => layer !== 'bronze');
  return Object.fromEntries(
    await Promise.all(tables.map(async ({ id, layer, name }) => [id, await digest(join(layer, name))])),
  );
}

export const digestOfLake = (lake: string) => digestOfTables((folder) => digestOfDelta(join(lake, folder), AUDIT));

export const podium = (...args: string[]) => [process.execPath, join(dist, 'podium.js'), ...args];

/** A build that is not timed. */
export function buildLake(lake: string, source: string, env?: NodeJS.ProcessEnv): void {
  const [node, ...args] = podium('build', '--lake', lake, '--source', source);
  execFileSync(node, args, { stdio: 'pipe', env: { ...process.env, ...env } });
}

export async function sampleIn(folder: string, scale: number): Promise<string> {
  const source = join(folder, `sample-${scale}`);
  await writeSample(source, { scale });
  return source;
}

export const needs = (data: string) => () =>
  existsSync(realData('data', data)) ? undefined : `it needs the test data ${data}`;

function savedPlan(folder: string, source: string, name: string, dialect?): string {
  const plan = plainPlan(source, dialect).map((table) =>
    table.raw && !dialect ? { ...table, sql: rawQuery(table.raw) } : table,
  );
  const path = join(folder, `${name}.json`);
  writeFileSync(path, JSON.stringify(plan));
  return path;
}

/** The cache of file hashes starts empty, as for a first build. */
export const ours = (source: string): Side => ({
  command: (out) => podium('build', '--lake', out, '--source', source),
  env: { PODIUM_CACHE: '.cache' },
  rows: digestOfLake,
});

export function plainDuckdb(folder: string, source: string): Side {
  const plan = savedPlan(folder, source, 'plain');
  return {
    command: (out) => [process.execPath, here('plain-duckdb.js'), plan, out],
    rows: (out) => digestOfTables((table) => digestOfParquet(join(out, table, '**/*.parquet'), AUDIT)),
  };
}

export async function duckdbWithDeltaRs(folder: string, source: string): Promise<Side> {
  const { python, versions } = await deltaRsPeer();
  const plan = savedPlan(folder, source, 'python');
  return { command: (out) => [python, here('duckdb_delta_rs.py'), plan, out], rows: digestOfLake, versions };
}

export async function sparkWithDelta(folder: string, source: string): Promise<Side> {
  const { python, jars, env, settings, versions } = await installSpark();
  const plan = savedPlan(folder, source, 'spark', sparkDialect);
  const all = {
    ...settings,
    'spark.driver.extraClassPath': jars.join(':'),
    'spark.driver.memory': '4g',
    'spark.sql.shuffle.partitions': '2',
    'spark.sql.session.timeZone': 'UTC',
    'spark.ui.showConsoleProgress': 'false',
    'spark.databricks.delta.properties.defaults.enableChangeDataFeed': 'true',
  };
  return {
    command: (out) => [python, here('spark_delta.py'), plan, out, JSON.stringify(all)],
    env,
    rows: digestOfLake,
    versions,
  };
}
