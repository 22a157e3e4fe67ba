/** Changes to a table's columns, properties and comments. None of them rewrites a data file. */
import { messageOf, PodiumError } from '../errors.js';
import { CONSTRAINT_PREFIX, checkProperties, isEnabled, type Properties } from '../protocol/properties.js';
import { withoutMapping } from '../schema/column-mapping.js';
import { findField, isStruct, requireField, sameName, sameType, typeName } from '../schema/fields.js';
import { type FieldInput, invalidSchema, toFields } from '../schema/schema-json.js';
import type { DataType, Field } from '../schema/types.js';
import { isWidening, widened } from '../schema/widening.js';
import { sql } from '../sql/sql.js';
import type { Work } from '../transaction/transact.js';
import type { Transaction } from '../transaction/transaction.js';
import { checkRules } from '../write/check-rules.js';
import { generationOf } from '../write/row-rules.js';

/** What to change about a column; whatever is left out stays. */
export interface ColumnChange {
  /** Null removes it. */
  readonly comment?: string | null;
  /** False is checked against the rows that the table has. */
  readonly nullable?: boolean;
  /** A wider type. The table needs `delta.enableTypeWidening`. */
  readonly type?: DataType;
}

/** The fields with the one at `column`, which may be `struct.member`, replaced by what `change` gives. */
function replaceField(
  fields: readonly Field[],
  column: string,
  table: string,
  change: (old: Field) => Field[],
): Field[] {
  const parent = findField(fields, column)
    ? undefined
    : fields.find(({ name }) => sameName(`${name}.`, column.slice(0, name.length + 1)));
  if (parent && isStruct(parent.type)) {
    const members = replaceField(parent.type.fields, column.slice(parent.name.length + 1), table, change);
    return fields.map((field) => (field === parent ? { ...field, type: { type: 'struct', fields: members } } : field));
  }
  const old = requireField(fields, column, table);
  return fields.flatMap((field) => (field === old ? change(field) : field));
}

function requireMapping({ table: { mapping, location: table } }: Transaction, verb: string, column: string): void {
  if (mapping !== 'none') return;
  throw new PodiumError(
    'COLUMN_MAPPING_REQUIRED',
    `To ${verb} the column ${column}, the table ${table} needs column mapping, which some readers refuse. ` +
      "Nothing was changed. Set its property delta.columnMapping.mode to 'name' first.",
    { table, column },
  );
}

export const addColumns =
  (columns: readonly FieldInput[]): Work =>
  async (transaction) => {
    const { location, schema } = transaction.table;
    const added = withoutMapping(toFields(columns, location));
    const filled = added.find((field) => !field.nullable || generationOf(field) !== undefined);
    if (filled && (await transaction.read()).length > 0) {
      const problem = `the new column ${filled.name} is NULL in existing rows, so it cannot be NOT NULL or generated`;
      throw invalidSchema(location, problem, filled.name);
    }
    transaction.redefine({ schema: toFields([...schema, ...added], location) });
    await checkRules(transaction, []);
    return { name: 'ADD COLUMNS', parameters: { columns: added } };
  };

export const renameColumn =
  (column: string, name: string): Work =>
  async (transaction) => {
    const { location, schema, metadata } = transaction.table;
    const renamed = toFields(
      replaceField(schema, column, location, (old) => [{ ...old, name }]),
      location,
    );
    requireMapping(transaction, 'rename', column);
    const partitionBy = metadata.partitionColumns.map((other) => (sameName(other, column) ? name : other));
    transaction.redefine({ schema: renamed, partitionBy });
    await checkRules(transaction, []);
    return { name: 'RENAME COLUMN', parameters: { oldColumnPath: column, newColumnPath: name } };
  };

/** DuckDB cannot read a struct from a file that has none of its present members. */
async function checkStructsReadable(transaction: Transaction, column: string): Promise<void> {
  const { context, table } = transaction;
  const parents = table.schema.filter(({ name }) => column.toLowerCase().startsWith(`${name.toLowerCase()}.`));
  const rows = await transaction.scan(await transaction.read());
  const probe = sql`select ${parents.map(({ name }) => sql`max(hash(${sql.id(name)}))`)} from ${rows}`;
  await (await context.database()).run(probe).catch((error) => {
    if (!messageOf(error).includes('at least one matching member')) throw error;
    const problem = `${column} is all that some files have of its struct. Rewrite them first, with optimize or an update`;
    throw invalidSchema(table.location, problem, column);
  });
}

