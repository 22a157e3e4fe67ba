import { PodiumError, type Storage } from '@podium-lake/delta';
import type { ActiveRun } from '../run/exclusive-run.js';
import type { Delivery } from '../source/source.js';
import { folderOf, RETIRED_KEYS_FOLDER, RUN_LOG_FOLDER } from './layout.js';
import { type Marker, writeMarker } from './marker.js';
import { EMPTY_STATE } from './state.js';

/** Whether a delivery replaces the sample that a lake holds. It throws where the sample would join real data. */
export function replacesSample(storage: Storage, marker: Marker | undefined, delivery: Delivery | undefined): boolean {
  if (marker?.clearing) return true;
  if (!marker || !delivery || marker.fictional === delivery.fictional) return false;
  if (marker.fictional) return true;
  throw new PodiumError(
    'SAMPLE_IN_REAL_LAKE',
    `The lake ${storage.location} holds real data, and the sample is fictional, so the two are kept apart. ` +
      'No table was changed. Give a real --source, or another --lake for the sample.',
    { lake: storage.location },
  );
}

export async function emptyFolder(storage: Storage, folder: string): Promise<void> {
  await storage.delete((await storage.list(folder, { recursive: true })).map((file) => file.path));
}

/** Removes a sample's tables and runs. The marker lists them first, so that the next run can finish the removal. */
export async function clearSample(storage: Storage, marker: Marker, ids: readonly string[], run: ActiveRun) {
  run.emit({ type: 'notice', message: 'This lake held the fictional sample, which is removed to make way.' });
  const clearing = [...new Set([...(marker.clearing ?? []), ...Object.keys(run.state.tables), ...ids])];
  await writeMarker(storage, { fictional: true, clearing });
  run.state = EMPTY_STATE;
  // Newest first, so that what is left of the run log can be read if this is cut short.
  for (const { path } of (await storage.list(`${RUN_LOG_FOLDER}/_delta_log`)).toReversed())
    await storage.delete([path]);
  for (const folder of [RUN_LOG_FOLDER, RETIRED_KEYS_FOLDER, ...clearing.map(folderOf)])
    await emptyFolder(storage, folder);
  await run.log.open();
}
