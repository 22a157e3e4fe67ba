/** A file that an engine reads. */
export interface RawFile {
  /** An absolute path or a URL. It is never a pattern. */
  readonly path: string;
  /** Comes back as `_file`. */
  readonly id: number;
  readonly rows: number;
}

/**
 * Raw files whose form is settled, so that an engine has nothing to detect. It reads them as a relation of
 * `_file` (integer), `_row` (long: the record's position in its file, from 1) and the text columns `c0`, `c1`, ….
 */
export type RawRead =
  /**
   * JSON Lines in UTF-8, the form that any other is rewritten to. Each line has the numbers `_file` and `_row`,
   * and strings for those of the `width` columns that are not NULL.
   */
  | { readonly format: 'records'; readonly path: string; readonly width: number; readonly longestLine: number }
  /**
   * Files of one schema, whose top-level `columns` become text: nested values as JSON, bytes as base64, dates and
   * times as ISO 8601 with a space or a T.
   */
  | { readonly format: 'parquet'; readonly files: readonly RawFile[]; readonly columns: readonly string[] }
  /**
   * UTF-8 files known to follow RFC 4180, with `width` fields in every record. An empty field is '', never NULL.
   * A file may start with a byte-order mark and, if `width` is more than 1, end with empty lines.
   */
  | {
      readonly format: 'csv';
      readonly files: readonly RawFile[];
      readonly width: number;
      readonly delimiter: string;
      readonly lineEnd: '\n' | '\r\n';
      readonly header: boolean;
      /** Only DuckDB is given this: the read is of one file's `rows` records after so many others. */
      readonly after?: number;
      /** No record has more bytes than this. */
      readonly longestLine: number;
    };
