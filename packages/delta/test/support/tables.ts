import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '../../../../test/support/scratch.js';
import { DeltaTable } from '../../src/index.js';

export const FEED = { 'delta.enableChangeDataFeed': 'true' };
export const VECTORS = { 'delta.enableDeletionVectors': 'true' };
export const MAPPED = { 'delta.columnMapping.mode': 'name' };

export const columns = (types) => Object.entries(types).map(([name, type]) => ({ name, type }));
export const struct = (types) => ({ type: 'struct', fields: columns(types) });

/** A new table with these column types, and each list of rows as a commit. */
export async function tableOf(types, options = {}, ...batches) {
  const table = await DeltaTable.create(scratch(), { schema: columns(types), ...options });
  for (const rows of batches) await table.append(rows);
  return table;
}

const text = (value) =>
  JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? `${part}` : part instanceof Map ? [...part] : part));

export const sorted = (rows) => rows.toSorted((a, b) => text(a).localeCompare(text(b), 'en', { numeric: true }));

/** The rows of a table or a change feed as sorted lists of values. */
export const valuesOf = async (rows, scan?) => sorted((await rows.toArray(scan)).map(Object.values));

/** What one version changed, as sorted lists of values that end in the type of change. */
export const changesOf = async (table, version = table.version) =>
  sorted((await table.changes({ from: version, to: version }).toArray()).map((row) => Object.values(row).slice(0, -2)));

export const logFile = (table, version, suffix = 'json') =>
  join(table.location, '_delta_log', `${String(version).padStart(20, '0')}.${suffix}`);

export const actionsOf = (table, kind, version = table.version) =>
  readFileSync(logFile(table, version), 'utf8')
    .trim()
    .split('\n')
    .flatMap((line) => JSON.parse(line)[kind] ?? []);

export const parquetFiles = (table) =>
  readdirSync(table.location, { recursive: true }).filter((path) => /^(?!_delta_log).*\.parquet$/.test(path));

/** Commits actions as another writer would. A string is taken as the line itself. */
export async function commitByHand(table, ...actions) {
  const lines = actions.map((action) => (typeof action === 'string' ? action : JSON.stringify(action)));
  writeFileSync(logFile(table, table.version + 1), lines.join('\n'));
  return table.refresh();
}

export const ids = (...values) => values.map((id) => ({ id }));
export const idsOf = async (table, where?) => (await valuesOf(table, { where, columns: ['id'] })).flat();
