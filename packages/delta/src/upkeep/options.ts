import { inspect } from 'node:util';
import { PodiumError } from '../errors.js';

export function invalidOption(option: string, value: unknown, expected: string): PodiumError {
  const message = `The option ${option} must be ${expected}, not ${inspect(value)}. Nothing was changed.`;
  return new PodiumError('INVALID_OPTION', message, { option, value });
}
