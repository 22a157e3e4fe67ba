/**
 * The groups that a change touches are found by running the query on the changed rows alone. That finds them all only
 * if every row that reaches the result takes its group along whatever the other rows are: a HAVING, say, hides the
 * group from a run on a few rows. This module proves that from the syntax, and gives up on all that it does not know.
 */
import {
  columnOf,
  type Expression,
  isScalar,
  nameOf,
  nodesOf,
  type Query,
  type Relation,
  sameExpression,
} from './syntax-tree.js';

/** The columns that decide the group. Undefined below a filter or a join, where rows may no longer be combined. */
type Deciding = readonly string[] | undefined;

/** The ids of the tables whose changed rows lead to every group of `columns` that they affect. */
export function traceableTables(tree: unknown, columns: readonly string[]): Set<string> {
  const mentions = [...nodesOf(tree)].flatMap((node) =>
    node.type === 'BASE_TABLE' ? [node.table_name?.toLowerCase()] : [],
  );
  const once = (name: string) => mentions.filter((each) => each === name).length === 1;
  const found = new Set<string>();
  type Named = ReadonlyMap<string, { aliases: string[]; query?: { node: Query } }>;

  function visitQuery(query: Query | undefined, deciding: Deciding, outer: Named): void {
    if (!query || query.sample || !(query.modifiers ?? []).every(keepsEveryGroup)) return;
    const named = new Map([
      ...outer,
      ...(query.cte_map?.map ?? []).map(({ key, value }) => [key.toLowerCase(), value] as const),
    ]);
    if (query.type === 'SET_OPERATION_NODE' && query.setop_type?.startsWith('UNION')) {
      for (const side of query.children?.length ? query.children : [query.left, query.right])
        visitQuery(side, undefined, named);
    }
    if (query.type !== 'SELECT_NODE' || query.having || query.qualify) return;
    if (combinesRows(query) && !(deciding && combinesWithinGroups(query, deciding))) return;
    visitRelation(query.from_table, query.where_clause ? undefined : deciding && decidingBelow(query, deciding), named);
  }

  function visitRelation(relation: Relation | undefined, above: Deciding, named: Named): void {
    if (!relation || relation.sample) return;
    const deciding = relation.column_name_alias?.length ? undefined : above;
    const name = relation.table_name?.toLowerCase() ?? '';
    if (relation.type === 'SUBQUERY') visitQuery(relation.subquery?.node, deciding, named);
    if (relation.type === 'JOIN') for (const side of preservedSides(relation)) visitRelation(side, undefined, named);
    if (relation.type !== 'BASE_TABLE' || !once(name)) return;
    const common = named.get(name);
    if (!common) found.add(name);
    else
      visitQuery(
        common.query?.node,
        common.aliases.length ? undefined : deciding,
        new Map([...named].filter(([key]) => key !== name)),
      );
  }

  const root = (tree as { statements?: { node: Query }[] }).statements?.[0]?.node;
  visitQuery(
    root,
    columns.map((name) => name.toLowerCase()),
    new Map(),
  );
  return found;
}

const keepsEveryGroup = ({ type, distinct_on_targets }: NonNullable<Query['modifiers']>[number]) =>
  type === 'ORDER_MODIFIER' || (type === 'DISTINCT_MODIFIER' && !distinct_on_targets?.length);

/** The sides of a join whose rows each give the same result without the others of their side. */
function preservedSides({ join_type = '', ref_type = '', left, right }: Relation) {
  if (ref_type === 'POSITIONAL') return [];
  const symmetric = ['REGULAR', 'NATURAL', 'CROSS'].includes(ref_type);
  if (join_type === 'INNER' && symmetric) return [left, right];
  if (['INNER', 'LEFT', 'SEMI', 'ANTI'].includes(join_type)) return [left];
  return join_type === 'RIGHT' && symmetric ? [right] : [];
}

const windowsOf = ({ select_list }: Query) => [...nodesOf(select_list)].filter((node) => node.class === 'WINDOW');

/** A name that the select list gives to another expression. */
const isAlias = ({ select_list = [] }: Query, name: string | undefined) =>
  select_list.some((item) => item.alias?.toLowerCase() === name && columnOf(item) !== name);

function combinesRows(query: Query): boolean {
  const { select_list: items = [], group_sets = [], aggregate_handling } = query;
  if (group_sets.length > 0 || aggregate_handling === 'FORCE_AGGREGATES' || windowsOf(query).length > 0) return true;
  // Without GROUP BY, a plain column cannot stand beside an aggregate.
  const isPlain = (item: Expression) =>
    (item.class === 'STAR' && isPlainStar(item)) ||
    (columnOf(item) && ((item.column_names?.length ?? 0) > 1 || !isAlias(query, columnOf(item))));
  return !items.some(isPlain) && !items.every(isScalar);
}

const isPlainStar = (star: Expression) => !star.columns && !star.replace_list?.length && !star.rename_list?.length;

/** The expression of an output column; undefined if it is not certain. */
function itemNamed({ select_list: items = [] }: Query, name: string): Expression | undefined {
  const stars = items.filter((item) => item.class === 'STAR');
  const named = items.filter((item) => nameOf(item) === name);
  // Beside a star, the name may be a column of the star's too.
  if (named.length > 0) return named.length === 1 && stars.length === 0 ? named[0] : undefined;
  return stars.length > 0 && stars.every(isPlainStar) ? { class: 'COLUMN_REF', column_names: [name] } : undefined;
}

const columnsIn = (item: Expression) => [...nodesOf(item)].filter((node) => columnOf(node));

function combinesWithinGroups(query: Query, deciding: readonly string[]): boolean {
  if ((query.group_sets?.length ?? 0) > 1) return false;
  return deciding.every((name) => {
    const item = itemNamed(query, name);
    if (!item) return false;
    const isKey = query.group_expressions?.some((key) => sameExpression(key, item));
    const usesAlias = columnsIn(item).some(
      (column) => column.column_names?.length === 1 && columnOf(column) !== name && isAlias(query, columnOf(column)),
    );
    const inEveryWindow = windowsOf(query).every(({ partitions }) =>
      partitions?.some((key) => sameExpression(key, item)),
    );
    return (isKey || (isScalar(item) && !usesAlias)) && inEveryWindow;
  });
}

function decidingBelow(query: Query, deciding: readonly string[]): Deciding {
  const items = deciding.map((name) => itemNamed(query, name));
  if (items.includes(undefined)) return undefined;
  return (items as Expression[]).flatMap((item) => columnsIn(item).map((column) => columnOf(column) as string));
}
