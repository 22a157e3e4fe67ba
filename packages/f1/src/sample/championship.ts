import { FORENAMES, NATIONALITIES, SURNAME_ENDINGS, SURNAME_STARTS, TEAMS, VENUES } from './names.js';
import { random } from './random.js';

const LAST_YEAR = 2024;
const SEATS = 20;

export interface Driver {
  readonly id: number;
  readonly forename: string;
  readonly surname: string;
  readonly nationality: string;
  readonly debut: number;
  readonly lastYear: number;
  /** From 0 to 1; higher is quicker. */
  readonly talent: number;
}

export interface Seat {
  readonly driver: Driver;
  readonly teamId: number;
  readonly number: number;
  /** Of car and driver together, from 0 to 1. */
  readonly strength: number;
}

export interface Season {
  readonly year: number;
  /** How far through the history it is: 0 for the first season, 1 for the one not yet run. */
  readonly era: number;
  readonly seats: readonly Seat[];
  readonly races: readonly Race[];
}

export interface Race {
  readonly id: number;
  readonly round: number;
  readonly circuitId: number;
  readonly date: string;
}

/** Who raced when. The results follow from this and the seed. */
export interface Championship {
  readonly seed: number;
  readonly drivers: readonly Driver[];
  readonly seasons: readonly Season[];
  /** On the calendar, but not run yet. */
  readonly nextSeason: Season;
}

/**
 * Scale 1 is 75 seasons of 18 rounds. A smaller one has fewer of both; a larger one has longer seasons, so that
 * its years stay those of the real data.
 */
export function championship(scale: number, seed: number): Championship {
  const years = Math.max(2, Math.round(75 * Math.sqrt(Math.min(scale, 1))));
  const rounds = Math.max(2, Math.round((1350 * scale) / years));
  const dice = random(seed);
  const drivers: Driver[] = [];
  const surnames = SURNAME_STARTS.flatMap((start) => SURNAME_ENDINGS.map((ending) => start + ending));
  const rookie = (debut: number): Driver => {
    const id = drivers.length + 1;
    const talent = dice.next();
    const [surname] = surnames.splice(dice.between(0, surnames.length - 1), 1);
    const driver = {
      id,
      forename: dice.pick(FORENAMES),
      surname: surname ?? `Vantorin ${id}`,
      nationality: NATIONALITIES[id - 1] ?? dice.pick(NATIONALITIES),
      debut,
      lastYear: debut + dice.between(1, 5) + Math.round(14 * talent ** 2),
      talent,
    };
    drivers.push(driver);
    return driver;
  };

  const cars = Array.from({ length: SEATS / 2 }, (_, index) => ({ teamId: index + 1, pace: dice.next() }));
  let lineUp: (Driver | undefined)[] = Array.from({ length: SEATS });
  let teams = cars.length;
  const seasons = Array.from({ length: years + 1 }, (_, index): Season => {
    const year = LAST_YEAR - years + 1 + index;
    for (const car of cars) {
      car.pace = 0.7 * car.pace + 0.3 * dice.next();
      if (teams < TEAMS.length && dice.next() < 0.015) car.teamId = ++teams;
    }
    const racing = lineUp.map((driver) => (driver && driver.lastYear >= year ? driver : rookie(year)));
    lineUp = racing;
    const seats = cars.flatMap(({ teamId, pace }, car) =>
      racing.slice(2 * car, 2 * car + 2).map((driver, side) => ({
        driver,
        teamId,
        number: 2 * car + side + 1,
        strength: 0.6 * pace + 0.4 * driver.talent,
      })),
    );
    return { year, era: index / years, seats, races: calendar(year, index, rounds) };
  });
  return { seed, drivers, seasons: seasons.slice(0, -1), nextSeason: seasons[years] as Season };
}

function calendar(year: number, seasonIndex: number, rounds: number): Race[] {
  return Array.from({ length: rounds }, (_, index) => ({
    id: seasonIndex * rounds + index + 1,
    round: index + 1,
    circuitId: ((index + Math.floor(seasonIndex / 10)) % VENUES.length) + 1,
    date: new Date(Date.UTC(year, 2, 2 + Math.floor((index * 270) / rounds))).toISOString().slice(0, 10),
  }));
}
