import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type SourceContext, sql } from '@podium-lake/core';
import { circuits } from '../tables/silver-reference.js';
import { raceRows } from './race-rows.js';
import { referenceRows } from './reference-rows.js';
import type { Weekend } from './responses.js';

/** Writes a race as JSON Lines, a file per table. Where two files have the same row, the later `prefix` wins. */
export type RaceWriter = (prefix: string, weekend: Weekend) => Promise<void>;

/** A writer into a folder that bronze then ingests. */
export async function raceWriter(folder: string, { has, query }: SourceContext): Promise<RaceWriter> {
  // The API has no altitudes, and its newer row would otherwise erase the dump's.
  const known = has(circuits) ? await query(sql`select circuit_ref, altitude from ${circuits}`) : [];
  const altitudes = new Map(known.map((row) => [row.circuit_ref, row.altitude]));
  return async (prefix, weekend) => {
    const season = Number(weekend.race.season);
    const tables = { seasons: [{ year: season }], ...referenceRows(weekend, altitudes), ...raceRows(weekend) };
    for (const [table, rows] of Object.entries(tables)) {
      if (rows.length === 0) continue;
      const name =
        table === 'seasons' ? `jolpica_${season}` : `${prefix}_${season}_round_${Number(weekend.race.round)}`;
      // A field that the API left out is written as null, so that it is not taken for a lost column.
      const lines = rows.map((row) => `${JSON.stringify(row, (_, value) => value ?? null)}\n`);
      await mkdir(join(folder, table), { recursive: true });
      await writeFile(join(folder, table, `${name}.jsonl`), lines.join(''));
    }
  };
}
