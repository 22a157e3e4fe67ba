import { PodiumError, type Sql, sql, type Table } from '@podium-lake/core';
import type { Dimension } from '@podium-lake/gold';
import { dimConstructors, dimDrivers, dimRaces } from '../tables/dimensions.js';
import { factConstructorStandings, factDriverStandings } from '../tables/facts.js';
import { seasonConstructorStandings, seasonDriverStandings } from '../tables/marts.js';
import { type Ask, type Queryable, question } from './question.js';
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

/** The tables of one championship: the drivers' or the teams'. */
interface Championship {
  readonly computed: Table<unknown>;
  readonly official: Table<unknown>;
  readonly members: Dimension;
  readonly name: Sql;
}

const standingsOf =
  ({ computed, official, members, name }: Championship) =>
  async (options: StandingsOptions, lake: Queryable): Promise<Sql> => {
    const year = await seasonOf(lake, options.year);
    if (!options.official) {
      return sql`
        select rank, ${name}, ${sql.cast(sql`total_points`, 'double')} as total_points, wins
        from ${computed}
        where race_year = ${year}
        order by rank, ${name} ${limitTo(options.limit)}`;
    }
    const ofSeason = sql`${official} s join ${dimRaces} r on r.race_sk = s.race_sk and r.race_year = ${year}`;
    const [latest] = (await lake.query(sql`select r.race_id from ${ofSeason} order by r.round desc limit 1`)).rows;
    if (!latest) {
      throw new PodiumError(
        'NO_OFFICIAL_STANDINGS',
        `The table ${official.id} has no rows for ${year}. Load a source that has them, or ask for the computed table.`,
        { table: official.id, year },
      );
    }
    const surrogate = sql.id(members.surrogate);
    return sql`
      select s.position as rank, m.name as ${name}, ${sql.cast(sql`s.points`, 'double')} as total_points, s.wins
      from ${official} s
      join ${members} m on m.${surrogate} = s.${surrogate}
      where s.race_id = ${latest.race_id as number}
      order by s.position nulls last, m.name ${limitTo(options.limit)}`;
  };

/** A season's drivers by their Grand Prix points, or the official championship table. */
export const driverStandings: Ask<StandingsOptions, Standing & { driver_name: string }> = question({
  name: 'driver-standings',
  summary: "A season's table of drivers",
  help:
    'The computed table sums Grand Prix points and ranks by points, then wins. That is not the championship: ' +
    'sprints are missing (Verstappen 2024: 399, not 437), and dropped scores change the champion in 1964 and ' +
    "1988. --official gives the official table after the season's latest round.",
  flags,
  query: standingsOf({
    computed: seasonDriverStandings,
    official: factDriverStandings,
    members: dimDrivers,
    name: sql`driver_name`,
  }),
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
  query: standingsOf({
    computed: seasonConstructorStandings,
    official: factConstructorStandings,
    members: dimConstructors,
    name: sql`team_name`,
  }),
});
