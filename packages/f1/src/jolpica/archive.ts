import { PodiumError, type Storage } from '@podium-lake/core';
import { readPage } from './page.js';
import { type ApiRows, type Endpoint, pathOf, type Resource } from './responses.js';

/** Where a pull gets its rows: the API, or the responses kept from it. */
export interface Feed {
  /** All pages of a resource, joined. Undefined if there is no such resource. */
  rows<E extends Endpoint>(resource: Resource<E>): Promise<readonly ApiRows[E][] | undefined>;
}

/** The responses of finished pulls, byte for byte. */
export const KEPT = 'responses';

/** The name of a kept response, which mirrors its URL. */
export const fileOf = (resource: Resource, offset: number) => `${pathOf(resource)}.offset-${offset}.json`;

/** The seasons whose calendar is kept. */
export async function keptSeasons(storage: Storage): Promise<number[]> {
  const files = await storage.list(KEPT);
  return files.flatMap(({ path }) => /\/(\d{4})\.offset-0\.json$/.exec(path)?.[1] ?? []).map(Number);
}

/** Replays the kept responses, with no network. */
export function archiveFeed(storage: Storage): Feed {
  return {
    async rows<E extends Endpoint>(resource: Resource<E>) {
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
    },
  };
}
