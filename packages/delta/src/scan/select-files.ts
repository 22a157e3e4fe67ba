import type { AddFile } from '../protocol/actions.js';
import type { TableDefinition } from '../protocol/table-definition.js';
import { type Sql, sql } from '../sql/sql.js';
import type { TableContext } from '../table-context.js';
import { mayMatch } from './file-filter.js';
import { partitionColumn } from './partition-values.js';
import { filterOf, leafOfNode } from './predicate-filter.js';
import { descendants, parsePredicate, type SyntaxNode } from './syntax-tree.js';

/** The files that can hold a row for which a predicate is true. */
interface Selection {
  readonly files: readonly AddFile[];
  /** The predicate is true for every row of these files, so none needs to be read to know it. */
  readonly whole: boolean;
}

const VOLATILE = /^(random|uuid|uuidv\d|gen_random_uuid|nextval)$/i;

/** Whether a condition has one value for all rows of a partition. */
function isPerPartition(table: TableDefinition, condition: SyntaxNode, inMerge: boolean): boolean {
  return descendants(condition).every((node) => {
    if (node.class === 'COLUMN_REF') return leafOfNode(table, node, inMerge)?.column.isPartition;
    return (
      !['SUBQUERY', 'STAR', 'POSITIONAL_REFERENCE'].includes(node.class) && !VOLATILE.test(node.function_name ?? '')
    );
  });
}

/** Lets DuckDB evaluate a condition once for each partition, so that any function of the values prunes. */
async function inPartitions(context: TableContext, table: TableDefinition, files: readonly AddFile[], where: Sql) {
  const keys = files.map((file) => JSON.stringify(file.partitionValues));
  const samples = [...new Map(files.map((file, index) => [keys[index], file]))];
  const sampleFiles = samples.map(([, file]) => file);
  const values = table.partitionColumns.map(
    (column) => sql`${partitionColumn(sampleFiles, column, sql`range`)} as ${sql.id(column.field.name)}`,
  );
  const { rows } = await (await context.database()).query(sql`
    select __podium_partition as position
    from (select ${[sql`range as __podium_partition`, ...values]} from range(${samples.length})) as target
    where ${where}`);
  const wanted = new Set(rows.map((row) => samples[Number(row.position)]?.[0]));
  return files.filter((_, index) => wanted.has(keys[index]));
}

/** Prunes by partition values and statistics. `inMerge` says that the predicate may use a merge's aliases. */
export async function selectFiles(
  context: TableContext,
  table: TableDefinition,
  all: readonly AddFile[],
  where: Sql | undefined,
  inMerge = false,
): Promise<Selection> {
  if (!where) return { files: all, whole: true };
  const predicate = await parsePredicate(await context.database(), where);
  const filter = filterOf(table, predicate.conjuncts, inMerge);
  const files = all.filter((file) => mayMatch(filter, file));
  const perPartition = predicate.conjuncts.filter((node) => isPerPartition(table, node, inMerge));
  if (files.length === 0 || perPartition.length === 0) return { files, whole: false };
  return {
    files: await inPartitions(context, table, files, await predicate.sqlOf(perPartition)),
    whole: perPartition.length === predicate.conjuncts.length,
  };
}
