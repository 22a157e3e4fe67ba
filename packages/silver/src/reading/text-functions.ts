/** Text functions for both engines. Patterns keep to what RE2 and Java share, and end in `\z` because Java's `$` allows a line break. */
import { type DataType, type Sql, sql } from '@podium-lake/core';

/** Whether a part of the text fits the pattern. */
export const matches = (text: Sql, pattern: RegExp | string): Sql =>
  sql.perEngine({
    duckdb: sql`regexp_matches(${text}, ${sourceOf(pattern)})`,
    spark: sql`regexp_like(${text}, ${sourceOf(pattern)})`,
  });

/** Whether all of the text fits. On a column straight from Parquet, DuckDB tests each distinct value only once. */
export const matchesWhole = (text: Sql, pattern: string): Sql =>
  sql.perEngine({
    duckdb: sql`regexp_full_match(${text}, ${pattern})`,
    spark: matches(text, `^(?:${pattern})$`),
  });

/** A group of the first match; the empty string if there is none. */
export const group = (text: Sql, pattern: RegExp | string, index: number): Sql =>
  sql`regexp_extract(${text}, ${sourceOf(pattern)}, ${index})`;

/** Replaces every match. `$1` in the replacement is the first group. */
export const replaceAll = (text: Sql, pattern: RegExp | string, replacement: string): Sql =>
  sql.perEngine({
    duckdb: sql`regexp_replace(${text}, ${sourceOf(pattern)}, ${replacement.replaceAll('$', '\\')}, 'g')`,
    spark: sql`regexp_replace(${text}, ${sourceOf(pattern)}, ${replacement})`,
  });

/** The engine's own cast, NULL where it fails. It rounds, so what it is given has to be checked. */
export const tryCast = (value: Sql, type: DataType): Sql => sql`try_cast(${value} as ${sql.type(type)})`;

/** A value as text. */
export const asText = (value: Sql): Sql => sql.cast(value, 'string');

/** The text at a path of a JSON value; NULL if it is not there, or the value is not JSON. */
export function jsonAt(text: Sql, path: readonly string[]): Sql {
  const pointer = path.map((key) => `/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
  const steps = path.map((key) => (/^\d+$/.test(key) ? `[${key}]` : `['${key}']`)).join('');
  return sql.perEngine({
    duckdb: sql`case when json_valid(${text}) then json_extract_string(${text}, ${pointer}) end`,
    spark: sql`get_json_object(${text}, ${`$${steps}`})`,
  });
}

/** A JSON object of the values that are not NULL. */
export function jsonOf(entries: readonly (readonly [string, Sql])[]): Sql {
  if (entries.length === 0) return sql`'{}'`;
  const pairs = entries.map(([name, value]) => sql`${name}, ${value}`);
  return sql.perEngine({
    duckdb: asText(sql`json_merge_patch('{}', json_object(${pairs}))`),
    spark: sql`to_json(named_struct(${pairs}))`,
  });
}

function sourceOf(pattern: RegExp | string): string {
  return (typeof pattern === 'string' ? pattern : pattern.source).replace(/\$$/, '\\z');
}
