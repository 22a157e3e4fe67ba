import { PodiumError } from '../errors.js';
import { Sql, sql } from './sql.js';

/** A condition or value in DuckDB's SQL. A string is taken as code: put outside values in through `sql`. */
export type Expression = Sql | string;

/** The expression in brackets, so that it can stand anywhere, even if it ends in a comment. */
export function toSql(expression: Expression): Sql {
  if (expression instanceof Sql || (typeof expression === 'string' && expression.trim() !== '')) {
    return sql`(${typeof expression === 'string' ? sql.raw(expression) : expression}${sql.raw('\n')})`;
  }
  throw new PodiumError(
    'INVALID_SQL',
    `Expected a SQL expression, as a string or made with sql\`…\`, but got ${JSON.stringify(String(expression))}.`,
  );
}

export function optionalSql(expression: Expression | undefined): Sql | undefined {
  return expression === undefined ? undefined : toSql(expression);
}

const SPARK_QUOTED = /`(?:[^`]|``)*`|'(?:[^'\\]|\\.|'')*'|"(?:[^"\\]|\\.)*"|<=>|\b(\d+)[LSY]\b/gis;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r', b: '\b', 0: '\0', '%': '\\%', _: '\\_' };

/** An expression stored in a table (a constraint, generated column or default), whose quoting is Spark's. */
export function fromSparkSql(expression: string): Sql {
  const translated = expression.replace(SPARK_QUOTED, (token, typedInteger: string | undefined) => {
    if (typedInteger) return typedInteger;
    if (token === '<=>') return ' is not distinct from ';
    const body = token.slice(1, -1);
    if (token[0] === '`') return sql.id(body.replaceAll('``', '`')).render();
    const text = body.replace(/\\u([\da-f]{4})|\\(.)|''/gis, (pair, code, escaped) => {
      if (code) return String.fromCharCode(Number.parseInt(code, 16));
      if (escaped) return ESCAPES[escaped] ?? escaped;
      return token[0] === "'" ? "'" : pair;
    });
    return sql`${text}`.render();
  });
  return toSql(translated);
}

/** An expression's text, for messages and the table's history. */
export function textOf(expression: Expression | undefined): string | undefined {
  return expression instanceof Sql ? expression.render() : expression;
}
