import { Column, columnsOfRule, invalidDefinition, isTable, Sql, spansRows, validateRules } from '@podium-lake/core';
import { readerOf } from '../reading/readers.js';
import { PROCESSING_TIMESTAMP } from './model.js';
import type { SilverOptions } from './options.js';

const SNAKE_CASE = /^[\p{Ll}\p{Lo}][\p{Ll}\p{Lo}\p{M}\p{N}_]*$/u;

/** Throws unless the declaration can be built. */
export function validate(id: string, options: SilverOptions): void {
  const problem = firstProblem(options);
  if (problem) throw invalidDefinition(id, problem);
  validateRules(id, options.expect ?? [], options.maxBadRows);
  const names = Object.keys(options.columns);
  for (const rule of options.expect ?? []) {
    const unstored = columnsOfRule(rule, names).find((name) => !names.includes(name) || options.omit?.includes(name));
    if (unstored) throw invalidDefinition(id, `the rule ${rule.name} names ${unstored}, which is not a stored column.`);
  }
}

function firstProblem(options: SilverOptions): string | undefined {
  if (!isTable(options?.from) || options.from.layer !== 'bronze')
    return "`from` must be a table made by bronze('name').";
  const columns = Object.entries(options.columns ?? {});
  if (columns.length === 0) return 'it has no `columns`.';
  if (!Array.isArray(options.key) || options.key.length === 0)
    return '`key` must list the columns that identify a row.';
  return (
    columns.map(([name, column]) => columnProblem(name, column)).find(Boolean) ??
    namingProblem(options) ??
    conventionProblem(options) ??
    identifyProblem(options)
  );
}

function columnProblem(name: string, column: Column): string | undefined {
  if (!(column instanceof Column)) return `${name} must be a column such as col.string().`;
  if (!SNAKE_CASE.test(name)) {
    return `the column ${JSON.stringify(name)} needs a snake_case name. It finds its field whatever the case and spacing there.`;
  }
  if (name === PROCESSING_TIMESTAMP.name) return `silver adds ${name} itself. Rename yours, and read it with .from().`;
  const { expression, from, mapping, reading } = column.spec;
  if (!expression) return readerOf(column.spec) ? undefined : `${name} has a type that cannot be read from text.`;
  if (!(expression instanceof Sql)) return `write the expression of ${name} with the sql template.`;
  if (from || mapping || reading) return `${name} is computed, so it has no raw text to take, map or parse.`;
  if (spansRows(expression)) return `${name} has a window, but a silver column sees one row. Compute it in gold.`;
  return undefined;
}

function namingProblem(options: SilverOptions): string | undefined {
  const { key, partitionBy = [], sortBy = [], omit = [], latestBy } = options;
  for (const [option, names] of Object.entries({
    key,
    partitionBy,
    sortBy,
    omit,
    latestBy: latestBy ? [latestBy] : [],
  })) {
    if (!Array.isArray(names) || new Set(names).size < names.length)
      return `\`${option}\` must list columns, each once.`;
    for (const name of names) {
      if (!Object.hasOwn(options.columns, name)) return `\`${option}\` names ${name}, which is not among its columns.`;
      if (option !== 'omit' && omit.includes(name)) return `\`${option}\` names ${name}, which \`omit\` leaves out.`;
    }
  }
  return undefined;
}

function conventionProblem({ dateOrder, decimal, twoDigitYearsFrom: year, nulls }: SilverOptions): string | undefined {
  if (dateOrder !== undefined && !['dmy', 'mdy'].includes(dateOrder)) return "`dateOrder` is 'dmy' or 'mdy'.";
  if (decimal !== undefined && !['.', ','].includes(decimal)) return "`decimal` is '.' or ','.";
  if (year !== undefined && !(Number.isInteger(year) && year >= 1000 && year <= 9900)) {
    return '`twoDigitYearsFrom` is a year such as 1950.';
  }
  if (nulls !== undefined && !(Array.isArray(nulls) && nulls.every((each) => typeof each === 'string'))) {
    return '`nulls` must list strings.';
  }
  return undefined;
}

function identifyProblem({ identify = {}, columns }: SilverOptions): string | undefined {
  const isRead = (name: string) => Object.hasOwn(columns, name) && !columns[name]?.spec.expression;
  for (const [name, way] of Object.entries(identify)) {
    if (!way?.by || Object.keys(way.by).length === 0) return `\`identify.${name}\` needs \`by\`.`;
    const unread = ('in' in way ? [name] : [name, ...way.by]).find((each) => !isRead(each));
    if (unread) return `\`identify\` names ${unread}, which is not a column read from the raw data.`;
    if (!('in' in way)) continue;
    if (!isTable(way.in)) return `\`identify.${name}.in\` must be a table.`;
    const missing = [name, ...Object.keys(way.by)].find((each) => !way.in.columns[each]);
    if (missing) return `\`identify.${name}\` needs the column ${missing} in ${way.in.id}.`;
  }
  return undefined;
}
