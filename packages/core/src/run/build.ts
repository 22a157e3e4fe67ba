import { invalidOption } from '@podium-lake/delta';
import { duckdbEngine } from '../engine/duckdb/duckdb-engine.js';
import type { Engine } from '../engine/engine.js';
import { graphOf, subgraph, tablesNamed } from '../graph/graph.js';
import type { Pipeline } from '../graph/pipeline.js';
import { LAYERS, type Layer } from '../graph/table.js';
import type { LakeContext } from '../lake/lake-context.js';
import { quarantineOf, STAGING_FOLDER } from '../lake/layout.js';
import { readMarker, writeMarker } from '../lake/marker.js';
import { RunLog } from '../lake/run-log.js';
import { clearSample, emptyFolder, replacesSample } from '../lake/sample-guard.js';
import { EMPTY_STATE } from '../lake/state.js';
import { openDelivery, type SourceOptions } from '../source/open-delivery.js';
import { type BuildContext, buildTable } from './build-table.js';
import { exclusiveRun, type RunOptions } from './exclusive-run.js';
import { inOrder } from './in-order.js';
import { loadSteps, plan } from './plan.js';
import { published } from './publish.js';
import type { PlannedTable, Run } from './run-record.js';

/** How to build a pipeline. */
export interface BuildOptions extends SourceOptions, RunOptions {
  /** The last layer to build. Gold by default. */
  readonly layer?: Layer | undefined;
  /** Builds only these tables (`layer.name`, or a name in any layer) and what they are made from. */
  readonly select?: readonly string[] | undefined;
  /** Computes every row of the selected tables again. Bronze and surrogate keys are kept. */
  readonly fullRefresh?: boolean | undefined;
  /** The share of bad rows, from 0 to 1, past which a table fails. */
  readonly maxBadRows?: number | undefined;
  /** DuckDB in this process by default. The caller closes an engine that it passes. */
  readonly engine?: Engine | undefined;
}

function chosenTables(pipeline: Pipeline, { layer = 'gold', select, fullRefresh, maxBadRows }: BuildOptions) {
  if (!LAYERS.includes(layer)) throw invalidOption('layer', layer, `one of ${LAYERS.join(', ')}`);
  if (maxBadRows !== undefined && !(maxBadRows >= 0 && maxBadRows <= 1)) {
    throw invalidOption('maxBadRows', maxBadRows, 'a share from 0 to 1');
  }
  const graph = graphOf(pipeline);
  const selected = select?.length ? tablesNamed(graph, select) : pipeline.tables;
  return { nodes: subgraph(graph, selected, layer), refresh: new Set(fullRefresh ? selected.map(({ id }) => id) : []) };
}

/** What a build would do. It changes no table, though a remote source is fetched. */
export async function planBuild(lake: LakeContext, pipeline: Pipeline, options: BuildOptions): Promise<PlannedTable[]> {
  const { nodes, refresh } = chosenTables(pipeline, options);
  const marker = await readMarker(lake.storage);
  const { state } = marker?.clearing ? { state: EMPTY_STATE } : await new RunLog(lake).head();
  const { signal = new AbortController().signal, onEvent: emit = () => {} } = options;
  const delivery = await openDelivery(lake, { pipeline, options, marker, state, signal, emit });
  try {
    if (replacesSample(lake.storage, marker, delivery)) {
      return nodes.map(({ table }) => ({ table: table.id, action: 'create', reason: 'the sample is replaced' }));
    }
    return await plan({ steps: await loadSteps(lake, nodes, state, state.run + 1), delivery, refresh });
  } finally {
    await delivery?.close();
  }
}

/** Takes in a source's new files, brings the tables up to date, and publishes them together. */
export async function build(lake: LakeContext, pipeline: Pipeline, options: BuildOptions): Promise<Run> {
  const { nodes, refresh } = chosenTables(pipeline, options);
  const { storage } = lake;
  const engine = options.engine ?? duckdbEngine(lake.database);
  return exclusiveRun(lake, 'build', options, async (run) => {
    const { signal, emit } = run;
    run.engine = engine.name;
    const marker = await readMarker(storage);
    const delivery = await openDelivery(lake, { pipeline, options, marker, state: run.state, signal, emit });
    try {
      run.source = delivery?.label ?? null;
      const replaces = replacesSample(storage, marker, delivery);
      if (marker && replaces) {
        await clearSample(
          storage,
          marker,
          pipeline.tables.flatMap((table) => [table.id, quarantineOf(table)]),
          run,
        );
      }
      if (!marker || replaces) await writeMarker(storage, { fictional: delivery?.fictional ?? false });
      const steps = await loadSteps(lake, nodes, run.state, run.id);
      const { maxBadRows } = options;
      await buildTables({ lake, run, engine, steps, delivery, refresh, maxBadRows, pipeline: pipeline.tables });
      return published(run.state, steps.values());
    } finally {
      await delivery?.close();
      await emptyFolder(storage, STAGING_FOLDER);
    }
  });
}

async function buildTables(context: BuildContext): Promise<void> {
  const { run, engine } = context;
  const steps = [...context.steps.values()];
  run.emit({ type: 'planned', tables: await plan(context) });
  // A cancellation that fails changes nothing: the statements end by themselves, and no further commit is made.
  const cancel = () => void engine.cancel().catch(() => {});
  run.signal.addEventListener('abort', cancel);
  try {
    await inOrder(steps, engine.concurrency, async (step) => {
      run.signal.throwIfAborted();
      const result = await buildTable(step, context);
      run.results.push(result);
      run.emit({ type: 'finished', result });
    });
  } finally {
    run.signal.removeEventListener('abort', cancel);
    const ids = [...context.steps.keys()];
    run.results.sort((a, b) => ids.indexOf(a.table) - ids.indexOf(b.table));
  }
}
