import type { JobOutcome } from './job.js';

/** What a build will do to a table, and why. */
export interface PlannedTable {
  readonly table: string;
  /** `update` reads only what changed; `rebuild` computes all rows again and stores the differences; `restore` is a rollback's. */
  readonly action: 'create' | 'update' | 'rebuild' | 'restore' | 'skip';
  readonly reason: string;
}

/** What a build did to a table. */
export interface TableResult extends PlannedTable, JobOutcome {
  readonly inserted: number;
  readonly updated: number;
  readonly deleted: number;
  /** Rows that this build put into quarantine. */
  readonly quarantined: number;
  readonly version: number;
  readonly milliseconds: number;
}

/** An entry of the run log. */
export interface Run {
  /** Counts up from 1. */
  readonly id: number;
  readonly operation: 'build' | 'rollback';
  /** Readers see only runs that `succeeded` or left the lake `unchanged`. */
  readonly status: 'succeeded' | 'unchanged' | 'failed' | 'interrupted';
  readonly startedAt: string;
  readonly finishedAt: string | null;
  readonly engine: string | null;
  /** The source's label, or the run that a rollback returned to. */
  readonly source: string | null;
  readonly error: string | null;
  readonly warnings: readonly string[];
  readonly tables: readonly TableResult[];
}
