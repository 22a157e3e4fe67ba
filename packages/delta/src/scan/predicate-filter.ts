/** Turns the parts of a predicate that compare a column with a literal into a filter on files. */
import type { TableDefinition } from '../protocol/table-definition.js';
import { sameName } from '../schema/fields.js';
import { type DataType, decimalOf } from '../schema/types.js';
import { type Comparable, comparableOf, familyOf } from './comparable.js';
import { EVERY_FILE, type FileFilter, type Leaf, leafOf, type Operator } from './file-filter.js';
import type { Constant, SyntaxNode } from './syntax-tree.js';

const OPERATORS: Readonly<Record<string, Operator>> = {
  COMPARE_EQUAL: '=',
  COMPARE_NOTEQUAL: '<>',
  COMPARE_LESSTHAN: '<',
  COMPARE_LESSTHANOREQUALTO: '<=',
  COMPARE_GREATERTHAN: '>',
  COMPARE_GREATERTHANOREQUALTO: '>=',
};
const NEGATED: Record<Operator, Operator> = { '=': '<>', '<>': '=', '<': '>=', '<=': '>', '>': '<=', '>=': '<' };
const MIRRORED: Record<Operator, Operator> = { '=': '=', '<>': '<>', '<': '>', '<=': '>=', '>': '<', '>=': '<=' };
const CASTS: Readonly<Record<string, DataType>> = {
  DATE: 'date',
  TIMESTAMP: 'timestamp_ntz',
  'TIMESTAMP WITH TIME ZONE': 'timestamp',
  TIMESTAMPTZ: 'timestamp',
  BOOLEAN: 'boolean',
  VARCHAR: 'string',
  BIGINT: 'long',
  INTEGER: 'integer',
};

/** The column that a node names. In a merge it may carry the alias `target`, and `source.…` is never the table's. */
export function leafOfNode(table: TableDefinition, node: SyntaxNode | undefined, inMerge: boolean): Leaf | undefined {
  const [first = '', ...rest] = node?.column_names ?? [];
  if (!inMerge || rest.length === 0) return leafOf(table, [first, ...rest]);
  if (sameName(first, 'source')) return undefined;
  return leafOf(table, sameName(first, 'target') ? rest : [first, ...rest]);
}

/** Quoted text as DuckDB casts it to a type, unless the cast would round it or drop a part. */
function castText(text: string, type: DataType): Comparable | undefined {
  const family = familyOf(type);
  if (family === 'exact' && !new RegExp(`^-?\\d+(\\.\\d{0,${decimalOf(type)?.scale ?? 0}})?$`).test(text))
    return undefined;
  if (type === 'date' && text.length !== 10) return undefined;
  if (type === 'timestamp_ntz' && /[+-]/.test(text.slice(10))) return undefined;
  return comparableOf(text, type);
}

function numberText({ type, value }: Constant): string | undefined {
  if (!['INTEGER', 'BIGINT', 'HUGEINT', 'DECIMAL'].includes(type.id)) return undefined;
  const unscaled = typeof value === 'object' ? (BigInt(value.upper) << 64n) + BigInt(value.lower) : value;
  return `${unscaled}e-${type.type_info?.scale ?? 0}`;
}

/** A literal as it compares with a column of the type. */
function literalOf(node: SyntaxNode | undefined, type: DataType): Comparable | undefined {
  const family = familyOf(type);
  if (node?.class === 'CAST') {
    const name = node.cast_type?.type_info?.expr?.type_name ?? node.cast_type?.id ?? '';
    const hasModifier = Boolean(node.cast_type?.type_info?.expr?.children?.length);
    const target = hasModifier ? undefined : CASTS[name.toUpperCase()];
    const constant = node.child?.value;
    if (!target || !constant || constant.is_null || familyOf(target) !== family) return undefined;
    return ['VARCHAR', 'INTEGER', 'BIGINT'].includes(constant.type.id)
      ? castText(String(constant.value), target)
      : undefined;
  }
  const constant = node?.class === 'CONSTANT' ? node.value : undefined;
  if (!constant || constant.is_null) return undefined;
  if (constant.type.id === 'VARCHAR') return castText(String(constant.value), type);
  if (constant.type.id === 'DOUBLE') return family === 'float' ? comparableOf(String(constant.value), type) : undefined;
  const text = family === 'exact' || family === 'float' ? numberText(constant) : undefined;
  return text === undefined ? undefined : comparableOf(text, type);
}

