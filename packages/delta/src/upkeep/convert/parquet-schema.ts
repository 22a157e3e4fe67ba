/** The Delta schema that a set of Parquet files can be read under as they are. */
import type { Database } from '../../duckdb/database.js';
import { messageOf, PodiumError } from '../../errors.js';
import { literalGlob } from '../../scan/read-parquet.js';
import { mergeFields } from '../../schema/evolution.js';
import type { DataType, Field, PrimitiveType, StructType } from '../../schema/types.js';
import { sql } from '../../sql/sql.js';
import { unconvertible } from './unconvertible.js';

/** A column of values as the footer describes it. */
interface StoredLeaf {
  readonly physical: string;
  readonly logical: string | null;
  readonly read_as: string;
  readonly precision: bigint | null;
}

/** Types that `describe` maps to a Delta type, which other readers would not find in the files. */
const FOREIGN = /^(U(TINY|SMALL|BIG)INT|UINTEGER|UUID|INTERVAL|GEOMETRY.*|TIME(_NS| WITH TIME ZONE)?)$/;

function mapLeaves(type: DataType, path: string, change: (leaf: PrimitiveType, path: string) => DataType): DataType {
  if (typeof type === 'string') return change(type, path);
  if (type.type === 'array') return { ...type, elementType: mapLeaves(type.elementType, `${path}[]`, change) };
  if (type.type === 'map') {
    const keyType = mapLeaves(type.keyType, `${path}[key]`, change);
    return { ...type, keyType, valueType: mapLeaves(type.valueType, `${path}[value]`, change) };
  }
  const nested = (field: Field) => mapLeaves(field.type, path ? `${path}.${field.name}` : field.name, change);
  return { ...type, fields: type.fields.map((field) => ({ ...field, type: nested(field) })) };
}

function leavesOf(fields: readonly Field[]): Map<string, PrimitiveType> {
  const leaves = new Map<string, PrimitiveType>();
  mapLeaves({ type: 'struct', fields }, '', (leaf, path) => {
    leaves.set(path.toLowerCase(), leaf);
    return leaf;
  });
  return leaves;
}

/** One file for each distinct schema. */
async function distinctSchemas(database: Database, folder: string, paths: readonly string[]) {
  try {
    const { rows } = await database.query(sql`
      select min(file_name) as file, any_value(leaves) as leaves from (
        select file_name, list((name, num_children, duckdb_type, type, logical_type) order by column_id) as signature,
          list({physical: type, logical: logical_type, read_as: duckdb_type, "precision": "precision"} order by column_id)
            filter (where type is not null and coalesce(num_children, 0) = 0) as leaves
        from parquet_schema([${paths.map(literalGlob)}]) group by file_name)
      group by signature order by file`);
    return rows as { file: string; leaves: StoredLeaf[] }[];
  } catch (error) {
    if (!(error instanceof PodiumError) || error.code !== 'SQL_FAILED') throw error;
    throw unconvertible(folder, `a file in it is not Parquet, so move that out (${messageOf(error).split('\n')[0]})`);
  }
}

async function fieldsOf(database: Database, folder: string, file: string, stored: readonly StoredLeaf[]) {
  const fields = await database.describe(
    sql`select * from read_parquet(${literalGlob(file)}, hive_partitioning = false)`,
  );
  let next = 0;
  const exact = mapLeaves({ type: 'struct', fields }, '', (type, column) => {
    const { physical, logical, read_as: readAs, precision } = stored[next++] as StoredLeaf;
    // Spark's old timestamps are instants, though nothing in the file says so.
    if (physical === 'INT96') return 'timestamp';
    if (logical?.startsWith('NullType')) return 'void';
    const isNanoseconds = logical?.includes('NanoSeconds');
    if (!isNanoseconds && !FOREIGN.test(readAs) && type !== 'variant' && Number(precision) <= 38) return type;
    const kind = isNanoseconds
      ? 'nanoseconds'
      : type === 'variant'
        ? type
        : Number(precision) > 38
          ? `${precision} digits`
          : readAs;
    const problem = `${file} stores ${column} as ${kind}, which Delta lacks; create a table from { files } instead`;
    throw unconvertible(folder, problem, { file, column });
  });
  return (exact as StructType).fields;
}

/** Every column that any file has. A column must have one type in all of them. */
export async function parquetSchema(database: Database, folder: string, paths: readonly string[]): Promise<Field[]> {
  let merged: Field[] = [];
  for (const { file, leaves } of await distinctSchemas(database, folder, paths)) {
    const fields = await fieldsOf(database, folder, file, leaves);
    merged = mergeFields(merged, fields, false);
    const known = leavesOf(merged);
    for (const [column, type] of leavesOf(fields)) {
      if (type === 'void' || known.get(column) === type) continue;
      const problem = `${column} is ${type} in ${file}, but ${known.get(column) ?? 'of another shape'} in other files`;
      throw unconvertible(folder, problem, { file, column });
    }
  }
  return merged;
}
