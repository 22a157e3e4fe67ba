import type { Sql } from '@podium-lake/core';

/** What a file's own values say of how one of its columns is written. */
export type Convention = 'point' | 'comma' | 'unsettled' | 'dmy' | 'mdy' | 'serial';

/** What a reader knows besides the text. */
export interface ReadContext {
  /** True for the rows of files that follow this convention in the column. */
  follows(convention: Convention): Sql;
  readonly twoDigitYearsFrom: number | undefined;
}

/**
 * Turns text into one type without losing anything. Plain text, as programs write it, takes the engine's own cast;
 * only the rest goes through `steps`.
 */
export interface Reader {
  /** Whether `cast` reads this text exactly or gives NULL. */
  plain(text: Sql, context: ReadContext): Sql;
  cast(text: Sql): Sql;
  /** A pattern of plain text that `cast` never fails on, where one can say so. `cast` then gives NULL for a blank. */
  readonly sure?: string;
  /** Each takes the result of the one before. The first gets trimmed text, and the last gives the value or NULL. */
  readonly steps: readonly ((input: Sql, context: ReadContext) => Sql)[];
  /** Why the text could not be read, as in `is not a date`. */
  complaint(text: Sql, context: ReadContext): Sql;
}
