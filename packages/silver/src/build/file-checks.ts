/** Faults of a whole file: a column that it lacks, and values that it leaves open to two readings. */
import { type Job, NOTHING_PUBLISHED, PodiumError, sql } from '@podium-lake/core';
import type { Model, ReadColumn } from '../definition/model.js';
import { identifiable } from '../rows/identify.js';
import { fromFiles, type Ledger, type LedgerFile } from '../rows/ledger.js';
import { rawFields, sourceNames } from '../rows/raw-text.js';
import { contextOf } from '../rows/reading-plan.js';
import { textId, unreadable } from '../rows/typed-rows.js';
import type { Choice } from './choose-rows.js';

/** How a build gets past a file that is in bronze already. */
export const WAYS_ON =
  'Build again with the file corrected under the same name, or with --max-bad-rows 1 to quarantine all its bad rows.';

/** The share of bad rows that the user set, for this build or for the table. */
export const limitOf = (job: Job, model: Model): number | undefined => job.maxBadRows ?? model.maxBadRows;

/** The files that this build answers for. */
export const freshFiles = (ledger: Ledger, firstFresh: number): LedgerFile[] =>
  ledger.files.filter(({ batch, current, rows }) => batch >= firstFresh && current && rows > 0);

function lackedBy(model: Model, fields: readonly string[]): ReadColumn[] {
  const found = identifiable(model, fields);
  return model.read.filter(
    (column) => !found.includes(column.name) && rawFields(fields, sourceNames(column)).length === 0,
  );
}

/** Throws for a file that lacks a required column, and warns of the other columns that files lack. */
export function checkColumns(job: Job, model: Model, files: readonly LedgerFile[]): void {
  const layouts = [...new Set(files.map(({ layout }) => layout))];
  const lacking = new Map(layouts.map((layout) => [layout, lackedBy(model, layout.fields)]));
  const names = new Set<string>();
  const affected = files.filter((file) => {
    // One JSON record that omits a field is a row with no value, and no sign of drift.
    if (file.layout.format === 'json' && file.rows === 1) return false;
    const lacked = (lacking.get(file.layout) ?? []).filter(({ spec }) => spec.default === undefined);
    const required = lacked.filter((column) => column.required).map(({ name }) => name);
    if (required.length > 0 && limitOf(job, model) !== 1) {
      throw new PodiumError(
        'MISSING_COLUMN',
        `${job.table.id}: ${file.name} lacks the required column ${required.join(', ')}. ` +
          `It has ${file.layout.fields.join(', ')}. ${NOTHING_PUBLISHED} ` +
          `If the field has another name, give that with .from(). ${WAYS_ON}`,
        { table: job.table.id, file: file.name, column: required[0], columns: required },
      );
    }
    const expected = lacked.filter(({ spec }) => !spec.sometimesAbsent);
    for (const { name } of expected) names.add(name);
    return expected.length > 0;
  });
  const [first] = affected;
  if (!first) return;
  const where = affected.length === 1 ? `${first.name} has` : `${first.name} and ${affected.length - 1} more have`;
  job.warn(`${where} no field for ${[...names].join(', ')}, so those values are NULL.`);
}

/** Throws for a file in which most of a column's values could be read in two ways. */
export async function checkAmbiguity(job: Job, { census, firstFresh }: Choice): Promise<void> {
  const { plan, typed } = census;
  const verdict = plan.verdicts.find(({ blocked, file }) => blocked && file.current && file.batch >= firstFresh);
  if (!verdict || limitOf(job, plan.model) === 1) return;
  const column = plan.model.read.find(({ name }) => name === verdict.column) as ReadColumn;
  const [example] = await job.rows(sql`
    select * from (
      select _row, ${textId(column)} as _value, ${column.reader.complaint(textId(column), contextOf(plan, column))} as _why
      from ${typed} _typed where ${fromFiles([verdict.file])} and ${unreadable(column)}) _unread
    order by _why like 'is not %', _row limit 1`);
  if (!example) return;
  const details = { file: verdict.file.name, row: Number(example._row), column: column.name, value: example._value };
  throw new PodiumError(
    'AMBIGUOUS_VALUES',
    `${job.table.id}: nothing in ${details.file} tells how to read the column ${column.name}. ` +
      `In row ${details.row}, "${details.value}" ${example._why}. ${NOTHING_PUBLISHED} ` +
      'Build again with that option set, or with the file corrected under the same name.',
    { table: job.table.id, ...details },
  );
}
