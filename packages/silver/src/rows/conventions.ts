/** Decides, for each file and column, the decimal mark and the order of day and month, from that file alone. */
import { decimalOf, type Job, type Row, type Sql, sql } from '@podium-lake/core';
import type { Model, ReadColumn } from '../definition/model.js';
import { DATE_SHAPES } from '../reading/dates.js';
import { NUMBER_SHAPES } from '../reading/numbers.js';
import type { Convention } from '../reading/reader.js';
import { matches } from '../reading/text-functions.js';
import type { LedgerFile } from './ledger.js';
import { rawFields, sourceNames, textOf } from './raw-text.js';
import type { ReadingPlan, Verdict } from './reading-plan.js';

/** How many of a column's values in a file have each shape. */
type Tally = (shape: string) => number;

const isWhole = ({ spec }: ReadColumn) => ['integer', 'long'].includes(spec.type as string) && !spec.reading;
const isDay = ({ spec }: ReadColumn) => ['date', 'timestamp'].includes(spec.type as string);

/** Whether a column can hold a fraction, so that even plain text in it depends on the file's decimal mark. */
export const isFractional = ({ spec }: ReadColumn): boolean => spec.type === 'double' || Boolean(decimalOf(spec.type));

const isNumber = (column: ReadColumn) => isWhole(column) || isFractional(column);

/** Whether the way a column is read can differ between files. */
export const hasConventions = (column: ReadColumn): boolean => isNumber(column) || isDay(column);

/** The shapes that a value can have, given its column's position among those surveyed: numbers come first. */
function shapes(text: Sql, position: Sql, numbers: number): [string, Sql][] {
  const [point, comma] = [matches(text, NUMBER_SHAPES.withPoint), matches(text, NUMBER_SHAPES.withComma)];
  const ofNumbers = Object.entries({
    point: sql`${point} and not ${comma}`,
    comma: sql`${comma} and not ${point}`,
    maybePoint: matches(text, NUMBER_SHAPES.pointOrThousands),
    maybeComma: matches(text, NUMBER_SHAPES.commaOrThousands),
  });
  const marked = sql`${position} < ${numbers} and (${text} like '%.%' or ${text} like '%,%')`;
  const only = (when: Sql, name: string, test: Sql): [string, Sql] => [name, sql`case when ${when} then ${test} end`];
  return [
    ...ofNumbers.map(([name, test]) => only(marked, name, test)),
    ...Object.entries(DATE_SHAPES).map(([name, test]) => only(sql`${position} >= ${numbers}`, name, test(text))),
  ];
}

/** The side that has nine tenths of the evidence, so that one slip does not unsettle a file. */
function leaning<Side>(first: Side, forFirst: number, second: Side, forSecond: number): Side | undefined {
  if (forFirst > 0 && forFirst >= 9 * forSecond) return first;
  return forSecond > 0 && forSecond >= 9 * forFirst ? second : undefined;
}

function decimalMark(model: Model, column: ReadColumn, file: LedgerFile, own: Tally, all: Tally): Convention {
  const commas = own('comma') + own('maybeComma');
  if (commas === 0 && file.layout.format !== 'csv') return 'point';
  const declared = model.decimal && (model.decimal === '.' ? 'point' : 'comma');
  const ofFile = leaning('point', all('point'), 'comma', all('comma')) as Convention | undefined;
  const marked = own('point') + own('comma') > 0;
  const verdict = marked ? leaning<Convention>('point', own('point'), 'comma', own('comma')) : ofFile;
  // Taking 218.300 for 218300 needs more than a stray comma.
  const doubtful = verdict === 'comma' && isFractional(column) && own('maybePoint') > commas;
  if (verdict && !doubtful) return verdict;
  if (declared) return declared;
  if (verdict || marked) return 'unsettled';
  if (commas === 0 && isFractional(column)) return 'point';
  // Spreadsheets separate by semicolons just where the comma is the decimal mark.
  return file.layout.delimiter === ';' && own('maybePoint') === 0 ? 'comma' : 'unsettled';
}

function dayOrder(model: Model, own: Tally, all: Tally): Convention {
  const tally = own('dayFirst') + own('monthFirst') > 0 ? own : all;
  const found = leaning<Convention>('dmy', tally('dayFirst'), 'mdy', tally('monthFirst'));
  return found ?? model.dateOrder ?? 'unsettled';
}

function verdictsOf(
  model: Model,
  columns: readonly ReadColumn[],
  file: LedgerFile,
  tallies: readonly Row[],
): Verdict[] {
  const all: Tally = (shape) => tallies.reduce((sum, tally) => sum + Number(tally[shape] ?? 0), 0);
  return tallies.flatMap((tally) => {
    const column = columns[Number(tally._position)] as ReadColumn;
    const own: Tally = (shape) => Number(tally[shape] ?? 0);
    const most = (values: number) => values > own('present') / 2;
    const verdict = (convention: Convention, blocked: boolean) => [{ file, column: column.name, convention, blocked }];
    if (isNumber(column)) {
      const open = own('maybePoint') + own('maybeComma');
      const mark = decimalMark(model, column, file, own, all);
      return open === 0 ? [] : verdict(mark, mark === 'unsettled' && most(open));
    }
    if (most(own('serial'))) return verdict('serial', false);
    const written = own('eitherFirst') + own('dayFirst') + own('monthFirst');
    const order = dayOrder(model, own, all);
    const noCentury = model.twoDigitYearsFrom === undefined && most(own('shortYear'));
    if (written === 0 && !noCentury) return [];
    return verdict(order, noCentury || (order === 'unsettled' && most(own('eitherFirst'))));
  });
}

/** Looks at the numbers and dates of whole bronze files. Only the `padded` columns need trimming. */
export async function surveyFiles(
  job: Job,
  { model, ledger }: ReadingPlan,
  bronzeRows: Sql,
  padded: (column: ReadColumn) => boolean,
): Promise<Verdict[]> {
  const numbers = model.read.filter(isNumber);
  const columns = [...numbers, ...model.read.filter(isDay)];
  const texts = columns.map((column) =>
    textOf(rawFields(ledger.columns, sourceNames(column)), column.spec, { nulls: model.nulls, trim: padded(column) }),
  );
  // One row for each value keeps the patterns to one copy, however wide the table.
  const values = sql.perEngine({
    duckdb: sql`unnest(range(${columns.length})) as _position, unnest([${texts}]) as _text`,
    spark: sql`posexplode(array(${texts})) as (_position, _text)`,
  });
  const counts = shapes(sql`_text`, sql`_position`, numbers.length).map(
    ([name, test]) => sql`count_if(${test}) as ${sql.id(name)}`,
  );
  const rows = await job.rows(sql`
    select _batch, _file, _position, count(*) as present, ${counts}
    from (select batch_id as _batch, source_file as _file, ${values} from ${bronzeRows} _bronze) _values
    where _text is not null group by _batch, _file, _position order by _position`);
  const byFile = new Map(ledger.files.map(({ batch, name }) => [`${batch}/${name}`, [] as Row[]]));
  for (const row of rows) byFile.get(`${row._batch}/${row._file}`)?.push(row);
  return ledger.files.flatMap((file) =>
    verdictsOf(model, columns, file, byFile.get(`${file.batch}/${file.name}`) ?? []),
  );
}
