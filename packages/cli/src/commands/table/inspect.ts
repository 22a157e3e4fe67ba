import { sql } from '@podium-lake/core';
import { typeName } from '@podium-lake/delta';
import { command } from '../../command.js';
import { writeOut } from '../../output/stdout.js';
import { valueText } from '../../output/value-text.js';
import { openTarget, POINT_IN_TIME, pointInTime, TARGET } from './target.js';

export const history = command({
  name: 'history',
  summary: 'List its commits, newest first',
  examples: [['$0 table history gold.fact_results --limit 5', 'The last five commits']],
  positionals: TARGET,
  flags: { limit: { type: 'count', description: 'Show only this many' } },
  async run({ table: name, limit }, session) {
    const { table } = await openTarget(name, session);
    const commits = await table.history({ limit });
    const text = (values: object) =>
      Object.entries(values)
        .map(([key, value]) => `${key}=${value}`)
        .join(' ');
    return session.print({
      columns: [
        ...['version', 'timestamp', 'operation'],
        { name: 'metrics', display: { text } },
        ...['parameters', 'user_metadata', 'engine'].map((name) => ({ name, display: 'hidden' as const })),
      ],
      rows: commits.map((commit) => ({ ...commit, user_metadata: commit.userMetadata })),
    });
  },
});

export const changes = command({
  name: 'changes',
  summary: 'Print its change data feed',
  examples: [['$0 table changes gold.dim_drivers --from 1 --to 3', 'What versions 1, 2 and 3 changed']],
  positionals: TARGET,
  flags: {
    from: { type: 'count', description: 'The first version (default: only the last)' },
    to: { type: 'count', description: 'The last version (default: the newest)' },
  },
  async run({ table: name, from, to }, session) {
    const { table } = await openTarget(name, session);
    const feed = await table.changes({ from: from ?? to ?? table.version, to }).relation();
    const [database, query] = [await session.database(), sql`select * from ${feed.sql} feed order by _commit_version`];
    try {
      return await session.print({ columns: await database.describe(query), rows: database.stream(query) });
    } finally {
      feed.release();
    }
  },
});

export const describe = command({
  name: 'describe',
  summary: 'Show its size, settings and columns',
  examples: [['$0 table describe data/events --version 3', 'Any Delta table, as it was at version 3']],
  positionals: TARGET,
  flags: POINT_IN_TIME,
  async run({ table: name, ...when }, session) {
    const point = pointInTime(when);
    const { table: newest } = await openTarget(name, session);
    const table = point ? await newest.at(point) : newest;
    const files = await table.files();
    const columns = table.schema.map(({ name, type, nullable, metadata }) => ({
      column: name,
      type: typeName(type),
      nullable,
      description: metadata.comment,
    }));
    const facts = {
      location: table.location,
      description: table.description,
      version: table.version,
      rows: await table.count(),
      files: files.length,
      bytes: files.reduce((sum, file) => sum + file.size, 0),
      partition_by: table.partitionBy,
      protocol: table.protocol,
      properties: table.properties,
    };
    if (session.flags.format !== 'table') {
      return session.print({ columns: [...Object.keys(facts), 'columns'], rows: [{ ...facts, columns }] });
    }
    const known = Object.entries(facts).filter(([, value]) => value !== undefined && value !== null);
    const rows = known.map(([property, value]) => ({ property, value: valueText(value) }));
    await session.print({ columns: ['property', 'value'], rows });
    await writeOut('\n');
    return session.print({
      columns: ['column', 'type', 'nullable', { name: 'description', display: { blank: '' } }],
      rows: columns,
    });
  },
});
