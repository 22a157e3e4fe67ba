/** All that can make a single row bad. */
import { flag, flagged, reasonOf, type Sql, sql } from '@podium-lake/core';
import type { Model, ModelColumn } from '../definition/model.js';
import { contextOf, type ReadingPlan } from './reading-plan.js';
import { raised, textId, unreadable } from './typed-rows.js';

/** One way for a row to be bad. */
export interface Fault {
  readonly when: Sql;
  readonly reason: Sql;
  readonly column?: ModelColumn;
  /** 'cast', 'required' or the name of a rule. */
  readonly check: string;
}

const SHOWN_CHARACTERS = 200;

function quoted(text: Sql): Sql {
  return sql`${'"'} || substr(${text}, 1, ${SHOWN_CHARACTERS})
    || case when length(${text}) > ${SHOWN_CHARACTERS} then ${'…"'} else ${'"'} end`;
}

/** The columns whose text may not be readable. A census has shown that of the others to be. */
const fallible = ({ model, irregular }: ReadingPlan) =>
  model.read.filter(({ name, spec }) => irregular.has(name) && spec.type !== 'string');

/** Typed rows with the flags that {@link faultsOf} reads. */
export const withRuleFlags = (model: Model, typed: Sql): Sql => flagged(typed, model.rowRules);

/** The faults of typed rows, those of single values first. */
export function faultsOf(plan: ReadingPlan): Fault[] {
  const { model } = plan;
  const about = (column: ModelColumn, complaint: Sql) =>
    sql`${`${column.name}: `} || ${quoted(textId(column))} || ' ' || ${complaint}`;
  const casts: Fault[] = [
    ...fallible(plan).map((column) => ({
      column,
      reason: about(column, column.reader.complaint(textId(column), contextOf(plan, column))),
    })),
    ...model.computed.map((column) => ({
      column,
      reason: sql`case when ${raised(column)} then ${`${column.name}: its expression fails on this row`}
        else ${about(column, sql`${`was computed, and does not fit ${column.spec.type} exactly`}`)} end`,
    })),
  ].map((fault) => ({ ...fault, check: 'cast', when: unreadable(fault.column) }));
  // A value that could not be read is NULL, which would set off other checks for no fault of their own.
  const readable = sql`not ${sql.or(casts.map(({ when }) => when))}`;
  const missing = model.columns
    .filter(({ required }) => required)
    .map((column) => ({
      column,
      check: 'required',
      when: sql`(${sql.id(column.name)} is null and ${column.spec.expression ? readable : sql`${textId(column)} is null`})`,
      reason: sql`${`${column.name}: a value is required`}`,
    }));
  const names = model.columns.map(({ name }) => name);
  const broken = model.rowRules.map((rule, index) => ({
    check: rule.name,
    when: sql`(${flag(index)} and ${readable})`,
    reason: reasonOf(rule, names),
  }));
  return [...casts, ...missing, ...broken];
}

/** True for a row with any fault. */
export function isBad(plan: ReadingPlan): Sql {
  const { columns, computed, rowRules } = plan.model;
  return sql.or([
    ...columns.filter(({ required }) => required).map(({ name }) => sql`${sql.id(name)} is null`),
    ...[...fallible(plan), ...computed].map(unreadable),
    ...rowRules.map((_, index) => flag(index)),
  ]);
}

/** True for a row that can be compared with the others of its key. */
export const isPlaced = ({ placing }: Model): Sql => sql.and(placing.map((name) => sql`${sql.id(name)} is not null`));
