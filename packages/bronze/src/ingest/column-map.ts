import { type BronzeMemo, bronzeColumnKey, bronzeColumnName } from '@podium-lake/core';
import { type Limits, pastLimit } from '../limits.js';

/** The columns of a bronze table, growing as files bring new fields. A slot is an index into `names`. */
export class ColumnMap {
  readonly names: string[] = [];
  readonly twins: Map<string, string>;
  /** The fields that were given a numbered column, with that column. */
  readonly renamed = new Map<string, string>();
  readonly #byName = new Map<string, number>();
  readonly #byKey = new Map<string, number>();

  constructor(
    existing: readonly string[],
    twins: BronzeMemo['twins'],
    private readonly limits: Limits,
  ) {
    this.twins = new Map(twins);
    for (const name of existing) this.#add(name);
  }

  /** The slots of the fields of one header or record. Two of them never share one, however alike their names. */
  assign(fields: readonly string[]): number[] {
    const taken = new Set<number>();
    const claim = (slot: number | undefined) =>
      slot === undefined || taken.has(slot) ? undefined : taken.add(slot) && slot;
    const stored = fields.map((field) => this.twins.get(field) ?? bronzeColumnName(field));
    // Exact names go first, so that the order of the fields cannot swap two that are alike.
    const exact = stored.map((name) => claim(this.#byName.get(name)));
    return fields.map((field, index) => {
      const name = stored[index] as string;
      let slot = exact[index] ?? claim(this.#slotOf(name));
      if (slot !== undefined) return slot;
      for (let number = 2; slot === undefined; number++) slot = claim(this.#slotOf(`${name}_${number}`));
      const column = this.names[slot] as string;
      if (fields.indexOf(field) === index) this.twins.set(field, column);
      this.renamed.set(column, field);
      return slot;
    });
  }

  #slotOf(name: string): number {
    const known = this.#byName.get(name) ?? this.#byKey.get(bronzeColumnKey(name));
    if (known !== undefined) return known;
    if (this.names.length >= this.limits.columns)
      throw pastLimit(this.limits, 'columns', 'the table would have too many fields');
    return this.#add(name);
  }

  #add(name: string): number {
    const slot = this.names.push(name) - 1;
    const key = bronzeColumnKey(name);
    this.#byName.set(name, slot);
    if (!this.#byKey.has(key)) this.#byKey.set(key, slot);
    return slot;
  }
}
