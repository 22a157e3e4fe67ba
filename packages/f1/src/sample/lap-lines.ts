import type { Drive } from './simulate.js';

const [COMMA, QUOTE, COLON, POINT, NEWLINE, ZERO] = [44, 34, 58, 46, 10, 48];

/** Laps are nearly all of a sample's rows, so they are written as bytes, which is faster than joining strings. */
const buffer = Buffer.alloc(1 << 17);

/** Writes a whole number, padded to `width`, and the character after it. Returns where that ends. */
function put(at: number, value: number, next: number, width = 1): number {
  let digits = 1;
  for (let bound = 10; value >= bound; bound *= 10) digits++;
  const end = at + Math.max(digits, width);
  for (let index = end - 1, rest = value | 0; index >= at; index--, rest = (rest / 10) | 0) {
    buffer[index] = ZERO + (rest % 10);
  }
  buffer[end] = next;
  return end + 1;
}

/** Every lap of a race, with the position at its end. */
export function lapLines(raceId: number, drives: readonly Drive[]): string {
  let running = drives.map(({ seat, lapMs }) => ({ driverId: seat.driver.id, lapMs, elapsed: 0 }));
  let at = 0;
  for (let lap = 0; running.length > 0; lap++) {
    running = running.filter((car) => lap < car.lapMs.length);
    for (const car of running) car.elapsed += car.lapMs[lap] as number;
    running.sort((a, b) => a.elapsed - b.elapsed);
    let position = 0;
    for (const { driverId, lapMs } of running) {
      const ms = lapMs[lap] as number;
      at = put(at, raceId, COMMA);
      at = put(at, driverId, COMMA);
      at = put(at, lap + 1, COMMA);
      at = put(at, ++position, COMMA);
      buffer[at++] = QUOTE;
      at = put(at, (ms / 60_000) | 0, COLON);
      at = put(at, ((ms % 60_000) / 1000) | 0, POINT, 2);
      at = put(at, ms % 1000, QUOTE, 3);
      buffer[at++] = COMMA;
      at = put(at, ms, NEWLINE);
    }
  }
  return buffer.toString('latin1', 0, at);
}
