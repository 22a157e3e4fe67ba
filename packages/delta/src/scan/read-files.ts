/** Data files as a relation in the table's own columns: mapped, widened, with partition values, less deleted rows. */
import type { Positions } from '../deletion-vectors/positions.js';
import { deletedPositions } from '../deletion-vectors/vector-file.js';
import { PodiumError } from '../errors.js';
import type { DeletionVector, PartitionValues } from '../protocol/actions.js';
import { decodePath } from '../protocol/file-identity.js';
import type { Column, TableDefinition } from '../protocol/table-definition.js';
import { columnId, renameFields } from '../schema/column-mapping.js';
import type { Field } from '../schema/types.js';
import { wasWidened } from '../schema/widening.js';
import { renameMembers } from '../sql/nested.js';
import { type Sql, sql } from '../sql/sql.js';
import { inParallel } from '../storage/in-parallel.js';
import type { TableContext } from '../table-context.js';
import { recordCount } from './file-statistics.js';
import { localFiles } from './local-files.js';
import { partitionColumn } from './partition-values.js';
import { literalGlob, perFile, readParquet } from './read-parquet.js';
import { isDense, MAX_BITMAP_BITS, maskRows, spanOf } from './row-mask.js';
import { decodeVariants } from './variants.js';

/** Rows for use after FROM. The files behind them stay readable until they are released. */
export interface Relation {
  readonly sql: Sql;
  release(): void;
}

export interface ScanFile {
  /** As the log spells it. */
  readonly path: string;
  readonly size?: number | null;
  readonly stats?: string | null;
  readonly partitionValues: PartitionValues;
  readonly deletionVector?: DeletionVector | null;
  /** Read just these rows, whatever the deletion vector says. */
  readonly only?: Positions;
}

export interface ReadOptions {
  /** A number for each file. With it, each row also has {@link FILE_ID} and {@link ROW_NUMBER}. */
  readonly ids?: readonly number[];
  /** Stored columns that are not part of the schema. */
  readonly extra?: readonly Field[];
}

export const FILE_ID = sql.id('__podium_file');
export const ROW_NUMBER = sql.id('__podium_row');

const TYPICAL_ROW_BYTES = 32;

interface Entry extends ScanFile {
  readonly id: number;
  readonly local: string;
  readonly mask: Positions | undefined;
  /** The file's own name for each column id, in a table that maps by id. */
  readonly names: ReadonlyMap<number, string> | undefined;
}

async function namesById(context: TableContext, paths: readonly string[]): Promise<Map<string, Map<number, string>>> {
  const names = new Map(paths.map((path) => [path, new Map<number, string>()]));
  const { rows } = await (await context.database()).query(sql`
    select file_name, field_id, name from parquet_schema([${paths.map(literalGlob)}]) where field_id is not null`);
  for (const row of rows) names.get(row.file_name as string)?.set(Number(row.field_id), row.name as string);
  return names;
}

/** Splits files into those that one `read_parquet` can serve. */
function groupsOf(entries: readonly Entry[]): Entry[][] {
  const groups = new Map<string, Entry[]>();
  let bits = 0;
  for (const entry of entries) {
    const { mask, names, only } = entry;
    const dense = mask !== undefined && isDense(mask);
    if (dense) bits += spanOf(mask);
    const masking = mask && [Boolean(only), dense && Math.floor(bits / MAX_BITMAP_BITS)];
    const key = mask || names ? JSON.stringify([masking, names && [...names]]) : '';
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(entry);
  }
  return [...groups.values()];
}

/**
 * DuckDB applies a filter inside the scan with its constant rounded to the file's type, so that `x > 0.1` misses
 * rows of a column that was a float. Depending on a second column keeps the filter above the scan.
 */
function storedColumn(index: number, { field }: Column): Sql {
  const column = sql.id(`c${index}`);
  return wasWidened(field) ? sql`case when bit_count(file_row_number) < 64 then ${column} end` : column;
}

function selectGroup(columns: readonly Column[], group: readonly Entry[], withIds: boolean): Sql {
  const { mask, names, only } = group[0] as Entry;
  const inFiles = columns.filter((column) => !column.isPartition);
  const physical = inFiles.map((column) => column.physical);
  const storedName = (field: Field) => {
    const id = columnId(field);
    return id === undefined ? field.name : (names?.get(id) ?? `absent column ${id}`);
  };
  const stored = names ? renameFields(physical, storedName) : physical;
  const values = columns.map((column) => {
    const { name, type } = column.field;
    if (column.isPartition) return sql`${partitionColumn(group, column)} as ${sql.id(name)}`;
    const index = inFiles.indexOf(column);
    const storedType = (stored[index] as Field).type;
    const value = decodeVariants(storedColumn(index, column), storedType);
    return sql`${renameMembers(value, storedType, type)} as ${sql.id(name)}`;
  });
  const ids = group.map((entry) => entry.id);
  if (withIds) values.push(sql`${perFile(ids, 'integer')} as ${FILE_ID}, file_row_number as ${ROW_NUMBER}`);
  const paths = group.map((entry) => entry.local);
  const rows = group.reduce((sum, entry) => sum + (recordCount(entry) ?? (entry.size ?? 0) / TYPICAL_ROW_BYTES), 1);
  const masks = group.map((entry) => entry.mask as Positions);
  return sql`select ${values} from ${readParquet(paths, stored, rows)} ${mask ? maskRows(masks, Boolean(only)) : sql``}`;
}

export async function readFiles(
  context: TableContext,
  table: TableDefinition,
  files: readonly ScanFile[],
  { ids, extra = [] }: ReadOptions = {},
): Promise<Relation> {
  if (table.columns.length === 0) {
    const message = `The log of ${table.location} gives it no schema, so it has no rows that can be read.`;
    throw new PodiumError('CORRUPT_LOG', message, { table: table.location });
  }
  const columns = [...table.columns, ...extra.map((field) => ({ field, physical: field, isPartition: false }))];
  if (files.length === 0) {
    const nulls = columns.map(({ field }) => sql`${sql.cast(null, field.type)} as ${sql.id(field.name)}`);
    if (ids) nulls.push(sql`0 as ${FILE_ID}, cast(0 as bigint) as ${ROW_NUMBER}`);
    return { sql: sql`(select ${nulls} where false)`, release() {} };
  }
  const { paths, release } = await localFiles(
    context,
    files.map((file) => ({ path: decodePath(file.path, table.location), size: file.size ?? undefined })),
  );
  try {
    const names = table.mapping === 'id' ? await namesById(context, paths) : undefined;
    const entries = await inParallel(files, 32, async (file, index): Promise<Entry> => {
      const local = paths[index] as string;
      const mask = file.only ?? (file.deletionVector ? await deletedPositions(context, file) : undefined);
      return { ...file, id: ids?.[index] ?? index, local, mask, names: names?.get(local) };
    });
    const selects = groupsOf(entries).map((group) => selectGroup(columns, group, ids !== undefined));
    return { sql: sql`(${sql.join(selects, ' union all ')})`, release };
  } catch (error) {
    release();
    throw error;
  }
}
