import { realData } from '../../test/support/real-data.js';
import type { Case } from '../harness/case.js';
import { needs, ours, plainDuckdb } from './sides.js';

const source = realData('data/ergast-2024');

export default {
  skip: needs('ergast-2024'),
  prepare: async ({ folder }) => ({ 'podium-lake': ours(source), 'DuckDB to Parquet': plainDuckdb(folder, source) }),
  targets: [{ title: 'Full build, the 1950–2024 dump', ours: 'podium-lake', against: 'DuckDB to Parquet', atMost: 3 }],
} satisfies Case;
