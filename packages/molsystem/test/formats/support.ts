// What the tests of the formats share.
import fc from "fast-check";
import { expect } from "vitest";
import {
  createStructure,
  type FormatOptions,
  formatStructures,
  type ParseOptions,
  type Property,
  parseStructures,
  type Structure,
} from "../../src/index.js";
import { molecules } from "../samples.js";

export function written(structures: Structure | Structure[], format: string, options: FormatOptions = {}) {
  const warnings: string[] = [];
  const text = formatStructures(structures, {
    format,
    ...options,
    onWarning: (message) => warnings.push(message),
  });
  return { text, warnings };
}

export function parsed(text: string, format: string, options: ParseOptions = {}) {
  const warnings: string[] = [];
  const structures = parseStructures(text, {
    format,
    ...options,
    onWarning: (message) => warnings.push(message),
  });
  return { structures, first: structures[0]!, warnings };
}

export const roundTrip = (structures: Structure[], format: string, options?: FormatOptions): Structure[] =>
  parseStructures(written(structures, format, options).text, { format });

export function expectClose(
  actual: ArrayLike<number> | undefined,
  expected: ArrayLike<number>,
  tolerance: number,
): void {
  expect(actual?.length).toBe(expected.length);
  expect(
    Math.max(0, ...Array.from(expected, (value, k) => Math.abs(value - actual![k]!))),
  ).toBeLessThanOrEqual(tolerance);
}

/** A molecule from `"C O H"` and `"0=1 0-2"`, where `:` is aromatic. The atoms lie on a helix. */
export function molecule(symbols: string, bonds = "", more: Partial<Structure> = {}): Structure {
  const atoms = symbols.split(" ");
  return createStructure({
    symbols: atoms,
    coordinates: atoms.flatMap((_, k) => [2 * Math.cos(k), 2 * Math.sin(k), 0.5 * k]),
    bonds: Array.from(
      bonds.matchAll(/(\d+)(\D)(\d+)/g),
      ([, i, mark, j]) => [Number(i), Number(j), " -=#$:".indexOf(mark!)] as const,
    ),
    ...more,
    atomicNumbers: undefined,
  });
}

export const acetate = molecule("C C O O H H H", "0-1 1=2 1-3 0-4 0-5 0-6", {
  charge: -1,
  systemName: "acetate",
});
export const pyrrole = molecule("N C C C C H H H H H", "0:1 1:2 2:3 3:4 4:0 0-5 1-6 2-7 3-8 4-9");
export const benzene = molecule(
  "C C C C C C H H H H H H",
  "0:1 1:2 2:3 3:4 4:5 5:0 0-6 1-7 2-8 3-9 4-10 5-11",
);

/** Text on one line with no spaces around it, rich in the characters that formats give a meaning. */
export const texts: fc.Arbitrary<string> = fc
  .string({ unit: fc.constantFrom(..."ab 1=\"'\\/#:,;{}[]Åβ.-_"), minLength: 1, maxLength: 12 })
  .filter((text) => text === text.trim());

const numbers = fc.double({ min: -1e12, max: 1e12, noNaN: true }).map((value) => value + 0);
const values = fc.oneof(
  fc.record({ type: fc.constant("float"), value: numbers }),
  fc.record({ type: fc.constant("int"), value: fc.maxSafeInteger() }),
  fc.record({
    type: fc.constant("str"),
    value: fc.oneof(texts, fc.constantFrom("12", "1 2", "two\nlines", "nan")),
  }),
  fc.record({
    type: fc.constant("json"),
    value: fc.oneof(
      fc.array(numbers),
      texts.map((text) => ({ a: [text, null, true] })),
    ),
  }),
);

export const properties: fc.Arbitrary<Property[]> = fc.uniqueArray(
  fc
    .tuple(
      fc.oneof(texts, fc.constantFrom("energy", "stress", "charge", "Lattice", "gap")),
      values,
      fc.constantFrom("", "", "eV", "kJ/mol"),
    )
    .map(([name, value, units]): Property => ({ name, ...value, ...(units && { units }) })),
  { selector: ({ name }) => name, maxLength: 5 },
);

/** Molecules with no pair bonded twice, any charge and multiplicity, and perhaps names. */
export const charged: fc.Arbitrary<Structure> = fc
  .tuple(
    molecules,
    fc.integer({ min: -3, max: 3 }),
    fc.integer({ min: 1, max: 6 }),
    fc.record({ systemName: texts, configurationName: texts }, { requiredKeys: [] }),
  )
  .map(([{ bonds, ...atoms }, charge, multiplicity, names]) => {
    const pairs = new Map(
      Array.from(bonds.order, (order, k) => [
        `${bonds.i[k]} ${bonds.j[k]}`,
        [bonds.i[k]!, bonds.j[k]!, order] as const,
      ]),
    );
    return createStructure({ ...atoms, ...names, bonds: [...pairs.values()], charge, multiplicity });
  });

const lengths = fc.integer({ min: 300, max: 3000 }).map((value) => value / 100);
const angles = fc.integer({ min: 7000, max: 11000 }).map((value) => value / 100);
export const cells = fc.tuple(lengths, lengths, lengths, angles, angles, angles);
