/** Settings for object stores. Local disk needs none. */
export interface StorageOptions {
  /** The most bytes of remote files kept on local disk for DuckDB. */
  readonly cacheBytes?: number;
}
