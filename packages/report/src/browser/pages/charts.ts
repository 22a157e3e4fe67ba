import type { ChartContent, Content } from '../../content.js';
import { chartCard } from '../chart-card.js';
import { element } from '../element.js';
import { Palette } from '../palette.js';

/** A page of a pipeline's charts. Each picker stands above the first chart that it governs. */
export function chartsPage({ pickers }: Content, charts: readonly ChartContent[]): Node[] {
  const choices = new Map<number | undefined, number>();
  const cards = charts.map(() => element('section'));
  const draw = () => {
    const palette = new Palette();
    charts.forEach((chart, index) => {
      const [old, card] = [
        cards[index] as HTMLElement,
        chartCard(chart, chart.grids[choices.get(chart.picker) ?? 0], palette),
      ];
      // The table stays open, and the page keeps its height until the new chart is drawn.
      card.querySelector('details')?.toggleAttribute('open', old.querySelector('details')?.open ?? false);
      card.querySelector('.plot')?.append(...(old.querySelector('.plot')?.children ?? []));
      old.replaceWith(card);
      cards[index] = card;
    });
  };
  draw();

  return charts.flatMap(({ picker }, index) => {
    const card = cards[index] as HTMLElement;
    const declared = picker === undefined ? undefined : pickers[picker];
    if (!declared || charts.findIndex((chart) => chart.picker === picker) < index) return [card];
    const options = declared.options.map((option) => element('option', {}, option));
    const select = element('select', { 'aria-label': declared.label }, ...options) as HTMLSelectElement;
    select.addEventListener('change', () => {
      choices.set(picker, select.selectedIndex);
      draw();
    });
    return [element('label', { class: 'picker' }, declared.label, select), card];
  });
}
