/**
 * Bronze rows with their declared columns, as nested SELECTs that each add to the one below. Beside a column
 * stands the text that it was read from, so a value that is NULL although there was text could not be read.
 */
import { BRONZE_AUDIT_COLUMNS, decimalOf, enclosed, hasSubquery, type Sql, sql } from '@podium-lake/core';
import type { Model, ModelColumn, ReadColumn } from '../definition/model.js';
import { asText, jsonOf, tryCast } from '../reading/text-functions.js';
import type { Ledger } from './ledger.js';
import { PROVENANCE, rawFields, sourceNames, textOf } from './raw-text.js';
import { contextOf, type ReadingPlan } from './reading-plan.js';

/** The text behind a column. For a computed column, its result before the cast. */
export const textId = ({ index }: ModelColumn): Sql => sql.id(`_text_${index}`);

const resultId = ({ index }: ModelColumn): Sql => sql.id(`_result_${index}`);
const stepId = ({ index }: ModelColumn, step: number): Sql => sql.id(`_step_${index}_${step}`);

/** A relation with more columns. */
export const extend = (relation: Sql, columns: readonly Sql[]): Sql =>
  columns.length === 0 ? relation : sql`(select *, ${columns} from ${relation} _below)`;

/** True when a computed column's expression failed on the row. */
export const raised = (column: ModelColumn): Sql => sql`${resultId(column)} is null`;

/** True when a column has no value although the row offered one. */
export function unreadable(column: ModelColumn): Sql {
  const lost = sql`(${textId(column)} is not null and ${sql.id(column.name)} is null)`;
  return column.spec.expression ? sql`(${raised(column)} or ${lost})` : lost;
}

const fieldNames = ({ columns }: Ledger) => columns.filter((name) => !BRONZE_AUDIT_COLUMNS.includes(name));

/** The row's fields as they arrived, as JSON. */
export const rawValues = (ledger: Ledger): Sql =>
  jsonOf(fieldNames(ledger).map((name, index) => [name, sql.id(`_field_${index}`)] as const));

/** A field of the row as it arrived, by its name in bronze. */
export const rawValue = (ledger: Ledger, name: string): Sql => sql.id(`_field_${fieldNames(ledger).indexOf(name)}`);

/** A select list that turns typed rows back into the bronze rows that they were read from. */
export const asInBronze = (ledger: Ledger): Sql[] => [
  sql`_batch as batch_id, _date as file_date, _file as source_file, _row as source_row, _ingested as ingestion_timestamp`,
  ...fieldNames(ledger).map((name) => sql`${rawValue(ledger, name)} as ${sql.id(name)}`),
];

/**
 * The bronze field that a column's cast can take as it stands. Nothing then comes between the scan and the cast,
 * which spares the engine a copy of the column.
 */
export function directField({ model, ledger, irregular }: ReadingPlan, column: ReadColumn): Sql | undefined {
  if (!column.reader.sure || column.spec.mapping || model.nulls || irregular.has(column.name)) return undefined;
  const [only, ...others] = rawFields(ledger.columns, sourceNames(column));
  return only?.path.length === 0 && others.length === 0 ? rawValue(ledger, only.column) : undefined;
}

function withDefault(column: ModelColumn, value: Sql, absent: Sql): Sql {
  if (column.spec.default === undefined) return value;
  return sql`case when ${absent} then ${sql.cast(column.spec.default, column.spec.type)} else ${value} end`;
}

function textRows({ model, ledger, irregular }: ReadingPlan, bronzeRows: Sql): Sql {
  const texts = model.read.map((column) => {
    const fields = rawFields(ledger.columns, sourceNames(column));
    const text = textOf(fields, column.spec, { nulls: model.nulls, trim: irregular.has(column.name) });
    return sql`${text} as ${textId(column)}`;
  });
  const fields = fieldNames(ledger).map((name, index) => sql`${sql.id(name)} as ${sql.id(`_field_${index}`)}`);
  return sql`(select ${[PROVENANCE, ...texts, ...fields]} from ${bronzeRows} _bronze)`;
}

/** The rows with the columns that are read from text. `named` gives the name that each value gets. */
export function readRows(plan: ReadingPlan, bronzeRows: Sql, named = ({ name }: ReadColumn) => name): Sql {
  const irregular = plan.model.read.filter(({ name }) => plan.irregular.has(name));
  const notPlain = irregular.map((column) => {
    const plain = column.reader.plain(textId(column), contextOf(plan, column));
    return sql`case when ${plain} then null else ${textId(column)} end as ${stepId(column, 0)}`;
  });
  let rows = extend(textRows(plan, bronzeRows), notPlain);
  for (let step = 0; irregular.some(({ reader }) => step < reader.steps.length); step++) {
    const results = irregular.flatMap((column) => {
      const input = stepId(column, step);
      const result = column.reader.steps[step]?.(input, contextOf(plan, column));
      return result ? [sql`case when ${input} is not null then ${result} end as ${stepId(column, step + 1)}`] : [];
    });
    rows = extend(rows, results);
  }
  const values = plan.model.read.map((column) => {
    const cast = column.reader.cast(directField(plan, column) ?? textId(column));
    const value = irregular.includes(column)
      ? sql`case when ${stepId(column, 0)} is null then ${cast} else ${stepId(column, column.reader.steps.length)} end`
      : cast;
    return sql`${withDefault(column, value, sql`${textId(column)} is null`)} as ${sql.id(named(column))}`;
  });
  return extend(rows, values);
}

/** A computed result in the declared type, or NULL if that would change it. */
function exactCast(result: Sql, { spec: { type } }: ModelColumn): Sql {
  const cast = tryCast(result, type);
  const exactNumber = type === 'integer' || type === 'long' || decimalOf(type);
  const finer = exactNumber ? 'double' : type === 'date' ? 'timestamp' : undefined;
  return finer ? sql`case when ${tryCast(result, finer)} = ${sql.cast(cast, finer)} then ${cast} end` : cast;
}

/** Adds the computed columns, each able to see those before it. */
export function withComputed(model: Model, read: Sql): Sql {
  return model.computed.reduce((rows, column) => {
    const expression = enclosed(column.spec.expression as Sql);
    // In a list, a NULL result differs from the NULL of a failure. TRY takes no subquery, and Spark has no TRY.
    const boxed = sql.perEngine({
      duckdb: hasSubquery(expression) ? sql`[${expression}]` : sql`try([${expression}])`,
      spark: sql`array(${expression})`,
    });
    const result = sql`${resultId(column)}[${sql.perEngine({ duckdb: sql`1`, spark: sql`0` })}]`;
    const value = withDefault(column, exactCast(result, column), sql`not ${raised(column)} and ${result} is null`);
    return extend(extend(rows, [sql`${boxed} as ${resultId(column)}`]), [
      sql`${value} as ${sql.id(column.name)}`,
      sql`${asText(result)} as ${textId(column)}`,
    ]);
  }, read);
}

/** The rows with all declared columns. */
export const typedRows = (plan: ReadingPlan, bronzeRows: Sql): Sql =>
  withComputed(plan.model, readRows(plan, bronzeRows));
