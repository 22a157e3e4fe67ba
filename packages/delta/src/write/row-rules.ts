/** What new rows must satisfy: PROTOCOL.md, "Column Invariants", "CHECK Constraints" and "Generated Columns". */
import { constraintsOf } from '../protocol/properties.js';
import type { TableDefinition } from '../protocol/table-definition.js';
import { everyField, findField } from '../schema/fields.js';
import type { DataType, Field } from '../schema/types.js';
import { fromSparkSql } from '../sql/expression.js';
import { anyElement, member, packStruct } from '../sql/nested.js';
import { type Sql, sql } from '../sql/sql.js';
import { convert, unknownColumns } from './convert.js';
import { refuse } from './refusal.js';

export interface RowRule {
  /** True for a row that breaks it. */
  readonly broken: Sql;
  readonly problem: string;
  /** The Spark SQL that the table stores for it, if any. */
  readonly expression?: string;
  readonly details: Readonly<Record<string, string>>;
}

export function generationOf(field: Field): string | undefined {
  return field.metadata['delta.generationExpression'] as string | undefined;
}

/** What a new row holds in a column for which it gives no value. */
export function defaultOf(field: Field): Sql {
  const expression = field.metadata.CURRENT_DEFAULT;
  return sql.cast(typeof expression === 'string' ? fromSparkSql(expression) : null, field.type);
}

function nullRules(value: Sql, type: DataType, nullable: boolean, column: string): RowRule[] {
  const problem = `the column ${column} is NOT NULL, but is NULL in the row`;
  const own = nullable ? [] : [{ broken: sql`${value} is null`, problem, details: { column } }];
  if (typeof type === 'string') return own;
  if (type.type === 'struct') {
    const nested = type.fields.flatMap((field) =>
      nullRules(member(value, field.name), field.type, field.nullable, `${column}.${field.name}`),
    );
    return [...own, ...nested.map((rule) => ({ ...rule, broken: sql`${value} is not null and ${rule.broken}` }))];
  }
  const rulesFor = (item: Sql) =>
    type.type === 'array'
      ? nullRules(item, type.elementType, type.containsNull, `${column}.element`)
      : nullRules(item, type.valueType, type.valueContainsNull, `${column}.value`);
  const items = type.type === 'array' ? value : sql`map_values(${value})`;
  const nested = rulesFor(items).map((rule, index) => ({
    ...rule,
    broken: anyElement(items, (item) => (rulesFor(item)[index] as RowRule).broken),
  }));
  return [...own, ...nested];
}

/** Unlike in standard SQL, a condition that is NULL breaks a Delta constraint. */
function checkRule(name: string, expression: string): RowRule {
  return {
    broken: sql`${fromSparkSql(expression)} is not true`,
    problem: `the constraint ${name} (${expression}) does not hold for the row`,
    expression,
    details: { constraint: name },
  };
}

export function rulesOf({ schema, properties }: TableDefinition): RowRule[] {
  const invariants = everyField(schema).flatMap(({ name, metadata }) => {
    const invariant = metadata['delta.invariants'];
    return typeof invariant === 'string' ? checkRule(name, JSON.parse(invariant).expression.expression) : [];
  });
  const generated = schema.flatMap((field) => {
    const expression = generationOf(field);
    if (expression === undefined) return [];
    return {
      broken: sql`${sql.id(field.name)} is distinct from ${sql.cast(fromSparkSql(expression), field.type)}`,
      problem: `the generated column ${field.name} differs from ${expression} in the row`,
      expression,
      details: { column: field.name },
    };
  });
  return [
    ...schema.flatMap((field) => nullRules(sql.id(field.name), field.type, field.nullable, field.name)),
    ...constraintsOf(properties).map(([name, expression]) => checkRule(name, expression)),
    ...invariants,
    ...generated,
  ];
}

/** An expression that is `value` for a row that breaks no rule, and fails the statement for any other. */
export function guarded(schema: readonly Field[], rules: readonly RowRule[], value: Sql): Sql {
  const row = sql`to_json(${packStruct(schema.slice(0, 12), (field) => sql.id(field.name))})`;
  const cases = rules.map(
    ({ broken, problem, details }) => sql`when ${broken} then ${refuse('CONSTRAINT_VIOLATED', problem, row, details)}`,
  );
  return sql`case ${sql.join(cases, ' ')} else ${value} end`;
}

/** Delta cannot tell an empty partition value from NULL. */
export function storedPartitionValue(value: Sql, type: DataType): Sql {
  return type === 'string' || type === 'binary' ? sql`nullif(${value}, '')` : value;
}

function replacing(rows: Sql, values: readonly (readonly [Field, Sql])[]): Sql {
  if (values.length === 0) return rows;
  return sql`(select * replace (${values.map(([field, value]) => sql`${value} as ${sql.id(field.name)}`)}) from ${rows})`;
}

/** New rows in the table's columns, with generated columns filled in, checked as they stream past. */
export function validRows(table: TableDefinition, rows: Sql, extraRules: readonly RowRule[] = []): Sql {
  const { schema } = table;
  const generated = schema.flatMap((field) => {
    const expression = generationOf(field);
    if (expression === undefined) return [];
    return [[field, sql`coalesce(${sql.id(field.name)}, ${sql.cast(fromSparkSql(expression), field.type)})`] as const];
  });
  const partitions = table.partitionColumns.map(
    ({ field }) => [field, storedPartitionValue(sql.id(field.name), field.type)] as const,
  );
  const complete = replacing(replacing(rows, generated), partitions);
  const rules = [...rulesOf(table), ...extraRules];
  if (rules.length === 0) return complete;
  // The checks ride on a column, not in a WHERE, which DuckDB could apply to rows that the source's joins drop.
  const carrier = schema.find(({ type }) => typeof type === 'string' && type !== 'void') ?? (schema[0] as Field);
  return replacing(complete, [[carrier, guarded(schema, rules, sql.id(carrier.name))]]);
}

/** A source's rows in the table's columns and types. */
export function conformedRows(table: TableDefinition, source: { sql: Sql; fields: readonly Field[] }): Sql {
  const extra = source.fields.filter((field) => !findField(table.schema, field.name)).map((field) => field.name);
  if (extra.length > 0) throw unknownColumns(table.location, extra);
  const values = table.schema.map((field) => {
    const given = findField(source.fields, field.name);
    const value = given
      ? convert({ sql: sql.id('source', given.name), type: given.type }, field.type, field.name, table.location)
      : defaultOf(field);
    return sql`${value} as ${sql.id(field.name)}`;
  });
  return sql`(select ${values} from ${source.sql} as source)`;
}
