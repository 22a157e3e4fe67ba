import fs from 'node:fs';
import { DeltaTable, sql } from '../../../packages/delta/src/index.js';

/** The calls by which the disk storage changes a table's folder or makes a change durable. */
const steps = ['mkdirSync', 'openSync', 'writeFileSync', 'linkSync', 'renameSync', 'unlinkSync'];

export const rowsFrom = (from: number, to: number, text: string) =>
  sql`select id::integer as id, md5(id || ${text}) as text from range(${from}, ${to}) as t(id)`;

export const upsert = (table, to: number) =>
  table
    .merge(rowsFrom(5, to, 'new'), { on: ['id'] })
    .whenMatchedUpdateAll()
    .whenNotMatchedInsertAll()
    .execute();

/** Does the work while `fail` is called before storage step number `at` and each later one; counts the steps. */
export async function failingFrom(at: number, location: string, fail: (call: string) => void, work) {
  const real = { ...fs };
  let step = 0;
  for (const call of steps) {
    fs[call] = (target, ...rest) => {
      const isStep = typeof target === 'number' || (String(target).startsWith(location) && !isRead(call, rest));
      if (isStep && step++ >= at) fail(call);
      return real[call](target, ...rest);
    };
  }
  try {
    await work();
    return step;
  } finally {
    for (const call of steps) fs[call] = real[call];
  }
}

/** `readFileSync` passes a mode when it opens a file; a sync does not. */
const isRead = (call: string, [flags, mode]: unknown[]) => call === 'openSync' && flags === 'r' && mode !== undefined;

/** Upserts, and is killed before a step. Returns the number of steps if it lives, or the error that it met. */
export default async function write(location: string, killAt: number, to: number) {
  const table = await DeltaTable.open(location);
  const die = () => process.kill(process.pid, 'SIGKILL');
  return failingFrom(killAt, location, die, () => upsert(table, to)).catch(({ code, message }) => ({ code, message }));
}
