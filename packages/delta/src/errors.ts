import { inspect } from 'node:util';
import { recogniseAcrossCopies } from './across-copies.js';

/** What an error is about (table, file, line, column, value), for programs that react to it. */
export type ErrorDetails = Readonly<Record<string, unknown>>;

/**
 * The base of every error that podium-lake throws. The message names the cause, the state that remains and
 * what to do next; `code` is stable across releases.
 */
export class PodiumError<Code extends string = string> extends Error {
  override readonly name: string = 'PodiumError';

  constructor(
    readonly code: Code,
    message: string,
    readonly details: ErrorDetails = {},
    options?: { cause?: unknown },
  ) {
    super(message, options);
  }
}
recogniseAcrossCopies(PodiumError, 'PodiumError');

/** The message of anything that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The error for an option whose value makes no sense. */
export function invalidOption(option: string, value: unknown, expected: string): PodiumError {
  const message = `The option ${option} must be ${expected}, not ${inspect(value)}. Nothing was changed.`;
  return new PodiumError('INVALID_OPTION', message, { option, value });
}
