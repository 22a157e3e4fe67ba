import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { writeNextRace } from 'podium-lake/f1';
import type { Case, Side } from '../harness/case.js';
import { buildLake, ours, sampleIn } from './sides.js';

async function nextRaceOn(folder: string, scale: number): Promise<Side> {
  const [lake, week] = [join(folder, `lake-${scale}`), join(folder, `week-${scale}`)];
  buildLake(lake, await sampleIn(folder, scale), { PODIUM_CACHE: join(folder, 'cache') });
  await writeNextRace(week, { scale });
  return { ...ours(week), before: (out) => cpSync(lake, out, { recursive: true }), group: String(scale) };
}

export default {
  prepare: async ({ folder, smoke }) => ({
    'podium-lake': await nextRaceOn(folder, smoke ? 0.02 : 20),
    'the same at scale 1': await nextRaceOn(folder, smoke ? 0.01 : 1),
  }),
  targets: [{ title: 'One more race at scale 20', ours: 'podium-lake', against: 'the same at scale 1', atMost: 2 }],
} satisfies Case;
