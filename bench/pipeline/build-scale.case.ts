import type { Case } from '../harness/case.js';
import { ours, plainDuckdb, sampleIn } from './sides.js';

const shared = { title: 'Full build, the sample at scale 20', ours: 'podium-lake' };

export default {
  async prepare({ folder, smoke }) {
    const [small, large] = [await sampleIn(folder, smoke ? 0.01 : 2), await sampleIn(folder, smoke ? 0.02 : 20)];
    return {
      'podium-lake': ours(large),
      'DuckDB to Parquet': plainDuckdb(folder, large),
      'scale 2': { ...ours(small), group: 'small' },
    };
  },
  targets: [
    { ...shared, against: 'DuckDB to Parquet', atMost: 1.5 },
    { ...shared, against: 'scale 2', atMost: 10 },
  ],
} satisfies Case;
