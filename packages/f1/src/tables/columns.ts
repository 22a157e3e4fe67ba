import { col } from '@podium-lake/core';

// Columns that several tables share, so that each meaning is stated once.

export const ids = {
  race_id: col.int().describe("The source's id of the race"),
  driver_id: col.int().describe("The source's id of the driver"),
  constructor_id: col.int().describe("The source's id of the team"),
  circuit_id: col.int().describe("The source's id of the circuit"),
  result_id: col.int().describe("The source's id of the result. A driver who shared a car has two in one race"),
};

export const race = {
  race_year: col.int().describe('The season'),
  round: col.int().describe("The race's place in its season, from 1"),
  race_name: col.string().describe('The name of the Grand Prix'),
  race_date: col.date().describe('The day of the race'),
};

export const names = {
  driver_name: col.string().describe("The driver's full name"),
  team_name: col.string().describe("The team's name"),
};

/** Exact, since shared drives and shortened races scored fractions. */
export const points = col.decimal(10, 2);

export const outcome = {
  number: col.int().describe('The number on the car'),
  grid: col.int().describe('The starting position. 0 means no grid slot: a pit-lane start, or not qualified'),
  position: col.int().describe('The finishing position; NULL if not classified'),
  position_text: col.string().describe('The position, or a letter for why there is none'),
  position_order: col.int().describe('The place in the final order, which unclassified cars have too'),
  finish_status: col
    .string()
    .describe('Finished, Retired, Disqualified, Excluded, Withdrawn, Failed to qualify or Not Classified'),
  points: points.describe('The points scored'),
  laps: col.int().describe('The laps completed'),
  time: col.string().describe("The winner's race time, or the gap to it, as text"),
  milliseconds: col.int().describe('The race time in milliseconds'),
  fastest_lap: col.int().describe("The number of the driver's fastest lap"),
  fastest_lap_time: col.string().describe("The time of the driver's fastest lap, as text; recorded from 2004"),
  fastest_lap_ms: col.int().describe("The time of the driver's fastest lap in milliseconds"),
};

/** What a Grand Prix result has and a sprint's has not. */
export const lapRanking = {
  rank: col.int().describe("The rank of the driver's fastest lap in the race; 0 or NULL without one"),
  fastest_lap_speed: col.decimal(6, 3).describe("The mean speed of the driver's fastest lap, in km/h"),
};
