import type { RecordBatch, Schema, Table } from 'apache-arrow';
import { PodiumError } from '../../errors.js';
import type { Field } from '../../schema/types.js';
import { Misfit } from '../../values/misfit.js';
import { castVariants, createColumns } from '../loaded-types.js';
import { CHUNK_ROWS } from '../native.js';
import type { StagingTable } from '../staging-table.js';
import { membersLoader } from './columns-in.js';

/** An Arrow table, a record batch, or a stream of record batches such as a `RecordBatchReader`. */
export type ArrowSource = Table | RecordBatch | Iterable<RecordBatch> | AsyncIterable<RecordBatch>;

const hasSchema = (value: unknown): value is { schema: Schema } =>
  Array.isArray((value as { schema?: Schema } | undefined)?.schema?.fields);

const isBatch = (value: unknown): value is RecordBatch =>
  hasSchema(value) && Array.isArray((value as RecordBatch).data?.children);

function batchesOf(source: ArrowSource): Iterable<unknown> | AsyncIterable<unknown> {
  if (isBatch(source)) return [source];
  return 'batches' in source ? source.batches : source;
}

/** Loads Arrow data a chunk at a time, and returns its columns. */
export async function loadArrow(table: StagingTable, source: ArrowSource): Promise<readonly Field[]> {
  let fields: readonly Field[] | undefined;
  let current: { schema: Schema; loader: ReturnType<typeof membersLoader> } | undefined;

  const loaderFor = async (schema: Schema) => {
    if (current?.schema === schema) return current.loader;
    const loader = membersLoader(schema.fields);
    if (schema.fields.length === 0) throw invalid('The Arrow data has no columns.');
    if (!fields) await createColumns(table, loader.type.fields);
    else if (JSON.stringify(fields) !== JSON.stringify(loader.type.fields)) {
      throw invalid(`After row ${table.rowCount} the Arrow batches change from ${current?.schema} to ${schema}.`);
    }
    fields = loader.type.fields;
    current = { schema, loader };
    return loader;
  };

  // A reader forgets its schema when it has been read to the end.
  const declared = hasSchema(source) ? source.schema : undefined;
  for await (const batch of batchesOf(source)) {
    if (!isBatch(batch)) throw invalid(`After row ${table.rowCount} comes something that is no Arrow record batch.`);
    const loader = await loaderFor(batch.schema);
    for (let start = 0; start < batch.numRows; start += CHUNK_ROWS) {
      const rows = batch.data.slice(start, Math.min(CHUNK_ROWS, batch.numRows - start));
      try {
        table.append(rows.length, (vectorAt) => loader.fill(vectorAt, rows));
      } catch (error) {
        throw Misfit.atRow(error, table.rowCount + 1);
      }
    }
  }
  if (!fields && declared) await loaderFor(declared);
  if (!fields) throw invalid('The Arrow stream has no batch to take a schema from.');
  await castVariants(table, fields);
  return fields;
}

const invalid = (reason: string) => new PodiumError('INVALID_SOURCE', `${reason} Nothing was written.`);
