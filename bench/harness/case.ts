/** What a benchmark declares. Each is the default export of a file `bench/<folder>/<name>.case.ts`. */
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface Case {
  /** Why the case cannot run here, if it cannot. */
  skip?(options: { smoke: boolean }): string | undefined;
  /** Untimed, once. `folder` is empty and is removed afterwards; a smoke run should be tiny. */
  prepare(options: { folder: string; smoke: boolean }): Promise<Record<string, Side>>;
  readonly targets: readonly Target[];
}

/** One way to do the job. Every run of it is a new process, with a new empty folder `out`. */
export interface Side {
  /** Untimed, before each run: for example, copying the table that the run will change. */
  before?(out: string): unknown;
  /** The whole process is timed, unless it comes from {@link nodePart} or {@link pythonPart}. */
  command(out: string): readonly string[];
  readonly env?: NodeJS.ProcessEnv;
  /** Untimed, after each run: what was produced, which all sides must agree on. By default, what a part returned. */
  rows?(out: string, stdout: string): unknown;
  /** Sides that do different jobs, such as two scales, are compared only within their group. */
  readonly group?: string;
  /** For the report, such as `['deltalake 1.7.0']`. */
  readonly versions?: readonly string[];
}

/** A row of the report. `faster` and `atMost` are ratios of median times, `memory` of median peaks. */
export type Target = {
  readonly title: string;
  readonly ours: string;
  readonly against: string;
  /** At most this share of the other side's memory. */
  readonly memory?: number;
} & ({ readonly faster: number } | { readonly atMost: number });

/** Calls a function of a JavaScript module with `(timed, input)`. Only what it passes to `timed` is timed. */
export function nodePart(module: URL, name: string, input: object): string[] {
  return [process.execPath, join(import.meta.dirname, 'part.js'), module.href, name, JSON.stringify(input)];
}

/** Calls a function of a Python file with `(timed, **input)`. Only what it does `with timed():` is timed. */
export function pythonPart(python: string, file: URL, name: string, input: object): string[] {
  return [python, join(import.meta.dirname, 'part.py'), fileURLToPath(file), name, JSON.stringify(input)];
}
