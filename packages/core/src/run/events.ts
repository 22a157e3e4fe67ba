import type { PlannedTable, TableResult } from './run-record.js';

/** What a build tells its caller while it runs. */
export type RunEvent =
  | { readonly type: 'planned'; readonly tables: readonly PlannedTable[] }
  | { readonly type: 'started'; readonly table: string }
  | { readonly type: 'finished'; readonly result: TableResult }
  | {
      readonly type: 'progress';
      readonly label: string;
      readonly done: number;
      readonly total?: number | undefined;
      readonly unit: 'bytes' | 'requests';
    }
  | { readonly type: 'notice' | 'warning'; readonly message: string; readonly table?: string | undefined };
