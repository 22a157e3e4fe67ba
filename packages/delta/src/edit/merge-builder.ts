import type { Expression } from '../sql/expression.js';
import type { CommitOptions, WriteResult } from '../transaction/transact.js';
import type { Assignments } from './assignments.js';

/** How a merge pairs rows. Its expressions name the two sides `source` and `target`. */
export interface MergeOptions {
  /** Key columns, where NULL equals NULL, or any condition. */
  readonly on: readonly string[] | Expression;
  /** The target rows to consider. No clause sees the others, and their files are not read. */
  readonly where?: Expression;
  /** 'merge' adds the new columns that the clauses write. */
  readonly schemaMode?: 'merge';
  /** Columns to order the written rows by. */
  readonly sortBy?: readonly string[];
}

interface Conditional {
  readonly where?: Expression;
}

interface AllColumns extends Conditional {
  /** Source columns not to write. */
  readonly except?: readonly string[];
}

export interface Clause extends AllColumns {
  readonly when: 'matched' | 'notMatched' | 'notMatchedBySource';
  readonly action: 'update' | 'insert' | 'delete';
  /** Undefined stands for every column that the source has. */
  readonly values?: Assignments;
}

/** A merge being described. For each row the first clause that applies wins; nothing happens until `execute`. */
export class MergeBuilder {
  readonly #clauses: Clause[] = [];
  readonly #run: (clauses: readonly Clause[], options: CommitOptions) => Promise<WriteResult>;

  constructor(run: (clauses: readonly Clause[], options: CommitOptions) => Promise<WriteResult>) {
    this.#run = run;
  }

  /** Sets columns of a target row that has a source row. */
  whenMatchedUpdate({ set, where }: Conditional & { readonly set: Assignments }): this {
    return this.#with({ when: 'matched', action: 'update', values: set ?? {}, where });
  }

  /** Copies every column that both sides have. The target's other columns keep their values. */
  whenMatchedUpdateAll({ where, except }: AllColumns = {}): this {
    return this.#with({ when: 'matched', action: 'update', where, except });
  }

  /** Deletes a target row that has a source row. */
  whenMatchedDelete({ where }: Conditional = {}): this {
    return this.#with({ when: 'matched', action: 'delete', where });
  }

  /** Inserts a row for a source row that has no target row. */
  whenNotMatchedInsert({ values, where }: Conditional & { readonly values: Assignments }): this {
    return this.#with({ when: 'notMatched', action: 'insert', values: values ?? {}, where });
  }

  /** Inserts a source row that has no target row. */
  whenNotMatchedInsertAll({ where, except }: AllColumns = {}): this {
    return this.#with({ when: 'notMatched', action: 'insert', where, except });
  }

  /** Sets columns of a target row that has no source row. */
  whenNotMatchedBySourceUpdate({ set, where }: Conditional & { readonly set: Assignments }): this {
    return this.#with({ when: 'notMatchedBySource', action: 'update', values: set ?? {}, where });
  }

  /** Deletes a target row that has no source row. */
  whenNotMatchedBySourceDelete({ where }: Conditional = {}): this {
    return this.#with({ when: 'notMatchedBySource', action: 'delete', where });
  }

  /** Runs the merge as one commit. */
  execute(options: CommitOptions = {}): Promise<WriteResult> {
    return this.#run([...this.#clauses], options);
  }

  #with(clause: Clause): this {
    this.#clauses.push(clause);
    return this;
  }
}
