import { PodiumError, sql } from '@podium-lake/core';
import { dimDrivers } from '../tables/dimensions.js';
import { factResults } from '../tables/facts.js';
import { folded, nearMatches } from './near-matches.js';
import type { Queryable } from './question.js';

type Driver = { driver_id: number; driver_ref: string; name: string };

const DEFAULT_DRIVER = 'senna';

const listed = (drivers: readonly Driver[]) => drivers.map((d) => `${d.name} (${d.driver_ref})`).join(', ');

/** The id of the driver with this ref or full name. With none given: Senna, or else whoever has won most. */
export async function findDriver(lake: Queryable, wanted: string | undefined): Promise<number> {
  const { rows } = await lake.query(sql`
    select d.driver_id, coalesce(d.driver_ref, '') as driver_ref, coalesce(d.name, '') as name
    from ${dimDrivers} d
    left join ${factResults} r on r.driver_sk = d.driver_sk and r.position = 1
    where not d.is_inferred and (not d.is_deleted or r.result_id is not null)
    group by d.driver_id, d.driver_ref, d.name
    order by count(r.result_id) desc, d.name, d.driver_id`);
  const drivers = rows as Driver[];
  const text = wanted ?? DEFAULT_DRIVER;
  const key = folded(text);
  const tests = [
    (d: Driver) => d.driver_ref === text,
    (d: Driver) => key !== '' && folded(d.name) === key,
    (d: Driver) => key !== '' && folded(d.driver_ref) === key,
  ];
  const matches = tests.map((test) => drivers.filter(test)).find((found) => found.length > 0) ?? [];
  if (matches.length > 1) {
    throw new PodiumError(
      'AMBIGUOUS_DRIVER',
      `Several drivers match ${JSON.stringify(text)}: ${listed(matches)}. Give the ref in brackets.`,
      { driver: text, matches: matches.map((d) => d.driver_ref) },
    );
  }
  const driver = matches[0] ?? (wanted === undefined ? drivers[0] : undefined);
  if (driver) return driver.driver_id;
  const near = nearMatches(text, drivers, (d) => [d.driver_ref, d.name]);
  throw new PodiumError(
    'UNKNOWN_DRIVER',
    `No driver has the ref or full name ${JSON.stringify(text)}. ` +
      (near.length > 0 ? `Did you mean ${listed(near)}?` : 'The table gold.dim_drivers lists them all.'),
    { driver: text, suggestions: near.map((d) => d.driver_ref) },
  );
}
