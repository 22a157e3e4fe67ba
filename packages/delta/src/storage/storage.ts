/** A file in a storage. Its path is relative to the root, with forward slashes, and is not URL-encoded. */
export interface StoredFile {
  readonly path: string;
  readonly size: number;
  /** Milliseconds since 1970. */
  readonly modifiedAt: number;
}

/** Narrows or widens a listing. */
export interface ListOptions {
  readonly recursive?: boolean;
  /** Only paths that sort after this one. Like them, it is relative to the root, not to the folder. */
  readonly startAfter?: string;
}

/** A part of a file. What lies past the file's end is left out. */
export interface ByteRange {
  readonly offset: number;
  readonly length: number;
}

/** Files that DuckDB can read on local disk until they are released. */
export interface LocalFiles {
  /** Absolute paths, in the order asked for. */
  readonly paths: readonly string[];
  release(): void;
}

/** A local folder in which DuckDB writes files that are meant for a storage. */
export interface LocalOutput {
  /** Stands for the storage's root. On local disk it is the root, so nothing is copied. */
  readonly directory: string;
  /** Makes the files durable in the storage, under the same relative paths. */
  publish(paths: readonly string[]): Promise<void>;
  /** Removes the local copies, if they are copies. */
  close(): Promise<void>;
}

/** A folder of files on local disk or in an object store. */
export interface Storage {
  /** The root as an absolute path or a URL, without secrets or a trailing slash. */
  readonly location: string;
  /** The storage whose root is a folder of this one. */
  child(folder: string): Storage;
  /** The files in a folder ('' is the root), sorted by path; none if it does not exist. */
  list(folder: string, options?: ListOptions): Promise<StoredFile[]>;
  /** Undefined if there is no such file. */
  stat(path: string): Promise<StoredFile | undefined>;
  /** Undefined if there is no such file. */
  read(path: string, range?: ByteRange): Promise<Uint8Array | undefined>;
  /** Writes or replaces a file, atomically and durably. */
  put(path: string, bytes: Uint8Array): Promise<void>;
  /**
   * Writes a file atomically and durably unless it exists, and says whether it did. After the error
   * `WRITE_OUTCOME_UNKNOWN` the file may be there; after any other it is not.
   */
  putIfAbsent(path: string, bytes: Uint8Array): Promise<boolean>;
  /** Files that are already gone are no error. */
  delete(paths: readonly string[]): Promise<void>;
  /** Gives DuckDB files that never change once written. Remote ones pass through a bounded cache. */
  localFiles(files: readonly { path: string; size?: number }[]): Promise<LocalFiles>;
  localOutput(): Promise<LocalOutput>;
}
