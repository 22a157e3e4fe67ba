/** Classic, multi-part and V2 checkpoints with their sidecars: PROTOCOL.md, "Checkpoints". */
import { crc32 } from 'node:zlib';
import { messageOf, PodiumError } from '../errors.js';
import { parseLines } from '../log/commit.js';
import { type Checkpoint, checkpointPath, LOG_FOLDER } from '../log/log-listing.js';
import { FileState, NO_TABLE, replayTable } from '../log/replay.js';
import type { SnapshotBase } from '../log/snapshot.js';
import type { Action } from '../protocol/actions.js';
import { decodePath } from '../protocol/file-identity.js';
import { corruptLog, parseAction } from '../protocol/parse-action.js';
import { localFiles } from '../scan/local-files.js';
import { readParquet } from '../scan/read-parquet.js';
import type { StructType } from '../schema/types.js';
import { sql } from '../sql/sql.js';
import type { TableContext } from '../table-context.js';
import { FILE_ACTIONS, struct, TABLE_ACTIONS, V2_ACTIONS } from './checkpoint-schema.js';
import { fillStatistics } from './struct-statistics.js';

type LogFile = { readonly path: string; readonly size?: number };

/** Hands each action of the given kinds to `visit`. DuckDB turns them into the JSON that commits hold. */
async function readActions(
  context: TableContext,
  files: readonly LogFile[],
  kinds: Readonly<Record<string, StructType>>,
  visit: (action: Action) => void,
): Promise<void> {
  if (files.length === 0) return;
  const name = `${context.storage.location}/${files.map((file) => file.path).join(', ')}`;
  const { fields } = struct(kinds);
  const columns = fields.map((field, index) => ({ kind: field.name, column: sql.id(`c${index}`) }));
  const cases = columns.map(({ kind, column }) => sql`when ${column} is not null then json_object(${kind}, ${column})`);
  const database = await context.database();
  let release = () => {};
  try {
    const local = await localFiles(context, files);
    release = local.release;
    const rows = database.stream(sql`
      select cast(case ${sql.join(cases, ' ')} end as varchar) as action
      from ${readParquet(local.paths, fields)}
      where ${sql.or(columns.map(({ column }) => sql`${column} is not null`))}`);
    for await (const row of rows) visit(parseAction(row.action as string, name));
  } catch (cause) {
    const unreadable = cause instanceof PodiumError && ['SQL_FAILED', 'FILE_NOT_FOUND'].includes(cause.code);
    if (!unreadable) throw cause;
    throw corruptLog(name, `the checkpoint cannot be read (${messageOf(cause).split('\n')[0]})`, { cause });
  } finally {
    release();
  }
}

/** Reads what a checkpoint says about the table now, and its files when they are asked for. */
export async function readCheckpoint(
  context: TableContext,
  { version, parts, crc32: checksum }: Checkpoint,
): Promise<SnapshotBase & { sidecars: readonly LogFile[] }> {
  const { storage } = context;
  const json = parts.find((part) => part.path.endsWith('.json'));
  const name = `${storage.location}/${parts[0]?.path}`;
  if (checksum !== undefined && crc32((await storage.read(checkpointPath(version))) ?? '') !== checksum) {
    throw corruptLog(name, 'its checksum is wrong. If the commits before it remain, deleting it is enough');
  }
  const actions = json ? parseLines((await storage.read(json.path)) ?? new Uint8Array(), name) : [];
  if (!json) await readActions(context, parts, { ...TABLE_ACTIONS, ...V2_ACTIONS }, (action) => actions.push(action));
  const claimed = actions.find((action) => action.checkpointMetadata)?.checkpointMetadata?.version;
  if ((json || claimed !== undefined) && claimed !== version) {
    throw corruptLog(name, `it does not say that it is the checkpoint of version ${version}`);
  }

  const sidecars = actions.flatMap(({ sidecar }) => {
    if (!sidecar) return [];
    // Sidecars always lie in the table's own folder, even when the log spells out where that once was.
    const file = decodePath(sidecar.path, storage.location).split('/').at(-1);
    return { path: `${LOG_FOLDER}/_sidecars/${file}`, size: sidecar.sizeInBytes };
  });
  return {
    version,
    sidecars,
    state: replayTable(NO_TABLE, [actions]),
    async files() {
      const files = new FileState(storage.location);
      for (const action of actions) files.apply(action);
      const parquet = [...(json ? [] : parts), ...sidecars];
      await readActions(context, parquet, FILE_ACTIONS, (action) => files.apply(action));
      await fillStatistics(context, parquet, files);
      return files;
    },
  };
}
