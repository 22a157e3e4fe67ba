import { fieldKey } from '@podium-lake/core';
import { groupBy } from '../group-by.js';
import { parseFileName, seriesNames, withoutGzip } from './file-names.js';
import { type Claim, folderKey, type PlacedFile } from './place-files.js';

/** Whether a name in `files` picks files itself, as `orders.csv`, `orders_*` and `eu/orders` do. */
function isPattern(name: string): boolean {
  const { kind, extension } = parseFileName(name);
  return /[*/]/.test(name) || (kind === 'readable' && extension !== '');
}

/** Matches a path that ends in the pattern, or passes through it. */
function patternOf(name: string): RegExp {
  const source = withoutGzip(name.normalize())
    .replace(/^\.?\/|\/$/g, '')
    .replace(/\*\*\/|\*+|[^\w/]/gu, (part) => {
      if (part.startsWith('*')) return part === '**/' ? '(.*/)?' : '[^/]*';
      return `\\u{${part.codePointAt(0)?.toString(16)}}`;
    });
  return new RegExp(`(^|/)${source}(/|$)`, 'iu');
}

/**
 * The files of each claim. A file goes to the tables that it is named after; else to those whose numbered
 * series it is in; else to those that its nearest folder is named after, unless that folder holds other tables.
 */
export function matchFiles(files: readonly PlacedFile[], claims: readonly Claim[]): PlacedFile[][] {
  const names = claims.flatMap(({ name, files: given }, claim) =>
    (given.some(isPattern) ? given : [name, ...given]).map((text) => ({ text, claim })),
  );
  const patterns = names
    .filter(({ text }) => isPattern(text))
    .map(({ text, claim }) => ({ claim, pattern: patternOf(text) }));
  const byKey = groupBy(
    names.filter(({ text }) => !isPattern(text)),
    ({ text }) => folderKey(text),
  );
  const owners = (key: string) => byKey.get(key)?.map(({ claim }) => claim);

  const candidates = files
    .map((file) => ({ file, ...parseFileName(file.path) }))
    .filter(({ kind }) => kind !== 'other')
    .map(({ file, stem }) => ({ file, stem, named: owners(fieldKey(stem)) }));
  const folderAt = ({ folders }: PlacedFile, depth: number) => folders.slice(0, depth + 1).join('/');
  const wrapsSource = (folder: string, depth: number) =>
    candidates.every(({ file }) => folderAt(file, depth) === folder);
  const notTables = new Set<string>();
  for (const { file, named } of candidates) {
    for (const [depth, name] of named ? file.folders.entries() : []) {
      const [folder, own] = [folderAt(file, depth), owners(folderKey(name))];
      if (!own || notTables.has(folder)) continue;
      // A project in `orders/` that has an `orders.csv` does not mean its other files to be orders.
      const isProject = depth === file.folders.length - 1 && wrapsSource(folder, depth);
      if (isProject || named?.some((claim) => !own.includes(claim))) notTables.add(folder);
    }
  }
  const ofFolder = (file: PlacedFile) =>
    file.folders
      .map((name, depth) => (notTables.has(folderAt(file, depth)) ? undefined : owners(folderKey(name))))
      .filter(Boolean)
      .at(-1);
  const ofSeries = (stem: string) =>
    seriesNames(stem)
      .map((name) => owners(fieldKey(name)))
      .find(Boolean);

  const matches = claims.map((): PlacedFile[] => []);
  for (const { file, stem, named } of candidates) {
    const path = withoutGzip(file.path.normalize());
    const picked = patterns.filter(({ pattern }) => pattern.test(path)).map(({ claim }) => claim);
    const found = named ?? (picked.length > 0 ? [] : (ofSeries(stem) ?? ofFolder(file) ?? []));
    for (const claim of new Set([...picked, ...found])) matches[claim]?.push(file);
  }
  return matches;
}
