import { type Sql, sql } from '@podium-lake/core';

/** The options of an all-time ranking. */
export interface RankingOptions {
  /** How many rows to give; 10 by default. */
  readonly limit?: number | undefined;
}

export const topTen = { type: 'number', min: 1, default: 10, description: 'How many rows to give' } as const;

export const allRows = { type: 'number', min: 1, description: 'How many rows to give (default: all)' } as const;

export const limitTo = (limit: number | undefined): Sql => (limit === undefined ? sql`` : sql`limit ${limit}`);

/** A count or sum as a 32-bit integer, which reaches JavaScript as a number rather than a bigint. */
export const whole = (value: Sql): Sql => sql.cast(value, 'integer');

export const decadeOf = (year: Sql): Sql => sql`(${year} - ${year} % 10)`;
