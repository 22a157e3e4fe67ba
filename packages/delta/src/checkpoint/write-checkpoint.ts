/** Writes single-file checkpoints, V1 or V2 as the table demands: PROTOCOL.md, "Checkpoint Specs". */
import { randomUUID } from 'node:crypto';
import { crc32 } from 'node:zlib';
import { checkpointHint, checkpointPath, LAST_CHECKPOINT } from '../log/log-listing.js';
import type { Snapshot } from '../log/snapshot.js';
import type { Action } from '../protocol/actions.js';
import { checkWritable, featuresOf } from '../protocol/features.js';
import { serializeAction } from '../protocol/parse-action.js';
import { durationOf, tombstoneRetention } from '../protocol/properties.js';
import { literalGlob } from '../scan/read-parquet.js';
import { nullableField } from '../schema/fields.js';
import type { StructType } from '../schema/types.js';
import { duckdbDialect } from '../sql/duckdb-dialect.js';
import { sql } from '../sql/sql.js';
import type { TableContext } from '../table-context.js';
import { FILE_ACTIONS, struct, TABLE_ACTIONS, V2_ACTIONS } from './checkpoint-schema.js';

async function reconciledActions(snapshot: Snapshot): Promise<Action[]> {
  const { protocol, metadata, properties } = snapshot.table;
  const tombstonesSince = Date.now() - tombstoneRetention(properties);
  const transactionsSince = Date.now() - (durationOf(properties, 'delta.setTransactionRetentionDuration') ?? Infinity);
  return [
    { protocol },
    { metaData: { ...metadata, configuration: properties, format: { options: {}, ...metadata.format } } },
    ...[...snapshot.state.transactions.values()]
      .filter((txn) => (txn.lastUpdated ?? Infinity) > transactionsSince)
      .map((txn) => ({ txn })),
    ...[...snapshot.state.domains.values()].map((domainMetadata) => ({ domainMetadata })),
    ...(await snapshot.files()).map((add) => ({ add: { ...add, dataChange: false } })),
    ...(await snapshot.tombstones())
      .filter((remove) => (remove.deletionTimestamp ?? 0) > tombstonesSince)
      .map((remove) => ({ remove: { ...remove, dataChange: false } })),
  ];
}

async function toParquet(context: TableContext, actions: readonly Action[], schema: StructType): Promise<Uint8Array> {
  const database = await context.database();
  function* lines() {
    for (const action of actions) yield { line: serializeAction(action) };
  }
  const staged = await database.stageRows(lines(), [nullableField('line', 'string')]);
  const output = await context.storage.localOutput();
  // DuckDB cannot write atomically, so it writes a scratch file, which vacuum removes if this process dies.
  const scratch = `checkpoint-${randomUUID()}.tmp`;
  const path = `${output.directory}/${scratch}`;
  try {
    const structure = JSON.stringify(duckdbDialect.typeName(schema));
    await database.run(sql`
      copy (select unnest(from_json(line, ${structure})) from ${staged.sql})
      to ${path} (format parquet, compression snappy, use_tmp_file false)`);
    const { rows } = await database.query(sql`select content from read_blob(${literalGlob(path)})`);
    return rows[0]?.content as Uint8Array;
  } finally {
    await Promise.all([staged.drop(), context.storage.delete([scratch]), output.close()]);
  }
}

/** Writes the checkpoint of a snapshot, unless there is one. */
export async function writeCheckpoint(context: TableContext, snapshot: Snapshot): Promise<void> {
  const { storage } = context;
  const { version, table } = snapshot;
  checkWritable(table.location, table.protocol, []);
  const isV2 = featuresOf(table.protocol).includes('v2Checkpoint');
  const actions = [...(isV2 ? [{ checkpointMetadata: { version } }] : []), ...(await reconciledActions(snapshot))];
  const bytes = await toParquet(
    context,
    actions,
    struct({ ...FILE_ACTIONS, ...TABLE_ACTIONS, ...(isV2 && V2_ACTIONS) }),
  );
  const path = checkpointPath(version);
  if (!(await storage.putIfAbsent(path, bytes))) {
    // An empty file is what a writer without atomic puts leaves when it dies.
    if ((await storage.stat(path))?.size !== 0) return;
    await storage.put(path, bytes);
  }
  const hinted = (await checkpointHint(storage))?.version;
  if (hinted !== undefined && hinted > version && (await storage.stat(checkpointPath(hinted)))) return;
  const numOfAddFiles = actions.filter((action: Action) => action.add).length;
  const hint = {
    version,
    size: actions.length,
    sizeInBytes: bytes.length,
    numOfAddFiles,
    tags: { podiumCrc32: String(crc32(bytes)) },
  };
  await storage.put(LAST_CHECKPOINT, Buffer.from(JSON.stringify(hint)));
}
