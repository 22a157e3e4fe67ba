import { type Sql, sql } from '@podium-lake/core';
import { invalidOption } from '../invalid-option.js';
import { calculatedRaceResults } from '../tables/marts.js';
import { type Ask, question } from './question.js';
import { topTen, whole } from './ranking.js';

/** The options of {@link dominantDrivers} and {@link dominantTeams}. */
export interface DominanceOptions {
  /** The first season that counts. */
  readonly from?: number | undefined;
  /** The last season that counts. */
  readonly to?: number | undefined;
  /** The fewest top-ten finishes; by default 50 for drivers and 100 for teams. */
  readonly minRaces?: number | undefined;
  /** Gives the leaders' figures season by season, with the column `race_year`. */
  readonly byYear?: boolean | undefined;
  /** How many drivers or teams; 10 by default, but 5 teams with `byYear`. */
  readonly limit?: number | undefined;
}

type Dominance = { race_year?: number; total_races: number; total_points: number; avg_points: number };

const HELP =
  'Points systems changed over the years, so each top-ten finish is scored again as 11 minus its position. ' +
  'total_races counts those finishes, and other results do not lower the mean.';

const flagsFor = (minRaces: number) =>
  ({
    from: { type: 'number', description: 'The first season that counts' },
    to: { type: 'number', description: 'The last season that counts' },
    minRaces: { type: 'number', default: minRaces, description: 'The fewest top-ten finishes' },
    byYear: { type: 'boolean', default: false, description: "Give the leaders' figures season by season" },
  }) as const;

function dominance(id: Sql, name: Sql, options: DominanceOptions & { minRaces: number; limit: number }): Sql {
  const { from, to, minRaces, byYear, limit } = options;
  if (from !== undefined && to !== undefined && to < from) throw invalidOption('to', to, `${from} (from) or later`);
  const era = sql.and([
    ...(from === undefined ? [] : [sql`race_year >= ${from}`]),
    ...(to === undefined ? [] : [sql`race_year <= ${to}`]),
  ]);
  const figures = sql`${name}, ${whole(sql`count(*)`)} as total_races,
    ${whole(sql`sum(calculated_points)`)} as total_points, avg(calculated_points) as avg_points`;
  const leaders = sql`
    from ${calculatedRaceResults}
    where ${era}
    group by ${id}, ${name}
    having count(*) >= ${minRaces}
    order by avg(calculated_points) desc, ${name} limit ${limit}`;
  if (!byYear) return sql`select ${figures} ${leaders}`;
  return sql`
    select race_year, ${figures}
    from ${calculatedRaceResults}
    where ${era} and ${id} in (select ${id} ${leaders})
    group by race_year, ${id}, ${name}
    order by race_year, avg_points desc, ${name}`;
}

/** Drivers by their mean score for a top-ten finish, on one scale for all eras. */
export const dominantDrivers: Ask<DominanceOptions, Dominance & { driver_name: string }> = question({
  name: 'dominant-drivers',
  summary: 'The most dominant drivers, on one points scale for all eras',
  help: HELP,
  flags: { ...flagsFor(50), limit: { ...topTen, description: 'How many drivers' } },
  query: (options) => dominance(sql`driver_id`, sql`driver_name`, options),
});

/** Teams by their mean score for a top-ten finish, on one scale for all eras. */
export const dominantTeams: Ask<DominanceOptions, Dominance & { team_name: string }> = question({
  name: 'dominant-teams',
  summary: 'The most dominant teams, on one points scale for all eras',
  help: HELP,
  flags: {
    ...flagsFor(100),
    limit: { type: 'number', min: 1, description: 'How many teams (default: 10; by year: 5)' },
  },
  query: (options) =>
    dominance(sql`constructor_id`, sql`team_name`, { ...options, limit: options.limit ?? (options.byYear ? 5 : 10) }),
});
