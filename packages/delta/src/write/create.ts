import { PodiumError } from '../errors.js';
import { hasLog } from '../log/log-segment.js';
import type { Snapshot } from '../log/snapshot.js';
import { CONSTRAINT_PREFIX, checkProperties, type Properties } from '../protocol/properties.js';
import { redefineTable } from '../protocol/redefine-table.js';
import { withoutMapping } from '../schema/column-mapping.js';
import { type FieldInput, toFields } from '../schema/schema-json.js';
import type { TableContext } from '../table-context.js';
import { attempt, type CommitOptions } from '../transaction/transact.js';
import { Transaction } from '../transaction/transaction.js';
import { insertSource } from './append.js';
import { checkRules } from './check-rules.js';
import { inferredFields, openSource, type Source } from './source.js';

/** What a new table is made of. It needs a schema, a source, or both. */
export interface NewTable extends Pick<CommitOptions, 'userMetadata' | 'transaction'> {
  /** By default the source's columns. */
  readonly schema?: readonly FieldInput[];
  /** Its first rows. */
  readonly source?: Source;
  readonly partitionBy?: readonly string[];
  readonly properties?: Properties;
  /** CHECK constraints by name, in Spark SQL. */
  readonly constraints?: Readonly<Record<string, string>>;
  readonly name?: string;
  readonly description?: string;
  /** Columns to order the first rows by. */
  readonly sortBy?: readonly string[];
}

export function tableExists(table: string): PodiumError {
  return new PodiumError(
    'TABLE_EXISTS',
    `There is already a Delta table at ${table}. It is unchanged. Open it and append or overwrite, or use another path.`,
    { table },
  );
}

export async function createTable(context: TableContext, options: NewTable): Promise<Snapshot> {
  const { location } = context.storage;
  const constraints = Object.entries(options.constraints ?? {});
  const properties = {
    ...options.properties,
    ...Object.fromEntries(constraints.map(([name, check]) => [CONSTRAINT_PREFIX + name.toLowerCase(), check])),
  };
  checkProperties(properties);
  const declared = options.schema && withoutMapping(toFields(options.schema, location));
  if (await hasLog(context.storage)) throw tableExists(location);
  const source =
    options.source === undefined
      ? undefined
      : await openSource(await context.database(), options.source, { known: declared ?? [], table: location });
  try {
    const schema = declared ?? inferredFields(source?.fields ?? [], location);
    const table = redefineTable(location, undefined, { ...options, schema, properties });
    const { snapshot } = await attempt(new Transaction(context, undefined, table), options, async (transaction) => {
      await checkRules(transaction, []);
      const inserted = source ? await insertSource(transaction, source, options.sortBy) : 0;
      return {
        name: source ? 'CREATE TABLE AS SELECT' : 'CREATE TABLE',
        parameters: { partitionBy: table.metadata.partitionColumns, properties, description: options.description },
        metrics: { numOutputRows: inserted },
      };
    });
    return snapshot;
  } catch (error) {
    throw error instanceof PodiumError && error.code === 'COMMIT_CONFLICT' ? tableExists(location) : error;
  } finally {
    await source?.drop();
  }
}
