import { type DeclaredChart, invalidDefinition, type LakeView, type Row, type Sql } from '@podium-lake/core';
import { CHART_TYPES, type Drawing } from './content.js';

/** A drop-down list. The charts of a page that are given the same picker share it. */
export interface Picker {
  readonly label: string;
  /** Its choices. The first is shown at the start. */
  options(lake: LakeView): Promise<readonly string[]> | readonly string[];
}

/** How a chart is declared. */
export interface ChartOptions extends Drawing {
  /** A query, or a function of the lake and the picker's choice that gives a query or rows. */
  readonly rows: Sql | ((lake: LakeView, choice: string) => Sql | Promise<readonly Row[]>);
  readonly picker?: Picker;
}

/** A chart of the report. */
export interface Chart extends ChartOptions, DeclaredChart {}

/**
 * Declares a chart with its table, for a pipeline's `charts`.
 *
 * @example chart('wins', { title: 'Wins', type: 'bars', x: 'wins', y: 'name', rows: sql`select name, wins from ${wins}` })
 */
export function chart(id: string, options: ChartOptions): Chart {
  if (!CHART_TYPES.includes(options.type)) {
    throw invalidDefinition(`The chart ${id}`, `its type must be one of ${CHART_TYPES.join(', ')}.`);
  }
  if (options.type === 'spans' && !options.to)
    throw invalidDefinition(`The chart ${id}`, 'spans need `to`, the column where each ends.');
  return { ...options, id };
}
