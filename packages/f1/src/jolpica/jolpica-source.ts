import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Source } from '@podium-lake/core';
import { download } from './download.js';
import { checkOptions, type JolpicaOptions } from './options.js';
import { raceWriter } from './race-writer.js';
import { replay } from './replay.js';

/**
 * The Jolpica API, Ergast's successor, as a source. Its races and drivers are matched with those of a dump that
 * is loaded before or after. The data is licensed CC BY-NC-SA 4.0.
 *
 * @example await lake.build(f1Pipeline, { source: jolpicaSource({ season: 2025, round: 1 }) })
 */
export function jolpicaSource(options: JolpicaOptions = {}): Source {
  checkOptions(options);
  return {
    label: 'jolpica',
    async fetch(context) {
      const location = await mkdtemp(join(tmpdir(), 'podium-jolpica-'));
      const close = () => rm(location, { recursive: true, force: true });
      try {
        await (options.offline ? replay : download)(await raceWriter(location, context), options, context);
      } catch (error) {
        await close();
        throw error;
      }
      return { location, close };
    },
  };
}
