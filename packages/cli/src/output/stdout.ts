import { PodiumError } from '@podium-lake/core';

/** The reader of stdout has had enough, as `head` does. That is no failure. */
export class OutputClosed extends Error {}

// A failed write is reported to its callback; without a listener it would also crash the process.
process.stdout.on('error', () => {});
process.stderr.on('error', () => {});

/** Resolves once the text has been taken, so that a slow reader holds the query back. */
export function writeOut(text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error: NodeJS.ErrnoException | null | undefined) => {
      if (!error) resolve();
      else if (error.code === 'EPIPE') reject(new OutputClosed());
      else reject(new PodiumError('OUTPUT_FAILED', `The output is incomplete: ${error.message}`, {}, { cause: error }));
    });
  });
}
