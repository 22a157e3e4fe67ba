/** The report's script. It shows one page at a time, chosen by the address after the #. */
import type { Content } from '../content.js';
import { element } from './element.js';
import { formatCell } from './format.js';
import { catalogPage } from './pages/catalog.js';
import { chartsPage } from './pages/charts.js';
import { lineagePage } from './pages/lineage.js';
import { qualityPage } from './pages/quality.js';
import { runsPage } from './pages/runs.js';

const content: Content = JSON.parse(document.getElementById('content')?.textContent ?? '');

const pageOf = ({ page }: { page?: string }) => page ?? 'Charts';
const pages: (readonly [name: string, show: (detail: string | undefined) => Node[]])[] = [
  ...[...new Set(content.charts.map(pageOf))].map(
    (name) =>
      [
        name,
        () =>
          chartsPage(
            content,
            content.charts.filter((chart) => pageOf(chart) === name),
          ),
      ] as const,
  ),
  ['Lineage', () => lineagePage(content)],
  ['Catalog', (id) => catalogPage(content, id)],
  ['Quality', () => qualityPage(content)],
  ['Runs', () => runsPage(content)],
];

// A pipeline's page may have the name of one of the report's own, which keeps the plain address.
const addresses = pages.map(([name], index) => {
  const isLast = pages.findLastIndex(([other]) => other === name) === index;
  return `#${encodeURIComponent(name)}${isLast ? '' : `-${index}`}`;
});
const links = pages.map(([name], index) => element('a', { href: addresses[index] as string }, name));
const main = element('main');

function show(): void {
  const [address = '', detail] = location.hash.split('/');
  const current = Math.max(0, addresses.indexOf(address));
  for (const [index, link] of links.entries()) link.setAttribute('aria-current', index === current ? 'page' : 'false');
  main.replaceChildren(...(pages[current]?.[1](detail) ?? []));
  scrollTo(0, 0);
}

const run = content.runs.find(({ id }) => id === content.run);
document.title = content.fictional ? `${content.title} (fictional sample)` : content.title;
document.body.append(
  element(
    'header',
    {},
    element(
      'div',
      {},
      element('h1', {}, content.title),
      content.description && element('p', {}, content.description),
      element('nav', {}, ...links),
    ),
  ),
  content.fictional
    ? element(
        'p',
        { class: 'fictional', role: 'note' },
        'This is generated sample data. Every name and number in it is fictional.',
      )
    : '',
  main,
  element(
    'footer',
    {},
    [
      `Run ${content.run}`,
      run?.finishedAt && formatCell(run.finishedAt),
      !content.fictional && content.credit,
      'Built with podium-lake',
    ]
      .filter(Boolean)
      .join(' · '),
  ),
);
addEventListener('hashchange', show);
show();
