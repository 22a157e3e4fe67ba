import { arch, availableParallelism, cpus, totalmem, type } from 'node:os';
import { Database, sql } from 'podium-lake/delta';
import type { Target } from './case.js';
import type { Figures, Outcome } from './run-case.js';

const HEADINGS = ['Case', 'Against', 'Ours', 'Theirs', 'Ratio', 'Target', 'Result'];

function shown({ milliseconds, bytes }: Figures): string {
  const time = milliseconds < 1000 ? `${milliseconds.toFixed(0)} ms` : `${(milliseconds / 1000).toFixed(2)} s`;
  return Number.isNaN(bytes) ? time : `${time}, ${(bytes / 2 ** 20).toFixed(0)} MB`;
}

/** Each demand of a target: what was measured, what was asked for, and whether that holds. */
function demandsOf(target: Target, ours: Figures, theirs: Figures) {
  const time = ours.milliseconds / theirs.milliseconds;
  const memory = ours.bytes / theirs.bytes;
  const demands = [
    'faster' in target
      ? {
          ratio: `${(1 / time).toFixed(2)}× as fast`,
          goal: `at least ${target.faster}×`,
          met: 1 / time >= target.faster,
        }
      : { ratio: `${time.toFixed(2)}× the time`, goal: `at most ${target.atMost}×`, met: time <= target.atMost },
  ];
  if (target.memory === undefined) return demands;
  const ratio = Number.isNaN(memory) ? 'memory not measured' : `${memory.toFixed(2)}× the memory`;
  return [...demands, { ratio, goal: `at most ${target.memory}×`, met: memory <= target.memory }];
}

/** A Markdown table of ratios against targets, then the versions and the hardware. */
export async function report(outcomes: readonly Outcome[], { runs, smoke }: { runs: number; smoke: boolean }) {
  const rows = outcomes.flatMap(({ targets, figures }) =>
    targets.map((target) => {
      const [ours, theirs] = [figures[target.ours], figures[target.against]];
      const demands = demandsOf(target, ours, theirs);
      return [
        target.title,
        target.against,
        shown(ours),
        shown(theirs),
        demands.map(({ ratio }) => ratio).join('; '),
        demands.map(({ goal }) => goal).join('; '),
        smoke ? 'not judged' : demands.map(({ met }) => (met ? 'met' : '**missed**')).join('; '),
      ];
    }),
  );
  const [{ duckdb }] = (await (await Database.shared()).query(sql`select version() as duckdb`)).rows;
  const versions = [`Node ${process.version}`, `DuckDB ${duckdb}`, ...outcomes.flatMap((outcome) => outcome.versions)];
  const gigabytes = (totalmem() / 2 ** 30).toFixed(0);
  return [
    ...[HEADINGS, HEADINGS.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`),
    '',
    smoke
      ? 'A smoke run on tiny inputs: it checks that the sides agree, and its figures mean nothing.'
      : `Time and peak memory are medians of ${runs} alternating runs. All sides produced the same rows in every run.`,
    `${[...new Set(versions)].join(', ')}.`,
    `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${gigabytes} GB, ${type()} ${arch()}.`,
  ].join('\n');
}
