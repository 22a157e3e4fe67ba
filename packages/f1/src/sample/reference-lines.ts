import { folded } from '../questions/near-matches.js';
import type { Championship, Driver, Race, Season } from './championship.js';
import { type DumpLines, line } from './dump-format.js';
import { NATIONALITIES, STATUSES, TEAMS, VENUES } from './names.js';

const refOf = (name: string) => folded(name).replaceAll(' ', '_');
const urlOf = (name: string) => `https://example.com/${refOf(name)}`;
const lines = <T>(items: readonly T[], lineOf: (item: T, index: number) => string) => items.map(lineOf).join('');

/** The tables that say who, where and when. */
export function referenceLines({ drivers, seasons, nextSeason }: Championship): DumpLines {
  const calendar = [...seasons, nextSeason];
  const teams = Math.max(...nextSeason.seats.map((seat) => seat.teamId));
  return {
    circuits: lines(VENUES, ([place, country, latitude, longitude], index) => {
      const altitude = index % 9 === 8 ? undefined : (index * 137) % 800;
      return line(
        index + 1,
        refOf(place),
        `${place} Circuit`,
        place,
        country,
        latitude,
        longitude,
        altitude,
        urlOf(place),
      );
    }),
    constructors: lines(TEAMS.slice(0, teams), (name, index) =>
      line(index + 1, refOf(name), name, NATIONALITIES[(index * 5) % 17], urlOf(name)),
    ),
    drivers: lines(drivers, driverLine),
    races: lines(calendar, (season) => lines(season.races, (race) => raceLine(season, race))),
    seasons: lines(calendar, ({ year }) => line(year, urlOf(`season ${year}`))),
    status: lines(STATUSES, (status, index) => line(index + 1, status)),
  };
}

function driverLine({ id, forename, surname, nationality, debut, lastYear }: Driver): string {
  const ref = refOf(surname);
  const number = lastYear >= 2014 ? 2 + ((id * 7) % 97) : undefined;
  const code = lastYear >= 2005 ? ref.replaceAll('_', '').slice(0, 3).toUpperCase() : undefined;
  const born = new Date(Date.UTC(debut - 20 - (id % 7), 0, 1 + ((id * 53) % 365))).toISOString().slice(0, 10);
  return line(id, ref, number, code, forename, surname, born, nationality, urlOf(surname));
}

/** A race of the calendar. As in the real data, only the later ones have a start time. */
export function raceLine({ year, era }: Season, { id, round, circuitId, date }: Race): string {
  const name = `${VENUES[circuitId - 1]?.[0]} Grand Prix`;
  const time = era >= 0.5 ? '13:00:00' : undefined;
  return line(
    id,
    year,
    round,
    circuitId,
    name,
    date,
    time,
    urlOf(`${year} ${name}`),
    ...Array.from<undefined>({ length: 10 }),
  );
}
