import type { DataChunk, LogicalType, Result } from '@duckdb/node-bindings';
import { nullableField } from '../schema/fields.js';
import type { Field, Row } from '../schema/types.js';
import { distinctNames, recordsOf } from '../values/records.js';
import { type ColumnReader, columnReader } from './column-readers.js';
import { native } from './native.js';

/** The columns of a result, and the way from its chunks to rows. */
export class ResultReader {
  readonly fields: Field[];
  readonly logicalTypes: LogicalType[];
  private readonly names: string[];
  private readonly readers: ColumnReader[];

  constructor(result: Result) {
    const positions = Array.from({ length: native().column_count(result) }, (_, index) => index);
    this.names = distinctNames(positions.map((at) => native().column_name(result, at)));
    this.logicalTypes = positions.map((at) => native().column_logical_type(result, at));
    this.readers = this.logicalTypes.map(columnReader);
    this.fields = this.readers.map((reader, at) => nullableField(this.names[at] as string, reader.type));
  }

  rows(chunk: DataChunk): Row[] {
    const count = native().data_chunk_get_size(chunk);
    const columns = this.readers.map((reader, at) => reader.read(native().data_chunk_get_vector(chunk, at), count));
    // Frees the chunk's buffers now, and keeps the collector from freeing them while they are read.
    native().data_chunk_reset(chunk);
    return recordsOf(this.names, columns, count);
  }
}

/** The chunks of a result that has been computed in full. */
export function* chunksOf(result: Result): Generator<DataChunk> {
  const count = native().result_chunk_count(result);
  for (let index = 0; index < count; index++) yield native().result_get_chunk(result, index);
}
