import { PodiumError, type Storage } from '@podium-lake/core';
import { readPage } from './page.js';
import { type ApiRows, type Endpoint, pathOf, type Resource } from './responses.js';

/** The responses of finished pulls, byte for byte. */
export const KEPT = 'responses';

/** The name of a kept response, which mirrors its URL. */
export const fileOf = (resource: Resource, offset: number) => `${pathOf(resource)}.offset-${offset}.json`;

const JOURNAL = `${KEPT}/races.txt`;

/** A race that a pull delivered, with its lists or only as an entry of the calendar. */
export interface Delivered {
  readonly season: number;
  readonly round: number;
  readonly withLists?: boolean;
}

/** The races that were delivered, the most recently pulled last. */
export async function keptRaces(storage: Storage): Promise<Delivered[]> {
  const journal = new TextDecoder().decode(await storage.read(JOURNAL));
  return [...journal.matchAll(/^(\d+)\/(\d+)/gm)].map(([, season, round]) => ({
    season: Number(season),
    round: Number(round),
  }));
}

/** Notes the order of delivery, which decides whose account of a driver or team wins in a replay. */
export async function noteDelivered(storage: Storage, races: readonly Delivered[]): Promise<void> {
  const nameOf = ({ season, round }: Delivered) => `${season}/${round}\n`;
  const journal = new Set((await keptRaces(storage)).map(nameOf));
  for (const race of races) {
    if (race.withLists) journal.delete(nameOf(race));
    journal.add(nameOf(race));
  }
  await storage.put(JOURNAL, new TextEncoder().encode([...journal].join('')));
}

/** The kept pages of a resource, joined. Undefined if it was never pulled. */
export async function keptRows<E extends Endpoint>(storage: Storage, resource: Resource<E>) {
  const rows: ApiRows[E][] = [];
  for (let total = 1; rows.length < total; ) {
    const file = `${KEPT}/${fileOf(resource, rows.length)}`;
    const body = await storage.read(file);
    if (!body && rows.length === 0) return undefined;
    const page = body ? readPage(body, resource, rows.length) : 'it is missing';
    if (typeof page === 'string') {
      throw new PodiumError(
        'JOLPICA_RESPONSE_DAMAGED',
        `The kept response ${storage.location}/${file} cannot be used: ${page}. No table was changed. ` +
          'Pull that race from the API again.',
        { file },
      );
    }
    rows.push(...page.rows);
    total = page.total;
  }
  return rows;
}
