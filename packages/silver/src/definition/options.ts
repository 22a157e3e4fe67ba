import type { Columns, Rule, Table } from '@podium-lake/core';

/** Finds an id in another table. `by` maps that table's columns to the raw fields here that they must equal. */
export interface IdFromTable {
  readonly in: Table<unknown>;
  readonly by: Readonly<Record<string, string>>;
}

/** Finds an id among this table's own rows that came with one. */
export interface IdFromPeers<Name extends string = string> {
  /** The columns that must be equal. Each id is judged by the newest row that has it. */
  readonly by: readonly Name[];
  /** A raw field that says, from 1, which of several such ids is meant. The smallest by default. */
  readonly nth?: string;
  /** A raw field with the id to use while there is no such row. */
  readonly otherwise?: string;
}

/** The declaration of a silver table. */
export interface SilverOptions<Declared extends Columns = Columns, Name extends string = keyof Declared & string> {
  /** The bronze table that it cleans. */
  readonly from: Table<unknown>;
  /** The columns that identify a row. They are required. */
  readonly key: readonly Name[];
  /** Each reads the bronze field of its name, whatever that field's case, spacing and punctuation. */
  readonly columns: Declared;
  readonly expect?: readonly Rule[];
  readonly description?: string;
  readonly partitionBy?: readonly Name[];
  readonly sortBy?: readonly Name[];
  /** Columns that only serve to compute others, and are not stored. */
  readonly omit?: readonly Name[];
  /** A column whose highest value wins a key, before the order of delivery counts. It is required. */
  readonly latestBy?: Name;
  /** The share of bad rows, from 0 to 1, past which the build fails. */
  readonly maxBadRows?: number;
  /** Spellings of NULL besides the empty string and `\N`, such as 'N/A'. */
  readonly nulls?: readonly string[];
  /** How to read 03/04/2021 in a file whose other dates do not tell. */
  readonly dateOrder?: 'dmy' | 'mdy';
  /** The decimal mark of a file whose other numbers do not tell. */
  readonly decimal?: '.' | ',';
  /** The first of the hundred years that a two-digit year can mean. */
  readonly twoDigitYearsFrom?: number;
  /** For rows that arrive without an id: how to find each, in this order. */
  readonly identify?: { readonly [Column in Name]?: IdFromTable | IdFromPeers<Name> };
}
