import { bronzeColumnName, col, type Row, ruleInputs, type Table, tableIdentity } from '@podium-lake/core';
import { intake } from './find/intake.js';
import { type BronzeOptions, checkOptions } from './options.js';

/** A row of a bronze table: the fields of a file as text, and where and when it came from. */
export type BronzeRow = Row & {
  batch_id: number;
  ingestion_timestamp: string;
  data_source: string;
  file_date: string;
  source_file: string;
  source_row: bigint;
};

/** A table of raw rows, made with {@link bronze}. */
export interface BronzeTable extends Table<BronzeRow> {
  readonly options: BronzeOptions;
  /** The other names that its files go by. */
  readonly files: readonly string[];
}

/**
 * Declares a table that takes the files of a source that are named after it, each once, and keeps every field as
 * the text that arrived. Format, encoding, dialect and header are detected.
 *
 * @example bronze('drivers')
 * @example bronze('lap_times', { files: 'laps', columns: ['raceId', 'driverId', 'lap', 'time'] })
 */
export function bronze(name: string, options: BronzeOptions = {}): BronzeTable {
  const identity = tableIdentity('bronze', name);
  checkOptions(identity.id, options);
  const rules = options.expect ?? [];
  const table: BronzeTable = {
    ...identity,
    kind: 'bronze',
    description: options.description,
    key: [],
    columns: Object.fromEntries((options.columns ?? []).map((column) => [bronzeColumnName(column), col.string()])),
    rules,
    options,
    files: [options.files ?? []].flat(),
    intake,
    upstream: () => ruleInputs(rules),
    // Its rows are what arrived, so no change to its declaration rebuilds it.
    definition: () => 'bronze',
    build: async (job) => (await import('./ingest/ingest.js')).ingest(table, job),
  };
  return table;
}
