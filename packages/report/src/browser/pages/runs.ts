import type { Run } from '@podium-lake/core';
import type { Content } from '../../content.js';
import { dataTable } from '../data-table.js';
import { badge, card, element, tableLink } from '../element.js';
import { formatCell } from '../format.js';

/** The latest runs, each with what it did to the tables. */
export function runsPage({ runs }: Content): Node[] {
  return [card('Runs', 'The latest first.', ...runs.map((run, index) => runEntry(run, index === 0)))];
}

function runEntry(
  { id, operation, status, startedAt, finishedAt, source, error, warnings, tables }: Run,
  open: boolean,
) {
  const seconds = finishedAt && `${formatCell((Date.parse(finishedAt) - Date.parse(startedAt)) / 1000)} s`;
  const rows = tables
    .filter(({ action }) => action !== 'skip')
    .map((each) => [
      tableLink(each.table),
      each.action,
      each.inserted,
      each.updated,
      each.deleted,
      each.quarantined,
      each.version,
      each.milliseconds,
    ]);
  const columns = ['table', 'action', 'inserted', 'updated', 'deleted', 'quarantined', 'version', 'milliseconds'];
  return element(
    'details',
    { class: 'run', ...(open && { open: '' }) },
    element(
      'summary',
      {},
      element('b', {}, `Run ${id}`),
      badge(status),
      [operation, source, formatCell(startedAt), seconds].filter(Boolean).join(' · '),
    ),
    error && element('p', { class: 'failed' }, error),
    ...warnings.map((warning) => element('p', { class: 'warned' }, warning)),
    rows.length > 0 ? dataTable({ columns, rows }) : element('p', {}, 'No table had anything to do.'),
  );
}
