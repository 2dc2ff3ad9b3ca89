// mathjs exports the factory of its Unit class, but does not declare it.
import "mathjs";

declare module "mathjs" {
  interface UnitEntry {
    readonly name: string;
    readonly value: number | { readonly numerator: number; readonly denominator: number };
    readonly offset?: number;
    readonly prefixes: Readonly<Record<string, unknown>>;
  }

  interface UnitClass {
    readonly UNITS: Readonly<Record<string, UnitEntry>>;
    readonly BASE_DIMENSIONS: readonly string[];
    isValidAlpha(character: string): boolean;
    isValuelessUnit(name: string): boolean;
    deleteUnit(name: string): void;
    createUnitSingle(name: string, definition: UnitDefinition): unknown;
    parse(name: string): {
      readonly dimensions: readonly number[];
      readonly units: readonly [{ readonly unit: UnitEntry; readonly prefix: { readonly value: number } }];
    };
  }

  const createUnitClass: ((dependencies: Record<string, unknown>) => UnitClass) & {
    readonly dependencies: readonly string[];
  };
}
