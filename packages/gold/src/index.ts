export { type Dimension, type DimensionOptions, dimension } from './dimension/dimension.js';
export { type FactOptions, fact } from './fact/fact.js';
export type { Lookup, LookupOptions } from './fact/lookup.js';
export { type MartOptions, mart } from './mart/mart.js';
export type { GoldOptions } from './shape/gold-options.js';
