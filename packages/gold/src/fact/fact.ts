import { col, ruleInputs, type Table, tableIdentity } from '@podium-lake/core';
import type { Demand } from '../dimension/demand.js';
import type { Dimension } from '../dimension/dimension.js';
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
import { buildFact } from './build-fact.js';
import { type Lookup, settleLookup } from './lookup.js';

/** How a fact is declared. */
export interface FactOptions<
  F extends From = From,
  C extends Choice<F> = Choice<F>,
  K extends string = string,
  L extends readonly Lookup[] = readonly Lookup[],
  S extends string = string,
  T extends boolean = boolean,
> extends GoldOptions<T> {
  readonly from: F;
  readonly key: readonly K[];
  /** If left out: all of the source's, but for those that a look-up replaces and the key does not need. */
  readonly columns?: C;
  readonly lookups?: L;
  /** The name of a surrogate key of its own, if it is to have one. */
  readonly surrogate?: S;
}

type DimensionOf<L> = L extends { dimension: infer D } ? D : L;
type KeyAdded<L> = L extends { as: infer Name extends string }
  ? Name
  : DimensionOf<L> extends Dimension<unknown, string, infer S>
    ? S
    : never;
type KeyReplaced<L> = L extends unknown
  ? DimensionOf<L> extends Dimension<unknown, infer K>
    ? L extends { on: infer On }
      ? Exclude<K, keyof On> | On[keyof On]
      : K
    : never
  : never;
type Measures<F, C, K extends string, L> = Omit<
  ChosenRow<F, C, K>,
  C extends undefined ? Exclude<KeyReplaced<L> & string, K> : never
>;

/**
 * A gold table of events or measures, with the surrogate key of each dimension that it looks up. A member that has
 * not arrived is inferred, so no row is dropped or orphaned. A NULL business key gives a NULL surrogate key.
 *
 * @example fact('fact_results', { from: results, key: ['result_id'], lookups: [dimDrivers, dimRaces] })
 */
export function fact<
  F extends From,
  K extends KnownName<F, C>,
  const C extends Choice<F> = undefined,
  const L extends readonly Lookup<KnownName<F, C>>[] = [],
  S extends string = never,
  T extends boolean = false,
>(
  name: string,
  options: FactOptions<F, C, K, L, S, T>,
): Table<
  Flat<Record<S, number> & Measures<F, C, K, L[number]> & Record<KeyAdded<L[number]>, number | null> & Stamped<T>>
> {
  const identity = tableIdentity('gold', name);
  validate(identity.id, options);
  const { key, surrogate, expect: rules = [] } = options;
  const projection = new Projection(identity.id, options.from, key, options.columns);
  const lookups = (options.lookups ?? []).map((lookup) => settleLookup(identity.id, lookup));
  const replaced = options.columns
    ? []
    : lookups.flatMap(({ columns }) => columns).filter((each) => !(key as readonly string[]).includes(each));
  const demands: Demand[] = lookups.map(({ dimension, columns }) => ({ dimension: dimension.id, projection, columns }));
  const table: Table<never> = {
    ...identity,
    kind: 'fact',
    description: options.description,
    key,
    surrogate,
    columns: {
      ...(surrogate && { [surrogate]: col.int().describe('The surrogate key') }),
      ...Object.fromEntries(
        lookups.map(({ as, dimension }) => [as, col.int().describe(`The row of ${dimension.name}`)]),
      ),
      ...Object.fromEntries(Object.entries(projection.columns()).filter(([each]) => !replaced.includes(each))),
      ...stampColumns(options),
    },
    rules,
    links: lookups.map(({ as, dimension }) => ({ column: as, table: dimension as Table, to: dimension.surrogate })),
    upstream: () => [
      ...projection.inputs(),
      ...lookups.map(({ dimension }) => dimension as Table),
      ...ruleInputs(rules),
    ],
    definition: () => storedOptions(options),
    build: (job) => buildFact(job, { projection, lookups, replaced }, options as FactOptions),
  };
  return Object.assign(table, { demands });
}
