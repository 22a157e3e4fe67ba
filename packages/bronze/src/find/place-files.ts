import { fieldKey } from '@podium-lake/core';
import { baseName, naturalOrder, parseFileName, partitionValues, takeDate } from './file-names.js';
import type { Listing } from './list-source.js';
import type { SourceFile } from './source-file.js';

/** A file with the name and date that the lake knows it by. */
export interface PlacedFile extends SourceFile {
  /** Its path, after its date if it has one, and without the folders that wrap the whole source. */
  readonly name: string;
  /** From its dated folder or from the build's options. */
  readonly date: string | undefined;
  /** The folders around it that are not dates, outermost first. */
  readonly folders: readonly string[];
  readonly partition: readonly (readonly [name: string, value: string | null])[];
}

/** What a table answers to. */
export interface Claim {
  readonly name: string;
  readonly files: readonly string[];
}

export const folderKey = (folder: string) => fieldKey(folder.replace(/(\.(csv|json|parquet))?(\.zip)?$/i, ''));

/** Names and dates the files of a listing, so that moving or zipping it changes neither. */
export function placeFiles(listing: Listing, claims: readonly Claim[], fileDate: string | undefined): PlacedFile[] {
  const tableKeys = new Set(claims.flatMap(({ name, files }) => [name, ...files].map(folderKey)));
  const isTableFolder = (folder: string) => tableKeys.has(folderKey(folder));
  const outerCount = isTableFolder(listing.parents.at(-1) ?? '') ? 1 : 0;
  const outer = listing.parents.slice(listing.parents.length - outerCount);
  const sourceDate = dateAtEnd(listing.parents.slice(0, listing.parents.length - outerCount));

  const split = listing.files.map((file) => {
    const inner = file.path.split('/').slice(0, -1);
    const { date = sourceDate ?? fileDate, others } = takeDate(inner);
    return { ...file, date, folders: [...outer, ...others], partition: partitionValues(inner) };
  });
  const data = split.filter(({ path }) => parseFileName(path).kind === 'readable');
  const first = data[0]?.folders ?? [];
  const isWrapper = (folder: string, depth: number) =>
    !isTableFolder(folder) && !folder.includes('=') && data.every(({ folders }) => folders[depth] === folder);
  const depth = [...first.map(isWrapper), false].indexOf(false);
  return split
    .map((file) => {
      const parts = [...(file.date ? [file.date] : []), ...file.folders.slice(depth), baseName(file.path)];
      return { ...file, name: parts.join('/') };
    })
    .map(withDistinctNames())
    .sort((a, b) => naturalOrder(a.name, b.name));
}

/** The date of the source's own folder. Folders further out say nothing about it. */
function dateAtEnd(parents: readonly string[]): string | undefined {
  const nested = takeDate(parents.slice(-3));
  return takeDate(parents.slice(-1)).date ?? (nested.others.length === 0 ? nested.date : undefined);
}

/** Two spellings of one date, such as 2024-03-01 and 20240301, would give two files one name. */
function withDistinctNames(): (file: PlacedFile) => PlacedFile {
  const taken = new Set<string>();
  return (file) => {
    const name = taken.has(file.name) ? `${file.date}/${file.path}` : file.name;
    taken.add(name);
    return { ...file, name };
  };
}
