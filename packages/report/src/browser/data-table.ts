import type { Cell } from '../content.js';
import { element } from './element.js';
import { formatCell, headingOf } from './format.js';

interface Rows {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly (Cell | Node)[])[];
}

export function dataTable({ columns, rows }: Rows, labels?: Readonly<Record<string, string>>): HTMLElement {
  const kinds = columns.map((_, index) => {
    if (rows.some((row) => typeof row[index] === 'number')) return 'number';
    return rows.some((row) => typeof row[index] === 'string' && row[index].length > 40) ? 'prose' : 'text';
  });
  const cell = (value: Cell | Node, index: number) =>
    element('td', { class: kinds[index] as string }, value instanceof Node ? value : formatCell(value, columns[index]));
  const headings = columns.map((name, index) =>
    element('th', { scope: 'col', class: kinds[index] as string }, headingOf(name, labels)),
  );
  return element(
    'div',
    { class: 'scrolls', tabindex: 0 },
    element(
      'table',
      {},
      element('thead', {}, element('tr', {}, ...headings)),
      element('tbody', {}, ...rows.map((row) => element('tr', {}, ...row.map(cell)))),
    ),
  );
}
