import { type SourceContext, sql } from '@podium-lake/core';
import { races } from '../tables/silver-reference.js';
import { results } from '../tables/silver-results.js';
import type { ApiRace, RaceEndpoint } from './responses.js';

export const FIRST_SEASON = 1950;

/** Which calendars to read, and which of their races to pull. */
export interface Plan {
  readonly seasons: readonly number[];
  wants(race: ApiRace): boolean;
}

const today = () => new Date().toISOString().slice(0, 10);

/** Whether a race's day has come. */
export const isDue = (race: ApiRace) => (race.date ?? '') <= today();

/** Every race that is due and has no results in the lake, and the latest that has, since results get corrected. */
export async function whatTheLakeLacks({ has, query }: SourceContext): Promise<Plan> {
  const rows =
    has(races) && has(results)
      ? await query(sql`
          select race_year, round, race_date, race_id in (select race_id from ${results}) as has_results
          from ${races}
          order by race_year, round`)
      : [];
  const calendar = rows as { race_year: number; round: number; race_date: string | null; has_results: boolean }[];
  const run = calendar.filter((race) => race.has_results);
  const latest = run.at(-1);
  const held = new Set(run.slice(0, -1).map((race) => `${race.race_year}/${race.round}`));
  const isWhole = (season: number) => {
    const rounds = calendar.filter((race) => race.race_year === season);
    const hasNoGap = rounds.length > 0 && rounds.at(-1)?.round === rounds.length;
    return hasNoGap && season < (latest?.race_year ?? 0) && rounds.every((race) => race.has_results);
  };
  const years = Array.from(
    { length: new Date().getUTCFullYear() - FIRST_SEASON + 1 },
    (_, index) => FIRST_SEASON + index,
  );
  return {
    seasons: years.filter((season) => !isWhole(season)),
    wants: (race) => isDue(race) && !held.has(`${race.season}/${race.round}`),
  };
}

/** The lists that a race can have, results first. Asking only for these saves the budget. */
export function endpointsOf(race: ApiRace, calendar: readonly ApiRace[], laps: boolean): RaceEndpoint[] {
  const season = Number(race.season);
  const exists: Record<RaceEndpoint, boolean> = {
    results: true,
    sprint: season >= 2021 && (race.Sprint !== undefined || calendar.every((other) => !other.Sprint)),
    qualifying: season >= 1994,
    pitstops: season >= 2011,
    driverstandings: true,
    constructorstandings: season >= 1958,
    laps: laps && season >= 1996,
  };
  return (Object.keys(exists) as RaceEndpoint[]).filter((endpoint) => exists[endpoint]);
}
