import { fieldKey, openStorage } from '@podium-lake/core';
import { groupBy } from '../group-by.js';
import { limitsOf } from '../limits.js';
import { parseFileName, seriesNames } from './file-names.js';
import { listSource } from './list-source.js';
import { matchFiles } from './match-files.js';
import { openWorkspace } from './open-workspace.js';
import { type PlacedFile, placeFiles } from './place-files.js';

/** A bronze table that would take some of a source's files. */
export interface ProposedTable {
  readonly name: string;
  /** What `bronze(name, options)` needs to find them. */
  readonly options: { readonly files?: readonly string[] };
  readonly files: readonly string[];
}

/** Suggests the bronze tables for a folder, zip or file, from the names in it. No file is read. */
export async function proposeTables(source: string): Promise<{ tables: ProposedTable[]; ignored: string[] }> {
  const workspace = openWorkspace(limitsOf(), new AbortController().signal);
  try {
    const listing = await listSource(source, openStorage, workspace);
    const data = placeFiles(listing, [], undefined).filter(({ path }) => {
      const { kind, extension } = parseFileName(path);
      return kind === 'readable' && extension !== '';
    });
    const titles = groupBy(titlesOf(data, listing.parents.at(-1) ?? ''), fieldKey);
    const taken = new Set<string>();
    const claims = [...titles.values()].map(([title = '']) => {
      const plain = tableName(title);
      let name = plain;
      for (let number = 2; taken.has(name); number++) name = `${plain}_${number}`;
      taken.add(name);
      return { name, files: fieldKey(name) === fieldKey(title) ? [] : [title] };
    });
    const matches = matchFiles(placeFiles(listing, claims, undefined), claims);
    const tables = claims
      .map(({ name, files }, index) => ({
        name,
        options: files.length > 0 ? { files } : {},
        files: (matches[index] ?? []).map(({ path }) => path),
      }))
      .filter(({ files }) => files.length > 0);
    const matched = new Set(tables.flatMap(({ files }) => files));
    return { tables, ignored: listing.files.map(({ path }) => path).filter((path) => !matched.has(path)) };
  } finally {
    workspace.close();
  }
}

/** What the tables are called: a folder of parts is one table, and any other file goes by its name or series. */
function titlesOf(files: readonly PlacedFile[], sourceName: string): string[] {
  const stemOf = ({ path }: PlacedFile) => parseFileName(path).stem;
  const seriesOf = (file: PlacedFile) => seriesNames(stemOf(file)).at(-1) ?? '';
  const isPart = (file: PlacedFile) =>
    /^(part\b.*|data|[\d_.-]*)$|^(?=.*\d)[a-z0-9]{16,}$|^[0-9a-f]{8}-/i.test(seriesOf(file));
  const topOf = ({ name, date }: PlacedFile) =>
    name
      .split('/')
      .slice(date ? 1 : 0, -1)
      .find((folder) => !folder.includes('=')) ?? '';
  const series = groupBy(files, (file) => fieldKey(seriesOf(file)));
  return [...groupBy(files, topOf)].flatMap(([top, inside]) => {
    const named = inside.filter((file) => !isPart(file));
    const [first, ...others] = groupBy(named, (file) => fieldKey(seriesOf(file)));
    const isOneSeries =
      first && others.length === 0 && named.length > 1 && series.get(first[0])?.length === named.length;
    if (top && (!first || isOneSeries)) return [top];
    return inside.map((file) => {
      if (isPart(file))
        return (
          top ||
          (file.folders.filter((folder) => !folder.includes('=')).at(-1) ??
            (files.length > 1 ? sourceName : stemOf(file)))
        );
      const stems = new Set(series.get(fieldKey(seriesOf(file)))?.map(stemOf));
      return stems.size > 1 ? seriesOf(file) : stemOf(file);
    });
  });
}

function tableName(title: string): string {
  const words = title
    .normalize('NFKD')
    .replace(/\p{M}|\.zip$/giu, '')
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  const name = words?.join('_') ?? 'data';
  return /^\d/.test(name) ? `data_${name}` : name;
}
