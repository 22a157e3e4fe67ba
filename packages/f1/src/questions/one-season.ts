import { sql } from '@podium-lake/core';
import { dimDrivers } from '../tables/dimensions.js';
import { factResults } from '../tables/facts.js';
import { raceResults, raceSummaries } from '../tables/marts.js';
import { type Ask, question } from './question.js';
import { limitTo, whole } from './ranking.js';
import { type SeasonOptions, seasonFlags, seasonOf } from './season.js';

/** Who set each race's fastest lap in a season. A race with no lap data is one row with no driver and no time. */
export const fastestLaps: Ask<
  SeasonOptions,
  { round: number; race_name: string; driver_name: string | null; fastest_lap_time: string | null }
> = question({
  name: 'fastest-laps',
  summary: "Who set each race's fastest lap in a season",
  help:
    'Laps are compared in milliseconds. A race that was run but has no lap data, such as Monaco 2024 and every ' +
    'race before 2004, is one row with no driver and no time.',
  flags: seasonFlags,
  query: async ({ year, limit }, lake) => sql`
    select s.round, s.race_name, d.name as driver_name, r.fastest_lap_time
    from ${raceSummaries} s
    left join ${factResults} r on r.race_id = s.race_id and r.fastest_lap_ms = s.fastest_lap_ms
    left join ${dimDrivers} d on d.driver_sk = r.driver_sk
    where s.race_year = ${await seasonOf(lake, year)}
    order by s.round, d.name ${limitTo(limit)}`,
});

/** The winner of each race in a season. */
export const raceWinners: Ask<SeasonOptions, { round: number; race_name: string; driver_name: string }> = question({
  name: 'race-winners',
  summary: 'The winner of each race in a season',
  help: 'Three races of the 1950s were won in a shared car, and have a row for each of its drivers.',
  flags: seasonFlags,
  query: async ({ year, limit }, lake) => sql`
    select round, race_name, driver_name
    from ${raceResults}
    where position = 1 and race_year = ${await seasonOf(lake, year)}
    order by round, driver_name ${limitTo(limit)}`,
});

/** Wins per driver in a season. */
export const seasonWins: Ask<SeasonOptions, { driver_name: string; wins: number }> = question({
  name: 'season-wins',
  summary: 'Wins per driver in a season',
  help: 'Grands Prix only: sprints are not counted.',
  flags: seasonFlags,
  query: async ({ year, limit }, lake) => sql`
    select driver_name, ${whole(sql`count(*)`)} as wins
    from ${raceResults}
    where position = 1 and race_year = ${await seasonOf(lake, year)}
    group by driver_id, driver_name
    order by wins desc, driver_name ${limitTo(limit)}`,
});
