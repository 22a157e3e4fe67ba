import { invalidDefinition, isTable } from '@podium-lake/core';
import type { Dimension } from '../dimension/dimension.js';

/** A look-up that needs more than its dimension to be said. */
export interface LookupOptions<Name extends string = string> {
  readonly dimension: Dimension;
  /** For each column of the dimension's key, the fact's column, where their names differ. */
  readonly on?: Readonly<Record<string, Name>>;
  /** For a type 2 dimension, the fact's time. Without it, the member's latest version is taken. */
  readonly at?: Name;
  /** The name of the surrogate key in the fact, where one dimension plays several roles. */
  readonly as?: string;
}

/** A dimension whose surrogate key a fact is to have. */
export type Lookup<Name extends string = string> = Dimension | LookupOptions<Name>;

/** A look-up with its defaults filled in. */
export interface SettledLookup {
  readonly dimension: Dimension;
  /** The fact's columns, in the order of the dimension's business key. */
  readonly columns: readonly string[];
  readonly at: string | undefined;
  readonly as: string;
}

export function settleLookup(fact: string, lookup: Lookup): SettledLookup {
  const {
    dimension,
    on = {},
    at,
    as,
  }: LookupOptions = isTable(lookup) ? { dimension: lookup as Dimension } : (lookup as LookupOptions);
  if (dimension?.kind !== 'dimension') throw invalidDefinition(fact, 'each of its lookups must be a dimension.');
  const stray = Object.keys(on).find((name) => !dimension.businessKey.includes(name));
  if (stray) {
    throw invalidDefinition(
      fact,
      `it looks ${dimension.id} up by ${stray}, but that has the key ${dimension.businessKey.join(', ')}.`,
    );
  }
  if (at && !dimension.keepsHistory)
    throw invalidDefinition(fact, `it looks ${dimension.id} up at a time, but that has no history.`);
  return {
    dimension,
    columns: dimension.businessKey.map((name) => on[name] ?? name),
    at,
    as: as ?? dimension.surrogate,
  };
}