export const dropColumn =
  (column: string): Work =>
  async (transaction) => {
    const { location, schema, metadata } = transaction.table;
    const remaining = replaceField(schema, column, location, () => []);
    requireMapping(transaction, 'drop', column);
    if (metadata.partitionColumns.some((other) => sameName(other, column))) {
      throw invalidSchema(location, `the table is partitioned by ${column}, so it cannot be dropped`, column);
    }
    transaction.redefine({ schema: remaining });
    await checkRules(transaction, []);
    if (!findField(schema, column)) await checkStructsReadable(transaction, column);
    return { name: 'DROP COLUMNS', parameters: { columns: [column] } };
  };

export const alterColumn =
  (column: string, { comment, nullable, type }: ColumnChange): Work =>
  async (transaction) => {
    const { location, schema, properties } = transaction.table;
    const change = (old: Field): Field[] => {
      const metadata = comment === undefined ? old.metadata : { ...old.metadata, comment: comment ?? undefined };
      const field = { ...old, metadata, nullable: nullable ?? old.nullable };
      if (type === undefined || sameType(type, old.type)) return [field];
      const wish = `${column} cannot go from ${typeName(old.type)} to ${typeName(type)}`;
      if (!isWidening(old.type, type)) throw invalidSchema(location, `${wish}, which is not a widening`, column);
      if (!isEnabled(properties, 'delta.enableTypeWidening')) {
        throw invalidSchema(location, `${wish} until the property delta.enableTypeWidening is true`, column);
      }
      return [widened(field, type, [{ fromType: old.type, toType: type }])];
    };
    transaction.redefine({ schema: toFields(replaceField(schema, column, location, change), location) });
    if (nullable === false || type) await checkRules(transaction, await transaction.read());
    return { name: 'CHANGE COLUMN', parameters: { column } };
  };

/** Null removes a property. */
export const setProperties =
  (changes: Readonly<Record<string, string | null>>, name = 'SET TBLPROPERTIES'): Work =>
  async (transaction) => {
    const { properties: before, location: table } = transaction.table;
    const withoutNulls = (all: typeof changes) =>
      Object.fromEntries(Object.entries(all).filter(([, value]) => value !== null)) as Properties;
    checkProperties(withoutNulls(changes));
    const properties = withoutNulls({ ...before, ...changes });
    const property = 'delta.enableInCommitTimestamps';
    if (isEnabled(properties, property) !== isEnabled(before, property)) {
      const message = `The property ${property} can only be set when a table is created. ${table} is unchanged.`;
      throw new PodiumError('INVALID_PROPERTY', message, { table, property });
    }
    transaction.redefine({ properties });
    if (Object.keys(withoutNulls(changes)).some((key) => key.startsWith(CONSTRAINT_PREFIX))) {
      await checkRules(transaction, await transaction.read());
    }
    return { name, parameters: { properties: changes } };
  };

/** A null `check` drops the constraint. */
export const setConstraint =
  (constraint: string, check: string | null): Work =>
  async (transaction) => {
    const { properties, location: table } = transaction.table;
    const key = CONSTRAINT_PREFIX + constraint.toLowerCase();
    if ((properties[key] === undefined) === (check === null)) {
      const state = check === null ? 'has no constraint' : 'already has a constraint';
      const message = `The table ${table} ${state} named ${constraint}. Nothing was changed.`;
      throw new PodiumError('INVALID_CONSTRAINT', message, { table, constraint });
    }
    return setProperties({ [key]: check }, check === null ? 'DROP CONSTRAINT' : 'ADD CONSTRAINT')(transaction);
  };

export const setDescription =
  (description: string): Work =>
  async (transaction) => {
    transaction.redefine({ description });
    return { name: 'SET TBLPROPERTIES', parameters: { properties: { comment: description } } };
  };
