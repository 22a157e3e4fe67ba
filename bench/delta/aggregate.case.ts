import { join } from 'node:path';
import { DeltaTable } from 'podium-lake/delta';
import { type Case, nodePart } from '../harness/case.js';
import { events } from './events.js';

const sides = new URL('./aggregate.sides.js', import.meta.url);

export default {
  async prepare({ folder, smoke }) {
    await DeltaTable.create(folder, { source: events(smoke ? 5000 : 10_000_000) });
    return {
      'podium-lake': { command: () => nodePart(sides, 'delta', { folder }) },
      'DuckDB on the same files': { command: () => nodePart(sides, 'parquet', { files: join(folder, '*.parquet') }) },
    };
  },
  targets: [
    {
      title: 'Filtered aggregate over 10 million rows',
      ours: 'podium-lake',
      against: 'DuckDB on the same files',
      atMost: 1.2,
    },
  ],
} satisfies Case;
