import { command } from '../command.js';
import { say } from '../output/say.js';
import { Progress } from '../progress/progress.js';
import { BUILD_FLAGS, LAYER, withBuildOptions } from './build-options.js';
import { printRun } from './run-summary.js';

export const build = command({
  name: 'build',
  summary: 'Ingest new files and bring the tables up to date',
  help:
    'With no --source, a lake is brought up to date from its bronze tables; where there is no lake yet, ' +
    "the pipeline's fictional sample is built. After Ctrl-C or a crash, the same command finishes the job.",
  examples: [
    ['$0 build --source ergast-2024', 'Download Formula 1, 1950 to 2024'],
    ['$0 build --source jolpica', 'Add the races since then'],
    ['$0 build --pipeline shop.ts --source exports', 'Build your own pipeline from a folder'],
    ['$0 build --select fact_results --dry-run', 'See what would be built, and why'],
  ],
  positionals: LAYER,
  flags: {
    ...BUILD_FLAGS,
    dryRun: { type: 'boolean', description: 'Show what would be built and why; change nothing' },
  },
  stopsItself: true,
  run: (values, session) =>
    withBuildOptions(values, session, async (base) => {
      const chosen = base.source === undefined ? session.pipelineOfLake() : session.pipeline();
      const [lake, pipeline] = await Promise.all([session.lake(), chosen]);
      if (values.dryRun) {
        const plan = await Progress.during('Planning', ({ onEvent }) => lake.plan(pipeline, { ...base, onEvent }));
        return session.print({ columns: ['table', 'action', 'reason'], rows: plan });
      }
      const run = await Progress.during('Looking for new data', ({ onEvent }) =>
        lake.build(pipeline, { ...base, onEvent }),
      );
      await printRun(run, session);
      const view = await session.view();
      if (!session.flags.pipeline && view.has('gold.race_results'))
        say(`Next: ${session.suggest('ask all-time-wins')}`);
    }),
});
