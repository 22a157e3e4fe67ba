import { invalidDefinition, type LakeView, messageOf, type Pipeline, PodiumError, Sql } from '@podium-lake/core';
import type { Chart, Picker } from './chart.js';
import type { ChartContent, Content, Grid } from './content.js';
import { gridOf } from './grid.js';

/** Runs every chart's query, once for each choice of its picker, so that the page needs no server. */
export async function gatherCharts(lake: LakeView, pipeline: Pipeline): Promise<Pick<Content, 'charts' | 'pickers'>> {
  const pickers = new Map<Picker, Content['pickers'][number]>();
  const charts: ChartContent[] = [];
  for (const declared of (pipeline.charts ?? []) as readonly Chart[]) {
    const { rows: _, picker, ...drawing } = declared;
    try {
      if (picker && !pickers.has(picker))
        pickers.set(picker, { label: picker.label, options: await picker.options(lake) });
      const choices = (picker && pickers.get(picker)?.options) ?? [''];
      const grids = await Promise.all(choices.map((choice) => gridFor(lake, declared, choice)));
      charts.push({ ...drawing, picker: picker && [...pickers.keys()].indexOf(picker), grids });
    } catch (cause) {
      const code = cause instanceof PodiumError ? cause.code : 'CHART_FAILED';
      const message = `No report was written, because the chart ${declared.id} failed: ${messageOf(cause)}`;
      throw new PodiumError(code, message, { chart: declared.id }, { cause });
    }
  }
  return { charts, pickers: [...pickers.values()] };
}

async function gridFor(lake: LakeView, { id, rows, x, y, to, series }: Chart, choice: string): Promise<Grid> {
  const given = await (typeof rows === 'function' ? rows(lake, choice) : rows);
  const grid = gridOf(given instanceof Sql ? (await lake.query(given)).rows : given);
  const missing = [x, y, to, series].find((name) => name && grid.rows.length > 0 && !grid.columns.includes(name));
  if (missing) throw invalidDefinition(id, `it draws ${missing}, but its rows have ${grid.columns.join(', ')}.`);
  return grid;
}
