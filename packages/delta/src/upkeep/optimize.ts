/** Rearranges rows into fewer or better ordered files. No row changes, so the change feed stays silent. */

import { invalidOption } from '../errors.js';
import { targetFileSize } from '../protocol/properties.js';
import type { TableDefinition } from '../protocol/table-definition.js';
import { FILE_ID, ROW_NUMBER } from '../scan/read-files.js';
import { selectFiles } from '../scan/select-files.js';
import { requireField } from '../schema/fields.js';
import { type Expression, optionalSql, textOf } from '../sql/expression.js';
import { sql } from '../sql/sql.js';
import type { CommitOptions, Outcome } from '../transaction/transact.js';
import type { Transaction } from '../transaction/transaction.js';
import { byPartition, compactionBins } from './plan-optimize.js';
import { type Ordering, rewriteBin } from './rewrite-bin.js';
import { inZOrder, MOST_Z_ORDER_COLUMNS } from './z-order.js';

/** How to optimize. Without `sortBy` or `zOrderBy`, small files are joined and their rows keep their order. */
export interface OptimizeOptions extends CommitOptions {
  /** Consider only the files that can hold such rows, usually a condition on partition columns. */
  readonly where?: Expression;
  /** Rewrites each partition sorted by these columns. */
  readonly sortBy?: readonly string[];
  /** Rewrites each partition so that a condition on any one of these columns can skip files. */
  readonly zOrderBy?: readonly string[];
  /** The size of a file to aim for, in bytes. By default the table's `delta.targetFileSize`, or 128 MB. */
  readonly targetSize?: number;
  /** Leaves larger files alone, unless they have deleted rows. By default the target size; with an order, no limit. */
  readonly smallerThan?: number;
}

function columnsOf(table: TableDefinition, option: 'sortBy' | 'zOrderBy', names: readonly string[] = []): string[] {
  if (!Array.isArray(names) || names.some((name) => typeof name !== 'string')) {
    throw invalidOption(option, names, 'a list of column names');
  }
  return names.map((name) => requireField(table.schema, name, table.location).name);
}

function orderingOf(table: TableDefinition, options: OptimizeOptions): Ordering | undefined {
  const sortBy = columnsOf(table, 'sortBy', options.sortBy);
  const zOrderBy = columnsOf(table, 'zOrderBy', options.zOrderBy);
  if (zOrderBy.length === 0) {
    const keys = [...sortBy.map((name) => sql.id(name)), FILE_ID, ROW_NUMBER];
    return sortBy.length === 0 ? undefined : (relation) => sql`select * from ${relation} order by ${keys}`;
  }
  if (sortBy.length > 0) throw invalidOption('sortBy', sortBy, 'left out when zOrderBy is given');
  if (
    zOrderBy.length > MOST_Z_ORDER_COLUMNS ||
    table.partitionColumns.some(({ field }) => zOrderBy.includes(field.name))
  ) {
    throw invalidOption('zOrderBy', zOrderBy, `up to ${MOST_Z_ORDER_COLUMNS} columns that are not partition columns`);
  }
  return (relation) =>
    inZOrder(
      relation,
      table.schema.map((field) => field.name),
      zOrderBy,
    );
}

export async function optimize(transaction: Transaction, options: OptimizeOptions): Promise<Outcome> {
  const { context, snapshot, table } = transaction;
  const ordering = orderingOf(table, options);
  const { targetSize = targetFileSize(table.properties), smallerThan = ordering ? Infinity : targetSize } = options;
  for (const [option, value] of Object.entries({ targetSize, smallerThan })) {
    if (typeof value !== 'number' || !(value >= 1)) throw invalidOption(option, value, 'a number of bytes from 1');
  }

  // Nothing is recorded as read: rows that others add meanwhile are no conflict, only a change to a rewritten file.
  const { files } = await selectFiles(context, table, (await snapshot?.files()) ?? [], optionalSql(options.where));
  const bins = ordering
    ? byPartition(
        table,
        files.filter((file) => file.size < smallerThan || file.deletionVector),
      )
    : byPartition(table, files).flatMap((partition) => compactionBins(partition, { targetSize, smallerThan }));
  for (const bin of bins) await rewriteBin(transaction, bin, targetSize, ordering);

  const bytesOf = (kind: 'add' | 'remove') =>
    transaction.actions.reduce((sum, action) => sum + (action[kind]?.size ?? 0), 0);
  return {
    name: 'OPTIMIZE',
    parameters: {
      predicate: textOf(options.where),
      sortBy: options.sortBy,
      zOrderBy: options.zOrderBy ?? [],
      targetSize,
    },
    metrics: {
      numAddedBytes: bytesOf('add'),
      numRemovedBytes: bytesOf('remove'),
      numDeletionVectorsRemoved: bins.flat().filter((file) => file.deletionVector).length,
    },
  };
}
