import { constants } from 'node:os';
import { inspect } from 'node:util';
import { messageOf, PodiumError } from '@podium-lake/core';
import { say } from './output/say.js';
import { OutputClosed } from './output/stdout.js';
import { withLauncher } from './own-package.js';
import { type Invocation, parse } from './parse.js';
import { Session } from './session.js';
import { watchSignals } from './signals.js';

const USAGE_CODES = new Set(['WRONG_USAGE', 'INVALID_OPTION', 'UNKNOWN_QUESTION']);

/** Runs a command line, and resolves to its exit code. */
export async function main(words: readonly string[]): Promise<number> {
  try {
    const invocation = await parse(words);
    return invocation ? await execute(invocation) : 0;
  } catch (error) {
    if (error instanceof OutputClosed) return 0;
    const known = error instanceof PodiumError;
    if (words.includes('--debug')) say(inspect(error, { depth: 4 }));
    else
      say(
        `${withLauncher(messageOf(error))}${known ? '' : '\nRun it again with --debug to see where this came from.'}`,
        'error',
      );
    return known && USAGE_CODES.has(error.code) ? 2 : 1;
  }
}

async function execute({ globals, stopsItself, run }: Invocation): Promise<number> {
  const signals = watchSignals();
  const session = new Session(globals, signals.signal);
  // Closing the lake fails the query that is under way.
  if (!stopsItself) signals.signal.addEventListener('abort', () => void session.close().finally(signals.die));
  try {
    return (await run(session)) ?? 0;
  } catch (error) {
    const received = signals.received();
    if (!received) throw error;
    if (stopsItself) say(error instanceof PodiumError ? error.message : `Stopped by ${received}.`);
    return 128 + constants.signals[received];
  } finally {
    await session.close();
    signals.release();
  }
}
