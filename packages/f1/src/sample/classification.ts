import type { Seat } from './championship.js';
import { type Cell, duration, line } from './dump-format.js';
import { STATUSES } from './names.js';
import type { Drive } from './simulate.js';

/** A row of the results: a drive, its place and its points. */
export interface Placing {
  readonly drive: Drive;
  readonly seat: Seat;
  readonly order: number;
  readonly points: number;
}

/** Awards the points. With `sharedPlace`, a driver who had retired takes over that car and half of its points. */
export function classify(drives: readonly Drive[], scale: readonly number[], sharedPlace?: number): Placing[] {
  const relief = drives.find((drive) => drive.code === 'R')?.seat.driver;
  return drives.flatMap((drive, index) => {
    const placing = { drive, seat: drive.seat, order: index + 1, points: drive.code ? 0 : (scale[index] ?? 0) };
    if (placing.order !== sharedPlace || drive.code || !relief) return [placing];
    const half = { ...placing, points: placing.points / 2 };
    return [half, { ...half, seat: { ...half.seat, driver: relief } }];
  });
}

/** The lines of results.csv or, without `speeds`, of sprint_results.csv. */
export function resultLines(
  raceId: number,
  firstId: number,
  placings: readonly Placing[],
  timing: { readonly recorded: boolean; readonly speeds?: { readonly lapKm: number } },
): string {
  const winnerMs = placings[0]?.drive.totalMs ?? 0;
  const bests = placings.map(({ drive }) => (timing.recorded ? Math.min(...drive.lapMs) : Number.POSITIVE_INFINITY));
  const fastestLap = (lapMs: readonly number[], best: number): Cell[] => {
    const lap = lapMs.indexOf(best) + 1;
    if (!timing.speeds) return lap ? [lap, duration(best)] : [undefined, undefined];
    if (!lap) return [undefined, timing.recorded ? 0 : undefined, undefined, undefined];
    const rank = bests.filter((other) => other < best).length + 1;
    return [lap, rank, duration(best), ((timing.speeds.lapKm * 3_600_000) / best).toFixed(3)];
  };
  return placings
    .map(({ drive, seat, order, points }, index) => {
      const { grid, code, lapMs, totalMs, status } = drive;
      const time = order === 1 ? duration(totalMs) : `+${duration(totalMs - winnerMs)}`;
      return line(
        ...[firstId + index, raceId, seat.driver.id, seat.teamId, seat.number, grid],
        ...[code ? undefined : order, code ?? String(order), order, points, lapMs.length],
        ...(status === 'Finished' ? [time, totalMs] : [undefined, undefined]),
        ...fastestLap(lapMs, bests[index] as number),
        STATUSES.indexOf(status) + 1,
      );
    })
    .join('');
}
