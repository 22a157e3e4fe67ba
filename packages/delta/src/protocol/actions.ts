/** The entries of the log: PROTOCOL.md, "Actions". Other writers may give null for an optional field. */

/** Keyed by physical column name. Null and '' both mean NULL. */
export type PartitionValues = Readonly<Record<string, string | null>>;

export interface DeletionVector {
  readonly storageType: string;
  readonly pathOrInlineDv: string;
  readonly offset?: number | null;
  readonly sizeInBytes: number;
  readonly cardinality: number;
}

export interface AddFile {
  /** A URI, usually relative to the table. */
  readonly path: string;
  readonly partitionValues: PartitionValues;
  readonly size: number;
  readonly modificationTime: number;
  readonly dataChange: boolean;
  /** JSON, left as text until a scan needs it. */
  readonly stats?: string | null;
  readonly tags?: Readonly<Record<string, string | null>> | null;
  readonly deletionVector?: DeletionVector | null;
}

export interface RemoveFile {
  readonly path: string;
  readonly deletionTimestamp?: number | null;
  readonly dataChange: boolean;
  readonly extendedFileMetadata?: boolean | null;
  readonly partitionValues?: PartitionValues | null;
  readonly size?: number | null;
  readonly deletionVector?: DeletionVector | null;
}

interface ChangeFile {
  readonly path: string;
  readonly partitionValues: PartitionValues;
  readonly size: number;
  readonly dataChange: false;
}

export interface Metadata {
  readonly id: string;
  readonly name?: string | null;
  readonly description?: string | null;
  readonly format: { readonly provider: string; readonly options?: Readonly<Record<string, string>> | null };
  readonly schemaString?: string | null;
  readonly partitionColumns: readonly string[];
  readonly configuration?: Readonly<Record<string, string>> | null;
  readonly createdTime?: number | null;
}

/** The versions and features that a table demands of its readers and writers. */
export interface Protocol {
  readonly minReaderVersion: number;
  readonly minWriterVersion: number;
  readonly readerFeatures?: readonly string[] | null;
  readonly writerFeatures?: readonly string[] | null;
}

export interface AppTransaction {
  readonly appId: string;
  readonly version: number | bigint;
  readonly lastUpdated?: number | null;
}

export interface DomainMetadata {
  readonly domain: string;
  readonly configuration: string;
  readonly removed: boolean;
}

export interface CommitInfo {
  readonly timestamp?: number;
  readonly inCommitTimestamp?: number | null;
  readonly operation?: string;
  readonly operationParameters?: Readonly<Record<string, unknown>> | null;
  readonly operationMetrics?: Readonly<Record<string, unknown>> | null;
  readonly userMetadata?: string | null;
  readonly readVersion?: number;
  readonly isolationLevel?: string;
  readonly isBlindAppend?: boolean;
  readonly engineInfo?: string;
  /** Lets a writer recognise its own commit. */
  readonly txnId?: string;
  readonly podiumSeal?: Seal;
}

/** What follows a commitInfo that was written here. Not in the protocol. */
export interface Seal {
  readonly actions: number;
  readonly bytes: number;
  readonly crc32: number;
}

/** One line of a commit or one row of a checkpoint. It has a single member. */
export interface Action {
  readonly add?: AddFile;
  readonly remove?: RemoveFile;
  readonly cdc?: ChangeFile;
  readonly metaData?: Metadata;
  readonly protocol?: Protocol;
  readonly txn?: AppTransaction;
  readonly domainMetadata?: DomainMetadata;
  readonly commitInfo?: CommitInfo;
  readonly sidecar?: { readonly path: string; readonly sizeInBytes: number };
  readonly checkpointMetadata?: { readonly version: number };
}

/** The tombstone for a live file. */
export function removalOf(file: AddFile, dataChange = true): RemoveFile {
  return {
    path: file.path,
    deletionTimestamp: Date.now(),
    dataChange,
    extendedFileMetadata: true,
    partitionValues: file.partitionValues,
    size: file.size,
    deletionVector: file.deletionVector ?? undefined,
  };
}

/** Whether the action adds, removes or changes rows, as opposed to rearranging them. */
export function changesData(action: Action): boolean {
  return Boolean(action.cdc || action.add?.dataChange || action.remove?.dataChange);
}
