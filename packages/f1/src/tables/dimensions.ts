import { dimension } from '@podium-lake/gold';
import { ids, race } from './columns.js';
import { circuits, constructors, drivers, races } from './silver-reference.js';

// `sameMember` keeps the surrogate key when a dump replaces the provisional id of a row from Jolpica.

/** The drivers. */
export const dimDrivers = dimension('dim_drivers', {
  description: 'One row per driver',
  from: drivers,
  key: ['driver_id'],
  surrogate: 'driver_sk',
  sameMember: ['driver_ref'],
  columns: ['driver_id', 'driver_ref', 'name', 'code', 'number', 'dob', 'nationality'],
});

/** The teams. */
export const dimConstructors = dimension('dim_constructors', {
  description: 'One row per team',
  from: constructors,
  key: ['constructor_id'],
  surrogate: 'constructor_sk',
  sameMember: ['constructor_ref'],
});

/** The circuits. */
export const dimCircuits = dimension('dim_circuits', {
  description: 'One row per circuit',
  from: circuits,
  key: ['circuit_id'],
  surrogate: 'circuit_sk',
  sameMember: ['circuit_ref'],
});

/** The races. */
export const dimRaces = dimension('dim_races', {
  description: 'One row per Grand Prix on the calendar, run or not',
  from: races,
  key: ['race_id'],
  surrogate: 'race_sk',
  sameMember: ['race_year', 'round'],
  columns: { race_id: ids.race_id, ...race, race_name: race.race_name.from('name'), circuit_id: ids.circuit_id },
});
