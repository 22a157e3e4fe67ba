import { PodiumError, type SourceContext } from '@podium-lake/core';
import { invalidOption } from '../invalid-option.js';
import { ApiFeed } from './api-feed.js';
import { type Delivered, noteDelivered } from './archive.js';
import { Budget, pullStopped } from './budget.js';
import type { JolpicaOptions } from './options.js';
import { endpointsOf, isDue, type Plan, whatTheLakeLacks } from './plan.js';
import type { RaceWriter } from './race-writer.js';
import type { ApiRace, Endpoint, Resource, Weekend } from './responses.js';

/** Pulls races from the API, and keeps its responses. */
export async function download(write: RaceWriter, options: JolpicaOptions, context: SourceContext): Promise<void> {
  const storage = context.storage('jolpica');
  const feed = await openFeed(options, context);
  const plan = await planOf(options, context);

  async function rowsOf<E extends Endpoint>(resource: Resource<E>) {
    const rows = await feed.rows(resource);
    if (rows) return rows;
    const url = feed.urlOf(resource, 0);
    // Without its first calendar this is not the API at all.
    if (resource.endpoint === 'calendar' && resource.season === plan.seasons[0]) {
      throw pullStopped('JOLPICA_REQUEST_FAILED', `${url} was not found (404).`, 'Check the base URL.', {
        url,
        status: 404,
      });
    }
    context.emit({ type: 'warning', message: `${url} was not found (404), so the pull goes on without it.` });
    return [];
  }

  async function weekendOf(race: ApiRace, calendar: readonly ApiRace[]): Promise<Weekend> {
    const weekend: Weekend = { race };
    for (const endpoint of endpointsOf(race, calendar, options.laps ?? false)) {
      const rows = await rowsOf({ endpoint, season: Number(race.season), round: Number(race.round) });
      Object.assign(weekend, { [endpoint]: rows });
      if (endpoint !== 'results' || rows.length > 0) continue;
      context.emit({ type: 'notice', message: `Jolpica has no results for ${race.season} round ${race.round} yet.` });
      // A round that is asked for by name may have its qualifying or sprint already.
      if (options.round === undefined) break;
    }
    return weekend;
  }

  const delivered: Delivered[] = [];
  for (const season of plan.seasons) {
    const calendar = await rowsOf({ endpoint: 'calendar', season });
    for (const race of chosenFrom(calendar, options)) {
      const withLists = plan.wants(race);
      await write('jolpica', withLists ? await weekendOf(race, calendar) : { race });
      delivered.push({ season, round: Number(race.round), withLists });
    }
  }
  await feed.finish();
  await noteDelivered(storage, delivered);
}

async function openFeed(options: JolpicaOptions, context: SourceContext): Promise<ApiFeed> {
  const {
    requestsPerSecond = 4,
    requestsPerHour = 500,
    timeoutMs = 30_000,
    retries = 4,
    retryDelayMs = 1000,
  } = options;
  const base = options.baseUrl ?? (process.env.PODIUM_JOLPICA_URL || 'https://api.jolpi.ca/ergast/f1/');
  if (!/^https?:\/\//i.test(base) || !URL.canParse(base)) throw invalidOption('baseUrl', base, 'an http(s) URL');
  const storage = context.storage('jolpica');
  const budget = await Budget.open(storage, requestsPerSecond, requestsPerHour);
  const api = { baseUrl: base.replace(/\/*$/, '/'), budget, patience: { timeoutMs, retries, retryDelayMs } };
  return new ApiFeed(api, storage, context);
}

async function planOf({ season, round }: JolpicaOptions, context: SourceContext): Promise<Plan> {
  if (season !== undefined) return { seasons: [season], wants: (race) => round !== undefined || isDue(race) };
  const plan = await whatTheLakeLacks(context);
  if (plan.seasons.length > 10) {
    context.emit({
      type: 'notice',
      message:
        `The lake lacks ${plan.seasons.length} seasons, which takes hours at the API's rate limit. ` +
        'It is quicker to build --source ergast-2024 first, or to give --season.',
    });
  }
  return plan;
}

function chosenFrom(calendar: readonly ApiRace[], { season, round }: JolpicaOptions): readonly ApiRace[] {
  if (round === undefined) return calendar;
  const race = calendar.find((entry) => Number(entry.round) === round);
  if (race) return [race];
  throw new PodiumError(
    'NO_SUCH_RACE',
    `Jolpica's calendar for ${season} has ${calendar.length} rounds, and no round ${round}. No table was changed.`,
    { season, round },
  );
}
