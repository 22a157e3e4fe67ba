import type { Content } from '../../content.js';
import { dataTable } from '../data-table.js';
import { badge, card, element, figures, tableLink } from '../element.js';
import { formatCell } from '../format.js';

const WORST_FIRST = ['failed', 'warned', 'skipped', 'passed'];

/** The result of every check, and the rows in quarantine. */
export function qualityPage({ checks, tables }: Content): Node[] {
  const quarantines = tables.filter(({ layer, rows }) => layer === 'quarantine' && rows > 0);
  const count = (status: string) => formatCell(checks.filter((check) => check.status === status).length);
  const rows = checks
    .toSorted((a, b) => WORST_FIRST.indexOf(a.status) - WORST_FIRST.indexOf(b.status))
    .map(({ status, table, check, failed, examples }) => [
      badge(status),
      tableLink(table),
      check,
      failed,
      examples.join('; '),
    ]);
  return [
    element(
      'section',
      {},
      figures([
        ['Checks passed', count('passed')],
        ['Warned', count('warned')],
        ['Failed', count('failed')],
        ['Rows in quarantine', formatCell(quarantines.reduce((sum, table) => sum + table.rows, 0))],
      ]),
    ),
    card(
      'Rules and keys',
      'Every rule, key and look-up, checked against the stored rows.',
      dataTable({ columns: ['status', 'table', 'check', 'rows', 'examples'], rows }),
    ),
    ...quarantines.map(({ id, rows, sample }) =>
      card(
        id,
        `${formatCell(rows)} set aside${sample && sample.rows.length < rows ? `; these are the first ${sample.rows.length}` : ''}.`,
        sample && dataTable(sample),
      ),
    ),
  ];
}
