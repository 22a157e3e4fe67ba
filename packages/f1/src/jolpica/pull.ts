import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { PodiumError, type Row, type SourceContext, sql } from '@podium-lake/core';
import { circuits } from '../tables/silver-reference.js';
import type { Feed } from './archive.js';
import { endpointsOf, type Plan } from './plan.js';
import { raceRows } from './race-rows.js';
import { referenceRows } from './reference-rows.js';
import type { ApiRace, Resource, Weekend } from './responses.js';

/** What to pull, and from where. */
export interface Pull {
  readonly feed: Feed;
  readonly plan: Plan;
  /** Only this round of the plan's one season. */
  readonly round: number | undefined;
  readonly laps: boolean;
  /** Told of each resource that the feed does not have. */
  onAbsent(resource: Resource): void;
}

/** Writes the planned races into a folder as JSON Lines, a file per table and race. */
export async function pullInto(folder: string, pull: Pull, context: SourceContext): Promise<void> {
  // The API has no altitudes, and its newer row would otherwise erase the dump's.
  const known = context.has(circuits) ? await context.query(sql`select circuit_ref, altitude from ${circuits}`) : [];
  const altitudes = new Map(known.map((row) => [row.circuit_ref, row.altitude]));
  for (const season of pull.plan.seasons) {
    const calendar = (await rowsOf(pull, { endpoint: 'calendar', season })) as readonly ApiRace[];
    const chosen = calendar.filter((race) => pull.round === undefined || Number(race.round) === pull.round);
    if (pull.round !== undefined && chosen.length === 0) {
      throw new PodiumError(
        'NO_SUCH_RACE',
        `Jolpica's calendar for ${season} has ${calendar.length} rounds, and no round ${pull.round}. No table was changed.`,
        { season, round: pull.round },
      );
    }
    const name = `jolpica_${season}`;
    if (chosen.length > 0) await writeRows(folder, name, { seasons: [{ year: season }] });
    for (const race of chosen) {
      const wanted = pull.plan.wants(race);
      const weekend = wanted ? await weekendOf(race, calendar, pull) : { race };
      if (wanted && !weekend.results?.length) {
        context.emit({ type: 'notice', message: `Jolpica has no results for ${season} round ${race.round} yet.` });
      }
      const tables = { ...referenceRows(weekend, altitudes), ...raceRows(weekend) };
      await writeRows(folder, `${name}_round_${Number(race.round)}`, tables);
    }
  }
}

async function rowsOf(pull: Pull, resource: Resource) {
  const rows = await pull.feed.rows(resource);
  if (!rows) pull.onAbsent(resource);
  return rows ?? [];
}

async function weekendOf(race: ApiRace, calendar: readonly ApiRace[], pull: Pull): Promise<Weekend> {
  const weekend: Weekend = { race };
  for (const endpoint of endpointsOf(race, calendar, pull.laps)) {
    const rows = await rowsOf(pull, { endpoint, season: Number(race.season), round: Number(race.round) });
    Object.assign(weekend, { [endpoint]: rows });
    if (endpoint === 'results' && rows.length === 0 && !pull.plan.evenWithoutResults) break;
  }
  return weekend;
}

async function writeRows(folder: string, name: string, tables: Readonly<Record<string, readonly Row[]>>) {
  for (const [table, rows] of Object.entries(tables)) {
    if (rows.length === 0) continue;
    // A field that the API left out is written as null, so that it is not taken for a lost column.
    const lines = rows.map((row) => `${JSON.stringify(row, (_, value) => value ?? null)}\n`);
    await mkdir(join(folder, table), { recursive: true });
    await writeFile(join(folder, table, `${name}.jsonl`), lines.join(''));
  }
}
