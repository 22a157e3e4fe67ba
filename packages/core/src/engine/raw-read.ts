/** A raw file whose form is settled, for an engine to read as text columns. */
export interface RawRead {
  readonly format: 'csv' | 'json' | 'parquet';
  readonly path: string;
}
