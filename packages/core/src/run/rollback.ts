import { type DeltaTable, messageOf, PodiumError } from '@podium-lake/delta';
import { noRows } from '../engine/portable-sql.js';
import { LAYERS } from '../graph/table.js';
import type { LakeContext } from '../lake/lake-context.js';
import { retireKeys } from '../lake/retired-keys.js';
import { RunLog } from '../lake/run-log.js';
import { type Built, encodeNote, type LakeState, type PublishedTable } from '../lake/state.js';
import { StoredTable } from '../lake/stored-table.js';
import { type ActiveRun, exclusiveRun, type RunOptions } from './exclusive-run.js';
import type { Run } from './run-record.js';

/**
 * Returns every table, bronze too, to what it held after a run. It does so by new commits, so it is a run like any
 * other and can itself be rolled back.
 */
export async function rollback(lake: LakeContext, to: number, options: RunOptions): Promise<Run> {
  const then = await new RunLog(lake).stateOf(to);
  return exclusiveRun(lake, 'rollback', options, async (run) => {
    run.source = `run ${to}`;
    const tables = await storedTables(lake, run.state, then);
    const moved = tables.filter(
      ({ id, version, tableId }) => version !== then.tables[id]?.version || tableId !== then.tables[id]?.tableId,
    );
    const earlier = await Promise.all(moved.map((stored) => earlierVersion(stored, then)));
    for (const [index, stored] of moved.entries()) {
      run.signal.throwIfAborted();
      await run.lock.confirmIfStale();
      await restore(lake, run, stored, then, earlier[index]);
    }
    return republished(then, new Map(moved.map((stored) => [stored.id, stored])));
  });
}

/** The tables that runs have made, those of failed runs included. */
async function storedTables(lake: LakeContext, now: LakeState, then: LakeState): Promise<StoredTable[]> {
  const ids = new Set(Object.keys(then.tables));
  for (const layer of [...LAYERS, 'quarantine']) {
    for (const { path } of await lake.storage.list(layer, { recursive: true })) {
      const [, name, folder] = path.split('/');
      if (folder === '_delta_log') ids.add(`${layer}.${name}`);
    }
  }
  const tables = await Promise.all([...ids].map((id) => StoredTable.load(lake, id, now.tables[id], false)));
  return tables.filter(({ id, unfinishedRun }) => now.tables[id] || then.tables[id] || unfinishedRun > 0);
}

/** Opens the version to return to, and fails before any commit if it is no longer whole. */
async function earlierVersion(stored: StoredTable, then: LakeState): Promise<DeltaTable | undefined> {
  const version = then.tables[stored.id]?.version;
  if (version === undefined) return undefined;
  try {
    if (stored.tableId !== then.tables[stored.id]?.tableId)
      throw new PodiumError('TABLE_NOT_FOUND', 'the table was deleted since.');
    const table = await (await stored.open()).at({ version });
    const present = new Set((await stored.storage.list('', { recursive: true })).map(({ path }) => path));
    const missing = (await table.files()).find(({ path }) => !present.has(path));
    if (missing) throw new PodiumError('FILE_NOT_FOUND', `its file ${missing.path} has been vacuumed.`);
    return table;
  } catch (cause) {
    throw new PodiumError(
      'RUN_UNAVAILABLE',
      `The lake cannot return to run ${then.run}, since version ${version} of ${stored.id} is no longer whole: ` +
        `${messageOf(cause)} No table was changed.`,
      { table: stored.id, version },
      { cause },
    );
  }
}

async function restore(
  lake: LakeContext,
  run: ActiveRun,
  stored: StoredTable,
  then: LakeState,
  earlier: DeltaTable | undefined,
): Promise<void> {
  const start = performance.now();
  const { id } = stored;
  const table = await stored.open();
  const { surrogate, key = [] } = run.state.tables[id] ?? then.tables[id] ?? {};
  if (surrogate) await retireKeys(lake, { id, key, surrogate }, table, earlier);
  // The memo of a table with surrogate keys holds the highest ever given, which must not go back.
  const memo = surrogate ? stored.built?.memo : then.tables[id]?.built?.memo;
  stored.built &&= { run: run.id, epoch: run.id, fingerprint: '', inputs: {}, memo };
  const userMetadata = encodeNote({ run: run.id, built: stored.built, rollbackTo: then.run });
  const { inserted, updated, deleted } = earlier
    ? await table.restore({ version: earlier.version }, { userMetadata })
    : await table.overwrite(noRows(table.schema), { userMetadata });
  stored.advance(table);
  const result = {
    table: id,
    action: 'restore',
    reason: earlier ? `back to version ${earlier.version}` : `run ${then.run} did not have it`,
    ...{ inserted, updated, deleted, quarantined: 0 },
    version: table.version,
    milliseconds: Math.round(performance.now() - start),
  } as const;
  run.results.push(result);
  run.emit({ type: 'finished', result });
}

/** The earlier run's state, with each restored version in place of the one that it equals. */
function republished(then: LakeState, restored: ReadonlyMap<string, StoredTable>): LakeState['tables'] {
  const rebased = (built: Built, stored: StoredTable | undefined): Built => {
    const inputs = Object.entries(built.inputs).map(([id, [epoch, version]]) => {
      const [was, is] = [then.tables[id], restored.get(id)];
      const upToDate = was?.version === version && was.built?.epoch === epoch;
      // An input that it had not caught up with keeps its old epoch, which makes the next build start over.
      return [id, is && upToDate ? [is.built?.epoch, is.version] : [epoch, version]];
    });
    return { ...(stored?.built ?? built), fingerprint: built.fingerprint, inputs: Object.fromEntries(inputs) };
  };
  const entries = Object.entries(then.tables).map(([id, table]): [string, PublishedTable] => {
    const stored = restored.get(id);
    return [
      id,
      { ...table, version: stored?.version ?? table.version, built: table.built && rebased(table.built, stored) },
    ];
  });
  return Object.fromEntries(entries);
}
