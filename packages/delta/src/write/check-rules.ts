import { messageOf, PodiumError } from '../errors.js';
import type { AddFile } from '../protocol/actions.js';
import { sql } from '../sql/sql.js';
import type { Transaction } from '../transaction/transaction.js';
import { guarded, rulesOf } from './row-rules.js';

/** Makes sure that the table's rules can be evaluated on its columns, and that the rows of `files` keep them. */
export async function checkRules(transaction: Transaction, files: readonly AddFile[]): Promise<void> {
  const { context, table } = transaction;
  const rules = rulesOf(table);
  if (files.length === 0 && !rules.some((rule) => rule.expression)) return;
  const database = await context.database();
  const none = await transaction.scan([]);
  for (const { broken, expression, details } of rules.filter((rule) => rule.expression)) {
    await database.describe(sql`select 1 from ${none} where ${broken}`).catch((cause) => {
      throw new PodiumError(
        'INVALID_EXPRESSION',
        `The expression ${expression} of ${details.constraint ?? details.column} would not work on the columns of ` +
          `${table.location}: ${messageOf(cause).split('\n')[0]} Nothing was changed. Correct it, or drop it first.`,
        { table: table.location, ...details },
        { cause },
      );
    });
  }
  if (files.length === 0 || rules.length === 0) return;
  await database.run(sql`select max(${guarded(table.schema, rules, sql`0`)}) from ${await transaction.scan(files)}`);
}
