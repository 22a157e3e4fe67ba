import type { Seat } from './championship.js';
import { FAILURES } from './names.js';
import type { Random } from './random.js';

const RETIREMENTS = [
  { share: 0.03, code: 'D', status: 'Disqualified' },
  { share: 0.05, code: 'N', status: 'Not classified' },
  { share: 0.06, code: 'E', status: 'Excluded' },
  { share: 0.09, code: 'W', status: 'Withdrew' },
  { share: 0.2, code: 'F', status: 'Did not qualify' },
];

/** One car's race. */
export interface Drive {
  readonly seat: Seat;
  readonly qualified: number;
  readonly qualifyingMs: number;
  /** 0 with no grid slot. */
  readonly grid: number;
  /** Of the laps it completed. */
  readonly lapMs: number[];
  readonly stops: readonly { readonly lap: number; readonly ms: number }[];
  readonly totalMs: number;
  /** Its `positionText`, if it was not classified. */
  readonly code: string | undefined;
  status: string;
}

/** The conditions of a race. */
interface Conditions {
  readonly laps: number;
  readonly lapMs: number;
  readonly retirementRate: number;
  readonly hasStops: boolean;
}

/** Runs a race lap by lap, so that its results, laps and stops agree. The drives come in finishing order. */
export function simulate(seats: readonly Seat[], conditions: Conditions, dice: Random): Drive[] {
  const drives = seats
    .map((seat) => ({ seat, ms: Math.round(conditions.lapMs * (1 - 0.04 * seat.strength + 0.012 * dice.next())) }))
    .sort((a, b) => a.ms - b.ms)
    .map(({ seat, ms }, index) => drive(seat, index + 1, ms, conditions, dice))
    .sort((a, b) => Number(!!a.code) - Number(!!b.code) || b.lapMs.length - a.lapMs.length || a.totalMs - b.totalMs);
  const winner = drives[0] as Drive;
  for (const finisher of drives.filter(({ code }) => !code)) {
    const down = Math.min(3, Math.floor((finisher.totalMs - winner.totalMs) / conditions.lapMs));
    finisher.lapMs.length -= down;
    if (down > 0) finisher.status = down === 1 ? '+1 Lap' : `+${down} Laps`;
  }
  return drives;
}

function drive(seat: Seat, qualified: number, qualifyingMs: number, conditions: Conditions, dice: Random): Drive {
  const { code, status } = fate(conditions, dice);
  const started = code !== 'F' && code !== 'W';
  const laps = !started ? 0 : code ? dice.between(0, conditions.laps - 5) : conditions.laps;
  const pace = conditions.lapMs * (1.03 - 0.035 * seat.strength + 0.012 * dice.next());
  const lapMs: number[] = [];
  const stops: { lap: number; ms: number }[] = [];
  let nextStop = conditions.hasStops ? dice.between(12, 28) : 0;
  let totalMs = 0;
  for (let lap = 1; lap <= laps; lap++) {
    let ms = Math.round(pace + 1500 * dice.next()) + (lap === 1 ? 4000 + 400 * qualified : 0);
    if (lap === nextStop && lap < conditions.laps - 4) {
      const stop = dice.next() < 0.01 ? dice.between(60_000, 420_000) : dice.between(20_000, 27_000);
      stops.push({ lap, ms: stop });
      ms += stop;
      nextStop += dice.between(18, 28);
    }
    lapMs.push(ms);
    totalMs += ms;
  }
  const grid = code === 'F' || dice.next() < 0.005 ? 0 : qualified;
  return { seat, qualified, qualifyingMs, grid, lapMs, stops, totalMs, code, status };
}

function fate({ retirementRate }: Conditions, dice: Random): { code?: string; status: string } {
  if (dice.next() >= retirementRate) return { status: 'Finished' };
  const cause = dice.next();
  return RETIREMENTS.find(({ share }) => cause < share) ?? { code: 'R', status: dice.pick(FAILURES) };
}
