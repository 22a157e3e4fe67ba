import { type ErrorDetails, messageOf, PodiumError } from '@podium-lake/core';

/** A fault in the file at hand, to which {@link inFile} adds the file and the table. */
export const malformed = (problem: string, details: ErrorDetails = {}) =>
  new PodiumError('MALFORMED_FILE', problem, details);

/** A file that can be read in more than one way. The message ends with the option that settles it. */
export const ambiguous = (problem: string, option: string, details: ErrorDetails = {}) =>
  new PodiumError('AMBIGUOUS_FILE', problem, { option, ...details });

const SYSTEM_CAUSES: Record<string, string> = {
  EACCES: 'permission is denied. Check the owner and mode of it and its folders.',
  ENOENT: 'it is not there, or is a link to nothing.',
  ENOSPC: 'the temporary folder is full. Free some space, or point TMPDIR at a larger disk.',
};

/** Runs work on a file. A failure comes to name the file, its line, and the table if there is one. */
export async function inFile<Result>(file: string, table: string | undefined, work: () => Promise<Result>) {
  try {
    return await work();
  } catch (cause) {
    const known = cause instanceof PodiumError ? cause : undefined;
    const { name, code = '' } = cause as NodeJS.ErrnoException;
    if (name === 'AbortError' || known?.details.file) throw cause;
    const line = known?.details.line ? `, line ${known.details.line}` : '';
    const problem = (SYSTEM_CAUSES[code] ?? messageOf(cause)).replace(/(?<![.?])$/, '.');
    const state = table ? `Nothing was added to ${table}.` : 'Nothing was ingested.';
    const details = { ...known?.details, file, ...(table ? { table } : {}) };
    const message = `Cannot read ${file}${line}: ${problem} ${state}`;
    throw new PodiumError(known?.code ?? 'UNREADABLE_FILE', message, details, { cause });
  }
}
