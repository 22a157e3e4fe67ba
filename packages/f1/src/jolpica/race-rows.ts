import type { Row } from '@podium-lake/core';
import { idsInRace } from './provisional-ids.js';
import type { ApiConstructor, ApiDriver, ApiResult, ApiStanding, Weekend } from './responses.js';

/** `26.898` or `1:17.448` in milliseconds. */
function milliseconds(text: string | undefined): number | undefined {
  if (!text || !/^(\d+:){0,2}\d+(\.\d{1,3})?$/.test(text)) return undefined;
  return Math.round(1000 * text.split(':').reduce((seconds, part) => 60 * seconds + Number(part), 0));
}

const driver = (driverRef: string) => ({ driverId: null, driverRef });

const team = (constructorRef: string) => ({ constructorId: null, constructorRef });

const entrant = (row: { Driver: ApiDriver; Constructor: ApiConstructor; number?: string }) => ({
  ...driver(row.Driver.driverId),
  ...team(row.Constructor.constructorId),
  number: row.number === 'None' ? undefined : row.number,
});

/** The API's `position` is the dump's `positionOrder`: cars that were not classified have one too. */
const result = (row: ApiResult) => ({
  resultId: null,
  ...entrant(row),
  grid: row.grid,
  position: /^\d+$/.test(row.positionText ?? '') ? row.positionText : undefined,
  positionText: row.positionText,
  positionOrder: row.position,
  points: row.points,
  laps: row.laps,
  time: row.Time?.time,
  milliseconds: row.Time?.millis,
  fastestLap: row.FastestLap?.lap,
  fastestLapTime: row.FastestLap?.Time?.time,
  statusId: null,
  status: row.status,
});

const standing = ({ points, position, positionText, wins }: ApiStanding) => ({ points, position, positionText, wins });

/** What happened at a race, with the fields of a dump. Season, round and refs stand where a dump has ids. */
export function raceRows(weekend: Weekend): Record<string, Row[]> {
  const { season, round } = weekend.race;
  const placed = <T>(rows: readonly T[] = [], rowOf: (row: T) => Row) =>
    rows.map((row): Row => ({ raceId: null, season, round, ...rowOf(row) }));
  const identified = <T>(rows: readonly T[] | undefined, rowOf: (row: T) => Row) => {
    const flat = placed(rows, rowOf);
    const ids = idsInRace(
      Number(season),
      Number(round),
      flat.map((row) => String(row.driverRef ?? row.constructorRef)),
    );
    return flat.map((row, index) => ({ ...row, ...ids[index] }));
  };
  return {
    results: identified(weekend.results, (row) => ({
      ...result(row),
      rank: row.FastestLap?.rank,
      fastestLapSpeed: row.FastestLap?.AverageSpeed?.speed,
    })),
    sprint_results: identified(weekend.sprint, result),
    qualifying: identified(weekend.qualifying, (row) => ({
      qualifyId: null,
      ...entrant(row),
      position: row.position,
      q1: row.Q1,
      q2: row.Q2,
      q3: row.Q3,
    })),
    driver_standings: identified(weekend.driverstandings, (row) => ({
      driverStandingsId: null,
      ...driver(row.Driver.driverId),
      ...standing(row),
    })),
    constructor_standings: identified(weekend.constructorstandings, (row) => ({
      constructorStandingsId: null,
      ...team(row.Constructor.constructorId),
      ...standing(row),
    })),
    pit_stops: placed(weekend.pitstops, ({ driverId, stop, lap, time, duration }) => ({
      ...driver(driverId),
      stop,
      lap,
      time,
      duration,
      milliseconds: milliseconds(duration),
    })),
    lap_times: placed(weekend.laps, ({ driverId, lap, position, time }) => ({
      ...driver(driverId),
      lap,
      position,
      time,
      milliseconds: milliseconds(time),
    })),
  };
}
