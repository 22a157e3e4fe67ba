import type { ColumnProfile } from '@podium-lake/core';
import type { Content, TableContent } from '../../content.js';
import { dataTable } from '../data-table.js';
import { badge, card, element, figures, tableLink } from '../element.js';
import { formatBytes, formatCell } from '../format.js';

/** The list of tables, or the entry of one. */
export function catalogPage({ tables }: Content, id: string | undefined): Node[] {
  const table = tables.find((each) => each.id === id);
  if (table) return entry(table);
  const rows = tables
    .toReversed()
    .map((each) => [
      tableLink(each.id),
      badge(each.layer),
      each.rows,
      each.columns.length,
      each.version,
      each.description,
    ]);
  return [
    card(
      'Catalog',
      `${tables.length} Delta tables. Choose one for its columns and history.`,
      tall(dataTable({ columns: ['table', 'layer', 'rows', 'columns', 'version', 'description'], rows })),
    ),
  ];
}

function tall(table: HTMLElement): HTMLElement {
  table.classList.add('tall');
  return table;
}

const counted = (values: ColumnProfile['commonest']) =>
  values
    .map(
      ({ value, count }) =>
        `${value.length > 30 ? `${value.slice(0, 29)}…` : value || '(empty)'} × ${formatCell(count)}`,
    )
    .join(', ');

function entry(table: TableContent): Node[] {
  const related = (label: string, ids: readonly string[]) =>
    ids.length > 0 && element('p', { class: 'links' }, label, ...ids.map(tableLink));
  const rows = table.columns.map((column) => [
    element(
      'span',
      {},
      element('code', {}, column.name),
      column.description && element('small', {}, column.description),
    ),
    column.type,
    column.nulls,
    column.distinct,
    column.min,
    column.max,
    column.mean,
    element(
      'span',
      {},
      counted(column.commonest.slice(0, 3)),
      column.disguisedNulls.length > 0 &&
        element('small', { class: 'warned' }, `Looks like NULL: ${counted(column.disguisedNulls)}`),
    ),
  ]);
  return [
    card(
      table.id,
      table.description,
      table.key.length > 0 && element('p', {}, `Key: ${table.key.join(', ')}`),
      related('Made from', table.inputs),
      related('Used by', table.usedBy),
    ),
    element(
      'section',
      {},
      figures([
        ['Rows', formatCell(table.rows)],
        ['Columns', formatCell(table.columns.length)],
        ['Duplicate rows', formatCell(table.duplicates)],
        ['Files', formatCell(table.files)],
        ['Size', formatBytes(table.bytes)],
      ]),
    ),
    card(
      'Columns',
      undefined,
      tall(
        dataTable(
          { columns: ['column', 'type', 'nulls', 'distinct', 'min', 'max', 'mean', 'commonest'], rows },
          { nulls: 'NULLs' },
        ),
      ),
    ),
    card('History', 'Its latest commits.', dataTable(table.history)),
  ];
}
