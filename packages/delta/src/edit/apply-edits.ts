/** Carries out marked edits and inserts: rewrites or masks the touched files, and records the change feed. */
import { featuresOf } from '../protocol/features.js';
import { isEnabled } from '../protocol/properties.js';
import { FILE_ID, ROW_NUMBER } from '../scan/read-files.js';
import { type Sql, sql } from '../sql/sql.js';
import { inParallel } from '../storage/in-parallel.js';
import type { RowCounts } from '../transaction/transact.js';
import type { Transaction } from '../transaction/transaction.js';
import { type RowRule, validRows } from '../write/row-rules.js';
import { writeChanges, writeFiles } from '../write/write-files.js';
import { chooseRow } from './assignments.js';
import { hideRows } from './hide-rows.js';
import { EDIT, isKind, type Marks, SOURCE_ROW, sameRow, type Touched } from './marks.js';

export interface EditPlan {
  readonly marks: Marks;
  readonly touched: readonly Touched[];
  /** The relation that `SOURCE_ROW` refers to. */
  readonly source?: Sql;
  /** New rows, in the table's columns. */
  readonly inserts?: Sql;
  /** What new rows must satisfy besides the table's own rules. */
  readonly rules?: readonly RowRule[];
  readonly sortBy?: readonly string[];
}

const SMALL_ROWS = 100_000;
const [TARGET, MARK] = [sql`target`, sql`__podium_mark`];
const unionOf = (selects: readonly Sql[]) => sql`(${sql.join(selects, ' union all ')})`;
const total = (files: readonly Touched[], key: 'updated' | 'deleted' | 'untouched') =>
  files.reduce((sum, file) => sum + file[key], 0);

function scanTouched(transaction: Transaction, touched: readonly Touched[]): Promise<Sql> {
  const files = touched.map(({ file }) => file);
  return transaction.scan(files, { ids: touched.map(({ id }) => id) });
}

/** Edits without a source row are computed apart, so that a bare column name in them can only be the target's. */
async function updatedRows(transaction: Transaction, { marks, touched, source }: EditPlan): Promise<Sql> {
  const selects: Sql[] = [];
  for (const readsSource of [true, false]) {
    const updates = marks.edits.flatMap((edit, index) =>
      edit !== 'delete' && edit.readsSource === readsSource ? { ...edit, index } : [],
    );
    if (updates.length === 0) continue;
    const from = [sql`(select * from ${marks.sql} where ${EDIT} in (${updates.map(({ index }) => index)})) as ${MARK}`];
    if (updates.some((edit) => edit.readsTarget)) {
      const files = touched.filter((file) => file.updated > 0);
      from.push(sql`${await scanTouched(transaction, files)} as target on ${sameRow(TARGET, MARK)}`);
    }
    if (source && readsSource) from.push(sql`${source} as source on source.${SOURCE_ROW} = ${MARK}.${SOURCE_ROW}`);
    const rows = new Map(updates.map(({ index, values }) => [index, values]));
    selects.push(sql`select ${chooseRow(transaction.table.schema, EDIT, rows)} from ${sql.join(from, ' join ')}`);
  }
  return unionOf(selects);
}

/** The marked rows as they were, with their `_change_type`. */
async function oldRows(transaction: Transaction, { marks, touched }: EditPlan, columns: readonly Sql[]): Promise<Sql> {
  return sql`
    select ${columns}, _change_type from ${await scanTouched(transaction, touched)} as target
    join (
      select distinct ${FILE_ID}, ${ROW_NUMBER},
        case when ${isKind(marks, 'delete')} then 'delete' else 'update_preimage' end as _change_type
      from ${marks.sql} where ${EDIT} is not null
    ) as ${MARK} on ${sameRow(TARGET, MARK)}`;
}

/** Small writes overlap, which hides their waits. Large ones take turns, so that each has all the memory. */
async function runWrites(touched: readonly Touched[], writes: readonly (() => Promise<void>)[]): Promise<void> {
  if (touched.reduce((rows, file) => rows + file.storedRows, 0) > SMALL_ROWS) {
    for (const write of writes) await write();
  } else await inParallel(writes, writes.length, (write) => write());
}

export async function applyEdits(transaction: Transaction, plan: EditPlan): Promise<RowCounts> {
  const { table } = transaction;
  const { marks, touched, inserts, rules, sortBy } = plan;
  const columns = table.schema.map((field) => sql.id(field.name));
  const [updated, deleted] = [total(touched, 'updated'), total(touched, 'deleted')];
  const surviving = touched.filter((file) => file.untouched > 0);
  const usesVectors =
    isEnabled(table.properties, 'delta.enableDeletionVectors') &&
    featuresOf(table.protocol).includes('deletionVectors');
  // Where whole files come and go, the add and remove actions already tell the changes.
  const needsChangeFiles = isEnabled(table.properties, 'delta.enableChangeDataFeed') && updated + surviving.length > 0;

  const fresh: [changeType: string, rows: Sql][] = [];
  if (updated > 0) fresh.push(['update_postimage', validRows(table, await updatedRows(transaction, plan), rules)]);
  if (inserts) fresh.push(['insert', validRows(table, inserts, rules)]);
  let data = fresh.map(([, rows]) => sql`select ${columns} from ${rows}`);
  let changes: Sql | undefined;
  if (needsChangeFiles) {
    const images = [await oldRows(transaction, plan, columns)];
    if (fresh.length > 0) {
      // Computed once, so that now() or uuid() is the same in the table and in its feed.
      const labelled = fresh.map(([type, rows]) => sql`select ${columns}, ${type} as _change_type from ${rows}`);
      const staged = await transaction.stage(sql`select * from ${unionOf(labelled)}`);
      data = [sql`select ${columns} from ${staged.sql}`];
      images.push(sql`select * from ${staged.sql}`);
    }
    changes = unionOf(images);
  }
  const copied = usesVectors ? 0 : total(surviving, 'untouched');
  if (copied > 0) {
    data.unshift(sql`
      select ${columns} from ${await scanTouched(transaction, surviving)} as target
      anti join (select * from ${marks.sql} where ${EDIT} is not null) as ${MARK} on ${sameRow(TARGET, MARK)}`);
  }

  let written = 0;
  const writeData = async () => {
    const { files, rowCount } = await writeFiles(transaction, unionOf(data), { sortBy });
    transaction.add(files);
    written = rowCount;
  };
  transaction.remove(touched.map(({ file }) => file));
  await runWrites(touched, [
    ...(data.length > 0 ? [writeData] : []),
    ...(changes ? [() => writeChanges(transaction, changes)] : []),
    ...(usesVectors ? [() => hideRows(transaction, marks, surviving)] : []),
  ]);
  return { inserted: written - copied - updated, updated, deleted };
}
