/** What a table was built from. It commits with the table's rows, and again with the run. */
export interface Built {
  readonly run: number;
  /** The run that created the table or gave it a new schema. Change feeds do not reach across epochs. */
  readonly epoch: number;
  /** Empty when the rows may not follow from the inputs, so that the next build computes them again. */
  readonly fingerprint: string;
  /** The epoch and version of each input that it reflects. */
  readonly inputs: Readonly<Record<string, readonly [epoch: number, version: number]>>;
  readonly memo?: unknown;
}

/** What the catalog says of a table, so that a lake can be read without its pipeline. */
export interface TableSummary {
  readonly kind: string;
  readonly description?: string | undefined;
  readonly key: readonly string[];
  readonly surrogate?: string | undefined;
  readonly inputs: readonly string[];
  readonly columnDescriptions: Readonly<Record<string, string>>;
}

/** A table as a finished run left it. */
export interface PublishedTable extends TableSummary {
  /** Delta's id of the table. One that was deleted and made again has the same version numbers, and another id. */
  readonly tableId: string | undefined;
  readonly version: number;
  readonly built?: Built | undefined;
}

/** The lake as readers see it: the last whole run, and its tables by id. */
export interface LakeState {
  /** 0 before the first. */
  readonly run: number;
  readonly tables: Readonly<Record<string, PublishedTable>>;
}

export const EMPTY_STATE: LakeState = { run: 0, tables: {} };

/** What a run writes into the `userMetadata` of its commits. */
export interface CommitNote {
  readonly run: number;
  readonly insertsOnly?: boolean;
  readonly rollbackTo?: number;
  readonly built?: Built | undefined;
}

export const encodeNote = (note: CommitNote): string => JSON.stringify({ podium: note });

/** Undefined for a commit that no run made. */
export function noteOf({ userMetadata }: { userMetadata?: string | null | undefined }): CommitNote | undefined {
  return userMetadata?.startsWith('{"podium":') ? JSON.parse(userMetadata).podium : undefined;
}
