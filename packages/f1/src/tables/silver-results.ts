import { bronze } from '@podium-lake/bronze';
import { col, type Rule, rule, sql } from '@podium-lake/core';
import { silver } from '@podium-lake/silver';
import { ids, lapRanking, outcome, points } from './columns.js';
import { inRace, ofDriver, ofRace, ofStatus, ofTeam } from './identities.js';

const resultColumns = {
  result_id: ids.result_id.required(),
  race_id: ids.race_id.required(),
  driver_id: ids.driver_id.required(),
  constructor_id: ids.constructor_id.required(),
  ...outcome,
  finish_status: outcome.finish_status.as(sql`
    case position_text
      when 'R' then 'Retired'
      when 'D' then 'Disqualified'
      when 'E' then 'Excluded'
      when 'W' then 'Withdrawn'
      when 'F' then 'Failed to qualify'
      when 'N' then 'Not Classified'
      else case when try_cast(position_text as integer) is not null then 'Finished' end
    end`),
  fastest_lap_ms: col.duration().from('fastest_lap_time').describe("The driver's fastest lap in milliseconds"),
  status_id: col.int().describe('How the race ended for the car: a row of status'),
};

const resultIdentity = { ...ofRace, ...ofDriver, ...ofTeam, ...ofStatus, result_id: inRace('driver_id') };

const resultRules: Rule[] = [
  rule.range('position', { min: 1 }),
  rule.range('grid', { min: 0 }),
  {
    name: 'position_text_is_known',
    check: sql`position_text is null or finish_status is not null`,
    onFail: 'warn',
    show: ['position_text'],
  },
];

/** The results of Grands Prix. */
export const results = silver('results', {
  description: 'One row per entry in a Grand Prix. A driver who shared a car can have two in one race',
  from: bronze('results', { description: 'Grand Prix results, as delivered' }),
  key: ['result_id'],
  identify: resultIdentity,
  columns: { ...resultColumns, ...lapRanking },
  expect: resultRules,
  sortBy: ['race_id'],
});

/** The results of sprints. */
export const sprintResults = silver('sprint_results', {
  description: 'One row per entry in a sprint, held since 2021',
  from: bronze('sprint_results', { description: 'Sprint results, as delivered' }),
  key: ['result_id'],
  identify: resultIdentity,
  columns: resultColumns,
  expect: resultRules,
  sortBy: ['race_id'],
});

const standing = {
  points: points.describe('The championship points after this race, sprints included'),
  position: col.int().describe('The place in the championship after this race'),
  position_text: col.string().describe('The place, or a letter for why there is none'),
  wins: col.int().describe('The Grands Prix won so far in the season'),
};

/** The official drivers' championship after each round. */
export const officialDriverStandings = silver('driver_standings', {
  description: "The official drivers' championship after each round",
  from: bronze('driver_standings', { description: "Drivers' standings, as delivered" }),
  key: ['driver_standings_id'],
  identify: { ...ofRace, ...ofDriver, driver_standings_id: inRace('driver_id') },
  columns: {
    driver_standings_id: col.int().required().describe("The source's id of the standing"),
    race_id: ids.race_id.required(),
    driver_id: ids.driver_id.required(),
    ...standing,
  },
  sortBy: ['race_id'],
});

/** The official constructors' championship after each round. */
export const officialConstructorStandings = silver('constructor_standings', {
  description: "The official constructors' championship after each round, since 1958",
  from: bronze('constructor_standings', { description: "Teams' standings, as delivered" }),
  key: ['constructor_standings_id'],
  identify: { ...ofRace, ...ofTeam, constructor_standings_id: inRace('constructor_id') },
  columns: {
    constructor_standings_id: col.int().required().describe("The source's id of the standing"),
    race_id: ids.race_id.required(),
    constructor_id: ids.constructor_id.required(),
    ...standing,
  },
  sortBy: ['race_id'],
});

/** The points that each team took from each race. */
export const constructorResults = silver('constructor_results', {
  description: 'The championship points that each team took from each race',
  from: bronze('constructor_results', { description: "Teams' results, as delivered" }),
  key: ['constructor_results_id'],
  columns: {
    constructor_results_id: col.int().required().describe("The source's id of the team's result"),
    race_id: ids.race_id.required(),
    constructor_id: ids.constructor_id.required(),
    points: outcome.points,
    status: col.string().describe('D if the team was disqualified'),
  },
  sortBy: ['race_id'],
});
