import { PodiumError } from '@podium-lake/core';

/** The error for an option that a question, source or the sample cannot work with. */
export function invalidOption(option: string, value: unknown, expected: string): PodiumError {
  const given = typeof value === 'string' ? JSON.stringify(value) : String(value);
  return new PodiumError('INVALID_OPTION', `The option ${option} must be ${expected}, but it is ${given}.`, {
    option,
    value,
  });
}

/** Refuses an option that is given and is not a whole number within the bounds. */
export function checkWholeNumber(option: string, value: unknown, min: number, max = 2 ** 31 - 1): void {
  if (value === undefined) return;
  if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max) return;
  const tooLarge = typeof value === 'number' && value > max;
  const bounds = max < 2 ** 31 - 1 || tooLarge ? `from ${min} to ${max}` : `of ${min} or more`;
  throw invalidOption(option, value, `a whole number ${bounds}`);
}
