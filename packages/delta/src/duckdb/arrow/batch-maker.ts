import type { DataChunk, LogicalType } from '@duckdb/node-bindings';
import type { RecordBatch, Schema, Struct } from 'apache-arrow';
import { native } from '../native.js';
import type { ResultReader } from '../result-reader.js';
import { type ArrowColumn, type ArrowModule, arrowColumn, fieldOf } from './columns-out.js';

/** Turns the chunks of one result into Arrow record batches. */
export class BatchMaker {
  readonly schema: Schema;
  private readonly columns: ArrowColumn[];
  private readonly logicalTypes: readonly LogicalType[];
  private readonly rowType: Struct;

  constructor(
    private readonly arrow: ArrowModule,
    { fields, logicalTypes }: ResultReader,
  ) {
    this.logicalTypes = logicalTypes;
    this.columns = logicalTypes.map((logical) => arrowColumn(arrow, logical));
    this.schema = new arrow.Schema(fields.map(({ name }, at) => fieldOf(arrow, name, this.columns[at] as ArrowColumn)));
    this.rowType = new arrow.Struct(this.schema.fields);
  }

  of(chunk: DataChunk): RecordBatch {
    const length = native().data_chunk_get_size(chunk);
    const children = this.columns.map((column, at) =>
      column.convert(native().data_chunk_get_vector(chunk, at), length),
    );
    native().data_chunk_reset(chunk);
    return new this.arrow.RecordBatch(this.schema, this.arrow.makeData({ type: this.rowType, length, children }));
  }

  empty(): RecordBatch {
    return this.of(native().create_data_chunk(this.logicalTypes));
  }
}
