import { type Case, nodePart } from '../harness/case.js';
import { events } from './events.js';

const sides = new URL('./arrow.sides.js', import.meta.url);

export default {
  async prepare({ smoke }) {
    const query = events(smoke ? 5000 : 1_000_000).render();
    const side = (name: string, direction: string) => ({ command: () => nodePart(sides, name, { query, direction }) });
    return {
      'to Arrow': side('arrow', 'out'),
      "DuckDB's row objects": side('rowObjects', 'out'),
      'from Arrow': side('arrow', 'in'),
      "DuckDB's row appender": side('rowObjects', 'in'),
    };
  },
  targets: [
    { title: 'A million rows to Arrow', ours: 'to Arrow', against: "DuckDB's row objects", faster: 5 },
    { title: 'A million rows from Arrow', ours: 'from Arrow', against: "DuckDB's row appender", faster: 5 },
  ],
} satisfies Case;
