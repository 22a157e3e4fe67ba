import { PodiumError } from '@podium-lake/delta';
import type { GraphNode } from '../graph/graph.js';
import type { LakeContext } from '../lake/lake-context.js';
import { quarantineOf } from '../lake/layout.js';
import type { LakeState } from '../lake/state.js';
import { type ChangeKind, StoredTable } from '../lake/stored-table.js';
import type { Delivery } from '../source/source.js';
import type { PlannedTable } from './run-record.js';

/** A table of a build, with what is stored of it. */
export interface Step extends GraphNode {
  readonly stored: StoredTable;
  readonly quarantine: StoredTable;
}

/** All that decides what a build does. */
export interface Situation {
  /** By id, each after its inputs. */
  readonly steps: ReadonlyMap<string, Step>;
  readonly delivery: Delivery | undefined;
  /** The ids of the tables to compute in full. */
  readonly refresh: ReadonlySet<string>;
}

/** What to do to a table, and for an update, how each input has changed. */
export interface Decision extends PlannedTable {
  readonly changes?: ReadonlyMap<string, Exclude<ChangeKind, 'unknown'>>;
}

export async function loadSteps(lake: LakeContext, nodes: readonly GraphNode[], state: LakeState, run: number) {
  const load = (id: string) => StoredTable.load(lake, id, state.tables[id], state.run === run - 1);
  const steps = await Promise.all(
    nodes.map(async (node): Promise<Step> => {
      const [stored, quarantine] = await Promise.all([load(node.table.id), load(quarantineOf(node.table))]);
      if (stored.version !== undefined && !stored.built) throw foreignTable(stored);
      for (const each of [stored, quarantine]) {
        if (each.rollbackTo !== undefined && each.unfinishedRun > state.run) throw unfinishedRollback(each, state);
      }
      return { ...node, stored, quarantine };
    }),
  );
  return new Map(steps.map((step) => [step.table.id, step]));
}

function unfinishedRollback({ id, rollbackTo }: StoredTable, { run }: LakeState): PodiumError {
  return new PodiumError(
    'ROLLBACK_UNFINISHED',
    `A rollback to run ${rollbackTo} stopped part-way, at or after ${id}. Nothing was built. Finish it with ` +
      `podium rollback ${rollbackTo}, or undo it with podium rollback ${run}.`,
    { table: id, rollbackTo },
  );
}

function foreignTable({ id, storage }: StoredTable): PodiumError {
  return new PodiumError(
    'FOREIGN_TABLE',
    `${storage.location} holds a Delta table that no build of this lake made, and building ${id} would overwrite ` +
      'it. Nothing was changed. Move it away, or use another lake.',
    { table: id },
  );
}

/** Decides from the inputs as they are now. `changing` has the inputs that are yet to change, when planning. */
export async function decide(step: Step, situation: Situation, changing?: ReadonlySet<string>): Promise<Decision> {
  const { table, stored } = step;
  const planned = (action: PlannedTable['action'], reason: string) => ({ table: table.id, action, reason });
  const { built } = stored;
  if (!built) return planned('create', 'it does not exist yet');
  if (table.intake) {
    const files = (await situation.delivery?.pending(table, built.memo)) ?? [];
    return files.length === 0 ? planned('skip', 'no new file') : planned('update', `to ingest: ${some(files)}`);
  }
  if (situation.refresh.has(table.id)) return planned('rebuild', 'a full refresh was asked for');
  if (stored.edited || step.quarantine.edited) return planned('rebuild', 'its rows were changed outside a build');
  if (built.fingerprint === '') return planned('rebuild', 'its rows may not match its inputs');
  if (built.fingerprint !== step.fingerprint) return planned('rebuild', 'its definition, or one upstream, changed');
  if (step.quarantine.unfinishedRun > built.run) return planned('rebuild', 'a run stopped while building it');

  const changes = new Map<string, Exclude<ChangeKind, 'unknown'>>();
  for (const { id } of step.inputs) {
    const input = (situation.steps.get(id) as Step).stored;
    const [epoch, version = 0] = built.inputs[id] ?? [];
    if (epoch !== input.built?.epoch) return planned('rebuild', `${id} was made anew`);
    const change = await input.changeSince(version);
    if (change === 'unknown' || (changing && change !== 'none' && !(await hasFeed(input, version + 1)))) {
      return planned('rebuild', `the change feed of ${id} was vacuumed`);
    }
    changes.set(id, change);
  }
  const changed = [...changes].filter(([id, change]) => change !== 'none' || changing?.has(id)).map(([id]) => id);
  if (changed.length === 0) return planned('skip', 'its inputs are unchanged');
  return { ...planned('update', `changes in ${some(changed)}`), changes };
}

async function hasFeed(input: StoredTable, from: number): Promise<boolean> {
  try {
    (await (await input.open()).changes({ from }).relation()).release();
    return true;
  } catch (error) {
    if (error instanceof PodiumError && error.code === 'CHANGES_UNAVAILABLE') return false;
    throw error;
  }
}

const some = (names: readonly string[]) =>
  names.length <= 3 ? names.join(', ') : `${names.slice(0, 2).join(', ')} and ${names.length - 2} more`;

/** What a build is expected to do. An update turns into a skip when its inputs come out unchanged. */
export async function plan(situation: Situation): Promise<PlannedTable[]> {
  // Looking for new files can mean hashing them, which is worth doing side by side.
  const steps = [...situation.steps.values()];
  const intakes = await Promise.all(steps.map((step) => step.table.intake && decide(step, situation)));
  const changing = new Set<string>();
  const planned: PlannedTable[] = [];
  for (const [index, step] of steps.entries()) {
    const { table, action, reason } = intakes[index] ?? (await decide(step, situation, changing));
    if (action !== 'skip') changing.add(table);
    planned.push({ table, action, reason });
  }
  return planned;
}
