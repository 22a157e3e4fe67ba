/** Each type of chart as Observable Plot marks. */
import * as Plot from '@observablehq/plot';
import type { Cell, Drawing } from '../content.js';
import { formatCell, headingOf, isLabel, sameDecimals } from './format.js';

export type Datum = Record<string, Cell>;

export interface Scene {
  readonly drawing: Drawing;
  readonly data: readonly Datum[];
  readonly width: number;
  colourOf(datum: Datum): string;
}

const ROW_HEIGHT = 26;
/** A chart with a row for each value shows this many. Its table has them all. */
export const MOST_ROWS = 25;
const LETTER_WIDTH = 6.6;

/** Decimals arrive as text, so that tables show them exactly. */
const numberIn = (column: string) => (datum: Datum) => (datum[column] === null ? Number.NaN : Number(datum[column]));

/** The whole row as text. It is the tooltip, and what a screen reader says. */
function described({ labels }: Drawing) {
  const text = (datum: Datum) =>
    Object.entries(datum)
      .map(([column, value]) => `${headingOf(column, labels)}: ${formatCell(value, column)}`)
      .join('\n');
  return {
    title: text,
    ariaLabel: text,
    tip: { fill: 'var(--card)', stroke: 'var(--rule)', fontSize: 12, lineHeight: 1.3 },
  };
}

function axis({ drawing, data }: Scene, column: string, pixels: number): Plot.ScaleOptions {
  const values = data.map(numberIn(column));
  const whole = values.every(Number.isInteger);
  const span = Math.max(...values) - Math.min(...values);
  return {
    label: headingOf(column, drawing.labels),
    labelArrow: false,
    ticks: Math.max(2, Math.min(Math.round(pixels / 80), whole && span > 0 ? span : 10)),
    ...(isLabel(column) && { tickFormat: 'd' }),
    ...(whole &&
      !isLabel(column) && { tickFormat: (tick: number) => (Number.isInteger(tick) ? formatCell(tick) : '') }),
  };
}

/** A band for each name. Bands go by position, since two rows can have one name. */
function rowsOf(names: readonly string[], width: number): Plot.PlotOptions {
  const letters = Math.min(Math.max(...names.map((name) => name.length)), Math.floor((width * 0.42) / LETTER_WIDTH));
  const shown = (name = '') => (name.length > letters ? `${name.slice(0, letters - 1)}…` : name);
  return {
    height: names.length * ROW_HEIGHT + 42,
    marginTop: 4,
    marginLeft: letters * LETTER_WIDTH + 16,
    y: { domain: names.map((_, index) => index), tickFormat: (index) => shown(names[index]), tickSize: 0, label: null },
  };
}

const position = (_: Datum, index: number) => index;

