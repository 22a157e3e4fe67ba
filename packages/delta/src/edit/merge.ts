/** MERGE: finds the matches from the columns that its conditions name, then changes only the files that have any. */
import { PodiumError } from '../errors.js';
import { FILE_ID, ROW_NUMBER } from '../scan/read-files.js';
import { selectFiles } from '../scan/select-files.js';
import { findField } from '../schema/fields.js';
import { type Expression, optionalSql, textOf } from '../sql/expression.js';
import { packStruct } from '../sql/nested.js';
import { type Sql, sql } from '../sql/sql.js';
import type { Outcome } from '../transaction/transact.js';
import type { Transaction } from '../transaction/transaction.js';
import { checkChoice } from '../write/append.js';
import type { OpenSource } from '../write/source.js';
import { applyEdits } from './apply-edits.js';
import { chooseRow } from './assignments.js';
import { EDIT, isKind, type Marks, SOURCE_ROW, sameRow, touchedFiles } from './marks.js';
import type { Clause, MergeOptions } from './merge-builder.js';
import { firstApplying, type ResolvedClause, resolveClauses } from './merge-clauses.js';
import { type MergeCondition, mergeCondition } from './merge-condition.js';

/** The kept source with a number for each row. */
async function numbered(transaction: Transaction, source: OpenSource): Promise<Sql> {
  if (!findField(source.fields, 'rowid')) return sql`(select *, rowid as ${SOURCE_ROW} from ${source.sql})`;
  // A column of that name hides DuckDB's own.
  return (await transaction.stage(sql`select *, row_number() over () as ${SOURCE_ROW} from ${source.sql}`)).sql;
}

function insertedRows({ table }: Transaction, clauses: readonly ResolvedClause[], unmatched: Sql): Sql | undefined {
  const rows = new Map(
    clauses.flatMap(({ when, edit }, index) =>
      when === 'notMatched' && edit !== 'delete' ? [[index, edit.values]] : [],
    ),
  );
  if (rows.size === 0) return undefined;
  return sql`(
    select ${chooseRow(table.schema, EDIT, rows)}
    from (select *, ${firstApplying(clauses, 'notMatched')} as ${EDIT} from ${unmatched} as source) as source
    where ${EDIT} is not null)`;
}

function ambiguous(table: string, count: unknown, deed: string, key: unknown): PodiumError {
  return new PodiumError(
    'AMBIGUOUS_MERGE',
    `The merge into ${table} has ${count} source rows that would ${deed} ${key}. ` +
      'Nothing was changed. Keep one source row for each key.',
    { table, key },
  );
}

async function ambiguityError({ context, table }: Transaction, marks: Marks, target: Sql, keys: readonly string[]) {
  const shown = keys.length > 0 ? table.schema.filter((field) => keys.includes(field.name)) : table.schema.slice(0, 12);
  const { rows } = await (await context.database()).query(sql`
    select cast(to_json(${packStruct(shown, (field) => sql.id('target', field.name))}) as varchar) as key, mark.matches
    from ${target} as target join (
      select ${FILE_ID}, ${ROW_NUMBER}, count(*) as matches from ${marks.sql} where ${EDIT} is not null
      group by all having count(*) > 1 and bool_or(${isKind(marks, 'update')}) order by all limit 1
    ) as mark on ${sameRow(sql`target`, sql`mark`)}`);
  return ambiguous(table.location, rows[0]?.matches, 'change the target row', rows[0]?.key);
}

/** Inserting a key twice would leave two rows that no later merge can tell apart. */
async function checkNewKeys(
  { context, table }: Transaction,
  clauses: readonly ResolvedClause[],
  unmatched: Sql,
  { keyNames, sourceKeys }: MergeCondition,
): Promise<void> {
  if (!sourceKeys) return;
  const keys = sourceKeys.map((_, index) => sql.id(`key${index}`));
  const { rows } = await (await context.database()).query(sql`
    select cast(json_object(${keyNames.map((name, index) => sql`${name}, ${keys[index] as Sql}`)}) as varchar) as key, copies
    from (
      select ${sourceKeys.map((value, index) => sql`${value} as ${keys[index] as Sql}`)}, count(*) as copies
      from ${unmatched} as source where ${firstApplying(clauses, 'notMatched')} is not null
      group by ${sourceKeys.map((_, index) => index + 1)} having count(*) > 1 limit 1)`);
  if (rows[0]) throw ambiguous(table.location, rows[0].copies, 'insert the key', rows[0].key);
}

export async function merge(
  transaction: Transaction,
  source: OpenSource,
  options: MergeOptions,
  given: readonly Clause[],
): Promise<Outcome> {
  const { context } = transaction;
  checkChoice('schemaMode', options.schemaMode, ['merge']);
  const clauses = await resolveClauses(transaction, source, given, options);
  const condition = await mergeCondition(transaction, source, options.on);
  const where = optionalSql(options.where);
  const seesEveryRow = clauses.some((clause) => clause.when === 'notMatchedBySource');
  const files = await transaction.read(async (all) => {
    const considered = (await selectFiles(context, transaction.table, all, where, true)).files;
    return seesEveryRow ? considered : condition.reachable(considered);
  });

  const sourceRows = await numbered(transaction, source);
  const scanned = await transaction.scan(files, { ids: files.map((_, index) => index) });
  const target = where ? sql`(select * from ${scanned} as target where ${where})` : scanned;
  const join = sql`join ${sourceRows} as source on ${condition.join()}`;
  const matched = sql`
    select ${FILE_ID}, ${ROW_NUMBER}, ${SOURCE_ROW}, ${firstApplying(clauses, 'matched')} as ${EDIT}
    from ${target} as target ${join}`;
  const sourceless = sql`
    select ${FILE_ID}, ${ROW_NUMBER}, null, ${firstApplying(clauses, 'notMatchedBySource')} as ${EDIT}
    from (select target.* from ${target} as target anti ${join}) as target where ${EDIT} is not null`;
  const pairs = await transaction.stage(seesEveryRow ? sql`${matched} union all ${sourceless}` : matched);
  // An insert clause marks no target row; calling it a delete keeps the clauses' positions and adds no update.
  const edits = clauses.map(({ when, edit }) => (when === 'notMatched' ? 'delete' : edit));
  const marks: Marks = { sql: pairs.sql, files, edits };
  const touched = pairs.rowCount > 0 ? await touchedFiles(transaction, marks) : [];
  if (touched.some((file) => file.ambiguous))
    throw await ambiguityError(transaction, marks, scanned, condition.keyNames);

  const unmatched =
    pairs.rowCount > 0 ? sql`(select * from ${sourceRows} anti join ${pairs.sql} using (${SOURCE_ROW}))` : sourceRows;
  const inserts = insertedRows(transaction, clauses, unmatched);
  if (inserts && (source.rowCount ?? 0) > 1) await checkNewKeys(transaction, clauses, unmatched, condition);
  const counts = await applyEdits(transaction, { marks, touched, source: sourceRows, inserts, sortBy: options.sortBy });
  const onKeys = (keys: readonly string[]) => keys.map((key) => `target.${key} <=> source.${key}`).join(' AND ');
  return {
    name: 'MERGE',
    parameters: { predicate: Array.isArray(options.on) ? onKeys(options.on) : textOf(options.on as Expression) },
    metrics: {
      numSourceRows: source.rowCount ?? 0,
      numTargetFilesScanned: files.length,
      numTargetRowsInserted: counts.inserted,
      numTargetRowsUpdated: counts.updated,
      numTargetRowsDeleted: counts.deleted,
    },
    ...counts,
  };
}
