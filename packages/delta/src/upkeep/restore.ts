/** Makes an earlier version's rows, schema and properties the latest, as a new commit that copies no data. */
import { subtract } from '../deletion-vectors/positions.js';
import { deletedPositions } from '../deletion-vectors/vector-file.js';
import { invalidOption, PodiumError } from '../errors.js';
import type { Snapshot } from '../log/snapshot.js';
import { type AsOf, snapshotAsOf } from '../log/time-travel.js';
import type { AddFile } from '../protocol/actions.js';
import { decodePath, vectorId } from '../protocol/file-identity.js';
import { isEnabled } from '../protocol/properties.js';
import type { TableDefinition } from '../protocol/table-definition.js';
import { locate } from '../scan/local-files.js';
import { liveRowCount } from '../scan/row-counts.js';
import { assignMapping } from '../schema/column-mapping.js';
import { inParallel } from '../storage/in-parallel.js';
import type { TableContext } from '../table-context.js';
import type { Outcome, Work } from '../transaction/transact.js';
import type { Transaction } from '../transaction/transaction.js';
import { pathsOf } from './references.js';

/** These describe the log and the files as they are now, so they cannot go back. */
const LASTING = /^delta\.(columnMapping\.|enableInCommitTimestamps$|inCommitTimestamp)/;

function restoreDefinition(transaction: Transaction, earlier: TableDefinition): void {
  const { properties, mapping, metadata } = transaction.table;
  // Going back to before a table was made append-only must not be a way to delete its rows.
  const lasts = (key: string) => LASTING.test(key) || (key === 'delta.appendOnly' && isEnabled(properties, key));
  const restored = Object.fromEntries([
    ...Object.entries(earlier.properties).filter(([key]) => !lasts(key)),
    ...Object.entries(properties).filter(([key]) => lasts(key)),
  ]);
  const isSame = [...Object.keys(properties), ...Object.keys(restored)].every(
    (key) => properties[key] === restored[key],
  );
  // Files from before column mapping was turned on hold the columns under the names that they had then.
  const lastId = Number(properties['delta.columnMapping.maxColumnId'] ?? 0);
  const schema = mapping === earlier.mapping ? earlier.schema : assignMapping(earlier.schema, lastId, true).fields;
  transaction.redefine({
    schema,
    partitionBy: earlier.metadata.partitionColumns,
    properties: isSame ? properties : restored,
    description: earlier.metadata.description ?? (metadata.description ? '' : undefined),
  });
}

async function checkPresent(context: TableContext, files: readonly AddFile[], version: number): Promise<void> {
  const table = context.storage.location;
  const paths = [...new Set(files.flatMap((file) => pathsOf(file, table)))];
  const found = await inParallel(paths, 32, async (file) => {
    const { storage, path } = await locate(context, file);
    return storage.stat(path);
  });
  const missing = paths.filter((_, index) => !found[index]);
  if (missing.length === 0) return;
  throw new PodiumError(
    'RESTORE_UNAVAILABLE',
    `The table ${table} cannot be restored to version ${version}: vacuum or something else has removed ` +
      `${missing.length} of its files, such as ${missing[0]}. Nothing was changed. Restore a later version.`,
    { table, version, files: missing },
  );
}

/** Counts as the change feed does: a file that only gets another deletion vector changes just the rows that differ. */
async function rowCounts(context: TableContext, added: readonly AddFile[], removed: readonly AddFile[]) {
  const pathOf = (file: AddFile) => decodePath(file.path, context.storage.location);
  const leaving = new Map(removed.map((file) => [pathOf(file), file]));
  const arriving: AddFile[] = [];
  let [inserted, deleted] = [0, 0];
  for (const file of added) {
    const current = leaving.get(pathOf(file));
    if (!current) arriving.push(file);
    else {
      leaving.delete(pathOf(file));
      const [now, then] = await Promise.all([deletedPositions(context, current), deletedPositions(context, file)]);
      inserted += subtract(now, then).length;
      deleted += subtract(then, now).length;
    }
  }
  inserted += await liveRowCount(context, arriving);
  deleted += await liveRowCount(context, [...leaving.values()]);
  return { inserted, deleted };
}

async function restoreTo(transaction: Transaction, target: Snapshot, asOf: AsOf): Promise<Outcome> {
  const { context, table } = transaction;
  const identityOf = (file: AddFile) => `${decodePath(file.path, table.location)}\0${vectorId(file.deletionVector)}`;
  const without = (files: readonly AddFile[], others: readonly AddFile[]) => {
    const identities = new Set(others.map(identityOf));
    return files.filter((file) => !identities.has(identityOf(file)));
  };
  const [current, wanted] = await Promise.all([transaction.read(), target.files()]);
  const [added, removed] = [without(wanted, current), without(current, wanted)];
  await checkPresent(context, added, target.version);
  restoreDefinition(transaction, target.table);
  transaction.remove(removed);
  transaction.add(added.map((file) => ({ ...file, dataChange: true })));
  const { timestamp } = asOf;
  return {
    name: 'RESTORE',
    parameters: { version: target.version, timestamp: timestamp instanceof Date ? timestamp.toISOString() : timestamp },
    metrics: { numRestoredFiles: added.length, numOfFilesAfterRestore: wanted.length },
    ...(await rowCounts(context, added, removed)),
  };
}

/** The version is settled once, however often a conflict makes the work run. */
export function restore(asOf: AsOf): Work {
  let target: Snapshot | undefined;
  return async (transaction) => {
    if (asOf?.version === undefined && asOf?.timestamp === undefined) {
      throw invalidOption('of a restore', asOf, '{ version } or { timestamp }');
    }
    target ??= await snapshotAsOf(transaction.context, asOf, transaction.snapshot);
    return restoreTo(transaction, target, asOf);
  };
}
