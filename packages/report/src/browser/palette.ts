import { type Cell, COLOURS, type Drawing } from '../content.js';

type Value = Cell | undefined;

/** The colour of the values that come after all colours are taken. */
export const OTHERS = 'var(--series-other)';

/** Gives each value of a series column one colour for a whole page. */
export class Palette {
  private readonly columns = new Map<string, Map<Value, string | undefined>>();

  /** Colours the values that have none yet: as wished, or else with a free colour in order of appearance. */
  assign(column: string, values: readonly Value[], wishes: Drawing['colours'] = {}): void {
    const given = this.columns.get(column) ?? new Map<Value, string | undefined>();
    this.columns.set(column, given);
    const wishOf = (value: Value) => (Object.hasOwn(wishes, String(value)) ? wishes[String(value)] : undefined);
    const taken = new Set([...given.values(), ...values.map(wishOf)]);
    for (const value of values) {
      if (given.has(value)) continue;
      given.set(value, wishOf(value) ?? COLOURS.find((colour) => !taken.has(colour)));
      taken.add(given.get(value));
    }
  }

  colourOf(column: string | undefined, value: Value): string {
    if (!column) return 'var(--accent)';
    const colour = this.columns.get(column)?.get(value);
    return colour ? `var(--series-${colour})` : OTHERS;
  }

  /** A value for each colour in use. */
  legendOf(column: string, values: readonly Value[]): Map<string, Value> {
    const shown = [...(this.columns.get(column)?.keys() ?? [])].filter((value) => values.includes(value));
    return new Map(shown.map((value) => [this.colourOf(column, value), value]));
  }
}
