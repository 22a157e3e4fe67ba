import type { Row, SqlReference } from '@podium-lake/delta';
import type { Columns } from '../columns/column.js';
import { invalidDefinition } from '../errors.js';
import type { Rule } from '../quality/rule.js';
import type { Job, JobOutcome } from '../run/job.js';
import type { Intake } from '../source/source.js';

/** The medallion layers, in the order that data flows. */
export const LAYERS = ['bronze', 'silver', 'gold'] as const;

/** A medallion layer. */
export type Layer = (typeof LAYERS)[number];

/** A column whose every value must be found in a column of another table. */
export interface Link {
  readonly column: string;
  readonly table: Table;
  readonly to: string;
}

/**
 * A table of a pipeline: what it holds, what it is made from and how. In a `sql` template it stands for its rows.
 */
export interface Table<R = Row> extends SqlReference {
  /** Carries the row type only. */
  readonly row?: R;
  /** `layer.name`, as it is written in SQL. */
  readonly id: string;
  readonly layer: Layer;
  readonly name: string;
  /** 'bronze', 'silver', 'dimension', 'fact', 'mart', or a kind of your own. */
  readonly kind: string;
  readonly description?: string | undefined;
  readonly key: readonly string[];
  /** The column of its surrogate key. The values that a rollback removes are kept for {@link Job.retiredKeys}. */
  readonly surrogate?: string | undefined;
  /** The columns known before it is built. */
  readonly columns: Columns;
  readonly rules: readonly Rule[];
  /** Its surrogate-key look-ups, which `check` verifies. */
  readonly links?: readonly Link[];
  /** Set on a table that takes files from a source. */
  readonly intake?: Intake;
  /**
   * A table of every state that this one's rows were delivered in: its columns, `observed_at` and `is_absent`,
   * keyed by its key and `observed_at`. It is built only if another table reads it.
   */
  readonly history?: Table;
  /** The tables it is declared on. A pipeline is the closure of these. */
  upstream(): readonly Table[];
  /** Further tables that it reads because of what else is in the pipeline. */
  alsoReads?(pipeline: readonly Table[]): readonly Table[];
  /** All that decides its content, as plain data, SQL, columns and tables. When that changes, it is rebuilt. */
  definition(pipeline: readonly Table[]): unknown;
  /** Brings the stored table up to date. It must be safe to repeat, and must leave the table existing. */
  build(job: Job): Promise<JobOutcome>;
}

/** The row type of a table. */
export type RowOf<T extends Table<unknown>> = NonNullable<T['row']>;

/** The part of a table that follows from its layer and name. */
export function tableIdentity(layer: Layer, name: string) {
  if (typeof name !== 'string' || !/^[a-z][a-z0-9_]*$/.test(name)) {
    throw invalidDefinition(
      `The ${layer} table ${JSON.stringify(name)}`,
      'its name becomes a folder and a SQL name, so use lower-case letters, digits and underscores.',
    );
  }
  return { isSqlReference: true, id: `${layer}.${name}`, layer, name } as const;
}

/** Whether a value is a table of a pipeline. */
export function isTable(value: unknown): value is Table {
  return typeof value === 'object' && value !== null && 'isSqlReference' in value && 'build' in value;
}
