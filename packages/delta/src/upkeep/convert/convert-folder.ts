/** Gives a folder of Parquet files a log. The files stay where and as they are. */
import { invalidOption, PodiumError } from '../../errors.js';
import { LOG_FOLDER } from '../../log/log-listing.js';
import { hasLog } from '../../log/log-segment.js';
import type { Snapshot } from '../../log/snapshot.js';
import type { AddFile } from '../../protocol/actions.js';
import { encodePath } from '../../protocol/file-identity.js';
import { checkProperties } from '../../protocol/properties.js';
import { redefineTable } from '../../protocol/redefine-table.js';
import type { TableDefinition } from '../../protocol/table-definition.js';
import { partitionColumn } from '../../scan/partition-values.js';
import { readParquet } from '../../scan/read-parquet.js';
import { assignMapping } from '../../schema/column-mapping.js';
import { findField, requireField } from '../../schema/fields.js';
import { type FieldInput, toFields } from '../../schema/schema-json.js';
import type { Field } from '../../schema/types.js';
import { sql } from '../../sql/sql.js';
import type { Storage } from '../../storage/storage.js';
import type { TableContext } from '../../table-context.js';
import { attempt } from '../../transaction/transact.js';
import { Transaction } from '../../transaction/transaction.js';
import { checkRules } from '../../write/check-rules.js';
import { type NewTable, tableExists } from '../../write/create.js';
import { withStatistics } from './collect-statistics.js';
import { type PartitionedFile, partitionFields, partitionsOf } from './hive-partitions.js';
import { parquetSchema } from './parquet-schema.js';
import { unconvertible } from './unconvertible.js';

/** How to convert a folder. */
export interface ConvertOptions extends Pick<NewTable, 'properties' | 'name' | 'description' | 'userMetadata'> {
  /** Types for partition columns. The others are integer, long, date or string, as their folders' names suggest. */
  readonly partitionSchema?: readonly FieldInput[];
}

/** Markers such as _SUCCESS, checksums and unfinished output have names that start with _ or a dot. */
const HIDDEN = /(^|\/)(\.|_[^=/]*(\/|$))/;

async function dataFiles(storage: Storage) {
  const listed = await storage.list('', { recursive: true });
  const nested = listed.find(({ path }) => path.includes(`/${LOG_FOLDER}/`));
  if (nested) throw unconvertible(storage.location, `it holds a Delta table already (${nested.path})`);
  const files = listed.filter(({ path, size }) => size > 0 && !HIDDEN.test(path));
  if (files.length === 0) throw unconvertible(storage.location, 'it has no Parquet files');
  return partitionsOf(storage.location, files);
}

/** Readers take a partition column from the log, so a value that a file also stores must be the same. */
async function checkStoredPartitions(
  context: TableContext,
  table: TableDefinition,
  stored: readonly Field[],
  files: readonly PartitionedFile[],
  paths: readonly string[],
): Promise<void> {
  for (const column of table.partitionColumns.filter(({ field }) => findField(stored, field.name))) {
    const { rows } = await (await context.database()).query(sql`
      select file_index as file, cast(c0 as varchar) as value from ${readParquet(paths, [column.field])}
      where c0 is not null and c0 is distinct from ${partitionColumn(files, column)} limit 1`);
    if (!rows[0]) continue;
    const [file, name] = [files[Number(rows[0].file)]?.path, column.field.name];
    const problem = `${file} stores ${rows[0].value} in ${name}, which is not what its folder says`;
    throw unconvertible(table.location, problem, { file, column: name });
  }
}

async function definitionOf(context: TableContext, options: ConvertOptions) {
  const { storage } = context;
  const { location } = storage;
  const { names, files } = await dataFiles(storage);
  const local = await storage.localFiles(files);
  try {
    const stored = await parquetSchema(await context.database(), location, local.paths);
    const declared = toFields(options.partitionSchema ?? [], location);
    const partitions = partitionFields(location, names, files, [...declared, ...stored]);
    for (const { name } of declared) requireField(partitions, name, `the partitions of ${location}`);
    const fields = [...stored.filter(({ name }) => !findField(partitions, name)), ...partitions];
    const schema =
      options.properties?.['delta.columnMapping.mode'] === 'name' ? assignMapping(fields, 0, true).fields : fields;
    const table = redefineTable(location, undefined, {
      ...options,
      schema: toFields(schema, location),
      partitionBy: names,
    });
    await checkStoredPartitions(context, table, stored, files, local.paths);
    return { table, files };
  } finally {
    local.release();
  }
}

export async function convertFolder(context: TableContext, options: ConvertOptions): Promise<Snapshot> {
  const { location } = context.storage;
  checkProperties(options.properties ?? {});
  if (options.properties?.['delta.columnMapping.mode'] === 'id') {
    throw invalidOption('delta.columnMapping.mode', 'id', "'name' for files that exist already");
  }
  if (await hasLog(context.storage)) throw tableExists(location);
  const { table, files } = await definitionOf(context, options);
  const adds = files.map(({ path, partitionValues, size, modifiedAt }): AddFile => {
    return { path: encodePath(path), partitionValues, size, modificationTime: modifiedAt, dataChange: true };
  });
  const written = attempt(new Transaction(context, undefined, table), options, async (transaction) => {
    await checkRules(transaction, adds);
    transaction.add(await withStatistics(transaction, adds));
    const parameters = {
      numFiles: adds.length,
      partitionedBy: table.metadata.partitionColumns,
      sourceFormat: 'parquet',
    };
    return { name: 'CONVERT', parameters, metrics: { numConvertedFiles: adds.length } };
  });
  const { snapshot } = await written.catch((error) => {
    throw error instanceof PodiumError && error.code === 'COMMIT_CONFLICT' ? tableExists(location) : error;
  });
  return snapshot;
}
