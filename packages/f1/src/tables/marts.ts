import { col, type Sql, sql } from '@podium-lake/core';
import { mart } from '@podium-lake/gold';
import { ids, names, outcome, points, race } from './columns.js';
import { dimCircuits, dimConstructors, dimDrivers, dimRaces } from './dimensions.js';
import { factResults } from './facts.js';

/** Each result with the names of its race, driver and team. */
export const raceResults = mart('race_results', {
  description: 'Each Grand Prix result with the names of its race, driver and team',
  // A result whose race has not arrived has no circuit, and must not be lost for that.
  query: sql`
    select f.result_id, f.race_id, r.race_year, r.round, r.race_name, r.race_date, c.location as circuit_location,
      d.driver_id, d.name as driver_name, d.number as driver_number, d.nationality as driver_nationality,
      t.constructor_id, t.name as team_name,
      f.grid, f.fastest_lap, f.time as race_time, f.points, f.position, f.position_order
    from ${factResults} f
    join ${dimRaces} r on r.race_sk = f.race_sk
    join ${dimDrivers} d on d.driver_sk = f.driver_sk
    join ${dimConstructors} t on t.constructor_sk = f.constructor_sk
    left join ${dimCircuits} c on c.circuit_id = r.circuit_id`,
  key: ['result_id'],
  groupBy: ['race_id'],
  columns: {
    result_id: ids.result_id,
    race_id: ids.race_id,
    ...race,
    circuit_location: col.string().describe('The town nearest to the circuit'),
    driver_id: ids.driver_id,
    driver_name: names.driver_name,
    driver_number: col.int().describe("The driver's permanent number"),
    driver_nationality: col.string().describe("The driver's nationality"),
    constructor_id: ids.constructor_id,
    team_name: names.team_name,
    grid: outcome.grid,
    fastest_lap: outcome.fastest_lap,
    race_time: outcome.time,
    points: outcome.points,
    position: outcome.position,
    position_order: outcome.position_order,
  },
  sortBy: ['race_id'],
});

/** Each race that was run, in figures. */
export const raceSummaries = mart('race_summaries', {
  description: 'One row per Grand Prix that has results',
  query: sql`
    select f.race_id, r.race_year, r.round, r.race_name, r.race_date,
      count(*) as entries, count(f.position) as classified, min(f.fastest_lap_ms) as fastest_lap_ms
    from ${factResults} f
    join ${dimRaces} r on r.race_sk = f.race_sk
    group by f.race_id, r.race_year, r.round, r.race_name, r.race_date`,
  key: ['race_id'],
  groupBy: ['race_id'],
  columns: {
    race_id: ids.race_id,
    ...race,
    entries: col.int().describe('The results of the race'),
    classified: col.int().describe('The results that have a position'),
    fastest_lap_ms: col.int().describe("The race's fastest lap in milliseconds"),
  },
  expect: [
    {
      name: 'race_has_fastest_lap',
      // No fastest lap was recorded before 2004.
      check: sql`race_year < 2004 or fastest_lap_ms is not null`,
      onFail: 'warn',
      show: ['race_name', 'race_year'],
    },
  ],
});

const standingsOf = (id: Sql, name: Sql) => sql`
  select race_year, ${id}, ${name}, coalesce(sum(points), 0) as total_points,
    count(case when position = 1 then 1 end) as wins,
    rank() over (
      partition by race_year order by coalesce(sum(points), 0) desc, count(case when position = 1 then 1 end) desc
    ) as rank
  from ${raceResults}
  where race_year is not null
  group by race_year, ${id}, ${name}`;

const standing = {
  total_points: points.describe('Grand Prix points, summed. Sprints and dropped scores make the championship differ'),
  wins: col.int().describe('The Grands Prix won'),
  rank: col.int().describe('The place in the season by points, then wins'),
};

/** Each season's drivers by their Grand Prix points. */
export const seasonDriverStandings = mart('driver_standings', {
  description: "Each season's drivers by their Grand Prix points. The championship is in fact_driver_standings",
  query: standingsOf(sql`driver_id`, sql`driver_name`),
  key: ['race_year', 'driver_id'],
  groupBy: ['race_year'],
  columns: { race_year: race.race_year, driver_id: ids.driver_id, driver_name: names.driver_name, ...standing },
  sortBy: ['race_year', 'rank'],
});

/** Each season's teams by their Grand Prix points. */
export const seasonConstructorStandings = mart('constructor_standings', {
  description: "Each season's teams by their Grand Prix points. The championship is in fact_constructor_standings",
  query: standingsOf(sql`constructor_id`, sql`team_name`),
  key: ['race_year', 'constructor_id'],
  groupBy: ['race_year'],
  columns: { race_year: race.race_year, constructor_id: ids.constructor_id, team_name: names.team_name, ...standing },
  sortBy: ['race_year', 'rank'],
});

/** Top-ten finishes, scored on one scale for all eras. */
export const calculatedRaceResults = mart('calculated_race_results', {
  description: 'Top-ten finishes, scored on one scale for all eras',
  query: sql`
    select result_id, race_year, race_id, driver_id, driver_name, constructor_id, team_name, position, points,
      11 - position as calculated_points
    from ${raceResults}
    where position <= 10`,
  key: ['result_id'],
  groupBy: ['race_id'],
  columns: {
    result_id: ids.result_id,
    race_year: race.race_year,
    race_id: ids.race_id,
    driver_id: ids.driver_id,
    driver_name: names.driver_name,
    constructor_id: ids.constructor_id,
    team_name: names.team_name,
    position: outcome.position,
    points: outcome.points,
    calculated_points: col.int().describe('11 minus the position'),
  },
  timestamps: true,
  sortBy: ['race_id'],
});
