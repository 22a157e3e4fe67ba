/** Deletes the files that no version within the retention period reads. */
import { invalidOption, PodiumError } from '../errors.js';
import { loadSnapshot } from '../log/load-snapshot.js';
import { LOG_FOLDER } from '../log/log-listing.js';
import { checkWritable } from '../protocol/features.js';
import { tombstoneRetention } from '../protocol/properties.js';
import type { TableDefinition } from '../protocol/table-definition.js';
import { isTemporaryFile } from '../storage/paths.js';
import type { StoredFile } from '../storage/storage.js';
import type { TableContext } from '../table-context.js';
import { canonical, referencesOf, withoutAliases } from './references.js';

/** What a vacuum keeps, and whether it deletes at all. */
export interface VacuumOptions {
  /** By default the table's `delta.deletedFileRetentionDuration`, or a week. */
  readonly retainHours?: number;
  /** True unless it is set to false: the files are only listed. */
  readonly dryRun?: boolean;
  /** Allows less than the table's retention, which is safe only while nothing else reads or writes the table. */
  readonly force?: boolean;
}

/** The files that were deleted or, in a dry run, would be. */
export interface DeletedFiles {
  readonly dryRun: boolean;
  /** Relative to the table. */
  readonly files: readonly string[];
  readonly bytes: number;
}

/** What a vacuum found, and the retention that it applied. */
export interface VacuumResult extends DeletedFiles {
  readonly retainHours: number;
}

const HOUR = 3_600_000;

/** What a writer that died may have left. Any other file that the log does not know is somebody's own. */
const LEFTOVER = /\.parquet$|(^|\/)deletion_vector_[^/]+\.bin$|^checkpoint-[^/]+\.tmp$/;

export const summaryOf = (files: readonly StoredFile[], dryRun: boolean): DeletedFiles => ({
  dryRun,
  files: files.map((file) => file.path),
  bytes: files.reduce((sum, file) => sum + file.size, 0),
});

function retentionOf({ location: table, properties }: TableDefinition, { retainHours, force }: VacuumOptions): number {
  const safeHours = tombstoneRetention(properties) / HOUR;
  if (retainHours === undefined) return safeHours;
  if (!Number.isFinite(retainHours) || retainHours < 0) throw invalidOption('retainHours', retainHours, '0 or more');
  if (retainHours >= safeHours || force === true) return retainHours;
  throw new PodiumError(
    'RETENTION_TOO_SHORT',
    `The table ${table} keeps removed files for ${safeHours} hours. Keeping only ${retainHours} can delete files ` +
      'that a running reader or writer still needs. Nothing was deleted. If nothing else is using the table, ' +
      'repeat with the force option.',
    { table, retainHours, safeHours },
  );
}

/** Names that start with a dot or an underscore are not the table's data, apart from changes and partitions. */
function isHidden(path: string, { partitionColumns }: TableDefinition): boolean {
  const isData = (name: string) =>
    name === '_change_data' || partitionColumns.some(({ physical }) => name.startsWith(`${physical.name}=`));
  return path.split('/').some((name) => /^[._]/.test(name) && !isData(name));
}

/** A table in a folder of this one has a log of its own. */
function withoutNestedTables(files: readonly StoredFile[]): StoredFile[] {
  const ends = files.map(({ path }) => path.slice(0, path.indexOf(`/${LOG_FOLDER}/`) + 1));
  const nested = [...new Set(ends)].filter((folder) => folder !== '');
  return files.filter(({ path }) => !nested.some((folder) => path.startsWith(folder)));
}

export async function vacuum(context: TableContext, options: VacuumOptions = {}): Promise<VacuumResult> {
  const { storage } = context;
  const now = Date.now();
  // The log is read after the listing, so that it knows every listed file that has been committed.
  const listed = withoutNestedTables(await storage.list('', { recursive: true }));
  const snapshot = await loadSnapshot(context);
  const { table } = snapshot;
  checkWritable(table.location, table.protocol, []);
  const retainHours = retentionOf(table, options);
  const cutoff = now - retainHours * HOUR;
  const { needed, expired } = await referencesOf(storage, snapshot, cutoff);

  const unused = listed.filter(({ path, modifiedAt }) => {
    if (needed.has(canonical(path))) return false;
    if (isTemporaryFile(path)) return modifiedAt <= cutoff;
    if (isHidden(path, table)) return false;
    return expired.has(canonical(path)) || (LEFTOVER.test(path) && modifiedAt <= cutoff);
  });
  const safe = new Set(
    await withoutAliases(
      storage.location,
      unused.map((file) => file.path),
      needed,
    ),
  );
  const result = summaryOf(
    unused.filter((file) => safe.has(file.path)),
    options.dryRun !== false,
  );
  if (!result.dryRun) await storage.delete(result.files);
  return { ...result, retainHours };
}
