/**
 * Makes `instanceof` hold for another copy's instances of this class. A process has two copies of the package when a
 * loader such as tsx turns it into CommonJS for one module, and loads it as it is for another.
 */
export function recogniseAcrossCopies(type: { readonly prototype: object }, name: string): void {
  const brand = Symbol.for(`podium-lake.${name}`);
  Object.defineProperty(type.prototype, brand, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, value: unknown) {
      // A subclass inherits this method, and keeps the usual test.
      if (this !== type) return Function.prototype[Symbol.hasInstance].call(this, value);
      return typeof value === 'object' && value !== null && brand in value;
    },
  });
}
