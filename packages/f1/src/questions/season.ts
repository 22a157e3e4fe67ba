import { PodiumError, sql } from '@podium-lake/core';
import { raceResults } from '../tables/marts.js';
import type { Queryable } from './question.js';
import { allRows } from './ranking.js';

/** The options of a question about one season. */
export interface SeasonOptions {
  /** By default, the last season with results. */
  readonly year?: number | undefined;
  /** How many rows to give; all by default. */
  readonly limit?: number | undefined;
}

export const seasonFlags = {
  year: { type: 'number', description: 'The season (default: the last with results)' },
  limit: allRows,
} as const;

/** The season asked for, or the last with results. One without results is an error, not an empty answer. */
export async function seasonOf(lake: Queryable, year: number | undefined): Promise<number> {
  const { rows } = await lake.query(
    sql`select distinct race_year from ${raceResults} where race_year is not null order by race_year`,
  );
  const years = rows.map((row) => row.race_year as number);
  const season = year ?? years.at(-1);
  if (season !== undefined && years.includes(season)) return season;
  throw new PodiumError(
    'NO_SUCH_SEASON',
    years.length === 0
      ? 'The lake has no race results yet. Build it from a source that has races and results.'
      : `The lake has no results for ${year}. Its first season with results is ${years[0]}, its last ${years.at(-1)}.`,
    { year, years },
  );
}
