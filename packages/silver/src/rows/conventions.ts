/** Decides, for each file and column, the decimal mark and the order of day and month, from that file alone. */
import { decimalOf, type Job, type Row, type Sql, sql } from '@podium-lake/core';
import type { Model, ReadColumn } from '../definition/model.js';
import { DATE_SHAPES } from '../reading/dates.js';
import { NUMBER_SHAPES } from '../reading/numbers.js';
import type { Convention } from '../reading/reader.js';
import { matches } from '../reading/text-functions.js';
import type { Ledger, LedgerFile } from './ledger.js';
import { PROVENANCE, rawFields, sourceNames, textOf } from './raw-text.js';
import { textId } from './typed-rows.js';

/** How a column of a file is written. */
export interface Verdict {
  readonly file: LedgerFile;
  readonly column: string;
  readonly convention: Convention;
  /** Most of the column's values cannot be read until an option is set. */
  readonly blocked: boolean;
}

/** How many of a column's values in a file have each shape. */
type Tally = (shape: string) => number;

const isWhole = ({ spec }: ReadColumn) => ['integer', 'long'].includes(spec.type as string) && !spec.reading;
const isDay = ({ spec }: ReadColumn) => ['date', 'timestamp'].includes(spec.type as string);

/** Whether a column can hold a fraction, so that even plain text in it depends on the file's decimal mark. */
export const isFractional = ({ spec }: ReadColumn): boolean => spec.type === 'double' || Boolean(decimalOf(spec.type));

const isNumber = (column: ReadColumn) => isWhole(column) || isFractional(column);

/** Whether the way a column is read can differ between files. */
export const hasConventions = (column: ReadColumn): boolean => isNumber(column) || isDay(column);

function shapesOf(column: ReadColumn, text: Sql): Record<string, Sql> {
  if (isDay(column)) return Object.fromEntries(Object.entries(DATE_SHAPES).map(([name, test]) => [name, test(text)]));
  const marked = (test: Sql) => sql`case when ${text} like '%.%' or ${text} like '%,%' then ${test} else false end`;
  const [point, comma] = [matches(text, NUMBER_SHAPES.withPoint), matches(text, NUMBER_SHAPES.withComma)];
  return {
    point: marked(sql`${point} and not ${comma}`),
    comma: marked(sql`${comma} and not ${point}`),
    maybePoint: marked(matches(text, NUMBER_SHAPES.pointOrThousands)),
    maybeComma: marked(matches(text, NUMBER_SHAPES.commaOrThousands)),
  };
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

function verdictsOf(model: Model, columns: readonly ReadColumn[], file: LedgerFile, counts: Row): Verdict[] {
  const count = (column: ReadColumn, shape: string) => Number(counts[`${shape}_${column.index}`] ?? 0);
  const all: Tally = (shape) => columns.reduce((sum, column) => sum + count(column, shape), 0);
  return columns.flatMap((column) => {
    const own: Tally = (shape) => count(column, shape);
    const most = (values: number) => values > own('values') / 2;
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

/** Looks at the numbers and dates of whole bronze files. */
export async function surveyFiles(job: Job, model: Model, ledger: Ledger, bronzeRows: Sql): Promise<Verdict[]> {
  const columns = model.read.filter(hasConventions);
  const texts = columns.map((column) => {
    const fields = rawFields(ledger.columns, sourceNames(column));
    return sql`${textOf(fields, column.spec, { nulls: model.nulls, trim: true })} as ${textId(column)}`;
  });
  const counts = columns.flatMap((column) =>
    Object.entries({ ...shapesOf(column, textId(column)), values: sql`${textId(column)} is not null` }).map(
      ([shape, test]) => sql`count_if(${test}) as ${sql.id(`${shape}_${column.index}`)}`,
    ),
  );
  const rows = await job.rows(sql`
    select _batch, _file, ${counts} from (select ${PROVENANCE}, ${texts} from ${bronzeRows} _bronze) _texts
    group by _batch, _file`);
  const byFile = new Map(rows.map((row) => [`${row._batch}/${row._file}`, row]));
  return ledger.files.flatMap((file) => {
    const row = byFile.get(`${file.batch}/${file.name}`);
    return row ? verdictsOf(model, columns, file, row) : [];
  });
}
