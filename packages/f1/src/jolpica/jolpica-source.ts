import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PodiumError, type Source, type SourceContext } from '@podium-lake/core';
import { checkWholeNumber, invalidOption } from '../invalid-option.js';
import { ApiFeed } from './api-feed.js';
import { archiveFeed, KEPT, keptSeasons } from './archive.js';
import { Budget, pullStopped } from './budget.js';
import { FIRST_SEASON, isDue, type Plan, whatTheLakeLacks } from './plan.js';
import { pullInto } from './pull.js';
import type { Resource } from './responses.js';

/** What to pull from Jolpica, and how. */
export interface JolpicaOptions {
  /** Pulls this season again. By default: every race that the lake lacks, and its latest race again. */
  readonly season?: number | undefined;
  /** Pulls only this round of `season`. */
  readonly round?: number | undefined;
  /** Pulls lap times too, at about 12 more requests a race. */
  readonly laps?: boolean | undefined;
  /** Replays the responses that the lake has kept, and sends no request. */
  readonly offline?: boolean | undefined;
  /** By default `PODIUM_JOLPICA_URL`, or else https://api.jolpi.ca/ergast/f1/. */
  readonly baseUrl?: string | undefined;
  /** 4 by default, the API's limit. */
  readonly requestsPerSecond?: number | undefined;
  /** 500 by default, the API's limit. Past it the pull stops, and the next one resumes. */
  readonly requestsPerHour?: number | undefined;
  /** For each whole response; 30,000 by default. */
  readonly timeoutMs?: number | undefined;
  /** Further attempts after a 429, a server error, a stall or a cut body; 4 by default. */
  readonly retries?: number | undefined;
  /** The wait before the first retry, which doubles each time; 1,000 by default. */
  readonly retryDelayMs?: number | undefined;
}

/**
 * The Jolpica API, Ergast's successor, as a source. Its races and drivers are matched with those of a dump that
 * is loaded before or after. The data is licensed CC BY-NC-SA 4.0.
 *
 * @example await lake.build(f1Pipeline, { source: jolpicaSource({ season: 2025, round: 1 }) })
 */
export function jolpicaSource(options: JolpicaOptions = {}): Source {
  check(options);
  return {
    label: 'jolpica',
    async fetch(context) {
      const location = await mkdtemp(join(tmpdir(), 'podium-jolpica-'));
      const close = () => rm(location, { recursive: true, force: true });
      try {
        await (options.offline ? replay : download)(location, options, context);
      } catch (error) {
        await close();
        throw error;
      }
      return { location, close };
    },
  };
}

function check(options: JolpicaOptions): void {
  const { season, round, requestsPerSecond } = options;
  checkWholeNumber('season', season, FIRST_SEASON, 2090);
  checkWholeNumber('round', round, 1, 39);
  if (round !== undefined && season === undefined) throw invalidOption('season', 'missing', 'given with round');
  if (requestsPerSecond !== undefined && !(requestsPerSecond > 0)) {
    throw invalidOption('requestsPerSecond', requestsPerSecond, 'a number above 0');
  }
  for (const name of ['requestsPerHour', 'timeoutMs'] as const) checkWholeNumber(name, options[name], 1);
  for (const name of ['retries', 'retryDelayMs'] as const) checkWholeNumber(name, options[name], 0);
}

async function download(folder: string, options: JolpicaOptions, context: SourceContext): Promise<void> {
  const { season, round, laps = false, timeoutMs = 30_000, retries = 4, retryDelayMs = 1000 } = options;
  const base = options.baseUrl ?? (process.env.PODIUM_JOLPICA_URL || 'https://api.jolpi.ca/ergast/f1/');
  if (!/^https?:\/\//i.test(base) || !URL.canParse(base)) throw invalidOption('baseUrl', base, 'an http(s) URL');
  const storage = context.storage('jolpica');
  const budget = await Budget.open(storage, options.requestsPerSecond ?? 4, options.requestsPerHour ?? 500);
  const api = { baseUrl: base.replace(/\/*$/, '/'), budget, patience: { timeoutMs, retries, retryDelayMs } };
  const feed = new ApiFeed(api, storage, context);
  const plan: Plan =
    season === undefined
      ? await whatTheLakeLacks(context)
      : {
          seasons: [season],
          wants: (race) => round !== undefined || isDue(race),
          evenWithoutResults: round !== undefined,
        };
  if (plan.seasons.length > 10) {
    context.emit({
      type: 'notice',
      message:
        `The lake lacks ${plan.seasons.length} seasons, which takes hours at the API's rate limit. ` +
        'It is quicker to build --source ergast-2024 first, or to give --season.',
    });
  }
  const onAbsent = (resource: Resource) => {
    const url = feed.urlOf(resource, 0);
    // Without its first calendar this is not the API at all.
    if (resource.endpoint === 'calendar' && resource.season === plan.seasons[0]) {
      throw pullStopped('JOLPICA_REQUEST_FAILED', `${url} was not found (404).`, 'Check the base URL.', {
        url,
        status: 404,
      });
    }
    context.emit({ type: 'warning', message: `${url} was not found (404), so the pull goes on without it.` });
  };
  await pullInto(folder, { feed, plan, round, laps, onAbsent }, context);
  await feed.finish();
}

async function replay(folder: string, { season, round }: JolpicaOptions, context: SourceContext): Promise<void> {
  const storage = context.storage('jolpica');
  const seasons = (await keptSeasons(storage)).filter((kept) => kept === (season ?? kept));
  if (seasons.length === 0) {
    throw new PodiumError(
      'JOLPICA_NOTHING_KEPT',
      `No Jolpica response${season ? ` for ${season}` : ''} is kept in ${storage.location}/${KEPT}. ` +
        'Pull from the API first, or copy that folder from a lake that has.',
      { season },
    );
  }
  const plan = { seasons, wants: () => true, evenWithoutResults: true };
  await pullInto(folder, { feed: archiveFeed(storage), plan, round, laps: true, onAbsent() {} }, context);
}
