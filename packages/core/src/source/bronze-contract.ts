import { field } from '../columns/column.js';

/** The columns that bronze adds after the fields of a file. */
export const BRONZE_AUDIT_FIELDS = [
  field('batch_id', 'integer', 'The run that ingested the row'),
  field('ingestion_timestamp', 'timestamp', 'When that run started'),
  field('data_source', 'string', 'The label of the source'),
  field('file_date', 'date', 'The dated folder of the file, or else the day it was ingested'),
  field('source_file', 'string', 'The path of the file in its source'),
  field('source_row', 'long', 'The position of the record in its file, from 1'),
] as const;

/** The names of {@link BRONZE_AUDIT_FIELDS}. */
export const BRONZE_AUDIT_COLUMNS: readonly string[] = BRONZE_AUDIT_FIELDS.map(({ name }) => name);

/**
 * What is left of a field's name without case, spacing and punctuation: `driverId`, `Driver ID` and `driver_id`
 * have one key. Letters of any script, signs such as `%` and `€`, and the gap between two numbers all count.
 */
export function fieldKey(name: string): string {
  const plain = name.normalize('NFKC').toLowerCase();
  const key = plain.replace(/[^\p{L}\p{M}\p{N}\p{Sc}\p{So}%#+<>]+/gu, (gap, at: number) =>
    /\d/.test(plain[at - 1] ?? '') && /\d/.test(plain[at + gap.length] ?? '') ? '_' : '',
  );
  return key || plain.trim();
}

const RESERVED = new Set(
  [...BRONZE_AUDIT_COLUMNS, '_change_type', '_commit_version', '_commit_timestamp'].map((name) => name.toLowerCase()),
);

/**
 * The name that bronze stores a field under: its own, with `_` for the characters that Delta forbids in a name,
 * and after `raw_` if bronze or Delta uses that name itself.
 */
export function bronzeColumnName(name: string): string {
  const allowed = name.trim().replace(/[\s,;{}()=\p{Cc}]+/gu, '_');
  return RESERVED.has(allowed.toLowerCase()) || /^_podium/i.test(allowed) ? `raw_${allowed}` : allowed;
}

/** The key of the fields that a bronze column holds. */
export function bronzeColumnKey(column: string): string {
  const unprefixed = column.slice('raw_'.length);
  return fieldKey(bronzeColumnName(unprefixed) === column ? unprefixed : column);
}

/** Which of a bronze table's columns holds the field of this name, however it was spelt. Never an audit column. */
export function findBronzeColumn(columns: readonly string[], name: string): string | undefined {
  const fields = columns.filter((column) => !BRONZE_AUDIT_COLUMNS.includes(column));
  const stored = bronzeColumnName(name);
  const key = bronzeColumnKey(stored);
  return fields.includes(stored) ? stored : fields.find((column) => bronzeColumnKey(column) === key);
}

/** The form that a file had. */
export interface FileLayout {
  readonly format: 'csv' | 'json' | 'parquet' | 'xlsx';
  /** For CSV. The numbers of the other formats always have a decimal point. */
  readonly delimiter?: string;
  /** The bronze columns that it had. None, if it had neither a header nor a record. */
  readonly fields: readonly string[];
}

/** A file that bronze ingested. */
export interface IngestedFile {
  /** The `source_file` of its rows. */
  readonly name: string;
  /** The start of the SHA-256 of its content, then a digest of the options it was read with, if there were any. */
  readonly hash: string;
  /** An index into {@link BronzeMemo.layouts}. */
  readonly layout: number;
  readonly rows: number;
}

/** The files of one run and one date: the bronze rows with this `batch_id` and `file_date`. */
export interface BronzeDelivery {
  readonly batchId: number;
  readonly fileDate: string;
  /** The `ingestion_timestamp` of its rows, as an ISO string. */
  readonly ingestedAt: string;
  /** These rows, even if there are none, are the table's whole content as of this delivery. */
  readonly snapshot: boolean;
  /** Sorted by name, with numbers by their value: `part_2` comes before `part_10`. */
  readonly files: readonly IngestedFile[];
}

/** What a bronze table remembers. It commits with the rows, and is the ledger that makes ingestion exactly once. */
export interface BronzeMemo {
  readonly layouts: readonly FileLayout[];
  /** Every delivery so far, by batch and then by date. */
  readonly deliveries: readonly BronzeDelivery[];
  /** Spellings that got a column of their own, because a record had two fields with the same key. */
  readonly twins?: readonly (readonly [spelling: string, column: string])[];
}

/** A bronze table's memo, which is empty until it has ingested a file. */
export function bronzeMemo(memo: unknown): BronzeMemo {
  return (memo as BronzeMemo | null | undefined) ?? { layouts: [], deliveries: [] };
}
