import { bronze } from '@podium-lake/bronze';
import { col } from '@podium-lake/core';
import { silver } from '@podium-lake/silver';
import { ids, outcome } from './columns.js';
import { inRace, ofDriver, ofRace, ofTeam } from './identities.js';

const bestLap = (session: string) => col.string().describe(`The best lap in ${session}, as text`);
const bestLapMs = (session: string) => col.duration().from(session).describe(`${session} in milliseconds`);

/** The qualifying sessions. */
export const qualifying = silver('qualifying', {
  description: 'One row per driver in the qualifying for a Grand Prix, from 1994',
  from: bronze('qualifying', { description: 'Qualifying results, as delivered' }),
  key: ['qualify_id'],
  identify: { ...ofRace, ...ofDriver, ...ofTeam, qualify_id: inRace('driver_id') },
  columns: {
    qualify_id: col.int().required().describe("The source's id of the qualifying result"),
    race_id: ids.race_id.required(),
    driver_id: ids.driver_id.required(),
    constructor_id: ids.constructor_id.required(),
    number: outcome.number,
    position: col.int().describe('The place in qualifying, before grid penalties'),
    q1: bestLap('the first session'),
    q2: bestLap('the second session'),
    q3: bestLap('the third session'),
    q1_ms: bestLapMs('q1'),
    q2_ms: bestLapMs('q2'),
    q3_ms: bestLapMs('q3'),
  },
  sortBy: ['race_id'],
});

/** The pit stops. */
export const pitStops = silver('pit_stops', {
  description: 'One row per pit stop, from 2011',
  from: bronze('pit_stops', { description: 'Pit stops, as delivered' }),
  key: ['race_id', 'driver_id', 'stop'],
  identify: { ...ofRace, ...ofDriver },
  columns: {
    race_id: ids.race_id.required(),
    driver_id: ids.driver_id.required(),
    stop: col.int().required().describe("Which of the driver's stops in the race this is, from 1"),
    lap: col.int().describe('The lap on which the driver stopped'),
    time: col.string().describe('The local time of day'),
    duration: col.string().describe('The time in the pit lane, as text. A red flag makes it minutes'),
    milliseconds: col.int().describe('The time in the pit lane in milliseconds'),
  },
  sortBy: ['race_id'],
});

/** The laps. */
export const lapTimes = silver('lap_times', {
  description: 'One row per lap of each driver, from 1996',
  from: bronze('lap_times', {
    description: 'Lap times, as delivered',
    columns: ['raceId', 'driverId', 'lap', 'position', 'time', 'milliseconds'],
  }),
  key: ['race_id', 'driver_id', 'lap'],
  identify: { ...ofRace, ...ofDriver },
  columns: {
    race_id: ids.race_id.required(),
    driver_id: ids.driver_id.required(),
    lap: col.int().required().describe('The number of the lap, from 1'),
    position: col.int().describe('The position at the end of the lap'),
    time: col.string().describe('The lap time, as text'),
    milliseconds: col.int().describe('The lap time in milliseconds'),
  },
  sortBy: ['race_id'],
});
