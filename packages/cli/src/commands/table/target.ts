import { DeltaTable } from '@podium-lake/delta';
import { type Flags, type Values, wrongUsage } from '../../command.js';
import type { Session } from '../../session.js';

/** The argument that every `podium table` command takes. */
export const TARGET = {
  table: {
    type: 'string',
    required: true,
    description: 'LAYER.TABLE in the lake, or the path or URL of any Delta table',
  },
} as const satisfies Flags;

/** The flags that pick an earlier version. */
export const POINT_IN_TIME = {
  version: { type: 'count', description: 'The version of the table' },
  timestamp: { type: 'string', description: 'Or the last version at this time, such as 2024-03-02T15:00:00Z' },
} as const satisfies Flags;

export function pointInTime({ version, timestamp }: Values<typeof POINT_IN_TIME>) {
  if (version !== undefined && timestamp !== undefined) throw wrongUsage('Give --version or --timestamp, not both.');
  return version !== undefined ? { version } : timestamp !== undefined ? { timestamp } : undefined;
}

/** A table at its newest version. For one of the lake, also the version that the lake's readers see. */
export async function openTarget(name: string, session: Session): Promise<{ table: DeltaTable; published?: number }> {
  const database = await session.database();
  if (!/^(bronze|silver|gold|quarantine)\.\w+$/.test(name)) return { table: await DeltaTable.open(name, { database }) };
  // The handle is moved on rather than opened anew by its location, which lacks any token of the lake's URL.
  const table = await (await session.lake()).table(name);
  const published = table.version;
  await table.refresh();
  return { table, published };
}
