import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { inspect, isDeepStrictEqual } from 'node:util';
import { scratch } from '../../test/support/scratch.js';
import type { Case, Target } from './case.js';
import { measure } from './measure.js';

/** The medians of one side's runs. */
export interface Figures {
  readonly milliseconds: number;
  readonly bytes: number;
}

export interface Outcome {
  readonly targets: readonly Target[];
  readonly figures: Readonly<Record<string, Figures>>;
  readonly versions: readonly string[];
}

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Runs the sides in turn, so that a slow spell of the machine falls on all, and checks the rows of every run. */
export async function runCase(
  name: string,
  benchmark: Case,
  options: { runs: number; smoke: boolean },
): Promise<Outcome> {
  const root = scratch();
  const [folder, out] = [join(root, 'input'), join(root, 'out')];
  mkdirSync(folder);
  try {
    const sides = Object.entries(await benchmark.prepare({ folder, smoke: options.smoke }));
    const samples = new Map<string, Figures[]>(sides.map(([side]) => [side, []]));
    const unknown = benchmark.targets
      .flatMap(({ ours, against }) => [ours, against])
      .find((side) => !samples.has(side));
    if (unknown) throw new Error(`A target names the side ${unknown}, which the case does not have.`);

    const firstOfGroup = new Map<string | undefined, { side: string; rows: unknown }>();
    for (let run = 1; run <= options.runs; run++) {
      for (const [side, definition] of run % 2 === 1 ? sides : sides.toReversed()) {
        mkdirSync(out);
        await definition.before?.(out);
        const measured = await measure(definition.command(out), { cwd: out, env: definition.env });
        const rows = definition.rows ? await definition.rows(out, measured.stdout) : measured.rows;
        if (rows === undefined || rows === null) throw new Error(`The side ${side} gave no rows to check.`);
        const first = firstOfGroup.get(definition.group) ?? { side, rows };
        firstOfGroup.set(definition.group, first);
        if (!isDeepStrictEqual(rows, first.rows)) {
          throw new Error(`The rows differ.\n${first.side}: ${inspect(first.rows)}\n${side}: ${inspect(rows)}`);
        }
        rmSync(out, { recursive: true });
        samples.get(side).push(measured);
        console.error(`${name} ${run}/${options.runs}  ${side}: ${measured.milliseconds.toFixed(0)} ms`);
      }
    }

    const mediansOf = (runs: Figures[]) => ({
      milliseconds: median(runs.map((run) => run.milliseconds)),
      bytes: median(runs.map((run) => run.bytes)),
    });
    return {
      targets: benchmark.targets,
      figures: Object.fromEntries([...samples].map(([side, runs]) => [side, mediansOf(runs)])),
      versions: sides.flatMap(([, side]) => side.versions ?? []),
    };
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
