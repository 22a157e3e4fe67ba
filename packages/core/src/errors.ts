import { type ErrorDetails, PodiumError } from '@podium-lake/delta';

/** The error for a table or pipeline that is declared wrongly. It is thrown before anything is written. */
export function invalidDefinition(table: string, problem: string, details: ErrorDetails = {}): PodiumError {
  return new PodiumError('INVALID_DEFINITION', `${table} is not declared correctly: ${problem}`, { table, ...details });
}
