import { realData } from '../../test/support/real-data.js';
import type { Case } from '../harness/case.js';
import { duckdbWithDeltaRs, needs, ours, plainDuckdb } from './sides.js';

const source = realData('data/ergast-weekly');
const shared = { title: 'Full build, weekly folders', ours: 'podium-lake' };

export default {
  skip: needs('ergast-weekly'),
  prepare: async ({ folder }) => ({
    'podium-lake': ours(source),
    'DuckDB and delta-rs': await duckdbWithDeltaRs(folder, source),
    'DuckDB to Parquet': plainDuckdb(folder, source),
  }),
  targets: [
    { ...shared, against: 'DuckDB and delta-rs', faster: 1 },
    { ...shared, against: 'DuckDB to Parquet', atMost: 2 },
  ],
} satisfies Case;
