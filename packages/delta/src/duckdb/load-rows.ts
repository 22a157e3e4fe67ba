import { PodiumError } from '../errors.js';
import { nullableField } from '../schema/fields.js';
import type { DataType, Field, Row, StructType } from '../schema/types.js';
import { mapElements, mapEntries, member, rebuildStruct } from '../sql/nested.js';
import { type Sql, sql } from '../sql/sql.js';
import { Misfit } from '../values/misfit.js';
import { RecordShape } from '../values/shape.js';
import { writeMembers } from './column-writers.js';
import { castVariants, createColumns, loadedType } from './loaded-types.js';
import { CHUNK_ROWS } from './native.js';
import type { StagingTable } from './staging-table.js';

/** DuckDB has no struct without members, so one that has shown none so far gets a member that is always null. */
const PLACEHOLDER = nullableField('_empty', 'void');

function loadable(type: DataType): DataType {
  if (typeof type === 'string') return type;
  if (type.type === 'array') return { ...type, elementType: loadable(type.elementType) };
  if (type.type === 'map') return { ...type, keyType: loadable(type.keyType), valueType: loadable(type.valueType) };
  const fields = type.fields.map((field) => ({ ...field, type: loadable(field.type) }));
  return { type: 'struct', fields: fields.length > 0 ? fields : [PLACEHOLDER] };
}

/** The value in a type that has grown from its own. A cast would refuse structs that share no member. */
function widened(value: Sql, from: DataType, to: DataType): Sql {
  if (from === 'void') return sql`cast(null as ${loadedType(to)})`;
  if (typeof from === 'string' || typeof to === 'string') return sql`cast(${value} as ${loadedType(to)})`;
  if (from.type === 'array' && to.type === 'array') {
    return mapElements(value, (element) => widened(element, from.elementType, to.elementType));
  }
  if (from.type === 'map' && to.type === 'map') {
    const key = (old: Sql) => widened(old, from.keyType, to.keyType);
    return mapEntries(value, key, (old) => widened(old, from.valueType, to.valueType));
  }
  return rebuildStruct(value, (to as StructType).fields, ({ name, type }, at) =>
    widened(member(value, name), (from as StructType).fields[at]?.type ?? 'void', type),
  );
}

/** Gives the table the columns `to`, of which it has the earlier state `from`. */
async function reshape(table: StagingTable, from: readonly Field[] | undefined, to: readonly Field[]): Promise<void> {
  if (!from) {
    await createColumns(table, to);
  } else if (JSON.stringify(from) !== JSON.stringify(to)) {
    const columns = to.map(({ name, type }, at) => {
      return sql`${widened(sql.id(name), from[at]?.type ?? 'void', type)} as ${sql.id(name)}`;
    });
    await table.run(sql`create or replace table ${table.sql} as select ${columns} from ${table.sql}`);
  }
}

/** Loads rows a chunk at a time, so that a source of any length passes through, and returns their columns. */
export async function loadRows(
  table: StagingTable,
  rows: Iterable<Row> | AsyncIterable<Row>,
  declared: readonly Field[],
): Promise<readonly Field[]> {
  const shape = new RecordShape(declared);
  let pending: unknown[][] = [];
  let columns: readonly Field[] | undefined;

  const take = (row: Row): boolean => {
    try {
      return pending.push(shape.encode(row)) === CHUNK_ROWS;
    } catch (error) {
      throw Misfit.atRow(error, table.rowCount + pending.length + 1);
    }
  };
  const flush = async () => {
    const type = loadable(shape.type()) as StructType;
    await reshape(table, columns, type.fields);
    columns = type.fields;
    if (pending.length > 0) table.append(pending.length, (vectorAt) => writeMembers(vectorAt, type, pending));
    pending = [];
  };

  if (Symbol.asyncIterator in rows) {
    for await (const row of rows) if (take(row)) await flush();
  } else {
    for (const row of rows) if (take(row)) await flush();
  }
  if (shape.type().fields.length === 0) shape.withAllDeclared();
  const { fields } = shape.type();
  assertTyped(fields, 'The rows');
  await flush();
  await castVariants(table, fields);
  return fields;
}

function assertTyped(fields: readonly Field[], owner: string): void {
  if (fields.length === 0) {
    throw new PodiumError('INVALID_SOURCE', `${owner} have no fields to take a schema from. Declare the schema.`);
  }
  for (const field of fields) {
    let type = field.type;
    while (typeof type !== 'string' && type.type !== 'struct') {
      type = type.type === 'array' ? type.elementType : type.valueType;
    }
    if (typeof type !== 'string') assertTyped(type.fields, `The objects in ${field.name}`);
  }
}
