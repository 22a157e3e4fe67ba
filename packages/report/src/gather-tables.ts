import { type LakeView, profileLake, sql } from '@podium-lake/core';
import type { TableContent } from './content.js';
import { gridOf } from './grid.js';

const MOST_COMMITS = 20;
const MOST_QUARANTINED_ROWS = 50;

/** Each table's profile and latest commits. Where the lake is stays out of a page that may be published. */
export async function gatherTables(lake: LakeView): Promise<TableContent[]> {
  const tables: TableContent[] = [];
  for (const { fields: _, location: __, ...profile } of await profileLake(lake)) {
    const commits = await (await lake.table(profile.id)).history({ limit: MOST_COMMITS });
    const quarantined =
      profile.layer === 'quarantine'
        ? await lake.query(sql`select * from ${sql.id(profile.layer, profile.name)} limit ${MOST_QUARANTINED_ROWS}`)
        : undefined;
    tables.push({
      ...profile,
      history: gridOf(commits.map(({ version, timestamp, operation }) => ({ version, time: timestamp, operation }))),
      sample: quarantined && gridOf(quarantined.rows),
    });
  }
  return tables;
}
