import { messageOf, PodiumError } from '../errors.js';
import type { Action, DeletionVector } from './actions.js';
import { parseExact, stringifyExact } from './exact-json.js';

const isText = (value: unknown) => typeof value === 'string' && value !== '';
const isCount = (value: unknown) => Number.isSafeInteger(value) && (value as number) >= 0;
const isRecord = (value: unknown) => typeof value === 'object' && value !== null && !Array.isArray(value);
const isOptionalList = (value: unknown) => value == null || Array.isArray(value);

function isVector(vector: DeletionVector | null | undefined): boolean {
  if (vector == null) return true;
  const { storageType, pathOrInlineDv, sizeInBytes, cardinality, offset } = vector;
  return isText(storageType) && isText(pathOrInlineDv) && [sizeInBytes, cardinality, offset ?? 0].every(isCount);
}

/** The kind of action, if it lacks a field that replay relies on. */
function incompleteKind({ add, remove, cdc, metaData, protocol, txn, sidecar }: Action): string | undefined {
  if (add) {
    const whole = isText(add.path) && isRecord(add.partitionValues) && isCount(add.size);
    return whole && typeof add.dataChange === 'boolean' && isVector(add.deletionVector) ? undefined : 'add';
  }
  if (remove && !(isText(remove.path) && typeof remove.dataChange === 'boolean' && isVector(remove.deletionVector))) {
    return 'remove';
  }
  if (cdc && !(isText(cdc.path) && isRecord(cdc.partitionValues))) return 'cdc';
  if (metaData && !(isRecord(metaData.format) && Array.isArray(metaData.partitionColumns))) return 'metaData';
  if (protocol) {
    const { minReaderVersion, minWriterVersion, readerFeatures, writerFeatures } = protocol;
    const whole = isCount(minReaderVersion) && isCount(minWriterVersion);
    if (!(whole && isOptionalList(readerFeatures) && isOptionalList(writerFeatures))) return 'protocol';
  }
  if (txn && !(typeof txn.appId === 'string' && (Number.isInteger(txn.version) || typeof txn.version === 'bigint'))) {
    return 'txn';
  }
  return sidecar && !isText(sidecar.path) ? 'sidecar' : undefined;
}

/** The error for a file of the log that cannot be trusted. */
export function corruptLog(file: string, problem: string, details: { line?: number; cause?: unknown } = {}) {
  const { line, cause } = details;
  return new PodiumError(
    'CORRUPT_LOG',
    `The Delta log is damaged: ${file}${line ? `, line ${line}` : ''}: ${problem}. ` +
      'Nothing was changed. Restore the file from a backup, or open an earlier version.',
    { file, line },
    { cause },
  );
}

/** Reads one action. Kinds and fields that it does not know are kept and ignored, as the protocol asks. */
export function parseAction(text: string, file: string, line?: number): Action {
  let action: Action;
  try {
    // File actions are nearly all of a log, and hold no number beyond 2^53 outside their `stats` string.
    action = text.startsWith('{"add"') || text.startsWith('{"remove"') ? JSON.parse(text) : parseExact(text);
  } catch (cause) {
    throw corruptLog(file, `it is not valid JSON (${messageOf(cause)})`, { line, cause });
  }
  if (!isRecord(action)) throw corruptLog(file, 'it is not an action', { line });
  const kind = incompleteKind(action);
  if (kind) throw corruptLog(file, `its ${kind} action lacks a required field`, { line });
  return action;
}

export function serializeAction(action: Action): string {
  return action.txn ? stringifyExact(action) : JSON.stringify(action);
}
