import { sql } from '@podium-lake/core';
import { raceResults } from '../tables/marts.js';
import { type Ask, question } from './question.js';
import { type RankingOptions, topTen, whole } from './ranking.js';

/** The options of a ranking that depends on the starting grid. */
export interface GridOptions extends RankingOptions {
  /** Leaves out results with grid 0, which means no grid slot. */
  readonly gridStartsOnly?: boolean | undefined;
}

const gridStartsOnly = {
  type: 'boolean',
  default: false,
  description: 'Leave out results with no grid slot (grid 0)',
} as const;

const GRID_ZERO =
  'Grid 0 means no grid slot: a pit-lane start, or a driver who did not qualify. The published definition ' +
  'counts it as a place ahead of pole';

/** The options of {@link mostConsistent}. */
export interface ConsistencyOptions extends GridOptions {
  /** The worst grid position that counts; 5 by default. */
  readonly maxGrid?: number | undefined;
  /** The fewest such starts; 20 by default. */
  readonly minStarts?: number | undefined;
}

/** Drivers by the share of their starts from the front of the grid that ended on the podium. */
export const mostConsistent: Ask<ConsistencyOptions, { driver_name: string; podium_pct: number; starts: number }> =
  question({
    name: 'most-consistent',
    summary: 'The share of podiums when starting in the top five',
    help: `${GRID_ZERO}, and so as a start from the front. --grid-starts-only leaves it out.`,
    flags: {
      maxGrid: { type: 'number', min: 1, default: 5, description: 'The worst grid position that counts' },
      minStarts: { type: 'number', default: 20, description: 'The fewest such starts' },
      gridStartsOnly,
      limit: topTen,
    },
    query: ({ maxGrid, minStarts, gridStartsOnly, limit }) => sql`
      select driver_name,
        ${sql.cast(sql`100 * count(case when position <= 3 then 1 end)`, 'double')} / count(*) as podium_pct,
        ${whole(sql`count(*)`)} as starts
      from ${raceResults}
      where grid between ${gridStartsOnly ? 1 : 0} and ${maxGrid}
      group by driver_id, driver_name
      having count(*) >= ${minStarts}
      order by podium_pct desc, driver_name limit ${limit}`,
  });

/** The options of {@link placesGained}. */
export interface PlacesGainedOptions extends GridOptions {
  /** The fewest races; 50 by default. */
  readonly minRaces?: number | undefined;
}

/** Drivers by the mean of their grid position less their place in the final order. */
export const placesGained: Ask<
  PlacesGainedOptions,
  { driver_name: string; avg_places_gained: number; races: number; best_gain: number }
> = question({
  name: 'places-gained',
  summary: 'Mean places gained from the grid to the finish',
  help:
    'The mean of grid minus position_order, which places the cars that retired too. ' +
    `${GRID_ZERO}, and so as many places lost. --grid-starts-only leaves it out.`,
  flags: {
    minRaces: { type: 'number', default: 50, description: 'The fewest races' },
    gridStartsOnly,
    limit: topTen,
  },
  query: ({ minRaces, gridStartsOnly, limit }) => sql`
    select driver_name, avg(grid - position_order) as avg_places_gained, ${whole(sql`count(*)`)} as races,
      max(grid - position_order) as best_gain
    from ${raceResults}
    where grid >= ${gridStartsOnly ? 1 : 0} and position_order is not null
    group by driver_id, driver_name
    having count(*) >= ${minRaces}
    order by avg_places_gained desc, driver_name limit ${limit}`,
});

/** Drivers by the years from their first season to their last. */
export const longestCareers: Ask<
  RankingOptions,
  { driver_name: string; first_year: number; last_year: number; years: number }
> = question({
  name: 'longest-careers',
  summary: 'Drivers by the years from their first season to their last',
  help: 'The last season minus the first, so years away from the sport count.',
  flags: { limit: topTen },
  query: ({ limit }) => sql`
    select driver_name, min(race_year) as first_year, max(race_year) as last_year,
      max(race_year) - min(race_year) as years
    from ${raceResults}
    group by driver_id, driver_name
    order by years desc nulls last, driver_name limit ${limit}`,
});
