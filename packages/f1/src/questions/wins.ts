import { sql } from '@podium-lake/core';
import { raceResults } from '../tables/marts.js';
import { findDriver } from './find-driver.js';
import { type Ask, question } from './question.js';
import { allRows, decadeOf, limitTo, type RankingOptions, topTen, whole } from './ranking.js';

/** Wins per driver, over all seasons. */
export const allTimeWins: Ask<RankingOptions, { driver_name: string; wins: number }> = question({
  name: 'all-time-wins',
  summary: 'Wins per driver, over all seasons',
  help: 'Grands Prix only. A win in a shared car counts for each of its drivers.',
  flags: { limit: topTen },
  query: ({ limit }) => sql`
    select driver_name, ${whole(sql`count(*)`)} as wins
    from ${raceResults}
    where position = 1
    group by driver_id, driver_name
    order by wins desc, driver_name limit ${limit}`,
});

/** The options of {@link comebackWins}. */
export interface ComebackOptions extends RankingOptions {
  /** The best grid position that counts; 15 by default. */
  readonly minGrid?: number | undefined;
  /** Counts second and third places too, and adds the column `position`. */
  readonly podium?: boolean | undefined;
}

/** Wins from far down the grid, by places gained. */
export const comebackWins: Ask<
  ComebackOptions,
  {
    race_year: number;
    race_name: string;
    driver_name: string;
    grid: number;
    position?: number;
    places_gained: number;
    race_time: string | null;
  }
> = question({
  name: 'comeback-wins',
  summary: 'Wins from 15th on the grid or worse',
  help: 'Ordered by places gained, then by year. A start with no grid slot (grid 0) is not counted.',
  flags: {
    minGrid: { type: 'number', min: 1, default: 15, description: 'The best grid position that counts' },
    podium: { type: 'boolean', default: false, description: 'Count podiums, not only wins' },
    limit: topTen,
  },
  query: ({ minGrid, podium, limit }) => sql`
    select race_year, race_name, driver_name, grid, ${podium ? sql`position,` : sql``}
      grid - position as places_gained, race_time
    from ${raceResults}
    where position <= ${podium ? 3 : 1} and grid >= ${minGrid}
    order by places_gained desc, race_year, round, driver_name limit ${limit}`,
});

/** The options of {@link driverWins}. */
export interface DriverWinsOptions {
  /** A ref or a full name. By default senna or, in a lake without him, whoever has won most. */
  readonly driver?: string | undefined;
  /** Gives every race won, with its year, round, team and grid position, in place of `wins`. */
  readonly list?: boolean | undefined;
  /** How many rows to give; all by default. */
  readonly limit?: number | undefined;
}

/** One driver's wins by Grand Prix. An unknown driver is an error that suggests near matches. */
export const driverWins: Ask<
  DriverWinsOptions,
  { race_name: string; wins?: number; race_year?: number; round?: number; team_name?: string; grid?: number }
> = question({
  name: 'driver-wins',
  summary: "One driver's wins by Grand Prix",
  help:
    'The driver is a ref (max_verstappen) or a full name ("Max Verstappen"); case and accents do not matter. ' +
    'In a lake without Senna, such as the sample, the default is the driver who has won most.',
  flags: {
    driver: { type: 'string', description: "A driver's ref or full name (default: senna)" },
    list: { type: 'boolean', default: false, description: 'Give every race won' },
    limit: allRows,
  },
  async query({ driver, list, limit }, lake) {
    const won = sql`${raceResults} where position = 1 and driver_id = ${await findDriver(lake, driver)}`;
    return list
      ? sql`select race_year, round, race_name, team_name, grid from ${won} order by race_year, round ${limitTo(limit)}`
      : sql`
          select race_name, ${whole(sql`count(*)`)} as wins from ${won}
          group by race_name
          order by wins desc, race_name ${limitTo(limit)}`;
  },
});

/** Per decade, the races run and those won from pole position. */
export const poleToWin: Ask<
  Record<string, never>,
  { decade: number; races: number; wins_from_pole: number }
> = question({
  name: 'pole-to-win',
  summary: 'Per decade, the races won from pole position',
  help: 'Pole is first on the starting grid, after penalties. A race with two winners counts once.',
  flags: {},
  query: () => sql`
    select ${decadeOf(sql`race_year`)} as decade, ${whole(sql`count(distinct race_id)`)} as races,
      ${whole(sql`count(distinct case when position = 1 and grid = 1 then race_id end)`)} as wins_from_pole
    from ${raceResults}
    group by 1
    order by decade`,
});
