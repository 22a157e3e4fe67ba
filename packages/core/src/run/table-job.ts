import { type DeltaTable, type Field, type Sql, sql } from '@podium-lake/delta';
import type { EngineSession } from '../engine/engine.js';
import { invalidDefinition } from '../errors.js';
import { withTableIds } from '../graph/fingerprint.js';
import type { Table } from '../graph/table.js';
import { STAGING_FOLDER } from '../lake/layout.js';
import { openRetiredKeys } from '../lake/retired-keys.js';
import type { Built } from '../lake/state.js';
import type { StoredTable } from '../lake/stored-table.js';
import type { BuildContext } from './build-table.js';
import type { Job } from './job.js';
import type { Decision, Step } from './plan.js';
import { stageScope } from './scope.js';
import { TableTarget } from './table-target.js';

/** A job, and what its runner needs to know afterwards. */
export interface OpenJob extends Job {
  readonly target: TableTarget;
  readonly quarantine: TableTarget;
  /** It has read a change feed or an earlier version, whose files can be gone. */
  readonly readThePast: boolean;
  built(): Built;
}

const openIfStored = (stored: StoredTable) => (stored.version === undefined ? undefined : stored.open());

export async function openJob(
  step: Step,
  decision: Decision,
  session: EngineSession,
  context: BuildContext,
): Promise<OpenJob> {
  const { run, lake } = context;
  const { table } = step;
  const inputs = new Map<string, { stored: StoredTable; handle: DeltaTable }>();
  for (const { id } of step.inputs) {
    const { stored } = context.steps.get(id) as Step;
    inputs.set(id, { stored, handle: await stored.open() });
  }
  const input = ({ id }: { id: string }) => {
    const found = inputs.get(id);
    if (found) return found;
    throw invalidDefinition(table.id, `it reads ${id}, which is not among its inputs.`);
  };

  const relations = new Map<string, Sql>();
  const resolve = async (query: Sql): Promise<Sql> => {
    for (const reference of query.references()) {
      if (!relations.has(reference.id)) relations.set(reference.id, await session.scan(input(reference).handle));
    }
    return query.resolve(({ id }) => relations.get(id) as Sql);
  };

  const before = step.stored.built;
  const consumed = ({ id }: Table) => before?.inputs[id]?.[1] ?? -1;
  const changeOf = ({ id }: Table) => decision.changes?.get(id) ?? 'any';
  let memo = before?.memo;
  let readThePast = false;
  const built = (replaced: boolean): Built => ({
    run: run.id,
    epoch: replaced || !before ? run.id : before.epoch,
    fingerprint: step.fingerprint,
    inputs: Object.fromEntries(
      [...inputs].map(([id, { stored, handle }]) => [id, [stored.built?.epoch ?? 0, handle.version]]),
    ),
    memo,
  });
  const shared = { run, session, resolve };
  const target = new TableTarget(step.stored, await openIfStored(step.stored), {
    ...shared,
    description: table.description,
    built,
  });
  const quarantine = new TableTarget(step.quarantine, await openIfStored(step.quarantine), {
    ...shared,
    description: `The rows that ${table.id} set aside`,
    built: () => undefined,
  });

  return {
    table,
    pipeline: context.pipeline,
    runId: run.id,
    startedAt: run.startedAt,
    engine: context.engine.name,
    signal: run.signal,
    maxBadRows: context.maxBadRows,
    incremental: decision.action === 'update',
    delivery: context.delivery,
    staging: lake.storage.child(`${STAGING_FOLDER}/${run.id}`),
    target,
    quarantine,
    async retiredKeys() {
      const retired = await openRetiredKeys(lake, table.id);
      return retired && { sql: await session.scan(retired), fields: retired.schema };
    },
    memo,
    get readThePast() {
      return readThePast;
    },
    built: () => ({ ...built(target.replaced), ...(target.overtaken && { fingerprint: '' }) }),
    remember(value) {
      memo = value;
    },
    memoOf: (of) => input(of).stored.built?.memo,
    fieldsOf: (of): readonly Field[] => input(of).handle.schema,
    scan: (of, where) => (where ? session.scan(input(of).handle, where) : resolve(sql`${of}`)),
    async scanBefore(of) {
      if (changeOf(of) === 'none') return resolve(sql`${of}`);
      readThePast = true;
      return session.scan(await input(of).handle.at({ version: consumed(of) }));
    },
    async changes(of) {
      if (changeOf(of) === 'none') return undefined;
      readThePast = true;
      return session.changes(input(of).handle, consumed(of) + 1);
    },
    changeOf,
    readRaw: (read) => session.readRaw(read),
    stage: async (query) => session.stage(await resolve(query)),
    rows: async (query) => session.rows(await resolve(query)),
    describe: async (query) => session.describe(await resolve(query)),
    scope: async (query, columns) => stageScope(session, await resolve(query), columns),
    parse: (query) => lake.database.parse(withTableIds(query)),
    warn: (message) => run.emit({ type: 'warning', message, table: table.id }),
  };
}
