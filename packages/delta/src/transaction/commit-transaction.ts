/** Puts a transaction into the log, after whatever was committed meanwhile: PROTOCOL.md, "Creation of New Log Entries". */
import { randomUUID } from 'node:crypto';
import { messageOf, PodiumError } from '../errors.js';
import { type Commit, commitOf, readCommit, readCommitsAfter } from '../log/commit.js';
import { isInLog } from '../log/load-snapshot.js';
import { commitPath } from '../log/log-listing.js';
import { sealOf } from '../log/seal.js';
import { emptyBase, Snapshot } from '../log/snapshot.js';
import { type Action, type CommitInfo, changesData } from '../protocol/actions.js';
import { stringifyExact } from '../protocol/exact-json.js';
import { corruptLog, serializeAction } from '../protocol/parse-action.js';
import { isEnabled } from '../protocol/properties.js';
import { findConflict } from './conflicts.js';
import type { Transaction } from './transaction.js';

/** How a write appears in the table's history. */
export interface Operation {
  readonly name: string;
  readonly parameters?: Readonly<Record<string, unknown>>;
  readonly metrics?: Readonly<Record<string, number>>;
}

export function conflictError(table: string, reason: string): PodiumError {
  return new PodiumError(
    'COMMIT_CONFLICT',
    `The write to ${table} conflicts with another: ${reason}. Nothing was written. Refresh the table and try again.`,
    { table },
  );
}

/** Spark reads parameters and metrics as maps of strings. */
function asStrings(values: Readonly<Record<string, unknown>> = {}): Record<string, string> {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    given.map(([key, value]) => [key, typeof value === 'string' ? value : stringifyExact(value)]),
  );
}

function describe(transaction: Transaction, operation: Operation, userMetadata: string | undefined): CommitInfo {
  const { actions, predicates, snapshot, table } = transaction;
  const level = table.properties['delta.isolationLevel'] ?? 'Serializable';
  return {
    txnId: randomUUID(),
    operation: operation.name,
    operationParameters: asStrings(operation.parameters),
    operationMetrics: asStrings(operation.metrics),
    readVersion: snapshot?.version,
    isolationLevel: actions.some(changesData) ? level : 'SnapshotIsolation',
    isBlindAppend: predicates.length === 0 && !actions.some((action) => action.remove),
    userMetadata,
    engineInfo: 'podium-lake',
  };
}

/** Whether the version now holds this commit. A reply can be lost, so only the log itself can say no. */
async function put(transaction: Transaction, version: number, bytes: Uint8Array, txnId: unknown): Promise<boolean> {
  const { storage } = transaction.context;
  const written = transaction.written.splice(0);
  let failure: { error: unknown } | undefined;
  try {
    if (await storage.putIfAbsent(commitPath(version), bytes)) return true;
  } catch (error) {
    failure = { error };
  }
  const unknown = (cause: unknown) =>
    new PodiumError(
      'WRITE_OUTCOME_UNKNOWN',
      `It is not known whether version ${version} of ${storage.location} was committed: ${messageOf(cause)} ` +
        'The table is at the old or the new version. Look at its history before repeating the write.',
      { table: storage.location, version },
      { cause },
    );
  const found = await readCommit(storage, version).catch((error) => {
    throw error?.code === 'CORRUPT_LOG' ? error : unknown(failure?.error ?? error);
  });
  if (found?.info?.txnId === txnId) return true;
  // A request that is still under way may land later, and then needs its files.
  const mayLand = !found && (failure?.error as PodiumError | undefined)?.code === 'WRITE_OUTCOME_UNKNOWN';
  if (!mayLand) for (const path of written) transaction.written.push(path);
  if (found) return false;
  throw failure
    ? failure.error
    : corruptLog(`${storage.location}/${commitPath(version)}`, 'it exists but cannot be read');
}

/** Commits, and gives the table's new snapshot. Data files are never written again here, only the log entry. */
export async function commitTransaction(
  transaction: Transaction,
  operation: Operation,
  userMetadata: string | undefined,
): Promise<Snapshot> {
  const { context, snapshot, table, actions } = transaction;
  const { location } = table;
  const info = describe(transaction, operation, userMetadata);
  const body = Buffer.from(actions.map((action) => `${serializeAction(action)}\n`).join(''));
  const podiumSeal = sealOf(body, actions.length);
  const winners: Commit[] = [];
  for (;;) {
    const previous = winners.at(-1) ?? snapshot?.head;
    const version = (snapshot?.version ?? -1) + winners.length + 1;
    const timestamp = Date.now();
    const inCommitTimestamp = isEnabled(table.properties, 'delta.enableInCommitTimestamps')
      ? Math.max(timestamp, (previous?.info?.inCommitTimestamp ?? 0) + 1)
      : undefined;
    const first: Action = { commitInfo: { inCommitTimestamp, timestamp, ...info, podiumSeal } };
    const bytes = Buffer.concat([Buffer.from(`${serializeAction(first)}\n`), body]);
    if (snapshot?.head && !(await isInLog(context, snapshot))) {
      throw conflictError(location, `version ${snapshot.version}, on which it builds, is no longer in the log`);
    }
    if (await put(transaction, version, bytes, info.txnId)) {
      const commits = [...winners, commitOf(version, bytes, [first, ...actions])];
      return snapshot?.advance(commits, table) ?? new Snapshot(location, emptyBase(location), commits, { table });
    }
    const later = await readCommitsAfter(context.storage, version - 1);
    const isAlone = !snapshot || transaction.exclusive;
    const conflict = isAlone ? `another writer committed version ${version}` : await findConflict(transaction, later);
    if (conflict) throw conflictError(location, conflict);
    winners.push(...later);
  }
}
