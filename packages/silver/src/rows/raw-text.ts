/** Finds a column's text in bronze, and turns the spellings of NULL into NULL. */
import { type ColumnSpec, findBronzeColumn, type Sql, sql } from '@podium-lake/core';
import { trimmed } from '../reading/readers.js';
import { jsonAt } from '../reading/text-functions.js';

/** A bronze column, and a path into the JSON that it holds. */
interface RawField {
  readonly column: string;
  readonly path: readonly string[];
}

/** The fields that these names stand for, as far as bronze has them. A field's own name may hold dots too. */
export function rawFields(columns: readonly string[], names: readonly string[]): RawField[] {
  return names.flatMap((name) => {
    const steps = name.split('.');
    return steps.flatMap((_, dropped) => {
      const depth = steps.length - dropped;
      const column = findBronzeColumn(columns, steps.slice(0, depth).join('.'));
      return column === undefined ? [] : [{ column, path: steps.slice(depth) }];
    });
  });
}

/** Where a declared column looks for its text. */
export const sourceNames = ({ name, spec }: { name: string; spec: ColumnSpec }): readonly string[] =>
  spec.from ?? [name];

const BLANK_TEXT = ['', '\\N'];

/** The spellings of NULL. As text, "NULL" can be a name; as a number or a date it can only mean nothing. */
export const BLANKS = [...BLANK_TEXT, 'NULL', 'null'];

interface TextOptions {
  readonly nulls: readonly string[] | undefined;
  /** Trimming is costly, so it is done only where a census found the need. */
  readonly trim: boolean;
  readonly idOf?: (column: string) => Sql;
}

/** The first of the fields that has a value, mapped. */
export function textOf(
  fields: readonly RawField[],
  { type, reading, mapping = {} }: ColumnSpec,
  { nulls = [], trim, idOf = sql.id }: TextOptions,
): Sql {
  const verbatim = reading === 'verbatim';
  const blanks = verbatim ? [] : [...(type === 'string' ? BLANK_TEXT : BLANKS), ...nulls];
  const texts = fields.map(({ column, path }) => {
    const raw = path.length === 0 ? idOf(column) : jsonAt(idOf(column), path);
    const text = trim && !verbatim ? trimmed(raw) : raw;
    const cases = [
      ...Object.entries(mapping).map(([from, to]) => sql`when ${text} = ${from} then ${sql.cast(to, 'string')}`),
      ...(blanks.length > 0 ? [sql`when ${text} in (${blanks}) then null`] : []),
    ];
    return cases.length === 0 ? text : sql`case ${sql.join(cases, ' ')} else ${text} end`;
  });
  return texts.length > 1 ? sql`coalesce(${texts})` : (texts[0] ?? sql.cast(null, 'string'));
}

/** Bronze's audit columns under the names that the SQL here knows them by, which no declared column can have. */
export const PROVENANCE = sql`
  batch_id as _batch, file_date as _date, source_file as _file, source_row as _row, ingestion_timestamp as _ingested`;
