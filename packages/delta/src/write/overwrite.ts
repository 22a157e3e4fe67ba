import { changeRowsWhere } from '../edit/update-delete.js';
import { PodiumError } from '../errors.js';
import { readCommitsAfter } from '../log/commit.js';
import type { Snapshot } from '../log/snapshot.js';
import type { AddFile } from '../protocol/actions.js';
import { partitionKey } from '../scan/partition-values.js';
import { liveRowCount } from '../scan/row-counts.js';
import { withoutMapping } from '../schema/column-mapping.js';
import { findField, sameType } from '../schema/fields.js';
import { type FieldInput, toFields } from '../schema/schema-json.js';
import { type Expression, textOf, toSql } from '../sql/expression.js';
import { sql } from '../sql/sql.js';
import { conflictError } from '../transaction/commit-transaction.js';
import type { CommitOptions, Outcome } from '../transaction/transact.js';
import type { Transaction } from '../transaction/transaction.js';
import { checkChoice, insertRows, mergeSchema } from './append.js';
import { checkRules } from './check-rules.js';
import { conformedRows } from './row-rules.js';
import { inferredFields, type OpenSource } from './source.js';

/** How to overwrite. Without `replaceWhere` or `partitions`, every row is replaced. */
export interface OverwriteOptions extends CommitOptions {
  /** Replace only the rows for which this is true. It must be true for every new row. */
  readonly replaceWhere?: Expression;
  /** 'dynamic' replaces only the partitions for which the source has rows. */
  readonly partitions?: 'dynamic';
  /** 'merge' adds the source's new columns; 'overwrite' replaces the table's columns. */
  readonly schemaMode?: 'merge' | 'overwrite';
  /** The columns for `schemaMode: 'overwrite'`, which giving them implies. By default the source's. */
  readonly schema?: readonly FieldInput[];
  /** New partition columns; only when every row is replaced. */
  readonly partitionBy?: readonly string[];
  readonly description?: string;
  /** Columns to order the written rows by. */
  readonly sortBy?: readonly string[];
}

export function replacesSchema({ schema, schemaMode }: OverwriteOptions): boolean {
  return schemaMode === 'overwrite' || (schema !== undefined && schemaMode === undefined);
}

function checkOptions(options: OverwriteOptions, table: string): void {
  checkChoice('schemaMode', options.schemaMode, options.schema ? ['overwrite'] : ['merge', 'overwrite']);
  checkChoice('partitions', options.partitions, ['dynamic']);
  const partial = (['replaceWhere', 'partitions'] as const).filter((option) => options[option] !== undefined);
  const [option, other = replacesSchema(options) ? 'a new schema' : options.partitionBy && 'partitionBy'] = partial;
  if (!option || !other) return;
  throw new PodiumError(
    'INVALID_OPTION',
    `An overwrite cannot combine ${option} with ${other}. ${table} is unchanged.`,
    {
      table,
      option,
    },
  );
}

/** A column that keeps its name and type also keeps its identity in a table that maps columns. */
function replaceSchema(transaction: Transaction, source: OpenSource, options: OverwriteOptions): void {
  const { location, schema: before, mapping } = transaction.table;
  const fields = options.schema ? toFields(options.schema, location) : inferredFields(source.fields, location);
  const schema = withoutMapping(fields).map((field) => {
    const old = findField(before, field.name);
    if (mapping === 'none' || !old || !sameType(old.type, field.type)) return field;
    const identity = Object.entries(old.metadata).filter(([key]) => key.startsWith('delta.columnMapping.'));
    return { ...field, type: old.type, metadata: { ...field.metadata, ...Object.fromEntries(identity) } };
  });
  transaction.redefine({ schema, partitionBy: options.partitionBy });
}

async function replaceRows(transaction: Transaction, source: OpenSource, options: OverwriteOptions) {
  const { table, context } = transaction;
  const { replaceWhere, sortBy } = options;
  const rows = conformedRows(table, source);
  if (replaceWhere !== undefined) {
    const where = toSql(replaceWhere);
    const problem = `replaceWhere (${textOf(replaceWhere)}) is not true for the new row`;
    const rules = [{ broken: sql`${where} is not true`, problem, details: { constraint: 'replaceWhere' } }];
    return changeRowsWhere(transaction, where, { edit: 'delete', inserts: rows, rules, sortBy });
  }
  const inserted = await insertRows(transaction, rows, sortBy);
  const keyOf = (file: AddFile) => partitionKey(table, file.partitionValues);
  const written = new Set(transaction.actions.flatMap(({ add }) => (add ? keyOf(add) : [])));
  const replaced = await transaction.read((files) =>
    files.filter((file) => !options.partitions || written.has(keyOf(file))),
  );
  transaction.remove(replaced);
  return { inserted, deleted: await liveRowCount(context, replaced) };
}

/**
 * The new rows may have been computed from the version that the caller has `seen`, so replacing rows that were
 * written since would lose them unnoticed.
 */
async function checkSeen(transaction: Transaction, seen: Snapshot): Promise<void> {
  const { context, snapshot, table } = transaction;
  if (!snapshot || snapshot === seen) return;
  const since = (await readCommitsAfter(context.storage, seen.version)).filter((c) => c.version <= snapshot.version);
  const isSameLog =
    snapshot.table.metadata.id === seen.table.metadata.id && since.length === snapshot.version - seen.version;
  const changed = since
    .flatMap((commit) => commit.actions())
    .flatMap(({ add, remove }): AddFile[] => {
      const file = add ?? remove;
      return file?.dataChange
        ? [{ modificationTime: 0, ...file, size: 0, partitionValues: file.partitionValues ?? {} }]
        : [];
    });
  const overlaps = await Promise.all(transaction.predicates.map(async (select) => (await select(changed)).length > 0));
  if (isSameLog && !overlaps.includes(true)) return;
  const reason = `rows that it would replace have changed since version ${seen.version}, at which this handle is`;
  transaction.exclusive = true;
  throw conflictError(table.location, reason);
}

export async function overwrite(
  transaction: Transaction,
  source: OpenSource,
  options: OverwriteOptions,
  seen: Snapshot,
): Promise<Outcome> {
  checkOptions(options, transaction.table.location);
  const { partitionBy, description, replaceWhere } = options;
  if (options.schemaMode === 'merge') mergeSchema(transaction, source.fields);
  if (replacesSchema(options)) {
    replaceSchema(transaction, source, options);
    await checkRules(transaction, []);
  }
  transaction.redefine({ partitionBy, description });
  const { inserted, deleted } = await replaceRows(transaction, source, options);
  await checkSeen(transaction, seen);
  return {
    name: 'WRITE',
    parameters: {
      mode: 'Overwrite',
      partitionBy: transaction.table.metadata.partitionColumns,
      predicate: textOf(replaceWhere),
      partitionOverwriteMode: options.partitions,
    },
    metrics: { numOutputRows: inserted, numDeletedRows: deleted },
    inserted,
    deleted,
    always: options.userMetadata !== undefined,
  };
}
