/** A predicate as DuckDB's own parser sees it. */
import type { Database } from '../duckdb/database.js';
import { PodiumError } from '../errors.js';
import { parseExact, stringifyExact } from '../protocol/exact-json.js';
import { type Sql, sql } from '../sql/sql.js';

export interface Constant {
  readonly type: { readonly id: string; readonly type_info: { readonly scale?: number } | null };
  readonly is_null: boolean;
  readonly value: string | number | bigint | boolean | { upper: number | bigint; lower: number | bigint };
}

/** The members of `json_serialize_sql`'s nodes that pruning looks at. */
export interface SyntaxNode {
  readonly class: string;
  readonly type: string;
  readonly children?: readonly SyntaxNode[];
  readonly child?: SyntaxNode;
  readonly left?: SyntaxNode;
  readonly right?: SyntaxNode;
  readonly input?: SyntaxNode;
  readonly lower?: SyntaxNode;
  readonly upper?: SyntaxNode;
  readonly column_names?: readonly string[];
  readonly function_name?: string;
  /** Its `id` is UNBOUND when the parser only knows the type by name. */
  readonly cast_type?: {
    readonly id: string;
    readonly type_info: { readonly expr?: { type_name?: string; children?: unknown[] } } | null;
  };
  readonly value?: Constant;
}

interface ParsedPredicate {
  /** The conditions that AND joins at the top. */
  readonly conjuncts: readonly SyntaxNode[];
  /** Some of the conjuncts as SQL again. */
  sqlOf(conjuncts: readonly SyntaxNode[]): Promise<Sql>;
}

export async function parsePredicate(database: Database, predicate: Sql): Promise<ParsedPredicate> {
  const ask = async (call: Sql) => String((await database.query(sql`select ${call} as answer`)).rows[0]?.answer);
  const json = await ask(sql`json_serialize_sql(${sql`select ${predicate}`.render()})`);
  // A literal such as 1e999 is serialized as a word that JSON lacks.
  const tree = parseExact(json.replace(/"value":-?Infinity\}/g, '"value":1e999}')) as {
    error_message?: string;
    statements: { node: { select_list: SyntaxNode[] } }[];
  };
  const select = tree.statements?.[0]?.node;
  const root = select?.select_list?.[0];
  if (!select || !root) {
    const text = predicate.render().replace(/\n\)$/, ')');
    throw new PodiumError('SQL_FAILED', `The condition ${text} is not valid SQL: ${tree.error_message}`, { sql: text });
  }
  const conjuncts = root.type === 'CONJUNCTION_AND' ? (root.children ?? []) : [root];
  return {
    conjuncts,
    async sqlOf(children) {
      if (children.length === conjuncts.length) return predicate;
      const node = { ...select, select_list: [children.length === 1 ? children[0] : { ...root, children }] };
      const text = await ask(sql`json_deserialize_sql(${stringifyExact({ error: false, statements: [{ node }] })})`);
      return sql.raw(text.replace(/^SELECT /, ''));
    },
  };
}

/** A node and everything below it. */
export function descendants(node: unknown): SyntaxNode[] {
  if (typeof node !== 'object' || node === null) return [];
  const below = Object.values(node).flatMap(descendants);
  return 'class' in node ? [node as SyntaxNode, ...below] : below;
}
