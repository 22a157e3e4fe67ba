import { PodiumError, type SourceContext } from '@podium-lake/core';
import { KEPT, keptRaces, keptRows } from './archive.js';
import type { JolpicaOptions } from './options.js';
import { endpointsOf } from './plan.js';
import type { RaceWriter } from './race-writer.js';
import type { Weekend } from './responses.js';

/** Delivers the kept responses again, in the order in which they were pulled. */
export async function replay(write: RaceWriter, options: JolpicaOptions, context: SourceContext): Promise<void> {
  const storage = context.storage('jolpica');
  const races = (await keptRaces(storage)).filter(
    ({ season, round }) => season === (options.season ?? season) && round === (options.round ?? round),
  );
  if (races.length === 0) {
    throw new PodiumError(
      'JOLPICA_NOTHING_KEPT',
      `No Jolpica response${options.season ? ' for that season or round' : ''} is kept in ${storage.location}/${KEPT}. ` +
        'Pull from the API first, or copy that folder from a lake that has.',
      { season: options.season, round: options.round },
    );
  }
  for (const [index, { season, round }] of races.entries()) {
    context.signal.throwIfAborted();
    const calendar = (await keptRows(storage, { endpoint: 'calendar', season })) ?? [];
    const race = calendar.find((entry) => Number(entry.round) === round);
    if (!race) {
      context.emit({
        type: 'warning',
        message: `The kept calendar of ${season} has no round ${round}, so it is left out.`,
      });
      continue;
    }
    const weekend: Weekend = { race };
    for (const endpoint of endpointsOf(race, calendar, true)) {
      Object.assign(weekend, { [endpoint]: await keptRows(storage, { endpoint, season, round }) });
    }
    await write(`jolpica_replay_${index + 1}`, weekend);
  }
}
