/** Marks say which rows an update, delete or merge changes, and how, without holding the rows themselves. */
import type { AddFile } from '../protocol/actions.js';
import { FILE_ID, ROW_NUMBER } from '../scan/read-files.js';
import { storedRowCounts } from '../scan/row-counts.js';
import { type Sql, sql } from '../sql/sql.js';
import type { Transaction } from '../transaction/transaction.js';

export const EDIT = sql.id('__podium_edit');
export const SOURCE_ROW = sql.id('__podium_source_row');

/** What happens to a row. The values are over the aliases `target` and `source`, one for each column. */
export type Edit =
  'delete' | { readonly values: readonly Sql[]; readonly readsTarget: boolean; readonly readsSource: boolean };

export interface Marks {
  /** Has `FILE_ID` (an index into `files`), `ROW_NUMBER`, `EDIT` (an index into `edits`, or NULL) and `SOURCE_ROW`. */
  readonly sql: Sql;
  readonly files: readonly AddFile[];
  readonly edits: readonly Edit[];
}

/** A file that has marked rows. */
export interface Touched {
  readonly id: number;
  readonly file: AddFile;
  readonly storedRows: number;
  readonly updated: number;
  readonly deleted: number;
  /** Live rows that are not marked. */
  readonly untouched: number;
  /** Some row has two marks that cannot both apply. */
  readonly ambiguous: boolean;
}

/** True for a mark of the kind. */
export function isKind({ edits }: Marks, kind: 'update' | 'delete'): Sql {
  const indexes = edits.flatMap((edit, index) => ((edit === 'delete') === (kind === 'delete') ? index : []));
  return indexes.length > 0 ? sql`${EDIT} in (${indexes})` : sql`false`;
}

export const sameRow = (one: Sql, other: Sql) =>
  sql`${one}.${FILE_ID} = ${other}.${FILE_ID} and ${one}.${ROW_NUMBER} = ${other}.${ROW_NUMBER}`;

export async function touchedFiles({ context }: Transaction, marks: Marks): Promise<Touched[]> {
  const { rows } = await (await context.database()).query(sql`
    select ${FILE_ID} as id, count(*) filter (updates > 0) as updated, count(*) filter (updates = 0) as deleted,
      bool_or(updates > 0 and marks > 1) as ambiguous
    from (
      select ${FILE_ID}, count(*) as marks, count(*) filter (${isKind(marks, 'update')}) as updates
      from ${marks.sql} where ${EDIT} is not null group by ${FILE_ID}, ${ROW_NUMBER}
    ) group by id order by id`);
  const files = rows.map((row) => marks.files[Number(row.id)] as AddFile);
  const counts = await storedRowCounts(context, files);
  return rows.map((row, index) => {
    const [file, storedRows] = [files[index] as AddFile, counts[index] as number];
    const [updated, deleted] = [Number(row.updated), Number(row.deleted)];
    const untouched = storedRows - (file.deletionVector?.cardinality ?? 0) - updated - deleted;
    return { id: Number(row.id), file, storedRows, updated, deleted, untouched, ambiguous: row.ambiguous === true };
  });
}
