import { join } from 'node:path';
import { Database, DeltaTable, sql } from 'podium-lake/delta';
import { type Case, nodePart } from '../harness/case.js';
import { digestOfDelta, digestOfParquet } from '../harness/digest.js';
import { events } from './events.js';

const sides = new URL('./append.sides.js', import.meta.url);

export default {
  async prepare({ folder, smoke }) {
    const source = join(folder, 'events.parquet');
    const database = await Database.shared();
    await database.run(sql`copy (${events(smoke ? 5000 : 10_000_000)}) to ${source}`);
    const schema = await database.describe(events(0));
    return {
      'podium-lake': {
        before: (out) => DeltaTable.create(out, { schema }),
        command: (out) => nodePart(sides, 'append', { source, out }),
        rows: (out) => digestOfDelta(out),
      },
      'plain DuckDB COPY': {
        command: (out) => nodePart(sides, 'copy', { source, file: join(out, 'events.parquet') }),
        rows: (out) => digestOfParquet(join(out, 'events.parquet')),
      },
    };
  },
  targets: [{ title: 'Append 10 million rows', ours: 'podium-lake', against: 'plain DuckDB COPY', atMost: 1.15 }],
} satisfies Case;
