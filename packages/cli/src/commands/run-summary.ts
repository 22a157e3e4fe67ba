import type { Run } from '@podium-lake/core';
import { counted, duration } from '../output/quantities.js';
import { say } from '../output/say.js';
import type { Session } from '../session.js';

const total = (counts: readonly number[]) => counts.reduce((sum, count) => sum + count, 0);

const COLUMNS = [
  'table',
  'action',
  'inserted',
  'updated',
  'deleted',
  'quarantined',
  { name: 'duplicates', display: { blank: '' } },
  { name: 'nulls', display: { blank: '' } },
  'version',
  { name: 'milliseconds', display: { heading: 'time', text: duration } },
  { name: 'reason', display: 'hidden' },
] as const;

/** How long a run took, and how many tables and rows it changed. */
export function totalsOf(run: Run) {
  const sum = (count: 'inserted' | 'updated' | 'deleted' | 'quarantined') =>
    total(run.tables.map((table) => table[count]));
  return {
    milliseconds: run.finishedAt === null ? null : Date.parse(run.finishedAt) - Date.parse(run.startedAt),
    tables: run.tables.filter(({ action }) => action !== 'skip').length,
    inserted: sum('inserted'),
    updated: sum('updated'),
    deleted: sum('deleted'),
    quarantined: sum('quarantined'),
  };
}

/** A run in one sentence. */
export function verdictOf(run: Run): string {
  if (run.status === 'unchanged') return `Run ${run.id} found nothing new, so no table changed.`;
  if (run.status !== 'succeeded') return `Run ${run.id} ${run.status === 'failed' ? 'failed' : 'was interrupted'}.`;
  const { tables, milliseconds } = totalsOf(run);
  const verb = run.operation === 'rollback' ? 'restored' : 'built';
  return `Run ${run.id} ${verb} ${counted(tables, 'table')} in ${duration(milliseconds ?? 0)}.`;
}

/** Prints a line for each table of a run, then says how it went. */
export async function printRun(run: Run, session: Session): Promise<undefined> {
  const rows = run.tables.map((table) => ({
    ...table,
    nulls: table.nulls && total(Object.values(table.nulls)),
    milliseconds: Math.round(table.milliseconds),
  }));
  await session.print({ columns: COLUMNS, rows });
  say(verdictOf(run));
  for (const { table, quarantined } of run.tables.filter((result) => result.quarantined > 0)) {
    const name = table.replace(/^silver\./, '').replace('.', '_');
    const look = session.suggest(`sql "select * from quarantine.${name}"`);
    say(`${table} set ${counted(quarantined, 'row')} aside. See why: ${look}`, 'warning');
  }
}
