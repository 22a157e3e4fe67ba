import { Lakehouse, type LakeView, type Pipeline } from '@podium-lake/core';
import type { Database } from '@podium-lake/delta';
import { type Values, wrongUsage } from './command.js';
import { GLOBAL_FLAGS } from './global-flags.js';
import { printResult, type Result } from './output/print-result.js';
import { say } from './output/say.js';
import { launcher, shellWord } from './own-package.js';

/** What a command works with: the lake, the pipeline and the output that the global flags name. */
export class Session {
  private opened: Promise<Lakehouse> | undefined;
  private closing: Promise<void> | undefined;

  constructor(
    readonly flags: Values<typeof GLOBAL_FLAGS>,
    /** Aborted by Ctrl-C and SIGTERM. */
    readonly signal: AbortSignal,
  ) {}

  /** Opened on first use, and closed when the command ends. */
  lake(): Promise<Lakehouse> {
    this.opened ??= Lakehouse.open(this.flags.lake, { memoryLimit: this.flags.memoryLimit });
    return this.opened;
  }

  /** The lake's DuckDB, which also serves tables outside any lake. */
  async database(): Promise<Database> {
    return (await this.lake()).database;
  }

  /** One whole run of the lake, the last by default. If its data is the sample, the user is told. */
  async view({ run, quiet }: { run?: number; quiet?: boolean } = {}): Promise<LakeView> {
    const view = await (await this.lake()).view({ run });
    if (view.fictional && !quiet) {
      const real = this.flags.pipeline ? '--source YOUR_FILES' : '--source ergast-2024';
      say(
        `This lake holds the generated sample, which is fictional. For real data: ${this.suggest(`build ${real}`)}`,
        'note',
      );
    }
    return view;
  }

  async pipeline(): Promise<Pipeline> {
    const file = this.flags.pipeline;
    if (file === undefined) return (await import('@podium-lake/f1')).f1Pipeline;
    return (await import('./pipeline-file/load-pipeline.js')).loadPipeline(file);
  }

  /** The pipeline for a command that works on what the lake holds. Formula 1 is no default for a lake of other tables. */
  async pipelineOfLake(): Promise<Pipeline> {
    const [lake, pipeline] = await Promise.all([this.lake(), this.pipeline()]);
    if (this.flags.pipeline !== undefined) return pipeline;
    const view = await lake
      .view()
      .catch((error) => (error?.code === 'LAKE_NOT_FOUND' ? undefined : Promise.reject(error)));
    if (!view || pipeline.tables.some(({ id }) => view.has(id))) return pipeline;
    throw wrongUsage('This lake was not built by the Formula 1 pipeline. Name its own with --pipeline FILE.');
  }

  /** Prints rows to stdout in the chosen format. */
  print(result: Result): Promise<undefined> {
    return printResult(result, this.flags);
  }

  /** A whole command line that the user can paste, on the same lake and pipeline. */
  suggest(words: string): string {
    const { lake, pipeline } = this.flags;
    const parts = [launcher(), words];
    if (pipeline !== undefined) parts.push('--pipeline', shellWord(pipeline));
    // A URL's query can hold a token.
    if (lake !== GLOBAL_FLAGS.lake.default) parts.push('--lake', shellWord(lake.replace(/(:\/\/.*?)\?.*/, '$1')));
    return parts.join(' ');
  }

  close(): Promise<void> {
    // A lake that failed to open has reported that to the command already.
    this.closing ??= Promise.resolve(this.opened?.catch(() => undefined)).then((lake) => lake?.close());
    return this.closing;
  }
}
