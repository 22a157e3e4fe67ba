import { deepStrictEqual } from 'node:assert';
import { join } from 'node:path';
import type { Case } from '../harness/case.js';
import { buildLake, podium, sampleIn } from './sides.js';

export default {
  async prepare({ folder, smoke }) {
    const [source, lake] = [await sampleIn(folder, smoke ? 0.01 : 10), join(folder, 'lake')];
    const env = { PODIUM_CACHE: join(folder, 'cache') };
    buildLake(lake, source, env);
    const actions = (_: string, stdout: string) => {
      const found = [...new Set(JSON.parse(stdout).map(({ action }) => action))];
      deepStrictEqual(found, ['skip']);
      return found;
    };
    return {
      'podium-lake': {
        command: () => podium('build', '--lake', lake, '--source', source, '--format', 'json'),
        env,
        rows: actions,
      },
      '`podium sql "select 1"`': {
        command: () => podium('sql', 'select 1'),
        rows: (_, stdout) => stdout,
        group: 'start-up',
      },
    };
  },
  targets: [
    { title: 'Build with nothing new, scale 10', ours: 'podium-lake', against: '`podium sql "select 1"`', atMost: 2 },
  ],
} satisfies Case;
