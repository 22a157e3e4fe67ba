import { realData } from '../../test/support/real-data.js';
import type { Case } from '../harness/case.js';
import { needs, ours, sparkWithDelta } from './sides.js';

const source = realData('data/ergast-weekly');

export default {
  skip: ({ smoke }) => (smoke ? 'Spark takes minutes however small the data' : needs('ergast-weekly')()),
  prepare: async ({ folder }) => ({
    'podium-lake': ours(source),
    'Spark with Delta': await sparkWithDelta(folder, source),
  }),
  targets: [{ title: 'Full build, weekly folders', ours: 'podium-lake', against: 'Spark with Delta', faster: 20 }],
} satisfies Case;
