/** Without types, `delete('id = 1')` or a misspelt `where` would silently mean every row. */
import { PodiumError } from '../errors.js';

const COMMIT = ['userMetadata', 'transaction', 'maxRetries', 'expectedVersion'];
const TABLE = ['database', 'memoryLimit', 'storage'];
const DEFINITION = ['schema', 'partitionBy', 'properties', 'constraints', 'name', 'description'];

const KNOWN = {
  open: ['version', 'timestamp', ...TABLE],
  at: ['version', 'timestamp', 'database'],
  create: ['source', 'sortBy', ...DEFINITION, 'userMetadata', 'transaction', ...TABLE],
  'a read': ['where', 'columns'],
  changes: ['from', 'to'],
  append: ['schemaMode', 'sortBy', ...COMMIT],
  overwrite: ['replaceWhere', 'partitions', 'schemaMode', 'schema', 'partitionBy', 'description', 'sortBy', ...COMMIT],
  update: ['set', 'where', ...COMMIT],
  delete: ['where', ...COMMIT],
  merge: ['on', 'where', 'schemaMode', 'sortBy'],
  execute: COMMIT,
  'an update clause': ['set', 'where'],
  'an insert clause': ['values', 'where'],
  'an …All clause': ['except', 'where'],
  'a delete clause': ['where'],
} satisfies Record<string, string[]>;

const NAME_LISTS = ['columns', 'partitionBy', 'sortBy', 'except'];

type Call = keyof typeof KNOWN;

/** The options, once it is certain that the call understands them all. */
export function knownOptions<Options>(call: Call, options: Options): Options {
  const known: readonly string[] = KNOWN[call];
  const invalid = (problem: string, option?: string) =>
    new PodiumError('INVALID_OPTION', `${problem}. Nothing was changed.`, { option });
  const expected = `{ ${known.join(', ')} }`;
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw invalid(`The options of ${call} must be an object with some of ${expected}, not ${String(options)}`);
  }
  for (const [option, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!known.includes(option))
      throw invalid(`${option} is not an option of ${call}, which takes ${expected}`, option);
    const isNames = Array.isArray(value) && value.every((name) => typeof name === 'string');
    if (NAME_LISTS.includes(option) && !isNames)
      throw invalid(`The option ${option} must be a list of column names`, option);
  }
  return options;
}
