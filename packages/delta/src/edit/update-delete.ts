import { FILE_ID, ROW_NUMBER } from '../scan/read-files.js';
import { liveRowCount } from '../scan/row-counts.js';
import { selectFiles } from '../scan/select-files.js';
import { type Expression, optionalSql, textOf } from '../sql/expression.js';
import { type Sql, sql } from '../sql/sql.js';
import type { CommitOptions, Outcome, RowCounts } from '../transaction/transact.js';
import type { Transaction } from '../transaction/transaction.js';
import { applyEdits, type EditPlan } from './apply-edits.js';
import { type Assignments, newRow, typeAssignments } from './assignments.js';
import { EDIT, type Edit, touchedFiles } from './marks.js';

/** Which rows to delete. */
export interface DeleteOptions extends CommitOptions {
  /** By default every row. A row for which it is NULL stays. */
  readonly where?: Expression;
}

/** Which rows to update, and how. */
export interface UpdateOptions extends DeleteOptions {
  readonly set: Assignments;
}

/** Applies one edit to every row for which `where` is true. */
export async function changeRowsWhere(
  transaction: Transaction,
  where: Sql | undefined,
  { edit, ...plan }: { edit: Edit } & Pick<EditPlan, 'inserts' | 'rules' | 'sortBy'>,
): Promise<RowCounts> {
  const { context, table } = transaction;
  let whole = false;
  const files = await transaction.read(async (all) => {
    const selection = await selectFiles(context, table, all, where, true);
    whole = selection.whole;
    return selection.files;
  });
  const dropsFiles = whole && edit === 'delete';
  const searched = dropsFiles ? [] : files;
  const target = await transaction.scan(searched, { ids: searched.map((_, index) => index) });
  const found = await transaction.stage(
    sql`select ${FILE_ID}, ${ROW_NUMBER}, 0 as ${EDIT} from ${target} as target where ${where ?? true}`,
  );
  const marks = { sql: found.sql, files: searched, edits: [edit] };
  const touched = found.rowCount > 0 ? await touchedFiles(transaction, marks) : [];
  const counts = await applyEdits(transaction, { ...plan, marks, touched });
  if (!dropsFiles) return counts;
  transaction.remove(files);
  return { ...counts, deleted: await liveRowCount(context, files) };
}

export async function deleteRows(transaction: Transaction, { where }: DeleteOptions): Promise<Outcome> {
  const { deleted } = await changeRowsWhere(transaction, optionalSql(where), { edit: 'delete' });
  return { name: 'DELETE', parameters: { predicate: textOf(where) }, metrics: { numDeletedRows: deleted }, deleted };
}

export async function updateRows(transaction: Transaction, { set, where }: UpdateOptions): Promise<Outcome> {
  const assigned = await typeAssignments(transaction, set, sql`${await transaction.scan([])} as target`);
  const edit = { values: newRow(transaction, assigned, 'update').values, readsTarget: true, readsSource: false };
  const { updated } = await changeRowsWhere(transaction, optionalSql(where), { edit });
  return { name: 'UPDATE', parameters: { predicate: textOf(where) }, metrics: { numUpdatedRows: updated }, updated };
}
