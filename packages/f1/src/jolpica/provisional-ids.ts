import { createHash } from 'node:crypto';

// The API has no integer ids. These stand in until a dump gives one. They are far above any dump's, fit 32 bits,
// and follow from the row alone, so that every lake mints the same.

const BASE = 1_000_000_000;
const ROUNDS = 40;
const SLOTS = 200_000;

const hashOf = (text: string) => createHash('sha256').update(text).digest().readUIntBE(0, 6);

/** For a driver, team, circuit or status, from its ref. */
export const idOfRef = (ref: string) => BASE + (hashOf(ref) % BASE);

/** For a race: 2025 round 1 is 1000202501. */
export const idOfRace = (season: number, round: number) => BASE + season * 100 + round;

/**
 * For the rows of one race, from the ref that each is about, so that a corrected order changes no id. `entry`
 * tells apart the results of a driver who shared cars.
 */
export function idsInRace(season: number, round: number, refs: readonly string[]) {
  const start = BASE + ((season - 1950) * ROUNDS + round) * SLOTS;
  const rows = refs.map((ref, index) => {
    const entry = refs.slice(0, index + 1).filter((other) => other === ref).length;
    return { name: `${ref}#${entry}`, entry, slot: 0 };
  });
  const taken = new Set<number>();
  for (const row of rows.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
    row.slot = hashOf(row.name) % SLOTS;
    while (taken.has(row.slot)) row.slot = (row.slot + 1) % SLOTS;
    taken.add(row.slot);
  }
  return rows.map(({ entry, slot }) => ({ entry, provisionalId: start + slot }));
}
