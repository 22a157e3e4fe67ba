import { messageOf, schedule as runOnSchedule, type ScheduleEvent } from '@podium-lake/core';
import { command } from '../command.js';
import { say } from '../output/say.js';
import { Progress } from '../progress/progress.js';
import { BUILD_FLAGS, LAYER, withBuildOptions } from './build-options.js';
import { verdictOf } from './run-summary.js';

export const schedule = command({
  name: 'schedule',
  summary: 'Keep running, and build on a cron schedule',
  help:
    'It builds at once if the lake is new or a scheduled time has passed since its last build. ' +
    'A failed build is tried again after 1, 2, 4… minutes. SIGTERM and Ctrl-C stop it cleanly.',
  examples: [
    ['$0 schedule --source jolpica', 'Pull the new races every Sunday night'],
    ['$0 schedule --source inbox --cron "30 6 * * *"', 'Load a folder every morning'],
  ],
  positionals: LAYER,
  flags: {
    cron: { type: 'string', description: 'When to build (default: "0 22 * * 0", Sundays at 22:00)' },
    timezone: { type: 'string', description: "Its time zone, such as Europe/London (default: this machine's)" },
    retries: { type: 'count', description: 'How often a failed build is tried again (default: 5)' },
    ...BUILD_FLAGS,
  },
  stopsItself: true,
  run: ({ cron, timezone, retries, ...values }, session) =>
    withBuildOptions(values, session, async ({ signal, ...build }) => {
      const [lake, pipeline] = await Promise.all([session.lake(), session.pipeline()]);
      const log = (message: string) => say(`${new Date().toISOString()} ${message}`);
      await Progress.during('Reading the run log', (progress) =>
        runOnSchedule(lake, pipeline, {
          cron,
          timezone,
          retries,
          signal,
          build: { ...build, onEvent: progress.onEvent },
          onEvent(event) {
            progress.pause();
            log(messageFor(event));
          },
        }),
      );
      log('Stopped.');
      return 0;
    }),
});

const REASONS = {
  first: 'the lake has no build yet',
  missed: 'a scheduled time was missed',
  due: 'it is time',
  retry: 'the last try failed',
};

function messageFor(event: ScheduleEvent): string {
  switch (event.type) {
    case 'waiting': {
      const local = event.until.toLocaleString('en-GB', {
        timeZone: event.timezone,
        dateStyle: 'full',
        timeStyle: 'medium',
      });
      return `The next ${event.retry ? 'try' : 'build'} is on ${local} (${event.timezone}).`;
    }
    case 'building':
      return `Building, since ${REASONS[event.reason]}.`;
    case 'built':
      return verdictOf(event.run);
    case 'failed':
      return `The build failed: ${messageOf(event.error)}`;
  }
}
