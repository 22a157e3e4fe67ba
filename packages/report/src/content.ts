/** What a report holds. It is gathered in Node, and reaches the browser as JSON. */
import type { CheckResult, Run, TableProfile } from '@podium-lake/core';

export const CHART_TYPES = ['bars', 'columns', 'lines', 'dots', 'spans', 'figures'] as const;

export const COLOURS = ['red', 'blue', 'yellow', 'teal', 'purple', 'orange', 'sky', 'pink', 'green', 'brown'] as const;

/** How rows are drawn. */
export interface Drawing {
  readonly title: string;
  readonly description?: string;
  /** The page that it is on. 'Charts' by default. */
  readonly page?: string;
  /**
   * - `bars`: a bar of length `x` for each row, named by `y`
   * - `columns`: a column of height `y` at each `x`, stacked by `series`
   * - `lines`: `y` over `x`, a line for each `series`
   * - `dots`: a dot at `x` in the row named by `y`
   * - `spans`: an arrow from `x` to `to` for each row, named by `y`
   * - `figures`: headline numbers `x`, each named by `y`
   */
  readonly type: (typeof CHART_TYPES)[number];
  readonly x: string;
  readonly y: string;
  readonly to?: string;
  /** The column that decides the colour. A value has the same colour all over a page. */
  readonly series?: string;
  /** Headings for columns, where their names will not do. */
  readonly labels?: Readonly<Record<string, string>>;
  /** The colours that some values of `series` must have. Each has a shade for light pages and for dark. */
  readonly colours?: Readonly<Record<string, (typeof COLOURS)[number]>>;
  /** Its share of a wide page, in sixths. 3 by default. */
  readonly width?: 2 | 3 | 4 | 6;
}

export type Cell = string | number | boolean | null;

/** Rows as arrays, which keeps the page small. */
export interface Grid {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}

export interface ChartContent extends Drawing {
  readonly id: string;
  /** Its position in the report's pickers. */
  readonly picker?: number | undefined;
  /** One for each of the picker's options, or just one. */
  readonly grids: readonly Grid[];
}

export interface TableContent extends Omit<TableProfile, 'fields' | 'location'> {
  readonly history: Grid;
  /** Of a quarantine table, the first rows. */
  readonly sample?: Grid | undefined;
}

export interface Content {
  readonly title: string;
  readonly description: string | undefined;
  readonly credit: string | undefined;
  readonly fictional: boolean;
  readonly run: number;
  readonly pickers: readonly { readonly label: string; readonly options: readonly string[] }[];
  readonly charts: readonly ChartContent[];
  readonly tables: readonly TableContent[];
  readonly checks: readonly CheckResult[];
  readonly runs: readonly Run[];
}
