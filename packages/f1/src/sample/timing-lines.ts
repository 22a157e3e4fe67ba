import { duration, line } from './dump-format.js';
import type { Drive } from './simulate.js';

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
