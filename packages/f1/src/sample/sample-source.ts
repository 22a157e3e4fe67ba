import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Source } from '@podium-lake/core';
import { type SampleOptions, writeSample } from './write-sample.js';

/** The fictional championship as a source, by default at a quarter of the real data's size. */
export function sampleSource({ scale = 0.25, seed }: Omit<SampleOptions, 'signal'> = {}): Source {
  return {
    label: 'sample',
    async fetch({ signal, emit }) {
      emit({
        type: 'notice',
        message:
          'This is the generated sample: every driver, team and result in it is fictional. ' +
          'For the real 1950–2024 data, run: podium build --source ergast-2024',
      });
      const location = await mkdtemp(join(tmpdir(), 'podium-sample-'));
      const close = () => rm(location, { recursive: true, force: true });
      try {
        await writeSample(location, { scale, seed, signal });
      } catch (error) {
        await close();
        throw error;
      }
      return { location, close };
    },
  };
}
