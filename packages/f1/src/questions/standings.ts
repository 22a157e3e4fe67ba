import { type Sql, sql, type Table } from '@podium-lake/core';
import { dimConstructors, dimDrivers, dimRaces } from '../tables/dimensions.js';
import { factConstructorStandings, factDriverStandings } from '../tables/facts.js';
import { seasonConstructorStandings, seasonDriverStandings } from '../tables/marts.js';
import { type Ask, question } from './question.js';
import { limitTo } from './ranking.js';
import { type SeasonOptions, seasonFlags, seasonOf } from './season.js';

/** The options of a season's standings. */
export interface StandingsOptions extends SeasonOptions {
  /** Gives the official table, after the season's latest round, in place of the computed one. */
  readonly official?: boolean | undefined;
}

type Standing = { rank: number | null; total_points: number; wins: number };

const flags = {
  ...seasonFlags,
  official: { type: 'boolean', default: false, description: 'Give the official table instead of the computed one' },
} as const;

const computed = (year: number, standings: Table<unknown>, name: Sql) => sql`
  select rank, ${name}, ${sql.cast(sql`total_points`, 'double')} as total_points, wins
  from ${standings}
  where race_year = ${year}
  order by rank, ${name}`;

function published(year: number, standings: Table<unknown>, members: Table<unknown>, surrogate: Sql, name: Sql): Sql {
  return sql`
    select s.position as rank, m.name as ${name}, ${sql.cast(sql`s.points`, 'double')} as total_points, s.wins
    from (
      select s.*, rank() over (order by r.round desc) as recency
      from ${standings} s
      join ${dimRaces} r on r.race_sk = s.race_sk
      where r.race_year = ${year}
    ) s
    join ${members} m on m.${surrogate} = s.${surrogate}
    where s.recency = 1
    order by s.position nulls last, m.name`;
}

/** A season's drivers by their Grand Prix points, or the official championship table. */
export const driverStandings: Ask<StandingsOptions, Standing & { driver_name: string }> = question({
  name: 'driver-standings',
  summary: "A season's table of drivers",
  help:
    'The computed table sums Grand Prix points and ranks by points, then wins. That is not the championship: ' +
    'sprints are missing (Verstappen 2024: 399, not 437), and dropped scores change the champion in 1964 and ' +
    "1988. --official gives the official table after the season's latest round.",
  flags,
  async query({ year, official, limit }, lake) {
    const season = await seasonOf(lake, year);
    const table = official
      ? published(season, factDriverStandings, dimDrivers, sql`driver_sk`, sql`driver_name`)
      : computed(season, seasonDriverStandings, sql`driver_name`);
    return sql`${table} ${limitTo(limit)}`;
  },
});

/** A season's teams by their Grand Prix points, or the official championship table. */
export const constructorStandings: Ask<StandingsOptions, Standing & { team_name: string }> = question({
  name: 'constructor-standings',
  summary: "A season's table of teams",
  help:
    "The computed table sums the Grand Prix points of all a team's cars and ranks by points, then wins. That is " +
    'not the championship: sprints, dropped scores and penalties are missing. --official gives the official table ' +
    "after the season's latest round; there is none before 1958.",
  flags,
  async query({ year, official, limit }, lake) {
    const season = await seasonOf(lake, year);
    const table = official
      ? published(season, factConstructorStandings, dimConstructors, sql`constructor_sk`, sql`team_name`)
      : computed(season, seasonConstructorStandings, sql`team_name`);
    return sql`${table} ${limitTo(limit)}`;
  },
});
