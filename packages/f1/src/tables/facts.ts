import { col, sql } from '@podium-lake/core';
import { fact } from '@podium-lake/gold';
import { ids, lapRanking, outcome, race } from './columns.js';
import { dimCircuits, dimConstructors, dimDrivers, dimRaces } from './dimensions.js';
import { races, status } from './silver-reference.js';
import { officialConstructorStandings, officialDriverStandings, results, sprintResults } from './silver-results.js';
import { lapTimes, pitStops, qualifying } from './silver-timing.js';

// Facts keep race_id and are sorted by it, so that file statistics prune as well as a partition per race would,
// without its thousand small files.

/** When and where each race is held. */
export const factRaces = fact('fact_races', {
  description: 'When and where each Grand Prix is held',
  from: races,
  key: ['race_id'],
  columns: {
    race_id: ids.race_id,
    race_name: race.race_name.from('name'),
    race_year: race.race_year,
    round: race.round,
    race_timestamp: col.timestamp().describe('The start of the race; NULL when only its day is known'),
  },
  lookups: [dimRaces, dimCircuits],
  partitionBy: ['race_year'],
});

const resultColumns = {
  result_id: ids.result_id,
  race_id: ids.race_id,
  ...outcome,
  status: col.string().describe('How the race ended for the car; NULL if the source has no status file'),
};

/** The results of Grands Prix. */
export const factResults = fact('fact_results', {
  description: 'One row per entry in a Grand Prix. A driver who shared a car can have two in one race',
  from: sql`select r.*, s.status from ${results} r left join ${status} s on s.status_id = r.status_id`,
  key: ['result_id'],
  columns: { ...resultColumns, ...lapRanking },
  lookups: [dimRaces, dimDrivers, dimConstructors],
  sortBy: ['race_id'],
});

/** The results of sprints. */
export const factSprintResults = fact('fact_sprint_results', {
  description: 'One row per entry in a sprint',
  from: sql`select r.*, s.status from ${sprintResults} r left join ${status} s on s.status_id = r.status_id`,
  key: ['result_id'],
  columns: resultColumns,
  lookups: [dimRaces, dimDrivers, dimConstructors],
  sortBy: ['race_id'],
});

/** The qualifying sessions. */
export const factQualifying = fact('fact_qualifying', {
  description: 'One row per driver in the qualifying for a Grand Prix',
  from: qualifying,
  key: ['qualify_id'],
  columns: ['qualify_id', 'race_id', 'number', 'position', 'q1', 'q2', 'q3', 'q1_ms', 'q2_ms', 'q3_ms'],
  lookups: [dimRaces, dimDrivers, dimConstructors],
  sortBy: ['race_id'],
});

/** The pit stops. */
export const factPitStops = fact('fact_pit_stops', {
  description: 'One row per pit stop',
  from: pitStops,
  key: ['race_id', 'driver_id', 'stop'],
  lookups: [dimRaces, dimDrivers],
  sortBy: ['race_id'],
});

/** The laps. */
export const factLapTimes = fact('fact_lap_times', {
  description: 'One row per lap of each driver',
  from: lapTimes,
  key: ['race_id', 'driver_id', 'lap'],
  lookups: [dimRaces, dimDrivers],
  sortBy: ['race_id'],
});

/** The official drivers' championship after each round. */
export const factDriverStandings = fact('fact_driver_standings', {
  description: "The official drivers' championship after each round",
  from: officialDriverStandings,
  key: ['driver_standings_id'],
  columns: ['driver_standings_id', 'race_id', 'points', 'position', 'position_text', 'wins'],
  lookups: [dimRaces, dimDrivers],
  sortBy: ['race_id'],
});

/** The official constructors' championship after each round. */
export const factConstructorStandings = fact('fact_constructor_standings', {
  description: "The official constructors' championship after each round",
  from: officialConstructorStandings,
  key: ['constructor_standings_id'],
  columns: ['constructor_standings_id', 'race_id', 'points', 'position', 'position_text', 'wins'],
  lookups: [dimRaces, dimConstructors],
  sortBy: ['race_id'],
});
