import type { Expression } from '../sql/expression.js';
import { knownOptions } from '../table/known-options.js';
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
  whenMatchedUpdate(clause: Conditional & { readonly set: Assignments }): this {
    return this.#update('matched', clause);
  }

  /** Copies every column that both sides have. The target's other columns keep their values. */
  whenMatchedUpdateAll(clause: AllColumns = {}): this {
    return this.#with({ when: 'matched', action: 'update', ...knownOptions('an …All clause', clause) });
  }

  /** Deletes a target row that has a source row. */
  whenMatchedDelete(clause: Conditional = {}): this {
    return this.#with({ when: 'matched', action: 'delete', ...knownOptions('a delete clause', clause) });
  }

  /** Inserts a row for a source row that has no target row. */
  whenNotMatchedInsert(clause: Conditional & { readonly values: Assignments }): this {
    const { values = {}, where } = knownOptions('an insert clause', clause);
    return this.#with({ when: 'notMatched', action: 'insert', values, where });
  }

  /** Inserts a source row that has no target row. */
  whenNotMatchedInsertAll(clause: AllColumns = {}): this {
    return this.#with({ when: 'notMatched', action: 'insert', ...knownOptions('an …All clause', clause) });
  }

  /** Sets columns of a target row that has no source row. */
  whenNotMatchedBySourceUpdate(clause: Conditional & { readonly set: Assignments }): this {
    return this.#update('notMatchedBySource', clause);
  }

  /** Deletes a target row that has no source row. */
  whenNotMatchedBySourceDelete(clause: Conditional = {}): this {
    return this.#with({ when: 'notMatchedBySource', action: 'delete', ...knownOptions('a delete clause', clause) });
  }

  /** Runs the merge as one commit. */
  async execute(options: CommitOptions = {}): Promise<WriteResult> {
    return this.#run([...this.#clauses], knownOptions('execute', options));
  }

  #update(when: Clause['when'], clause: Conditional & { readonly set: Assignments }): this {
    const { set = {}, where } = knownOptions('an update clause', clause);
    return this.#with({ when, action: 'update', values: set, where });
  }

  #with(clause: Clause): this {
    this.#clauses.push(clause);
    return this;
  }
}
