/** Repeatable random numbers. Equal seeds give equal sequences on every platform. */
export interface Random {
  /** From 0 up to, but not including, 1. */
  next(): number;
  /** A whole number from `min` to `max`, both included. */
  between(min: number, max: number): number;
  pick<T>(items: readonly T[]): T;
}

function scrambled(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

/** A sequence of its own for each list of seeds, so that any race can be generated without those before it. */
export function random(...seeds: readonly number[]): Random {
  let state = seeds.reduce((mixed, seed) => scrambled(mixed + seed + 1), 0);
  const next = () => {
    state = (state + 0x9e3779b9) | 0;
    return scrambled(state) / 2 ** 32;
  };
  const between = (min: number, max: number) => min + Math.floor(next() * (max - min + 1));
  return { next, between, pick: <T>(items: readonly T[]) => items[between(0, items.length - 1)] as T };
}
