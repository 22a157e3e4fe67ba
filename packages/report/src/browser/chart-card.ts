import type { ChartContent, Grid } from '../content.js';
import { dataTable } from './data-table.js';
import { element, figures } from './element.js';
import { formatCell } from './format.js';
import { OTHERS, type Palette } from './palette.js';
import { type Datum, MOST_ROWS, plot } from './plots.js';

/** A chart with its legend and table. It is drawn again whenever its width changes. */
export function chartCard(drawing: ChartContent, grid: Grid | undefined, palette: Palette): HTMLElement {
  const { id, title, description, type, series, x, y } = drawing;
  const data: Datum[] =
    grid?.rows.map((row) => Object.fromEntries(grid.columns.map((name, index) => [name, row[index] ?? null]))) ?? [];
  if (type === 'figures') {
    const entries = data.map((datum) => [formatCell(datum[y], y), formatCell(datum[x], x)] as const);
    return element('section', { id, 'aria-label': title }, figures(entries));
  }
  const card = element(
    'section',
    { id, class: `card sixths-${drawing.width ?? 3}` },
    element('h2', {}, title),
    description && element('p', {}, description),
  );
  if (!grid || data.length === 0) {
    card.append(element('p', { class: 'empty' }, 'There are no rows for this.'));
    return card;
  }

  const colourOf = (datum: Datum) => palette.colourOf(series, series && datum[series]);
  if (series)
    palette.assign(
      series,
      data.map((datum) => datum[series]),
      drawing.colours,
    );
  const canvas = element('div', { class: 'plot' });
  if (series && series !== y) card.append(legend(series, data, palette, canvas));
  let width = 0;
  new ResizeObserver(() => {
    if (canvas.clientWidth === width || canvas.clientWidth === 0) return;
    width = canvas.clientWidth;
    requestAnimationFrame(() => canvas.replaceChildren(plot({ drawing, data, width, colourOf })));
  }).observe(canvas);
  const cut = ['bars', 'spans'].includes(type) && data.length > MOST_ROWS;
  const summary = cut ? `Table of all ${data.length} rows (the chart shows ${MOST_ROWS})` : 'Table';
  card.append(canvas, element('details', {}, element('summary', {}, summary), dataTable(grid, drawing.labels)));
  return card;
}

/** Pointing at an entry, or moving to it with the keyboard, fades the other series. */
function legend(series: string, data: readonly Datum[], palette: Palette, canvas: HTMLElement): HTMLElement {
  const highlight = (colour: string | undefined) => {
    for (const mark of canvas.querySelectorAll('[fill^="var(--series"], [stroke^="var(--series"]')) {
      mark.classList.toggle(
        'faded',
        colour !== undefined && ![mark.getAttribute('fill'), mark.getAttribute('stroke')].includes(colour),
      );
    }
  };
  const entries = [
    ...palette.legendOf(
      series,
      data.map((datum) => datum[series]),
    ),
  ].map(([colour, value]) => {
    const entry = element(
      'li',
      { tabindex: 0 },
      element('i', { style: `background:${colour}` }),
      colour === OTHERS ? 'Others' : formatCell(value, series),
    );
    for (const event of ['pointerenter', 'focus']) entry.addEventListener(event, () => highlight(colour));
    for (const event of ['pointerleave', 'blur']) entry.addEventListener(event, () => highlight(undefined));
    return entry;
  });
  return element('ul', { class: 'legend' }, ...entries);
}
