import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rejects } from '../../../test/support/rejects.js';
import { PodiumError, schedule } from '../src/index.js';

const MINUTE = 60_000;

/** Runs a schedule on a clock that jumps, until it has built `count` times. Returns when and why it built. */
async function simulate({ start, count, history = [], build = (_attempt, _clock) => {}, ...options }) {
  const stop = new AbortController();
  const clock = {
    time: Date.parse(start),
    now: () => new Date(clock.time),
    async sleep(milliseconds) {
      clock.time += milliseconds;
    },
  };
  const builds = [];
  const outcomes = [];
  const lake = {
    runs: async () => history,
    async build(_pipeline, { signal }) {
      await build(builds.length, clock, stop, signal);
      return { id: builds.length, status: 'unchanged' };
    },
  };
  const onEvent = (event) => {
    if (event.type === 'building') builds.push(`${clock.now().toISOString().slice(0, 16)} ${event.reason}`);
    if (event.type === 'built' || event.type === 'failed') outcomes.push(event.type);
    if (outcomes.length === count) stop.abort();
  };
  await schedule(lake, {}, { timezone: 'UTC', ...options, clock, signal: stop.signal, onEvent });
  return { builds, outcomes };
}

const ran = (startedAt, status = 'succeeded', operation = 'build') => ({ startedAt, status, operation });
const upToDate = (start) => ({ start, history: [ran(start)] });

test('builds on Sundays at 22:00 local time by default, across a change to summer time', async () => {
  const { builds } = await simulate({ ...upToDate('2025-03-20T00:00Z'), timezone: 'Europe/London', count: 3 });
  assert.equal(builds, ['2025-03-23T22:00 due', '2025-03-30T21:00 due', '2025-04-06T21:00 due']);
});

test('a time that summer time skips gets its build when the clocks jump', async () => {
  const options = { cron: '30 2 * * *', timezone: 'Europe/Berlin', count: 3 };
  const { builds } = await simulate({ ...upToDate('2025-03-29T00:00Z'), ...options });
  assert.equal(builds, ['2025-03-29T01:30 due', '2025-03-30T01:00 due', '2025-03-31T00:30 due']);
});

test('a time that comes twice when the clocks go back gets one build', async () => {
  for (const [timezone, cron, day] of [
    ['Europe/Berlin', '30 2 * * *', '2025-10-25'],
    ['America/New_York', '30 1 * * *', '2025-11-01'],
  ]) {
    const { builds } = await simulate({ ...upToDate(`${day}T00:00Z`), cron, timezone, count: 3 });
    const times = builds.map((build) => Date.parse(`${build.slice(0, 16)}Z`));
    assert.equal([times[1] - times[0], times[2] - times[1]].sort(), [24 * 60 * MINUTE, 25 * 60 * MINUTE]);
  }
});

test('a frequent schedule never builds twice at one moment in the repeated hour', async () => {
  for (const start of ['2025-11-02T05:00Z', '2025-11-02T06:10Z']) {
    const { builds } = await simulate({
      ...upToDate(start),
      cron: '*/20 * * * *',
      timezone: 'America/New_York',
      count: 8,
    });
    assert.is(new Set(builds.map((build) => build.slice(0, 16))).size, 8, builds.join());
  }
});

test('a new lake is built at once', async () => {
  const { builds } = await simulate({ start: '2025-06-04T09:00Z', count: 2 });
  assert.equal(builds, ['2025-06-04T09:00 first', '2025-06-08T22:00 due']);
});

test('weeks of downtime are made up for by one build, and failures and rollbacks do not count as builds', async () => {
  const history = [
    ran('2025-06-03T00:00Z', 'succeeded', 'rollback'),
    ran('2025-06-01T22:00Z', 'failed'),
    ran('2025-05-11T22:00Z', 'unchanged'),
  ];
  const { builds } = await simulate({ start: '2025-06-04T09:00Z', history, count: 2 });
  assert.equal(builds, ['2025-06-04T09:00 missed', '2025-06-08T22:00 due']);
});

test('a build that outlasts its interval is not overlapped, and is followed by one build', async () => {
  const build = (attempt, clock) => attempt === 1 && clock.sleep(200 * MINUTE);
  const { builds } = await simulate({ ...upToDate('2025-06-04T09:30Z'), cron: '0 * * * *', build, count: 3 });
  assert.equal(builds, ['2025-06-04T10:00 due', '2025-06-04T13:20 missed', '2025-06-04T14:00 due']);
});

test('a failed build is tried again with back-off, then left to the next scheduled time', async () => {
  const build = (attempt) => (attempt <= 5 ? Promise.reject(new PodiumError('DOWNLOAD_FAILED', 'down')) : undefined);
  const { builds, outcomes } = await simulate({ ...upToDate('2025-06-04T09:00Z'), retries: 3, build, count: 7 });
  assert.equal(builds, [
    ...['2025-06-08T22:00 due', '2025-06-08T22:01 retry', '2025-06-08T22:03 retry', '2025-06-08T22:07 retry'],
    ...['2025-06-15T22:00 due', '2025-06-15T22:01 retry', '2025-06-22T22:00 due'],
  ]);
  assert.equal(outcomes, [...Array(5).fill('failed'), 'built', 'built']);
});

test('stopping aborts the build under way, which is not counted as a failure', async () => {
  const build = (_attempt, _clock, stop, signal) => {
    stop.abort();
    signal.throwIfAborted();
  };
  assert.equal(await simulate({ start: '2025-06-04T09:00Z', build, count: 5 }), {
    builds: ['2025-06-04T09:00 first'],
    outcomes: [],
  });
});

test('a wrong expression, zone or build option is thrown', async () => {
  const start = '2025-06-04T09:00Z';
  await rejects(simulate({ start, cron: 'sundays' }), 'INVALID_OPTION', 'sundays', '0 22 * * 0');
  await rejects(simulate({ start, cron: '0 25 * * *' }), 'INVALID_OPTION', '25');
  await rejects(simulate({ start, cron: '0 0 31 2 *' }), 'INVALID_OPTION', 'never comes');
  await rejects(simulate({ start, timezone: 'Mars/Olympus' }), 'INVALID_OPTION', 'Mars/Olympus');
  const build = () => Promise.reject(new PodiumError('INVALID_OPTION', 'no table nope'));
  await rejects(simulate({ start, build }), 'INVALID_OPTION', 'nope');
});

test.run();
