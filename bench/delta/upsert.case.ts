import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { Database, DeltaTable, type Sql, sql } from 'podium-lake/delta';
import { type Case, nodePart, pythonPart, type Side } from '../harness/case.js';
import { deltaRsPeer } from '../harness/delta-rs.js';
import { digestOfDelta } from '../harness/digest.js';
import { events } from './events.js';

const ours = new URL('./upsert.sides.js', import.meta.url);
const theirs = new URL('./upsert.py', import.meta.url);
const FILES = 10;

export default {
  async prepare({ folder, smoke }) {
    const { python, versions } = await deltaRsPeer();
    const [count, recent] = smoke ? [10_000, 10] : [10_000_000, 1000];

    // Ten appends in key order, as a table that grows over time has.
    const [plain, withVectors] = [join(folder, 'plain'), join(folder, 'vectors')];
    const slice = (file: number) =>
      sql`from (${events(((file + 1) * count) / FILES)}) where id >= ${(file * count) / FILES}`;
    const table = await DeltaTable.create(plain, { source: slice(0) });
    for (let file = 1; file < FILES; file++) await table.append(slice(file));
    cpSync(plain, withVectors, { recursive: true });
    await (await DeltaTable.open(withVectors)).setProperties({ 'delta.enableDeletionVectors': 'true' });

    async function changes(name: string, rows: Sql) {
      const file = join(folder, `${name}.parquet`);
      await (await Database.shared()).run(sql`copy (select * replace (score + 1 as score) from ${rows}) to ${file}`);
      return file;
    }
    // A tenth of the scattered keys and half of the recent ones are new.
    const sources = {
      scattered: await changes('scattered', sql`(${events(count * 1.1)}) where hash(id, 9) % 110 = 0`),
      recent: await changes('recent', sql`(${events(count + recent / 2)}) where id >= ${count - recent / 2}`),
    };
    const side = (group: keyof typeof sources, base: string, isPeer = false): Side => ({
      group,
      before: (out) => cpSync(base, out, { recursive: true }),
      command: (out) => {
        const input = { out, source: sources[group] };
        return isPeer ? pythonPart(python, theirs, 'upsert', input) : nodePart(ours, 'upsert', input);
      },
      rows: (out) => digestOfDelta(out),
      versions: isPeer ? versions : undefined,
    });
    return {
      'podium-lake, scattered': side('scattered', plain),
      'podium-lake, scattered, vectors': side('scattered', withVectors),
      'delta-rs, scattered': side('scattered', plain, true),
      'podium-lake, recent': side('recent', plain),
      'delta-rs, recent': side('recent', plain, true),
    };
  },
  targets: [
    {
      title: 'Upsert 1% of 10 million rows, scattered, rewriting files',
      ours: 'podium-lake, scattered',
      against: 'delta-rs, scattered',
      faster: 1.5,
      memory: 0.5,
    },
    {
      title: 'The same with deletion vectors (delta-rs rewrites files)',
      ours: 'podium-lake, scattered, vectors',
      against: 'delta-rs, scattered',
      faster: 5,
    },
    {
      title: 'Upsert 1,000 recent keys into 10 million rows',
      ours: 'podium-lake, recent',
      against: 'delta-rs, recent',
      faster: 1,
    },
  ],
} satisfies Case;
