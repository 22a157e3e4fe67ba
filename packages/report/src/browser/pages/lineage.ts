import { graphlib, layout } from '@dagrejs/dagre';
import type { Content } from '../../content.js';
import { badge, card, element } from '../element.js';
import { formatCell } from '../format.js';

const [WIDTH, HEIGHT] = [204, 40];

/** The table graph. Pointing at a table shows all that it comes from and goes into. */
export function lineagePage(content: Content): Node[] {
  const tables = content.tables.filter(({ layer }) => layer !== 'quarantine');
  const links = tables.flatMap(({ id, inputs }) =>
    inputs.filter((from) => tables.some((table) => table.id === from)).map((from) => ({ from, to: id })),
  );
  const graph = new graphlib.Graph().setGraph({
    rankdir: 'LR',
    nodesep: 10,
    edgesep: 2,
    ranksep: 36,
    marginx: 2,
    marginy: 2,
  });
  for (const { id } of tables) graph.setNode(id, { width: WIDTH, height: HEIGHT });
  for (const { from, to } of links) graph.setEdge(from, to, {});
  // A common start keeps all raw tables in the first column.
  graph.setNode('start', { width: 0, height: 0 });
  for (const { id, inputs } of tables) if (inputs.length === 0) graph.setEdge('start', id, { weight: 100 });
  layout(graph);

  const paths = links.map(({ from, to }) => {
    const [a, b] = [graph.node(from), graph.node(to)];
    const [start, end] = [a.x + WIDTH / 2, b.x - WIDTH / 2];
    return element('path', {
      d: `M${start},${a.y}C${(start + end) / 2},${a.y} ${(start + end) / 2},${b.y} ${end},${b.y}`,
    });
  });
  const reach = (id: string, near: 'from' | 'to', far: 'from' | 'to'): string[] => [
    id,
    ...links.filter((link) => link[near] === id).flatMap((link) => reach(link[far], near, far)),
  ];
  const highlight = (id?: string) => {
    const lit = new Set(
      id ? [...reach(id, 'from', 'to'), ...reach(id, 'to', 'from')] : tables.map((table) => table.id),
    );
    for (const [index, table] of tables.entries()) nodes[index]?.classList.toggle('faded', !lit.has(table.id));
    for (const [index, { from, to }] of links.entries())
      paths[index]?.classList.toggle('faded', !lit.has(from) || !lit.has(to));
  };
  const nodes = tables.map(({ id, name, layer, kind, rows }) => {
    const { x, y } = graph.node(id);
    const node = element(
      'g',
      {
        class: `node ${layer}`,
        transform: `translate(${x - WIDTH / 2},${y - HEIGHT / 2})`,
        tabindex: 0,
        role: 'link',
        'aria-label': id,
      },
      element('rect', { width: WIDTH, height: HEIGHT, rx: 6 }),
      element('text', { x: 8, y: 16 }, name.length > 26 ? `${name.slice(0, 25)}…` : name),
      element('text', { x: 8, y: 30, class: 'detail' }, `${kind} · ${formatCell(rows)} rows`),
    );
    const open = () => location.assign(`#Catalog/${id}`);
    for (const event of ['pointerenter', 'focus']) node.addEventListener(event, () => highlight(id));
    for (const event of ['pointerleave', 'blur']) node.addEventListener(event, () => highlight());
    node.addEventListener('click', open);
    node.addEventListener('keydown', ({ key }) => key === 'Enter' && open());
    return node;
  });
  const { width = 0, height = 0 } = graph.graph();
  const svg = element(
    'svg',
    { class: 'lineage', viewBox: `36 0 ${width - 36} ${height}`, style: `max-width:${width}px` },
    ...paths,
    ...nodes,
  );
  return [
    card(
      'Lineage',
      'Data flows from left to right. Point at a table to follow it, and click for its catalog entry.',
      element('div', { class: 'legend' }, ...['bronze', 'silver', 'gold'].map(badge)),
      element('div', { class: 'scrolls tall' }, svg),
    ),
  ];
}