/** A filter that keeps every file in which all the conjuncts can be true. */
export function filterOf(table: TableDefinition, conjuncts: readonly SyntaxNode[], inMerge: boolean): FileFilter {
  const leafAt = (node: SyntaxNode | undefined) => leafOfNode(table, node, inMerge);

  function comparison(leaf: Leaf | undefined, operator: Operator, literal: SyntaxNode | undefined): FileFilter {
    const value = leaf && literalOf(literal, leaf.type);
    return leaf && value !== undefined ? { leaf, operator, value } : EVERY_FILE;
  }

  /** Where the node is true or, if `negated`, false. Neither holds where it is NULL. */
  function translate(node: SyntaxNode, negated: boolean): FileFilter {
    const signed = (operator: Operator) => (negated ? NEGATED[operator] : operator);
    const join = (isAnd: boolean, parts: FileFilter[]) => (isAnd === negated ? { any: parts } : { all: parts });
    const [first, ...others] = node.children ?? [];
    const operator = OPERATORS[node.type];
    if (operator && node.class === 'COMPARISON') {
      const left = leafAt(node.left);
      if (left) return comparison(left, signed(operator), node.right);
      return comparison(leafAt(node.right), signed(MIRRORED[operator]), node.left);
    }
    switch (node.type) {
      case 'CONJUNCTION_AND':
      case 'CONJUNCTION_OR': {
        const parts = (node.children ?? []).map((child) => translate(child, negated));
        return join(node.type === 'CONJUNCTION_AND', parts);
      }
      case 'OPERATOR_NOT':
        return first ? translate(first, !negated) : EVERY_FILE;
      case 'COMPARE_NOT_IN':
        return translate({ ...node, type: 'COMPARE_IN' }, !negated);
      case 'COMPARE_IN':
        return allOrNothing(
          join,
          false,
          leafAt(first),
          others.map((item) => [signed('='), item]),
        );
      case 'COMPARE_BETWEEN':
        return allOrNothing(join, true, leafAt(node.input), [
          [signed('>='), node.lower],
          [signed('<='), node.upper],
        ]);
      case 'COMPARE_NOT_DISTINCT_FROM':
        return negated ? EVERY_FILE : comparison(leafAt(node.left), '=', node.right);
      case 'OPERATOR_IS_NULL':
      case 'OPERATOR_IS_NOT_NULL': {
        const leaf = leafAt(first);
        const isNull = (node.type === 'OPERATOR_IS_NULL') !== negated;
        return leaf && typeof leaf.type === 'string' ? { leaf, isNull } : EVERY_FILE;
      }
      case 'COLUMN_REF': {
        const leaf = leafAt(node);
        return leaf?.type === 'boolean' ? { leaf, operator: '=', value: negated ? 0n : 1n } : EVERY_FILE;
      }
      default:
        return EVERY_FILE;
    }
  }

  /** IN and BETWEEN cast all their operands to one type, so one that is not understood spoils the others. */
  function allOrNothing(
    join: (isAnd: boolean, parts: FileFilter[]) => FileFilter,
    isAnd: boolean,
    leaf: Leaf | undefined,
    tests: [Operator, SyntaxNode | undefined][],
  ): FileFilter {
    const parts = tests.map(([operator, literal]) => comparison(leaf, operator, literal));
    return parts.includes(EVERY_FILE) ? EVERY_FILE : join(isAnd, parts);
  }

  return { all: conjuncts.map((node) => translate(node, false)) };
}
