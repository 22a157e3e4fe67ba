import { messageOf, PodiumError } from '@podium-lake/delta';

/** The first scheduled time after a moment; undefined when there is none left. */
export type Timetable = (after: Date) => Date | undefined;

/** Reads a cron expression as wall-clock times in a zone. */
export async function timetable(cron: string, timezone: string): Promise<Timetable> {
  try {
    new Intl.DateTimeFormat('en', { timeZone: timezone });
  } catch {
    const message = `"${timezone}" is not a time zone. Use a name such as Europe/London or UTC.`;
    throw new PodiumError('INVALID_OPTION', message, { timezone });
  }
  const { Cron } = await import('croner');
  try {
    const pattern = new Cron(cron, { timezone });
    return (after) => {
      // In the hour that repeats when the clocks go back, a wall-clock time can map to an instant already past.
      for (let from = after.getTime(); ; from += 60_000) {
        const next = pattern.nextRun(new Date(from));
        if (next === null || next > after) return next ?? undefined;
      }
    };
  } catch (error) {
    const cause = messageOf(error).replace(/^CronPattern: |\.$/g, '');
    const message = `"${cron}" is not a cron expression: ${cause}. Sundays at 22:00 is "0 22 * * 0".`;
    throw new PodiumError('INVALID_OPTION', message, { cron }, { cause: error });
  }
}
