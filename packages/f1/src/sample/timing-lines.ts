import { duration, line } from './dump-format.js';
import type { Drive } from './simulate.js';

/** Lap times are nearly all of a sample, and few are distinct, so each is formatted once. */
const lapEndings: string[] = Array.from({ length: 150_000 });

function lapEnding(ms: number): string {
  const ending = lapEndings[ms] ?? `,${line(duration(ms), ms)}`;
  if (ms < lapEndings.length) lapEndings[ms] = ending;
  return ending;
}

const lapPlaces = Array.from({ length: 100 }, (_, lap) =>
  Array.from({ length: 32 }, (_, place) => `${lap + 1},${place + 1}`),
);

/** Every lap of a race, with the position at its end. */
export function lapLines(raceId: number, drives: readonly Drive[]): string {
  const cars = drives.map(({ seat, lapMs }) => ({
    start: `${raceId},${seat.driver.id},`,
    lapMs,
    elapsed: 0,
    text: '',
  }));
  let running = cars;
  for (let lap = 0; running.length > 0; lap++) {
    const order: typeof cars = [];
    // An insertion sort, because the order barely changes from lap to lap.
    for (const car of running) {
      const ms = car.lapMs[lap];
      if (ms === undefined) continue;
      car.elapsed += ms;
      let place = order.length;
      for (; place > 0 && (order[place - 1] as typeof car).elapsed > car.elapsed; place--) {
        order[place] = order[place - 1] as typeof car;
      }
      order[place] = car;
    }
    order.forEach((car, place) => {
      car.text += car.start + lapPlaces[lap]?.[place] + lapEnding(car.lapMs[lap] as number);
    });
    running = order;
  }
  return cars.map((car) => car.text).join('');
}

export function pitStopLines(raceId: number, drives: readonly Drive[]): string {
  const linesOf = ({ seat, stops, lapMs }: Drive) =>
    stops.map(({ lap, ms }, index) => {
      const elapsed = lapMs.slice(0, lap).reduce((sum, time) => sum + time, 0);
      const clock = new Date(14 * 3_600_000 + elapsed).toISOString().slice(11, 19);
      return line(raceId, seat.driver.id, index + 1, lap, clock, duration(ms), ms);
    });
  return drives.flatMap(linesOf).join('');
}

/** A session that a driver did not reach is `\N` or, in some races, the empty string. */
export function qualifyingLines(raceId: number, firstId: number, drives: readonly Drive[]): string {
  const missing = raceId % 4 === 0 ? '' : undefined;
  return drives
    .toSorted((a, b) => a.qualified - b.qualified)
    .map(({ seat, qualified, qualifyingMs: ms }, index) => {
      const [q2, q3] = [qualified <= 15 ? duration(ms + 350) : missing, qualified <= 10 ? duration(ms) : missing];
      return line(
        firstId + index,
        raceId,
        seat.driver.id,
        seat.teamId,
        seat.number,
        qualified,
        duration(ms + 800),
        q2,
        q3,
      );
    })
    .join('');
}
