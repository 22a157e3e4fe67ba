import { join } from 'node:path';
import { checkWholeNumber, invalidOption } from '../invalid-option.js';
import { type Championship, championship, type Race } from './championship.js';
import type { DumpLines } from './dump-format.js';
import { raceLine, referenceLines } from './reference-lines.js';
import { seasonLines } from './season-lines.js';
import { type SampleFile, writeDump } from './write-dump.js';

/** Which fictional championship to write. */
export interface SampleOptions {
  /** 1, the default, is about the size of the real dump: 27,000 results and 590,000 laps. At most 1,000. */
  readonly scale?: number | undefined;
  /** The same seed and scale always give the same bytes. */
  readonly seed?: number | undefined;
  readonly signal?: AbortSignal | undefined;
}

function championshipFor({ scale = 1, seed = 1950 }: SampleOptions): Championship {
  if (typeof scale !== 'number' || !(scale > 0 && scale <= 1000)) {
    throw invalidOption('scale', scale, 'a number above 0 and at most 1000');
  }
  checkWholeNumber('seed', seed, 0);
  return championship(scale, seed);
}

function* history(sample: Championship): Generator<DumpLines> {
  yield referenceLines(sample);
  for (const season of sample.seasons) yield* seasonLines(season, sample.seed);
}

/**
 * Writes a fictional championship as the 14 files of an Ergast dump, with the real data's quirks. Memory does not
 * grow with the rows. The folder must be new, empty or an earlier sample.
 */
export async function writeSample(directory: string, options: SampleOptions = {}): Promise<{ files: SampleFile[] }> {
  const files = await writeDump(directory, directory, history(championshipFor(options)), options.signal);
  return { files: files.sort((a, b) => (a.name < b.name ? -1 : 1)) };
}

/**
 * Writes one race of the season that follows a sample of the same scale and seed, as a dated folder in
 * `directory`: what a weekly delivery holds. `race` is its round, 1 by default.
 */
export async function writeNextRace(
  directory: string,
  options: SampleOptions & { readonly race?: number | undefined } = {},
): Promise<{ folder: string; fileDate: string; files: SampleFile[] }> {
  const { nextSeason, seed } = championshipFor(options);
  const round = options.race ?? 1;
  checkWholeNumber('race', round, 1, nextSeason.races.length);
  const race = nextSeason.races[round - 1] as Race;
  const folder = join(directory, race.date);
  // The standings after a round need the rounds before it.
  let lines: DumpLines = {};
  for (const next of seasonLines({ ...nextSeason, races: nextSeason.races.slice(0, round) }, seed)) lines = next;
  const files = await writeDump(directory, folder, [{ ...lines, races: raceLine(nextSeason, race) }], options.signal);
  return { folder, fileDate: race.date, files };
}
