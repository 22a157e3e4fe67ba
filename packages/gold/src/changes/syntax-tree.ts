/** The parts of DuckDB's syntax tree (`json_serialize_sql`) that tracing reads. */

export interface Expression {
  readonly class: string;
  readonly alias?: string;
  readonly column_names?: readonly string[];
  readonly function_name?: string;
  readonly is_operator?: boolean;
  readonly partitions?: readonly Expression[];
  readonly columns?: boolean;
  readonly replace_list?: readonly unknown[];
  readonly rename_list?: readonly unknown[];
}

export interface Relation {
  readonly type: string;
  readonly table_name?: string;
  readonly sample?: unknown;
  readonly column_name_alias?: readonly string[];
  readonly subquery?: { readonly node: Query };
  readonly join_type?: string;
  readonly ref_type?: string;
  readonly left?: Relation;
  readonly right?: Relation;
}

export interface Query {
  readonly type: string;
  readonly modifiers?: readonly { readonly type: string; readonly distinct_on_targets?: readonly unknown[] }[];
  readonly cte_map?: {
    readonly map: readonly { key: string; value: { aliases: string[]; query?: { node: Query } } }[];
  };
  readonly select_list?: readonly Expression[];
  readonly from_table?: Relation;
  readonly where_clause?: unknown;
  readonly group_expressions?: readonly Expression[];
  readonly group_sets?: readonly unknown[];
  readonly aggregate_handling?: string;
  readonly having?: unknown;
  readonly qualify?: unknown;
  readonly sample?: unknown;
  readonly setop_type?: string;
  readonly left?: Query;
  readonly right?: Query;
  readonly children?: readonly Query[];
}

/** Every object in a tree, the root included. */
export function* nodesOf(tree: unknown): Iterable<Partial<Expression & Relation>> {
  if (typeof tree !== 'object' || tree === null) return;
  if (!Array.isArray(tree)) yield tree;
  for (const child of Object.values(tree)) yield* nodesOf(child);
}

/** The unqualified name in a column reference; undefined for any other expression. */
export const columnOf = (expression: Partial<Expression>): string | undefined =>
  expression.class === 'COLUMN_REF' ? expression.column_names?.at(-1)?.toLowerCase() : undefined;

/** The name of a select item's column, if it has a plain one. */
export const nameOf = (item: Expression): string | undefined => item.alias?.toLowerCase() || columnOf(item);

/** Whether two expressions are surely the same. */
export function sameExpression(a: Expression, b: Expression): boolean {
  if (columnOf(a) && (a.column_names?.length === 1 || b.column_names?.length === 1)) return columnOf(a) === columnOf(b);
  const text = (expression: Expression) =>
    JSON.stringify(expression, (key, value) => (key === 'alias' || key === 'query_location' ? undefined : value));
  return text(a) === text(b);
}

/** The tree does not say which functions aggregate. These do not, and any other is taken to. */
const SCALAR_FUNCTIONS = new Set(
  `year quarter month week day hour date_trunc date_part strftime make_date lower upper trim substr substring left
   right concat floor ceil round abs least greatest`.split(/\s+/),
);

/** Whether an expression is surely a function of one row. */
export function isScalar(expression: Expression): boolean {
  return [...nodesOf(expression)].every(
    (node) =>
      node.class !== 'WINDOW' &&
      (node.class !== 'FUNCTION' || node.is_operator || SCALAR_FUNCTIONS.has(node.function_name ?? '')),
  );
}
