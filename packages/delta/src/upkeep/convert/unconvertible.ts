import { PodiumError } from '../../errors.js';

export function unconvertible(folder: string, problem: string, details: { file?: string; column?: string } = {}) {
  const message = `The folder ${folder} cannot become a Delta table: ${problem}. Nothing was changed.`;
  return new PodiumError('CANNOT_CONVERT', message, { table: folder, ...details });
}
