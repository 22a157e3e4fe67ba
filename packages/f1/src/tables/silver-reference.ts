import { bronze } from '@podium-lake/bronze';
import { col, rule, sql } from '@podium-lake/core';
import { silver } from '@podium-lake/silver';
import { ids, race } from './columns.js';

// Jolpica's rows have no ids. `identify` gives each the id that a dump has for the same thing, or else its own.
const byRef = <Ref extends string>(ref: Ref) => ({ by: [ref], otherwise: 'provisionalId' });

/** The circuits. */
export const circuits = silver('circuits', {
  description: 'One row per circuit',
  from: bronze('circuits', { description: 'Circuits, as delivered' }),
  key: ['circuit_id'],
  identify: { circuit_id: byRef('circuit_ref') },
  columns: {
    circuit_id: ids.circuit_id.required(),
    circuit_ref: col.string().describe('A short, unique name'),
    name: col.string().describe("The circuit's name"),
    location: col.string().describe('The nearest town'),
    country: col.string().map({ 'United States': 'USA' }).describe('The country, in its commonest spelling'),
    latitude: col.double().from('lat').describe('Degrees north'),
    longitude: col.double().from('lng').describe('Degrees east'),
    altitude: col.int().from('alt').describe('Metres above sea level'),
  },
  expect: [rule.range('latitude', { min: -90, max: 90 }), rule.range('longitude', { min: -180, max: 180 })],
});

const dayOf = (session: string) => col.date().sometimesAbsent().describe(`The day of ${session}`);
const timeOf = (session: string) => col.string().sometimesAbsent().describe(`The start of ${session}, in UTC`);

/** The calendar, with races that are not run yet. */
export const races = silver('races', {
  description: 'One row per Grand Prix on the calendar, run or not',
  from: bronze('races', { description: 'The calendar, as delivered' }),
  key: ['race_id'],
  identify: {
    circuit_id: { in: circuits, by: { circuit_ref: 'circuitRef' } },
    race_id: { by: ['race_year', 'round'], otherwise: 'provisionalId' },
  },
  columns: {
    race_id: ids.race_id.required(),
    race_year: race.race_year.from('year').required(),
    round: race.round.required(),
    circuit_id: ids.circuit_id.required(),
    name: race.race_name,
    race_date: race.race_date.from('date'),
    time: col.string().describe('The start time in UTC; unknown before 2005'),
    race_timestamp: col
      .timestamp()
      .as(sql`try_cast(${sql.cast(sql`race_date`, 'string')} || ' ' || ${sql.id('time')} as ${sql.type('timestamp')})`)
      .describe('The start of the race; NULL when only its day is known'),
    fp1_date: dayOf('first practice'),
    fp1_time: timeOf('first practice'),
    fp2_date: dayOf('second practice'),
    fp2_time: timeOf('second practice'),
    fp3_date: dayOf('third practice'),
    fp3_time: timeOf('third practice'),
    quali_date: dayOf('qualifying'),
    quali_time: timeOf('qualifying'),
    sprint_date: dayOf('the sprint'),
    sprint_time: timeOf('the sprint'),
  },
  expect: [
    {
      name: 'start_time_is_a_time',
      check: sql`${sql.id('time')} is null or race_date is null or race_timestamp is not null`,
      onFail: 'quarantine',
    },
  ],
});

/** The teams. */
export const constructors = silver('constructors', {
  description: 'One row per team',
  from: bronze('constructors', { description: 'Teams, as delivered' }),
  key: ['constructor_id'],
  identify: { constructor_id: byRef('constructor_ref') },
  columns: {
    constructor_id: ids.constructor_id.required(),
    constructor_ref: col.string().describe('A short, unique name'),
    name: col.string().describe("The team's name"),
    nationality: col.string().describe('The nationality that the team races under'),
  },
});

/** The drivers. */
export const drivers = silver('drivers', {
  description: 'One row per driver',
  from: bronze('drivers', { description: 'Drivers, as delivered' }),
  key: ['driver_id'],
  omit: ['forename', 'surname'],
  identify: { driver_id: byRef('driver_ref') },
  columns: {
    driver_id: ids.driver_id.required(),
    driver_ref: col.string().describe('A short, unique name'),
    number: col.int().describe('The permanent number, given since 2014'),
    code: col.string().describe('The three letters on timing screens'),
    forename: col.string().from('forename', 'name.forename').describe('The given name'),
    surname: col.string().from('surname', 'name.surname').describe('The family name'),
    name: col.string().as(sql`nullif(concat_ws(' ', forename, surname), '')`).describe('Forename and surname'),
    dob: col.date().describe('The date of birth'),
    nationality: col.string().map({ Argentinian: 'Argentine' }).describe('The nationality, in its commonest spelling'),
  },
  expect: [{ name: 'born_after_1880', check: sql`dob > DATE '1880-01-01'`, onFail: 'warn', show: ['name', 'dob'] }],
});

/** The ways in which a race can end for a car. */
export const status = silver('status', {
  description: 'One row per way in which a race can end for a car',
  from: bronze('status', { description: 'Statuses, as delivered' }),
  key: ['status_id'],
  identify: { status_id: byRef('status') },
  columns: {
    status_id: col.int().required().describe("The source's id of the status"),
    status: col.string().describe('Finished, +1 Lap, Engine, Collision and so on'),
  },
});

/** The seasons. */
export const seasons = silver('seasons', {
  description: 'One row per season',
  from: bronze('seasons', { description: 'Seasons, as delivered' }),
  key: ['year'],
  columns: { year: race.race_year.required() },
});
