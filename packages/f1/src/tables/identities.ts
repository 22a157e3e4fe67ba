import { constructors, drivers, races, status } from './silver-reference.js';

// How a row from Jolpica, which has no ids, finds them. A row from a dump keeps its own.

export const ofRace = { race_id: { in: races, by: { race_year: 'season', round: 'round' } } } as const;

export const ofDriver = { driver_id: { in: drivers, by: { driver_ref: 'driverRef' } } } as const;

export const ofTeam = { constructor_id: { in: constructors, by: { constructor_ref: 'constructorRef' } } } as const;

export const ofStatus = { status_id: { in: status, by: { status: 'status' } } } as const;

/** The id of a dump's row about the same driver or team in the same race. `entry` tells apart shared drives. */
export const inRace = <Id extends string>(id: Id) =>
  ({ by: ['race_id', id], nth: 'entry', otherwise: 'provisionalId' }) as const;
