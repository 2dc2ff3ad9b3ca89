/**
 * Makes `instanceof` hold for the instances of a class in any copy of this package, since a plugin may bring one of its own.
 * Call it in the class's static block.
 */
export function shareAcrossCopies(type: { readonly prototype: object }, name: string): void {
  const brand = Symbol.for(`@seamm-ts/seamm-core ${name}`);
  Object.defineProperty(type.prototype, brand, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: { readonly prototype: object }, value: unknown): boolean {
      if (typeof value !== "object" || value === null) return false;
      // A subclass inherits this test, and must not claim all of its parent's instances.
      return this === type ? brand in value : Object.prototype.isPrototypeOf.call(this.prototype, value);
    },
  });
}
