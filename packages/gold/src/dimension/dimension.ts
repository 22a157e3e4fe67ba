import { col, invalidDefinition, ruleInputs, type Table, tableIdentity } from '@podium-lake/core';
import {
  type Choice,
  type ChosenRow,
  type Flat,
  type From,
  type GoldOptions,
  type KnownName,
  type Stamped,
  stampColumns,
  storedOptions,
  validate,
} from '../shape/gold-options.js';
import { Projection } from '../shape/projection.js';
import { buildDimension } from './build-dimension.js';
import { demandsOn } from './demand.js';
import { statusColumns } from './status-columns.js';

/** How a dimension is declared. */
export interface DimensionOptions<
  F extends From = From,
  C extends Choice<F> = Choice<F>,
  K extends string = string,
  S extends string = string,
  H = true | { readonly at: string } | undefined,
  T extends boolean = boolean,
> extends GoldOptions<T> {
  readonly from: F;
  /** The business key, by which facts look a member up. */
  readonly key: readonly K[];
  /** The name of its surrogate key. */
  readonly surrogate: S;
  readonly columns?: C;
  /**
   * Makes it type 2: a row for each period in which a member's columns stay the same. With `true`, the periods follow
   * the deliveries of a silver table. With `at`, the source has many rows for a member, and that column orders them.
   */
  readonly history?: H;
  /** For type 1: a new business key takes over the surrogate key of a deleted member that agrees in these columns. */
  readonly sameMember?: readonly string[];
}

/** A table of members that facts look up. */
export interface Dimension<R = unknown, K extends string = string, S extends string = string> extends Table<R> {
  readonly businessKey: readonly K[];
  readonly surrogate: S;
  /** It is type 2. */
  readonly keepsHistory: boolean;
}

/** An inferred member has only its key. */
type Member<R, K> = { [Name in keyof R]: Name extends K ? R[Name] : R[Name] | null };
type Versioned<H> = H extends undefined
  ? unknown
  : { valid_from: string | null; valid_to: string | null; is_current: boolean };
type Status = { is_inferred: boolean; is_deleted: boolean };

/**
 * A gold table with a surrogate key for each member. Keys count up in business-key order, and never change or get reused.
 *
 * @example dimension('dim_drivers', { from: drivers, key: ['driver_id'], surrogate: 'driver_sk' })
 */
export function dimension<
  F extends From,
  K extends KnownName<F, C>,
  S extends string,
  const C extends Choice<F> = undefined,
  H extends true | { readonly at: KnownName<F, C> } | undefined = undefined,
  T extends boolean = false,
>(
  name: string,
  options: DimensionOptions<F, C, K, S, H, T>,
): Dimension<Flat<Record<S, number> & Member<ChosenRow<F, C, K>, K> & Versioned<H> & Status & Stamped<T>>, K, S> {
  const identity = tableIdentity('gold', name);
  const { id } = identity;
  validate(id, options);
  const { key, surrogate, history, expect: rules = [] } = options;
  const projection = new Projection(id, options.from, key, options.columns);
  if (typeof surrogate !== 'string')
    throw invalidDefinition(id, "it needs a name for its surrogate key, such as surrogate: 'driver_sk'.");
  if (history && options.sameMember) throw invalidDefinition(id, 'sameMember is for a dimension without history.');
  const deliveries = history === true ? projection.source?.history : undefined;
  if (history === true && !deliveries) {
    throw invalidDefinition(
      id,
      "history: true follows the deliveries of a silver table. For any other source, name the column that orders its rows: history: { at: '…' }.",
    );
  }
  return {
    ...identity,
    kind: 'dimension',
    description: options.description,
    key: history ? [...key, 'valid_from'] : key,
    businessKey: key,
    surrogate,
    keepsHistory: Boolean(history),
    columns: {
      [surrogate]: col.int().describe('The surrogate key'),
      ...projection.columns(),
      ...statusColumns(Boolean(history)),
      ...stampColumns(options),
    },
    rules,
    upstream: () => [...projection.inputs(), ...(deliveries ? [deliveries] : []), ...ruleInputs(rules)],
    // Reading the facts' sources here keeps one writer for each table, and makes inferred members' keys repeatable.
    alsoReads: (pipeline) => demandsOn(id, pipeline).flatMap((demand) => demand.projection.inputs()),
    definition: (pipeline) => ({
      ...storedOptions(options),
      demands: demandsOn(id, pipeline).map(({ projection, columns }) => [
        projection.query,
        columns.map((each) => projection.valueOf(each)),
      ]),
    }),
    build: (job) => buildDimension(job, projection, options as DimensionOptions, deliveries),
  };
}
