/** The frame around every write: check the table, do the work, commit, and do it again after a conflict. */
import { setTimeout as sleep } from 'node:timers/promises';
import { writeCheckpoint } from '../checkpoint/write-checkpoint.js';
import { messageOf, PodiumError } from '../errors.js';
import { latestSnapshot } from '../log/load-snapshot.js';
import type { Snapshot } from '../log/snapshot.js';
import { checkWritable } from '../protocol/features.js';
import { checkpointInterval, isEnabled } from '../protocol/properties.js';
import type { TableContext } from '../table-context.js';
import { cleanExpiredLog } from '../upkeep/clean-log.js';
import { asRefusal } from '../write/refusal.js';
import { commitTransaction, conflictError, type Operation } from './commit-transaction.js';
import { Transaction } from './transaction.js';

/** What every write takes. */
export interface CommitOptions {
  /** Text to keep with the commit, which `history()` gives back. */
  readonly userMetadata?: string;
  /** Makes the write idempotent: it does nothing if this application has committed this version or a later one. */
  readonly transaction?: { readonly appId: string; readonly version: number | bigint };
  /** How often to redo the write on the new version when another writer conflicts with it. By default 50. */
  readonly maxRetries?: number;
  /** Fail with `COMMIT_CONFLICT` if the table has moved on from this version, for a write that was derived from it. */
  readonly expectedVersion?: number;
}

export interface RowCounts {
  readonly inserted: number;
  readonly updated: number;
  readonly deleted: number;
}

/** What a write did. */
export interface WriteResult extends RowCounts {
  /** The table's version afterwards. */
  readonly version: number;
  /** False if there was nothing to change. */
  readonly committed: boolean;
  readonly filesAdded: number;
  readonly filesRemoved: number;
}

/** What a piece of work reports once it has put its actions in the transaction. */
export interface Outcome extends Operation, Partial<RowCounts> {
  /** Commit even if there are no actions. */
  readonly always?: boolean;
}

export type Work = (transaction: Transaction) => Promise<Outcome>;

interface Written {
  readonly snapshot: Snapshot;
  readonly result: WriteResult;
}

const NOTHING = { committed: false, inserted: 0, updated: 0, deleted: 0, filesAdded: 0, filesRemoved: 0 };
const unchanged = (snapshot: Snapshot): Written => ({ snapshot, result: { version: snapshot.version, ...NOTHING } });

function checkOptions({ userMetadata, transaction, maxRetries = 0 }: CommitOptions): void {
  const invalid = (option: string, expected: string) =>
    new PodiumError('INVALID_OPTION', `The option ${option} must be ${expected}. Nothing was written.`, { option });
  if (userMetadata !== undefined && typeof userMetadata !== 'string') throw invalid('userMetadata', 'a string');
  if (!(maxRetries >= 0)) throw invalid('maxRetries', 'a number from 0');
  if (!transaction) return;
  const { appId, version } = transaction;
  const isLong = typeof version === 'bigint' ? BigInt.asIntN(64, version) === version : Number.isSafeInteger(version);
  if (typeof appId !== 'string' || appId === '' || !isLong) {
    throw invalid('transaction', 'an appId that is a string and a version that is a whole number');
  }
}

function completeActions({ actions, snapshot, table }: Transaction, options: CommitOptions): void {
  if (isEnabled(table.properties, 'delta.appendOnly') && actions.some((action) => action.remove?.dataChange)) {
    throw new PodiumError(
      'APPEND_ONLY',
      `The table ${table.location} is append-only, so its rows cannot be updated or deleted. Nothing was changed. ` +
        'Set its property delta.appendOnly to false to allow it.',
      { table: table.location },
    );
  }
  if (options.transaction) {
    const { appId, version } = options.transaction;
    actions.unshift({ txn: { appId, version, lastUpdated: Date.now() } });
  }
  if (table.metadata !== snapshot?.table.metadata) actions.unshift({ metaData: table.metadata });
  if (table.protocol !== snapshot?.table.protocol) actions.unshift({ protocol: table.protocol });
}

/** The commit has landed, so a checkpoint that fails is no reason to report the write as failed. */
async function checkpointIfDue(context: TableContext, snapshot: Snapshot): Promise<void> {
  const { version, table } = snapshot;
  if (version === 0 || version % checkpointInterval(table.properties) !== 0) return;
  let problem = 'has no checkpoint';
  try {
    await writeCheckpoint(context, snapshot);
    problem = 'its expired log was not cleaned up';
    await cleanExpiredLog(context, table);
  } catch (error) {
    process.emitWarning(`Version ${version} of ${table.location} is committed, but ${problem}: ${messageOf(error)}`);
  }
}

/** Does the work once, on the transaction's snapshot. */
export async function attempt(transaction: Transaction, options: CommitOptions, work: Work): Promise<Written> {
  const { context, snapshot, actions } = transaction;
  try {
    checkOptions(options);
    checkWritable(transaction.table.location, transaction.table.protocol, transaction.table.schema);
    const applied = options.transaction && snapshot?.state.transactions.get(options.transaction.appId);
    if (snapshot && applied && applied.version >= (options.transaction?.version ?? 0)) return unchanged(snapshot);

    const { inserted = 0, updated = 0, deleted = 0, always, ...operation } = await work(transaction);
    if (snapshot && actions.length === 0 && transaction.table === snapshot.table && !always) return unchanged(snapshot);
    completeActions(transaction, options);
    const filesAdded = actions.filter((action) => action.add).length;
    const filesRemoved = actions.filter((action) => action.remove).length;
    const metrics = { numAddedFiles: filesAdded, numRemovedFiles: filesRemoved, ...operation.metrics };
    const next = await commitTransaction(transaction, { ...operation, metrics }, options.userMetadata);
    await checkpointIfDue(context, next);
    const result = { version: next.version, committed: true, inserted, updated, deleted, filesAdded, filesRemoved };
    return { snapshot: next, result };
  } catch (error) {
    throw asRefusal(error, transaction.table.location);
  } finally {
    await transaction.end();
  }
}

/**
 * Does the work on the latest version and commits it. After a conflict the work is done again on the new version,
 * so it must have no effect outside its transaction.
 */
export async function transact(context: TableContext, known: Snapshot, options: CommitOptions, work: Work) {
  const { expectedVersion, maxRetries = 50 } = options;
  let snapshot = known;
  for (let retries = 0; ; retries++) {
    snapshot = await latestSnapshot(context, snapshot);
    if (expectedVersion !== undefined && snapshot.version !== expectedVersion) {
      throw conflictError(snapshot.table.location, `it expects version ${expectedVersion}, not ${snapshot.version}`);
    }
    const transaction = new Transaction(context, snapshot, snapshot.table);
    transaction.exclusive = expectedVersion !== undefined;
    const started = performance.now();
    try {
      return await attempt(transaction, options, work);
    } catch (error) {
      const isConflict = error instanceof PodiumError && error.code === 'COMMIT_CONFLICT';
      if (!isConflict || transaction.exclusive || retries >= maxRetries) throw error;
    }
    // Writers that collided spread out over a few times the length of their work.
    await sleep(Math.random() * Math.min((performance.now() - started) * (retries + 1), 5000));
  }
}
