import { invalidDefinition } from '../errors.js';
import type { Source } from '../source/source.js';
import { isTable, type Table } from './table.js';

/** A chart for the report, made with `chart()`. */
export interface DeclaredChart {
  readonly id: string;
  readonly title: string;
}

/** What a pipeline has besides tables. */
export interface PipelineOptions {
  /** The title of its report. */
  readonly name?: string;
  readonly description?: string;
  /** Whose data it is, for the foot of the report. */
  readonly credit?: string;
  /** Sources that a build can ask for by name. */
  readonly sources?: Readonly<Record<string, Source>>;
  /** What to build when there is neither a source nor a lake yet. */
  readonly sample?: Source;
  readonly charts?: readonly DeclaredChart[];
}

/** Tables to build, with all that they are made from. */
export interface Pipeline extends PipelineOptions {
  readonly tables: readonly Table[];
}

/**
 * Makes a pipeline of tables. Those upstream of them are found from their references.
 *
 * @example pipeline(wins, factResults, { name: 'Formula 1' })
 */
export function pipeline(...parts: readonly (Table<unknown> | PipelineOptions)[]): Pipeline {
  const found = new Map<string, Table>();
  const visit = (table: Table): void => {
    const known = found.get(table.id);
    if (known === table) return;
    if (known) throw invalidDefinition(table.id, 'two tables have this name. Declare it once and share the value.');
    found.set(table.id, table);
    table.upstream().forEach(visit);
  };
  let options: PipelineOptions = {};
  for (const part of parts) {
    if (isTable(part)) visit(part);
    else if (typeof part === 'object' && part !== null && !Array.isArray(part)) options = { ...options, ...part };
    else throw invalidDefinition('The pipeline', 'pass tables one by one, then an object of options.');
  }
  if (found.size === 0) throw invalidDefinition('The pipeline', 'it has no table.');
  return { ...options, tables: [...found.values()] };
}
