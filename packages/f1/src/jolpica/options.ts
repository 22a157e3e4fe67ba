import { checkWholeNumber, invalidOption } from '../invalid-option.js';
import { FIRST_SEASON } from './plan.js';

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

export function checkOptions(options: JolpicaOptions): void {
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
