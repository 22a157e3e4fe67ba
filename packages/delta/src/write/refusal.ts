/** Lets a check inside a SQL statement fail the write with one of our errors, so that rows are read only once. */
import { PodiumError } from '../errors.js';
import { type Sql, sql } from '../sql/sql.js';

const MARK = 'podium-lake refusal ';

/** SQL that fails when it is evaluated. The message is `problem` followed by the value. */
export function refuse(code: string, problem: string, value: Sql, details: Readonly<Record<string, string>>): Sql {
  const known = JSON.stringify({ code, problem, details });
  return sql`error(concat(${MARK}, '[', ${known}, ',', to_json(left(cast(${value} as varchar), 500)), ']'))`;
}

/** The error that a refusal in DuckDB's message stands for; any other error as it is. */
export function asRefusal(error: unknown, table: string): unknown {
  const prefix = `Invalid Input Error: ${MARK}`;
  if (!(error instanceof PodiumError) || !error.message.startsWith(prefix)) return error;
  const [{ code, problem, details }, value] = JSON.parse(error.message.slice(prefix.length).split('\n')[0] as string);
  return new PodiumError(
    code,
    `The write to ${table} was refused: ${problem} ${value}. The table is unchanged. Correct the data and write again.`,
    { table, ...details, value },
  );
}
