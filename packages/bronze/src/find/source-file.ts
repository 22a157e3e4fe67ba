import type { Limits } from '../limits.js';
import type { TempFolder } from '../local-folders.js';

/** A file of a source, wherever it lies. */
export interface SourceFile {
  /** Relative to the source, with forward slashes. A zip stands as a folder of its own name. */
  readonly path: string;
  /** Says whether the content may have changed without reading it; undefined where reading is as quick. */
  readonly stamp: Stamp | undefined;
  /** The path of the file, or of a copy, on local disk. */
  local(): Promise<string>;
}

interface Stamp {
  /** Which file it is, among all on this machine. */
  readonly address: string;
  /** Differs whenever the content does. */
  readonly version: string;
}

/** What listing and unpacking a source need. */
export interface Workspace {
  readonly temp: TempFolder;
  readonly limits: Limits;
  readonly signal: AbortSignal;
  /** Registers something to close when the source is. */
  onClose(close: () => void): void;
}

/** A file written this recently could be written again within the same tick of its clock. */
const SETTLED_AFTER_MS = 2000;

export const stampOf = (address: string, version: string, changedAt: number): Stamp | undefined =>
  Date.now() - changedAt > SETTLED_AFTER_MS ? { address, version } : undefined;

/** Runs the work the first time it is asked for. */
export function once<Result>(work: () => Promise<Result>): () => Promise<Result> {
  let result: Promise<Result> | undefined;
  return () => {
    result ??= work();
    return result;
  };
}
