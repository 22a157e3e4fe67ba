import type { LakeState, PublishedTable } from '../lake/state.js';
import type { Step } from './plan.js';

/** The tables that readers see once these steps are done: theirs as they are now, and the others as before. */
export function published(before: LakeState, steps: Iterable<Step>): LakeState['tables'] {
  const tables: Record<string, PublishedTable> = { ...before.tables };
  for (const { table, stored, quarantine } of steps) {
    if (stored.version === undefined) continue;
    const described = Object.entries(table.columns).flatMap(([name, { spec }]) =>
      spec.description ? [[name, spec.description]] : [],
    );
    tables[table.id] = {
      tableId: stored.tableId,
      version: stored.version,
      built: stored.built,
      kind: table.kind,
      description: table.description,
      key: table.key,
      surrogate: table.surrogate,
      inputs: [...new Set(table.upstream().map(({ id }) => id))],
      columnDescriptions: Object.fromEntries(described),
    };
    if (quarantine.version === undefined) {
      delete tables[quarantine.id];
    } else {
      const summary = { kind: 'quarantine', key: [], inputs: [table.id], columnDescriptions: {} };
      tables[quarantine.id] = { ...summary, tableId: quarantine.tableId, version: quarantine.version };
    }
  }
  return tables;
}
