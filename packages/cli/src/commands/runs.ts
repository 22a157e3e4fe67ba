import { PodiumError } from '@podium-lake/core';
import { command } from '../command.js';
import { duration } from '../output/quantities.js';
import { say } from '../output/say.js';
import { Progress } from '../progress/progress.js';
import { BUILD_FLAGS } from './build-options.js';
import { printRun, totalsOf } from './run-summary.js';

export const runs = command({
  name: 'runs',
  summary: 'Show the run log, newest first, or one run table by table',
  examples: [
    ['$0 runs --limit 5', 'The last five runs'],
    ['$0 runs 3', 'What run 3 did to each table'],
  ],
  positionals: { run: { type: 'count', description: "A run's id" } },
  flags: { limit: { type: 'count', description: 'Show only this many runs' } },
  async run({ run: id, limit }, session) {
    const log = await (await session.lake()).runs({ limit: id === undefined ? limit : undefined });
    if (id !== undefined) {
      const run = log.find((entry) => entry.id === id);
      if (!run)
        throw new PodiumError('RUN_NOT_FOUND', `The lake has no run ${id}. \`podium runs\` lists them.`, { id });
      await printRun(run, session);
      for (const warning of run.warnings) say(warning, 'warning');
      if (run.error) say(run.error);
      return;
    }
    const blank = '';
    await session.print({
      columns: [
        'id',
        'operation',
        'status',
        'started_at',
        { name: 'milliseconds', display: { heading: 'time', text: duration, blank } },
        ...['tables', 'inserted', 'updated', 'deleted', 'quarantined'],
        ...['engine', 'source', 'error'].map((name) => ({ name, display: { blank } })),
        ...['files', 'warnings'].map((name) => ({ name, display: 'hidden' as const })),
      ],
      rows: log.map((run) => ({
        ...run,
        ...totalsOf(run),
        started_at: run.startedAt,
        files: run.tables.flatMap(({ files }) => files ?? []),
      })),
    });
  },
});

export const rollback = command({
  name: 'rollback',
  summary: 'Return every table to what it held after an earlier run',
  help: 'A rollback is a run of its own, so it can be rolled back too.',
  examples: [['$0 rollback 3', 'Undo all that came after run 3']],
  positionals: { run: { type: 'count', required: true, description: "The run's id, from `podium runs`" } },
  flags: { wait: BUILD_FLAGS.wait },
  stopsItself: true,
  async run({ run, wait: waitSeconds }, session) {
    const [lake, { signal }] = [await session.lake(), session];
    const done = await Progress.during('Rolling back', ({ onEvent }) =>
      lake.rollback(run, { waitSeconds, signal, onEvent }),
    );
    return printRun(done, session);
  },
});
