/** Row numbers within one data file, ascending and distinct. */
export type Positions = Float64Array;

export const NO_POSITIONS: Positions = new Float64Array();

/** The positions of two sets that have none in common. */
export function combine(one: Positions, other: ArrayLike<number>): Positions {
  const all = new Float64Array(one.length + other.length);
  all.set(one);
  all.set(other, one.length);
  return all.sort();
}

/** The positions in `one` that `other` lacks. */
export function subtract(one: Positions, other: Positions): Positions {
  let next = 0;
  return one.filter((position) => {
    while ((other[next] ?? Infinity) < position) next++;
    return other[next] !== position;
  });
}
