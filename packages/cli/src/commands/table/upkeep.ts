import { PodiumError } from '@podium-lake/core';
import { DeltaTable } from '@podium-lake/delta';
import { command, kebab, wrongUsage } from '../../command.js';
import { counted, size } from '../../output/quantities.js';
import { say } from '../../output/say.js';
import type { Session } from '../../session.js';
import { openTarget, POINT_IN_TIME, pointInTime, TARGET } from './target.js';

/** Prints what a write resolved to as one row, with its names in snake_case like those of every other result. */
function printOutcome(outcome: object, session: Session) {
  const entries = Object.entries(outcome).map(([key, value]) => [kebab(key).replaceAll('-', '_'), value]);
  return session.print({ columns: entries.map(([name]) => name), rows: [Object.fromEntries(entries)] });
}

export const optimize = command({
  name: 'optimize',
  summary: 'Join its small files, and sort or Z-order its rows',
  examples: [['$0 table optimize data/events --z-order-by user_id day', 'Cluster the rows by two columns']],
  positionals: TARGET,
  flags: {
    where: { type: 'string', description: 'Only the partitions that satisfy this SQL condition' },
    sortBy: { type: 'list', description: 'Sort the rows by these columns' },
    zOrderBy: { type: 'list', description: 'Cluster the rows by these columns' },
    targetMb: { type: 'number', description: 'The size of file to aim for, in megabytes' },
  },
  async run({ table: name, targetMb, ...options }, session) {
    const { table } = await openTarget(name, session);
    const targetSize = targetMb === undefined ? undefined : Math.round(targetMb * 1e6);
    return printOutcome(await table.optimize({ ...options, targetSize }), session);
  },
});

export const vacuum = command({
  name: 'vacuum',
  summary: 'List, and with --delete remove, the files that no recent version needs',
  help: 'Versions and runs older than the retention can no longer be read afterwards.',
  examples: [
    ['$0 table vacuum gold.fact_results', 'See what would go'],
    ['$0 table vacuum gold.fact_results --delete', 'Remove it'],
  ],
  positionals: TARGET,
  flags: {
    delete: { type: 'boolean', description: 'Remove the files; without it they are only listed' },
    retainHours: {
      type: 'number',
      description: "Keep what this many hours of versions need (default: the table's, 168)",
    },
    force: { type: 'boolean', description: "Allow a retention below the table's, which can break a writer at work" },
  },
  async run({ table: name, delete: remove, retainHours, force }, session) {
    const { table, published = table.version } = await openTarget(name, session);
    if (remove && published !== table.version) {
      throw new PodiumError(
        'VERSION_IN_USE',
        `A run that has not finished wrote to ${name}, so the lake's readers see version ${published}, whose files a ` +
          'vacuum could remove. Nothing was removed. Let the build finish, or run it again, and then vacuum.',
        { table: name, version: published },
      );
    }
    const { files, bytes, dryRun } = await table.vacuum({ retainHours, force, dryRun: !remove });
    await session.print({ columns: ['file'], rows: files.map((file) => ({ file })) });
    const amount = `${counted(files.length, 'file')} (${size(bytes)})`;
    say(dryRun ? `${amount} can go. Nothing was removed: that takes --delete.` : `Removed ${amount}.`);
  },
});

export const restore = command({
  name: 'restore',
  summary: 'Make an earlier version its newest, in a new commit',
  help: 'To undo builds of a lake, use `podium rollback`, which restores all of its tables together.',
  examples: [['$0 table restore data/events --version 3', 'Bring back the rows of version 3']],
  positionals: TARGET,
  flags: POINT_IN_TIME,
  async run({ table: name, ...when }, session) {
    const point = pointInTime(when);
    if (!point) throw wrongUsage('Say what to restore, with --version or --timestamp.');
    const { table, published } = await openTarget(name, session);
    await printOutcome(await table.restore(point), session);
    if (published === undefined) return;
    const effect = name.startsWith('bronze.') ? 'passes the change on' : 'computes it again from its inputs';
    say(`Only ${name} was restored, and the next build ${effect}. To undo a run, use \`podium rollback\`.`, 'warning');
  },
});

export const checkpoint = command({
  name: 'checkpoint',
  summary: 'Write a checkpoint of its log, so that it opens faster',
  examples: [['$0 table checkpoint data/events --clean-log', 'And remove the log files past their retention']],
  positionals: TARGET,
  flags: { cleanLog: { type: 'boolean', description: 'Then remove the log files that are past their retention' } },
  async run({ table: name, cleanLog }, session) {
    const { table } = await openTarget(name, session);
    await table.checkpoint();
    const removed = cleanLog ? (await table.cleanLog({ dryRun: false })).files : [];
    return printOutcome({ version: table.version, logFilesRemoved: removed.length }, session);
  },
});

export const convert = command({
  name: 'convert',
  summary: 'Turn a folder of Parquet files into a Delta table, in place',
  examples: [['$0 table convert data/events', 'Add a log to the folder; its files stay as they are']],
  positionals: { folder: { type: 'string', required: true, description: 'The path or URL of the folder' } },
  async run({ folder }, session) {
    const table = await DeltaTable.convert(folder, { database: await session.database() });
    return printOutcome({ version: table.version, rows: await table.count(), partitionBy: table.partitionBy }, session);
  },
});