const PLOTS: Record<Exclude<Drawing['type'], 'figures'>, (scene: Scene) => Plot.PlotOptions> = {
  bars(scene) {
    const { drawing, width, colourOf } = scene;
    const data = scene.data.slice(0, MOST_ROWS);
    const x = numberIn(drawing.x);
    const format = sameDecimals(data.map(x));
    return {
      ...rowsOf(
        data.map((datum) => formatCell(datum[drawing.y], drawing.y)),
        width,
      ),
      marginRight: 52,
      x: { ...axis(scene, drawing.x, width * 0.6), grid: true },
      marks: [
        Plot.barX(data, { x, y: position, fill: colourOf, rx: 3, insetTop: 1, insetBottom: 1, ...described(drawing) }),
        Plot.text(data, {
          x: (datum) => Math.max(x(datum), 0),
          y: position,
          text: (datum) => format(x(datum)),
          textAnchor: 'start',
          dx: 6,
          fill: 'var(--ink)',
          fontWeight: 600,
        }),
      ],
    };
  },

  spans(scene) {
    const { drawing, width, colourOf } = scene;
    const data = scene.data.slice(0, MOST_ROWS);
    const [x1, x2] = [numberIn(drawing.x), numberIn(drawing.to as string)];
    const ends = [
      [drawing.x, x1, x2],
      [drawing.to as string, x2, x1],
    ] as const;
    const labels = ends.flatMap(([column, at, other], end) =>
      [true, false].map((left) =>
        Plot.text(data, {
          filter: (datum) => (at(datum) === other(datum) ? end === 0 : at(datum) < other(datum)) === left,
          ...{ x: at, y: position, text: (datum: Datum) => formatCell(datum[column], column), fill: 'var(--ink)' },
          ...(left ? { textAnchor: 'end', dx: -8 } : { textAnchor: 'start', dx: 8 }),
        }),
      ),
    );
    return {
      ...rowsOf(
        data.map((datum) => formatCell(datum[drawing.y], drawing.y)),
        width,
      ),
      x: { ...axis(scene, drawing.x, width * 0.5), label: null, grid: true, inset: 42 },
      marks: [
        Plot.link(data, {
          x1,
          x2,
          y: position,
          stroke: colourOf,
          strokeWidth: 2.5,
          markerStart: 'dot',
          markerEnd: 'arrow',
          ...described(drawing),
        }),
        ...labels,
      ],
    };
  },

  dots(scene) {
    const { drawing, width, colourOf } = scene;
    const nameOf = (datum: Datum) => formatCell(datum[drawing.y], drawing.y);
    const names = [...new Set(scene.data.map(nameOf))].slice(0, MOST_ROWS);
    const data = scene.data.filter((datum) => names.includes(nameOf(datum)));
    const y = (datum: Datum) => names.indexOf(nameOf(datum));
    const rows = rowsOf(names, width);
    return {
      ...rows,
      y: { ...rows.y, grid: true },
      x: { ...axis(scene, drawing.x, width * 0.8), inset: 12 },
      marks: [
        Plot.dot(data, { x: numberIn(drawing.x), y, fill: colourOf, r: width < 480 ? 4 : 6, ...described(drawing) }),
      ],
    };
  },

  columns(scene) {
    const { drawing, data, width, colourOf } = scene;
    const x = (datum: Datum) => formatCell(datum[drawing.x], drawing.x);
    const domain = [...new Set(data.map(x))];
    const room = Math.max(...domain.map((name) => name.length)) * LETTER_WIDTH + 6;
    const every = Math.ceil((domain.length * room) / (width - 60));
    return {
      height: 300,
      x: {
        domain,
        ticks: domain.filter((_, index) => index % every === 0),
        label: headingOf(drawing.x, drawing.labels),
        tickSize: 0,
        padding: 0.25,
      },
      y: { ...axis(scene, drawing.y, 400), grid: true },
      marks: [
        Plot.barY(data, {
          x,
          y: numberIn(drawing.y),
          fill: colourOf,
          stroke: 'var(--card)',
          strokeWidth: 0.5,
          ...described(drawing),
        }),
      ],
    };
  },

  lines(scene) {
    const { drawing, data, width, colourOf } = scene;
    const dated = data.some((datum) => /^\d{4}-\d\d-\d\d/.test(String(datum[drawing.x])));
    const x = dated ? (datum: Datum) => new Date(datum[drawing.x] as string) : numberIn(drawing.x);
    const y = numberIn(drawing.y);
    const z = (datum: Datum) => (drawing.series ? datum[drawing.series] : 0);
    const sorted = data.toSorted((a, b) => Number(x(a)) - Number(x(b)));
    // A line breaks where its series has no row for a year, instead of inventing the years between.
    const points = sorted.flatMap((datum, index) => {
      const next = sorted.find((other, later) => later > index && z(other) === z(datum));
      const breaks = /year|season/.test(drawing.x) && next && Number(x(next)) - Number(x(datum)) > 1;
      return breaks ? [datum, { ...datum, [drawing.y]: null }] : [datum];
    });
    return {
      height: width < 480 ? 280 : 310,
      x: dated ? { label: null, type: 'utc' } : { ...axis(scene, drawing.x, width), inset: 8 },
      y: { ...axis(scene, drawing.y, 480), grid: true, nice: true },
      marks: [
        Plot.line(points, { x, y, z, stroke: colourOf, strokeWidth: 2, curve: 'monotone-x' }),
        Plot.dot(data, { x, y, fill: colourOf, r: width < 480 ? 2 : 3, ...described(drawing) }),
      ],
    };
  },
};

export function plot(scene: Scene): Element {
  const options = PLOTS[scene.drawing.type as keyof typeof PLOTS](scene);
  return Plot.plot({
    width: scene.width,
    marginTop: 28,
    marginBottom: 38,
    ariaLabel: scene.drawing.title,
    color: { type: 'identity' },
    style: { font: 'inherit', fontSize: '12px', overflow: 'visible', background: 'none' },
    ...options,
  });
}
