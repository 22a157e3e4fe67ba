import {
  fieldKey,
  type Intake,
  type IntakeOptions,
  PodiumError,
  type Source,
  type SourceContext,
  withoutSecrets,
} from '@podium-lake/core';
import type { BronzeTable } from '../bronze.js';
import { inFile } from '../file-errors.js';
import { httpSource } from '../http/http-source.js';
import { DEFAULT_LIMITS, type Limits, limitsOf } from '../limits.js';
import { FileDelivery } from './file-delivery.js';
import { baseName, FICTIONAL_MARKER, isDate, naturalOrder, parseFileName } from './file-names.js';
import { listSource } from './list-source.js';
import { matchFiles } from './match-files.js';
import { openWorkspace } from './open-workspace.js';
import { type PlacedFile, placeFiles } from './place-files.js';
import { reportMatches } from './report-matches.js';
import type { Workspace } from './source-file.js';

/** Finds the files of all the bronze tables of a build, in one listing of its source. */
export const intake: Intake = {
  open: (source, tables, options, context) => openDelivery(source, tables as readonly BronzeTable[], options, context),
};

async function openDelivery(
  given: string | Source,
  tables: readonly BronzeTable[],
  options: IntakeOptions,
  context: SourceContext,
) {
  const { fileDate, dataSource, snapshot = false } = options;
  if (fileDate !== undefined && !isDate(fileDate)) {
    const message = `The file date "${fileDate}" is not a day written as YYYY-MM-DD. Nothing was ingested.`;
    throw new PodiumError('INVALID_OPTION', message, { option: 'fileDate', value: fileDate });
  }
  const isUrl = typeof given === 'string' && /^https?:\/\//i.test(given);
  const source = isUrl ? httpSource({ files: [{ url: given }] }) : given;
  const workspace = openWorkspace(widestLimits(tables), context.signal);
  const fetched = typeof source === 'string' ? { location: source } : await source.fetch(context);
  const close = async () => {
    workspace.close();
    await fetched.close?.();
  };
  try {
    const listing = await listSource(fetched.location, (location) => context.openStorage(location), workspace);
    const files = placeFiles(listing, tables, fileDate);
    const matches = matchFiles(files, tables);
    await matchSheets(files, tables, matches, workspace);
    for (const match of matches) match.sort((a, b) => naturalOrder(a.name, b.name));
    const isMarker = ({ path }: PlacedFile) => baseName(path) === FICTIONAL_MARKER;
    const name = typeof source === 'string' ? withoutSecrets(source) : source.label;
    // A source that fetches only what is new may have nothing to bring.
    const isUpToDate = typeof source !== 'string' && !isUrl && files.length === 0;
    if (!isUpToDate)
      reportMatches(
        name,
        listing,
        files.filter((file) => !isMarker(file)),
        tables,
        matches,
        context,
      );
    const label =
      typeof source === 'string' ? (listing.isFile ? files[0]?.path : listing.parents.at(-1)) || name : name;
    const byTable = new Map(tables.map(({ id }, index) => [id, matches[index] ?? []]));
    return new FileDelivery(
      dataSource ?? label,
      listing.isBesideMarker || files.some(isMarker),
      snapshot,
      byTable,
      workspace,
      close,
    );
  } catch (error) {
    await close();
    throw error;
  }
}

/** An archive belongs to no one table, so the most generous limit applies to it. */
function widestLimits(tables: readonly BronzeTable[]): Limits {
  const declared = tables.map(({ options }) => options.limits ?? {});
  const widest = (Object.keys(DEFAULT_LIMITS) as (keyof Limits)[]).flatMap((name) => {
    const values = declared.flatMap((limits) => limits[name] ?? []);
    return values.length > 0 ? [[name, Math.max(...values)]] : [];
  });
  return limitsOf(Object.fromEntries(widest));
}

/** A workbook that is named after no table goes to each table that one of its sheets is named after. */
async function matchSheets(
  files: readonly PlacedFile[],
  tables: readonly BronzeTable[],
  matches: PlacedFile[][],
  workspace: Workspace,
) {
  const matched = new Set(matches.flat());
  for (const file of files) {
    if (matched.has(file) || !/^xls[xm]$/.test(parseFileName(file.path).extension)) continue;
    const { Workbook } = await import('../read/xlsx/workbook.js');
    // One that cannot be opened is as unrelated as any other file, and is listed as ignored.
    const book = await inFile(file.path, undefined, async () => Workbook.open(await file.local(), workspace)).catch(
      () => undefined,
    );
    const sheets = new Set(book?.sheets.map(({ name }) => fieldKey(name)));
    tables.forEach(({ name, files: aliases, options }, index) => {
      if ((options.sheet ? [] : [name, ...aliases]).some((wanted) => sheets.has(fieldKey(wanted))))
        matches[index]?.push(file);
    });
  }
}
