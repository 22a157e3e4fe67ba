import { type LakeView, type Sql, sql, type Table } from '@podium-lake/core';
import type { RawField } from './raw-fields.js';

const TIME = String.raw`[T ]\d\d?:\d\d(:\d\d(\.\d{1,6})?)?( ?[AP]M)? ?(Z|UTC|[+-]\d\d(:?\d\d)?)?`;
const SMALL = '(0?[1-9]|1[0-2])';
const LARGE = String.raw`(1[3-9]|2\d|3[01])`;
const DAY = String.raw`([1-9]\d{3}[-/]${SMALL}[-/]\d\d?|\d\d?[-/.]\d\d?[-/.][1-9]\d{3}|\d\d?[- ](?i:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[- ][1-9]\d{3})`;

/** A number with a leading zero or a plus sign is a code or a telephone number, and stays text. */
const number = (mark: string, grouping: string) =>
  String.raw`-?(0|[1-9]\d*|[1-9]\d{0,2}(${grouping}\d{3})+)(${mark}\d+)?`;

const SHAPES = {
  whole: String.raw`-?(0|[1-9]\d{0,17})`,
  withPoint: number(String.raw`\.`, ','),
  withComma: number(',', String.raw`\.`),
  floating: String.raw`-?(0|[1-9]\d{0,14})(\.\d+)?([eE][+-]?\d\d?)?`,
  code: String.raw`[0+]\d+`,
  withUnit: String.raw`-?\p{Sc} ?-?\d[\d.,]*|-?\d[\d.,]* ?[\p{Sc}%]`,
  boolean: '(?i:true|false|yes|no)',
  date: DAY,
  timestamp: `${DAY}(${TIME})?`,
  epochMilliseconds: String.raw`1\d{12}`,
  dayFirst: `${LARGE}[-/]${SMALL}[-/].*`,
  monthFirst: `${SMALL}[-/]${LARGE}[-/].*`,
  eitherFirst: `${SMALL}[-/]${SMALL}[-/].*`,
};

/** What exports write for "no value". In a column of numbers or dates it can mean nothing else. */
const PLACEHOLDERS = ['NULL', 'null', 'N/A', 'n/a', 'NA', '#N/A', 'None', '-'];

/** How many of a field's values have each shape. Placeholders are counted apart from all of them. */
export interface Shapes extends Readonly<Record<keyof typeof SHAPES, number>> {
  readonly values: number;
  readonly missing: number;
  readonly placeholders: readonly string[];
  readonly longest: number;
  /** The most digits after a decimal point, and after a decimal comma. */
  readonly pointPlaces: number;
  readonly commaPlaces: number;
}

/** Looks at every value of a field: a type guessed from a sample would quarantine the rows beyond it. */
export async function shapesOf(view: LakeView, table: Table, { text }: RawField): Promise<Shapes> {
  const count = (condition: Sql) => sql`coalesce(sum(n) filter (${condition}), 0)::double`;
  const places = (pattern: string) => sql`coalesce(max(length(regexp_extract(value, ${pattern}, 1))), 0)::integer`;
  const counts = Object.entries(SHAPES).map(
    ([name, pattern]) => sql`${count(sql`regexp_full_match(value, ${pattern})`)} as ${sql.id(name)}`,
  );
  const { rows } = await view.query<Shapes>(sql`
    select ${counts}, ${count(sql`value is not null`)} as "values", ${count(sql`text is null`)} as missing,
      coalesce(list(text order by text) filter (value is null and text is not null), []) as placeholders,
      coalesce(max(length(value)), 0)::integer as longest,
      ${places(String.raw`\.(\d+)$`)} as "pointPlaces", ${places(String.raw`,(\d+)$`)} as "commaPlaces"
    from (
      select text, n, case when text not in (${PLACEHOLDERS}) then text end as value
      from (select ${text} as text, count(*) as n from ${table} t group by all))`);
  return rows[0] as Shapes;
}
