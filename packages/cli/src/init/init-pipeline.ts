import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { bronze, proposeTables } from '@podium-lake/bronze';
import { type BuildOptions, Lakehouse, messageOf, PodiumError, pipeline, type Table } from '@podium-lake/core';
import { loadPipeline } from '../pipeline-file/load-pipeline.js';
import { pipelineText, type UnreadableTable } from './pipeline-text.js';
import { type ProposedTable, proposeTable } from './propose-table.js';

interface InitOptions extends Pick<BuildOptions, 'signal' | 'onEvent'> {
  readonly source: string;
  readonly file: string;
  readonly memoryLimit: string | undefined;
}

/**
 * Writes a pipeline for a source's files. They are read by a real build, into a lake that is thrown away, so the
 * proposal sees what the user's builds will see. The module is then built there too: `problem` says what went wrong.
 */
export async function initPipeline({ source, file, memoryLimit, ...reporting }: InitOptions) {
  const found = (await proposeTables(source)).tables.map(({ name, options }) => ({
    options,
    table: bronze(name, options),
  }));
  if (found.length === 0) {
    throw new PodiumError('NO_RAW_FILES', `${source} has no CSV, JSON, Parquet or xlsx file, so nothing was written.`, {
      source,
    });
  }
  const folder = await mkdtemp(join(tmpdir(), 'podium-init-'));
  try {
    await using lake = await Lakehouse.open(folder, { memoryLimit });
    const unreadable = await ingest(lake, found, { source, ...reporting });
    const view = await lake.view();
    const tables: ProposedTable[] = [];
    for (const { table, options } of found.filter(({ table }) => !unreadable.some(({ name }) => name === table.name))) {
      reporting.signal?.throwIfAborted();
      tables.push(await proposeTable(view, table, options));
    }
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, pipelineText(tables, unreadable));

    try {
      await lake.build(await loadPipeline(file), { maxBadRows: 0, ...reporting });
      return { tables, unreadable, problem: undefined };
    } catch (error) {
      reporting.signal?.throwIfAborted();
      return { tables, unreadable, problem: messageOf(error) };
    }
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** Builds the bronze tables. One whose files need an option or a repair is left out, so that the rest still help. */
async function ingest(
  lake: Lakehouse,
  found: readonly { table: Table<unknown>; options: object }[],
  options: BuildOptions,
): Promise<UnreadableTable[]> {
  try {
    await lake.build(pipeline(...found.map(({ table }) => table)), options);
    return [];
  } catch (error) {
    const failed = found.find(({ table }) => error instanceof PodiumError && error.details.table === table.id);
    if (!failed || found.length === 1 || options.signal?.aborted) throw error;
    const others = await ingest(
      lake,
      found.filter((each) => each !== failed),
      options,
    );
    return [{ name: failed.table.name, intake: failed.options, problem: messageOf(error) }, ...others];
  }
}
