import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Lakehouse } from '@podium-lake/core';
import * as assert from 'uvu/assert';
import { realData, withRealData } from '../../../../test/support/real-data.js';
import { scratch } from '../../../../test/support/scratch.js';
import { f1Pipeline, findQuestion } from '../../src/index.js';

export const dump2024 = realData('data', 'ergast-2024');

/** A new lake in a folder of its own, built from each source in turn. */
export async function lakeOf(...sources) {
  const lake = await Lakehouse.open(join(scratch(), 'lake'));
  for (const source of sources) await lake.build(f1Pipeline, { source });
  return lake;
}

/** Registers tests that share one lake of the 2024 dump, each as the one before left it. */
export function withDumpLake(test) {
  let lake: Lakehouse | undefined;
  test.after(() => lake?.close());
  return (name: string, body) =>
    withRealData(test, name, async () => {
      lake ??= await lakeOf(dump2024);
      await body(lake);
    });
}

/** A query's rows as arrays, with bigints as numbers. */
export async function values(lake, query: string) {
  const { rows } = await lake.query(query);
  return rows.map((row) => Object.values(row).map((value) => (typeof value === 'bigint' ? Number(value) : value)));
}

export const count = async (lake, from: string) => (await values(lake, `select count(*) from ${from}`))[0][0];

export async function assertCounts(lake, expected: Record<string, number>) {
  const actual = {};
  for (const from of Object.keys(expected)) actual[from] = await count(lake, from);
  assert.equal(actual, expected);
}

export async function assertNothingQuarantined(lake) {
  const held = (await lake.tables()).filter((table) => table.layer === 'quarantine' && table.rows > 0);
  assert.equal(
    held.map((table) => table.id),
    [],
  );
}

/** Every command line of the expected answers gives its columns, rows and order. */
export async function assertExpectedAnswers(lake) {
  const expected = JSON.parse(readFileSync(realData('expected', 'ergast-2024.json'), 'utf8'));
  for (const [commandLine, rows] of Object.entries(expected)) {
    const [name, ...flags] = commandLine.split(' --');
    const options = flags.map((flag) => {
      const [option, value] = flag.split(' ');
      return [option.replace(/-(.)/g, (_, letter) => letter.toUpperCase()), value ? Number(value) || value : true];
    });
    const answer = await findQuestion(name).run(lake, Object.fromEntries(options));
    assert.is(JSON.stringify(answer.rows, null, 1), JSON.stringify(rows, null, 1), commandLine);
  }
}

/** Each dimension's surrogate keys, by whatever names a member in any source. */
export async function surrogates(lake, by = ['driver_id', 'constructor_id', 'circuit_id', 'race_id']) {
  const selects = ['driver', 'constructor', 'circuit', 'race'].map(
    (name, index) => `select '${name} ' || ${by[index]}, ${name}_sk from gold.dim_${name}s`,
  );
  return new Map(await values(lake, selects.join(' union all ')));
}

export function assertKeysKept(before, after) {
  assert.equal(
    [...before].filter(([member, key]) => after.get(member) !== key),
    [],
  );
}

const AUDIT =
  /_sk$|^(batch_id|ingestion_timestamp|processing_timestamp|data_source|source_\w+|(file|created|updated)_date)$/;

/** A digest of each silver and gold table, audit columns aside, with business keys in place of surrogates. */
export async function content(lake) {
  const digests = {};
  for (const { id, layer, kind, fields } of await lake.tables()) {
    if (layer !== 'silver' && layer !== 'gold') continue;
    const names = fields.map((field) => field.name);
    const members = kind === 'fact' ? names.filter((name) => name.endsWith('_sk')).map((sk) => sk.slice(0, -3)) : [];
    const columns = [
      ...names.filter((name) => !AUDIT.test(name)).map((name) => `t."${name}"`),
      ...members.map((member) => `dim_${member}s.${member}_id`),
    ];
    const joins = members.map((member) => `left join gold.dim_${member}s using (${member}_sk)`).join(' ');
    [digests[id]] = await values(lake, `select count(*), sum(hash(${columns}))::text from ${id} t ${joins}`);
  }
  return digests;
}
