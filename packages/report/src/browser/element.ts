export type Child = Node | string | false | null | undefined;

/** An element. Strings become text nodes, so nothing from the lake is ever read as markup. */
export function element(
  tag: string,
  attributes: Record<string, string | number> = {},
  ...children: Child[]
): HTMLElement {
  const isSvg = ['svg', 'g', 'path', 'rect', 'text'].includes(tag);
  const node = isSvg ? document.createElementNS('http://www.w3.org/2000/svg', tag) : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  node.append(...children.filter((child): child is Node | string => Boolean(child)));
  return node as HTMLElement;
}

export const card = (title: string, description: Child, ...children: Child[]) =>
  element(
    'section',
    { class: 'card' },
    element('h2', {}, title),
    description && element('p', {}, description),
    ...children,
  );

/** A word with a colour that its class decides, such as a status or a layer. */
export const badge = (word: string) => element('span', { class: `badge ${word}` }, word);

export const tableLink = (id: string) => element('a', { href: `#Catalog/${id}` }, id);

export const figures = (entries: readonly (readonly [label: string, value: string])[]) =>
  element(
    'dl',
    { class: 'figures' },
    ...entries.map(([label, value]) => element('div', {}, element('dt', {}, label), element('dd', {}, value))),
  );
