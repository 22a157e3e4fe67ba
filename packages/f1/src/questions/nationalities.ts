import { sql } from '@podium-lake/core';
import { dimDrivers } from '../tables/dimensions.js';
import { factResults } from '../tables/facts.js';
import { raceResults } from '../tables/marts.js';
import { type Ask, question } from './question.js';
import { decadeOf, type RankingOptions, topTen, whole } from './ranking.js';

/** The options of {@link winsByNationality}. */
export interface NationalityWinsOptions extends RankingOptions {
  /** Gives a row per decade and nationality. `limit` then applies to each decade, and has no default. */
  readonly byDecade?: boolean | undefined;
}

/** Wins per nationality of the driver, over all seasons or by decade. */
export const winsByNationality: Ask<NationalityWinsOptions, { decade?: number; nationality: string; wins: number }> =
  question({
    name: 'wins-by-nationality',
    summary: "Wins by the driver's nationality",
    help: 'Over all seasons; --by-decade shows the evolution. A win in a shared car counts for each of its drivers.',
    flags: {
      byDecade: { type: 'boolean', default: false, description: 'Give a row per decade and nationality' },
      limit: { type: 'number', min: 1, description: 'How many nationalities to give (default: 10; per decade: all)' },
    },
    query({ byDecade, limit }) {
      const counted = sql`driver_nationality as nationality, ${whole(sql`count(*)`)} as wins
        from ${raceResults} where position = 1`;
      if (!byDecade) return sql`select ${counted} group by 1 order by wins desc, nationality limit ${limit ?? 10}`;
      return sql`
        select decade, nationality, wins
        from (
          select w.*, row_number() over (partition by decade order by wins desc, nationality) as place
          from (select ${decadeOf(sql`race_year`)} as decade, ${counted} group by 1, 2) w
        ) ranked
        ${limit === undefined ? sql`` : sql`where place <= ${limit}`}
        order by decade, place`;
    },
  });

/** The options of {@link fastestNationalities}. */
export interface NationalitySpeedOptions extends RankingOptions {
  /** The fewest results with a fastest-lap speed; 30 by default. */
  readonly minResults?: number | undefined;
}

/** Nationalities by the mean speed of their drivers' fastest laps. */
export const fastestNationalities: Ask<
  NationalitySpeedOptions,
  { nationality: string; avg_speed_kmh: number; drivers: number }
> = question({
  name: 'fastest-nationalities',
  summary: "Nationalities by the mean speed of their drivers' fastest laps",
  help:
    'Speeds are recorded from 2004 to 2024 and depend on the circuits and cars of the day, so this favours ' +
    'nationalities of recent drivers. The column drivers counts all who raced, with a recorded speed or not.',
  flags: {
    minResults: { type: 'number', min: 1, default: 30, description: 'The fewest results that have a speed' },
    limit: topTen,
  },
  query: ({ minResults, limit }) => sql`
    select d.nationality, ${sql.cast(sql`round(avg(r.fastest_lap_speed), 2)`, 'double')} as avg_speed_kmh,
      ${whole(sql`count(distinct d.driver_id)`)} as drivers
    from ${factResults} r
    join ${dimDrivers} d on d.driver_sk = r.driver_sk
    group by d.nationality
    having count(r.fastest_lap_speed) >= ${minResults}
    order by avg_speed_kmh desc, d.nationality limit ${limit}`,
});
