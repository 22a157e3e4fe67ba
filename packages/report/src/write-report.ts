import { mkdir, rename, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { checkLake, type Lakehouse, messageOf, type Pipeline, PodiumError } from '@podium-lake/core';
import { gatherCharts } from './gather-charts.js';
import { gatherTables } from './gather-tables.js';
import { htmlOf } from './html.js';

const MOST_RUNS = 50;

/** Where to write a report. */
export interface ReportOptions {
  /** The folder for its index.html. 'report' by default. */
  readonly out?: string | undefined;
}

/**
 * Writes the lake's last run as a page that opens from disk with no network: the pipeline's charts, the lineage, the
 * catalog, the data's quality and the runs. Resolves to the page's path.
 */
export async function writeReport(
  lake: Lakehouse,
  pipeline: Pipeline,
  { out = 'report' }: ReportOptions = {},
): Promise<string> {
  const view = await lake.view();
  const [charts, tables, { checks }, runs] = await Promise.all([
    gatherCharts(view, pipeline),
    gatherTables(view),
    checkLake(view, pipeline),
    lake.runs({ limit: MOST_RUNS }),
  ]);
  const { name: title = 'Lake report', description, credit } = pipeline;
  const html = await htmlOf({
    title,
    description,
    credit,
    fictional: view.fictional,
    run: view.run,
    ...charts,
    tables,
    checks,
    runs,
  });
  const path = resolve(out, 'index.html');
  try {
    await mkdir(out, { recursive: true });
    const draft = join(out, `.index.${process.pid}.html`);
    await writeFile(draft, html);
    await rename(draft, path);
  } catch (cause) {
    throw new PodiumError(
      'REPORT_NOT_WRITTEN',
      `The report could not be written to ${path}: ${messageOf(cause)}`,
      { path },
      { cause },
    );
  }
  return path;
}
