/** The join of a merge, and the target files that the source's keys can reach. */
import { PodiumError } from '../errors.js';
import type { AddFile } from '../protocol/actions.js';
import { comparableOf, familyOf } from '../scan/comparable.js';
import { EVERY_FILE, type FileFilter, type Leaf, leafOf, mayMatch } from '../scan/file-filter.js';
import { filterOf, leafOfNode } from '../scan/predicate-filter.js';
import { parsePredicate, type SyntaxNode } from '../scan/syntax-tree.js';
import { findField, requireField, sameName, sameType } from '../schema/fields.js';
import { isInteger } from '../schema/widening.js';
import { type Expression, toSql } from '../sql/expression.js';
import { type Sql, sql } from '../sql/sql.js';
import type { Transaction } from '../transaction/transaction.js';
import { convert } from '../write/convert.js';
import { storedPartitionValue } from '../write/row-rules.js';
import type { OpenSource } from '../write/source.js';

/** A target column that must equal an expression over the source. */
interface Key {
  readonly leaf: Leaf;
  readonly source: Sql;
}

export interface MergeCondition {
  /** The target columns that are known to be keys. */
  readonly keyNames: readonly string[];
  /** The files that can hold a match. */
  reachable(files: readonly AddFile[]): Promise<readonly AddFile[]>;
  join(): Sql;
  /** The source's value for each key, if the merge names its keys. */
  readonly sourceKeys?: readonly Sql[];
}

/** Scanning less than this is quicker than asking for the source's key range. */
const WORTH_PRUNING_BYTES = 1 << 20;

function namedKeys({ table }: Transaction, source: OpenSource, names: readonly string[]): Key[] {
  if (names.length === 0) {
    throw new PodiumError(
      'INVALID_OPTION',
      `The merge into ${table.location} names no key column. Nothing was changed.`,
    );
  }
  return names.map((name) => {
    const field = requireField(table.schema, name, table.location);
    const given = requireField(source.fields, name, `the source of the merge into ${table.location}`);
    const leaf = leafOf(table, [field.name]) as Leaf;
    const value = convert({ sql: sql.id('source', given.name), type: given.type }, field.type, name, table.location);
    return { leaf, source: leaf.column.isPartition ? storedPartitionValue(value, field.type) : value };
  });
}

/** The key in a condition of the form `target.a = source.b`, if both sides sort alike. */
function keyIn({ table }: Transaction, source: OpenSource, node: SyntaxNode): Key[] {
  if (node.class !== 'COMPARISON' || !['COMPARE_EQUAL', 'COMPARE_NOT_DISTINCT_FROM'].includes(node.type)) return [];
  return [
    [node.left, node.right],
    [node.right, node.left],
  ].flatMap(([one, other]) => {
    const leaf = leafOfNode(table, one, true);
    const [alias = '', name = '', ...deeper] = other?.column_names ?? [];
    const field = sameName(alias, 'source') && deeper.length === 0 ? findField(source.fields, name) : undefined;
    if (!leaf || !field || !(sameType(leaf.type, field.type) || [leaf.type, field.type].every(isInteger))) return [];
    return { leaf, source: sql.cast(sql.id('source', field.name), field.type) };
  });
}

async function keyRanges({ context }: Transaction, source: OpenSource, keys: readonly Key[]) {
  const ordered = keys.filter(({ leaf }) => ['exact', 'time', 'string'].includes(familyOf(leaf.type) ?? ''));
  if (ordered.length === 0) return [];
  const summaries = ordered.map(
    ({ source: value }) => sql`{'min': cast(min(${value}) as varchar), 'max': cast(max(${value}) as varchar),
      'hasNull': count(${value}) < count(*)}`,
  );
  const { rows } = await (await context.database()).query(
    sql`select [${summaries}] as ranges from ${source.sql} as source`,
  );
  const ranges = rows[0]?.ranges as { min: string | null; max: string | null; hasNull: boolean }[];
  return ranges.map((range, index) => ({ ...range, key: ordered[index] as Key }));
}

type KeyRange = Awaited<ReturnType<typeof keyRanges>>[number];

function rangeFilter({ key: { leaf }, min, max, hasNull }: KeyRange): FileFilter {
  const bound = (operator: '>=' | '<=', text: string): FileFilter => {
    const value = comparableOf(text, leaf.type);
    return value === undefined ? EVERY_FILE : { leaf, operator, value };
  };
  const values = min === null || max === null ? [] : [{ all: [bound('>=', min), bound('<=', max)] }];
  return { any: [...values, ...(hasNull ? [{ leaf, isNull: true }] : [])] };
}

export async function mergeCondition(
  transaction: Transaction,
  source: OpenSource,
  on: readonly string[] | Expression,
): Promise<MergeCondition> {
  if (typeof on === 'string' && findField(transaction.table.schema, on.trim())) {
    const message = `A merge's \`on\` is a list of keys or a condition, so write ['${on}']. Nothing was changed.`;
    throw new PodiumError('INVALID_OPTION', message, { option: 'on', value: on });
  }
  const predicate = Array.isArray(on) ? undefined : toSql(on as Expression);
  const conjuncts = predicate ? (await parsePredicate(await transaction.context.database(), predicate)).conjuncts : [];
  const keys = Array.isArray(on)
    ? namedKeys(transaction, source, on)
    : conjuncts.flatMap((node) => keyIn(transaction, source, node));
  let ranges: KeyRange[] | undefined;
  let asked = false;
  return {
    keyNames: [...new Set(keys.map(({ leaf }) => leaf.column.field.name))],
    sourceKeys: predicate ? undefined : keys.map((key) => key.source),
    async reachable(files) {
      if (source.rowCount === 0) return [];
      // A later call is about another writer's files, where a needless match would be a conflict.
      const isTrivial = !asked && files.length <= 1 && (files[0]?.size ?? 0) < WORTH_PRUNING_BYTES;
      asked = true;
      if (isTrivial) return files;
      ranges ??= await keyRanges(transaction, source, keys);
      const filter = { all: [filterOf(transaction.table, conjuncts, true), ...ranges.map(rangeFilter)] };
      return files.filter((file) => mayMatch(filter, file));
    },
    join() {
      const equal = (key: Key) => {
        // With plain equality DuckDB also skips the row groups that lie outside the source's range.
        const noNulls = ranges?.some((range) => range.key === key && !range.hasNull);
        const target = sql.id('target', key.leaf.column.field.name);
        return sql`${target} ${noNulls ? sql`=` : sql`is not distinct from`} (${key.source})`;
      };
      return predicate ?? sql.and(keys.map(equal));
    },
  };
}
