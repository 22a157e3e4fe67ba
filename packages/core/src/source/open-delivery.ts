import { DeltaTable, openStorage, PodiumError } from '@podium-lake/delta';
import type { Pipeline } from '../graph/pipeline.js';
import type { Table } from '../graph/table.js';
import type { LakeContext } from '../lake/lake-context.js';
import { folderOf, SOURCES_FOLDER } from '../lake/layout.js';
import type { Marker } from '../lake/marker.js';
import { EMPTY_STATE, type LakeState } from '../lake/state.js';
import { LakeView } from '../read/lake-view.js';
import type { Delivery, IntakeOptions, Source, SourceContext } from './source.js';

/** The source that a build asks for. */
export interface SourceOptions extends IntakeOptions {
  /** A folder, zip, file or URL, the name of one of the pipeline's sources, or a source. */
  readonly source?: string | Source | undefined;
}

interface Request extends Pick<SourceContext, 'signal' | 'emit'> {
  readonly pipeline: Pipeline;
  readonly options: SourceOptions;
  readonly marker: Marker | undefined;
  readonly state: LakeState;
}

async function chooseSource(
  lake: LakeContext,
  { pipeline, options, marker, state }: Request,
  tables: readonly Table[],
) {
  const { source } = options;
  const named = pipeline.sources ?? {};
  if (source !== undefined) return typeof source === 'string' && Object.hasOwn(named, source) ? named[source] : source;
  if (tables.some(({ id }) => state.tables[id])) return undefined;
  // A first build that failed has left its files in bronze, unpublished.
  const stored = tables.map(({ id }) => DeltaTable.exists(lake.storage.child(folderOf(id))));
  if ((await Promise.all(stored)).includes(true) && !marker?.fictional) return undefined;
  if (pipeline.sample) return pipeline.sample;
  throw new PodiumError(
    'SOURCE_REQUIRED',
    "There is nothing to build from: the lake has none of this pipeline's raw data yet. Name the raw files with --source.",
  );
}

/** The files for a build. There are none when it only brings a lake up to date with its bronze tables. */
export async function openDelivery(lake: LakeContext, request: Request): Promise<Delivery | undefined> {
  const { pipeline, options, marker, state, signal, emit } = request;
  const tables = pipeline.tables.filter((table) => table.intake);
  const intake = tables[0]?.intake;
  const source = intake && (await chooseSource(lake, request, tables));
  if (!intake || source === undefined) {
    if (marker?.fictional) emit({ type: 'notice', message: 'This lake holds fictional sample data.' });
    return undefined;
  }
  // A sample is about to be replaced, so a source must not take its rows for what the lake already has.
  const view = new LakeView(lake, marker?.fictional ? EMPTY_STATE : state, { fictional: false, latest: true });
  return intake.open(source, tables, options, {
    signal,
    emit,
    storage: (name) => lake.storage.child(`${SOURCES_FOLDER}/${name}`),
    openStorage: (location) => openStorage(location, lake.storageOptions),
    query: async (query) => (await view.query(query)).rows,
    has: ({ id }) => view.has(id),
  });
}
