import type { Row } from '@podium-lake/core';
import { idOfRace, idOfRef } from './provisional-ids.js';
import type { ApiSession, Weekend } from './responses.js';

const clock = (session: ApiSession | undefined) => session?.time?.replace(/Z$/, '');

const session = (name: string, times: ApiSession | undefined) => ({
  [`${name}_date`]: times?.date,
  [`${name}_time`]: clock(times),
});

function distinct<T>(items: readonly T[], refOf: (item: T) => string): T[] {
  return [...new Map(items.map((item) => [refOf(item), item])).values()].sort((a, b) => (refOf(a) < refOf(b) ? -1 : 1));
}

/** The race and all that its rows refer to, with the fields of a dump but no ids. */
export function referenceRows(weekend: Weekend, altitudes: ReadonlyMap<unknown, unknown>): Record<string, Row[]> {
  const { race, results = [], sprint = [], qualifying = [], driverstandings = [], constructorstandings = [] } = weekend;
  const { Circuit: circuit } = race;
  const entries = [...results, ...sprint, ...qualifying];
  const drivers = [...driverstandings, ...entries].map((row) => row.Driver);
  const teams = [...constructorstandings, ...entries].map((row) => row.Constructor);
  const statuses = [...results, ...sprint].flatMap((result) => result.status || []);
  return {
    races: [
      {
        raceId: null,
        year: race.season,
        round: race.round,
        circuitId: null,
        name: race.raceName,
        date: race.date,
        time: clock(race),
        url: race.url,
        ...session('fp1', race.FirstPractice),
        // A dump puts the session that sets a sprint's grid in the place of the practice it replaced.
        ...session('fp2', race.SecondPractice ?? race.SprintQualifying ?? race.SprintShootout),
        ...session('fp3', race.ThirdPractice),
        ...session('quali', race.Qualifying),
        ...session('sprint', race.Sprint),
        circuitRef: circuit.circuitId,
        provisionalId: idOfRace(Number(race.season), Number(race.round)),
      },
    ],
    circuits: [
      {
        circuitId: null,
        circuitRef: circuit.circuitId,
        name: circuit.circuitName,
        location: circuit.Location?.locality,
        country: circuit.Location?.country,
        lat: circuit.Location?.lat,
        lng: circuit.Location?.long,
        alt: altitudes.get(circuit.circuitId),
        url: circuit.url,
        provisionalId: idOfRef(circuit.circuitId),
      },
    ],
    drivers: distinct(drivers, (driver) => driver.driverId).map((driver) => ({
      driverId: null,
      driverRef: driver.driverId,
      number: driver.permanentNumber,
      code: driver.code,
      forename: driver.givenName,
      surname: driver.familyName,
      dob: driver.dateOfBirth,
      nationality: driver.nationality,
      url: driver.url,
      provisionalId: idOfRef(driver.driverId),
    })),
    constructors: distinct(teams, (team) => team.constructorId).map((team) => ({
      constructorId: null,
      constructorRef: team.constructorId,
      name: team.name,
      nationality: team.nationality,
      url: team.url,
      provisionalId: idOfRef(team.constructorId),
    })),
    status: distinct(statuses, (status) => status).map((status) => ({
      statusId: null,
      status,
      provisionalId: idOfRef(status),
    })),
  };
}
