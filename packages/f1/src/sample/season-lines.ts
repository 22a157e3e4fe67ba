import type { Race, Season, Seat } from './championship.js';
import { classify, type Placing, resultLines } from './classification.js';
import { type DumpLines, line } from './dump-format.js';
import { lapLines } from './lap-lines.js';
import { random } from './random.js';
import { simulate } from './simulate.js';
import { pitStopLines, qualifyingLines } from './timing-lines.js';

const OLD_POINTS = [9, 6, 4, 3, 2, 1];
const POINTS = [25, 18, 15, 12, 10, 8, 6, 4, 2, 1];
const SPRINT_POINTS = [8, 7, 6, 5, 4, 3, 2, 1];
/** Each race has a block of ids, so that its rows do not depend on other seasons. */
const IDS_PER_RACE = 21;

type Tally = Map<number, { points: number; wins: number }>;

/** The lines of each race of a season. As in the real data, each kind of timing starts at some point in history. */
export function* seasonLines(season: Season, seed: number): Generator<DumpLines> {
  const { year, era, races } = season;
  const drivers: Tally = new Map();
  const teams: Tally = new Map();
  const timed = era >= 0.6 || year >= 2024;
  for (const race of races) {
    const { id, round } = race;
    const firstId = (id - 1) * IDS_PER_RACE + 1;
    const { lapKm, drives, placings, sprint } = weekend(season, race, seed);
    // Like Monaco 2024, one race lacks the fastest laps that all those around it have.
    const recorded = year >= 2004 && !(year === 2024 && round === Math.ceil(races.length / 3));
    const teamPoints = add(new Map(), (seat) => seat.teamId, placings, sprint);
    add(drivers, (seat) => seat.driver.id, placings, sprint);
    add(teams, (seat) => seat.teamId, placings, sprint);
    yield {
      results: resultLines(id, firstId, placings, { recorded, speeds: { lapKm } }),
      sprint_results: resultLines(id, firstId, sprint, { recorded }),
      qualifying: timed ? qualifyingLines(id, firstId, drives) : '',
      lap_times: timed ? lapLines(id, drives) : '',
      pit_stops: year >= 2011 ? pitStopLines(id, drives) : '',
      driver_standings: standingLines(id, firstId, drivers),
      constructor_standings: standingLines(id, firstId, teams),
      constructor_results: [...teamPoints]
        .map(([teamId, { points }], index) => line(firstId + index, id, teamId, points, undefined))
        .join(''),
    };
  }
}

function weekend({ year, era, seats }: Season, { id, round, circuitId }: Race, seed: number) {
  const dice = random(seed, id);
  const lapKm = 4.2 + ((circuitId * 7) % 16) / 10;
  const conditions = {
    laps: Math.round(305 / lapKm),
    lapMs: (lapKm * 3_600_000) / (165 + 35 * era + ((circuitId * 11) % 30)),
    retirementRate: 0.34 - 0.17 * era,
    hasStops: year >= 1994,
  };
  const drives = simulate(seats, conditions, dice);
  const scale = (year >= 2010 ? POINTS : OLD_POINTS).map((points) => (id % 200 === 3 ? points / 2 : points));
  const sharedPlace = era < 0.15 && round % 2 === 1 ? (id === 1 ? 1 : dice.between(2, 12)) : undefined;
  const hasSprint = year >= 2021 && round % 4 === 2;
  const sprintDrives = hasSprint
    ? simulate(seats, { ...conditions, laps: 19, retirementRate: 0.05, hasStops: false }, dice)
    : [];
  return {
    lapKm,
    drives,
    placings: classify(drives, scale, sharedPlace),
    sprint: classify(sprintDrives, SPRINT_POINTS),
  };
}

function add(tally: Tally, idOf: (seat: Seat) => number, race: readonly Placing[], sprint: readonly Placing[]): Tally {
  for (const placings of [race, sprint]) {
    for (const { seat, points, order } of placings) {
      const sum = tally.get(idOf(seat)) ?? { points: 0, wins: 0 };
      tally.set(idOf(seat), { points: sum.points + points, wins: sum.wins + Number(order === 1 && placings === race) });
    }
  }
  return tally;
}

function standingLines(raceId: number, firstId: number, tally: Tally): string {
  return [...tally]
    .sort(([, a], [, b]) => b.points - a.points || b.wins - a.wins)
    .map(([id, { points, wins }], index) =>
      line(firstId + index, raceId, id, points, index + 1, String(index + 1), wins),
    )
    .join('');
}
