import type { ByteRange, StoredFile } from '../storage.js';

/** What a store knows of an object. */
export interface ObjectFacts {
  readonly size: number;
  readonly modifiedAt: number;
  readonly etag: string;
  /** The id of the write that made it, if that was ours. */
  readonly writeId: string | undefined;
}

/** The name under which `writeId` is kept in an object's metadata. Azure allows only identifiers. */
export const writeIdName = 'podiumwrite';

/** An object that goes up in parts and appears, whole, on completion. */
interface PartedUpload {
  putPart(index: number, bytes: Uint8Array, signal: AbortSignal): Promise<void>;
  complete(signal: AbortSignal): Promise<void>;
  abort(signal: AbortSignal): Promise<void>;
}

/** One bucket or container. Each method is one request, tried once, and throws what its SDK throws. */
export interface ObjectStore {
  /** Tells apart buckets of one name on different servers. */
  readonly server: string;
  /** The values to blank in errors. */
  readonly secrets: readonly (string | undefined)[];
  /** One page. `path` is the whole key. A store that cannot skip may ignore `startAfter`. */
  list(
    query: { prefix: string; recursive: boolean; startAfter: string | undefined; page: string | undefined },
    signal: AbortSignal,
  ): Promise<{ files: StoredFile[]; nextPage: string | undefined }>;
  /** Undefined if the key is a folder's. */
  head(key: string, signal: AbortSignal): Promise<ObjectFacts | undefined>;
  get(
    key: string,
    range: ByteRange,
    signal: AbortSignal,
  ): Promise<{ bytes: Uint8Array; etag: string; contentRange: string | undefined }>;
  put(key: string, bytes: Uint8Array, how: { writeId: string; ifAbsent: boolean }, signal: AbortSignal): Promise<void>;
  beginUpload(key: string, writeId: string, signal: AbortSignal): Promise<PartedUpload>;
  delete(key: string, signal: AbortSignal): Promise<void>;
}
