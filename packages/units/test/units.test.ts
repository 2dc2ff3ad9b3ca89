// Expected values are definitions, CODATA 2018's energy equivalents, or formulas written out here.
import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { hasReference, reference } from "../../../scripts/testing.js";
import { areCompatible, constants, convert, converter, parseQuantity, UnitError } from "../src/index.js";

describe("convert", () => {
  test.each<[number, string, number, string]>([
    [1, "nm", 10, "\u00c5"],
    [1, "\u212b", 0.1, "nm"],
    [1, "A\u030a", 1, "Ang"],
    [1, "nm^3", 1000, "angstrom**3"],
    [1, "Å³", 1e-24, "mL"],
    [0.07, "ns", 70, "ps"],
    [1, "µs", 1e9, "fs"],
    [1, "min", 60, "seconds"],
    [1, "ft", 12, "in"],
    [1, "g/ml", 1000, "kg/m^3"],
    [1, "g/mL", 1, "g cm⁻³"],
    [1, "kilocalorie / mole", 4.184, "kJ/mol"],
    [4.184, "kilojoules per mole", 1, "kcal·mol^-1"],
    [1, "kJ/mol/nm^2", 0.01, "kJ/(mol*Å**2)"],
    [1, "J/mol K", 1, "J*K/mol"],
    [1, "1/cm", 100, "m**(-1)"],
    [1, "atm", 1.01325, "bar"],
    [1, "GPa", 10, "kbar"],
    [760, "Torr", 1, "atm"],
    [1, "cP", 1, "mPa s"],
    [1, "amu", 1, "Da"],
    [1, "hartree", 1000, "mE_h"],
    [1, "bohr", 0.529177210903, "Å"],
    [1, "D", 1, "debye"],
    [1, "mM", 1, "mol/m^3"],
    [1, "km/mol", 1e5, "cm/mol"],
    [5, "%", 0.05, ""],
    [180, "degrees", Math.PI, "rad"],
    [25, "degC", 298.15, "K"],
    [300, "K", 26.85, "°C"],
    [98.6, "degF", 37, "celsius"],
    [-40, "°F", -40, "degC"],
    [9, "delta_degF", 5, "delta_degC"],
    [5, "delta_degC", 5, "K"],
    [2, "W/m/degC", 2, "W/m/K"],
    [2, "degC/ps", 2, "K/ps"],
    [2, "1/degC", 2, "1/K"],
  ])("%d %s is exactly %d %s", (value, from, expected, to) => {
    expect(convert(value, from, to)).toBe(expected);
  });

  test.each<[string, number, string]>([
    ["E_h", 2625.4996394799, "kJ/mol"],
    ["E_h", 27.211386245988, "eV"],
    ["eV/Å", 96.48533212331 / 4.184, "kcal/mol/Å"],
    ["E_h/a0", 8.2387234983e-8, "N"],
    ["eV*Å^6", 96.48533212331 / 4.184, "kcal/mol*Å**6"],
    ["Da", 0.99999999965, "g/mol"],
    ["J/mol/K", 8.617333262e-5 / 8.314462618, "eV/K"],
    ["kcal/mol/Å^3", 4184e30 / 6.02214076e23 / 101325, "atm"],
    ["(kJ/mol)**(1/12)*nm", 10 / 4.184 ** (1 / 12), "(kcal/mol)**(1/12)*Å"],
    ["eV^(1/6) Å", 96.48533212331 ** (1 / 6) / 10, "(kJ/mol)**(1/6)*nm"],
    ["kcal/mol/rad**2", 4.184 * (Math.PI / 180) ** 2, "kJ/mol/degree^2"],
    ["e*a0", 8.4783536255e-30 * 299792458e21, "D"],
    ["psi", 6894.757293168, "Pa"],
    ["hbar", 6.582119569e-16, "eV s"],
  ])("1 %s is %d %s", (from, expected, to) => {
    expect(convert(1, from, to) / expected).toBeCloseTo(1, 9);
    expect(convert(expected, to, from)).toBeCloseTo(1, 9);
  });

  test.each([
    ["km/mol", "m", 'cannot convert "km/mol" to "m": the dimensions differ (length amount^-1, and length)'],
    ["mol", "1", "dimensions differ"],
    ["kcal/mol/rad**2", "kcal/mol", "dimensions differ"],
    ["kJ/mol^2", "eV", "dimensions differ"],
    ["kJ*mol", "eV", "dimensions differ"],
    ["J/mol/K", "J/g/K", "dimensions differ"],
    ["1/cm", "eV", "dimensions differ"],
    ["A", "nm", "for the ångström write Å or Ang"],
    ["degC", "delta_degC", "a difference of temperatures"],
    ["kcl/mol", "eV", 'unknown unit "kcl" in "kcl/mol"; did you mean "kcal"?'],
    ["mpa", "atm", 'did you mean "MPa" or "mPa"?'],
    ["nm3", "L", 'did you mean "nm^3"?'],
    ["mPas", "Pa", 'unknown unit "mPas"'],
    ["mdegC", "K", 'unknown unit "mdegC"'],
    ["au", "kg", 'unknown unit "au"'],
    ["constructor", "m", 'unknown unit "constructor"'],
    ["cm-1", "1/m", "as in cm^-1"],
    ["m^1/2", "m", "m^(1/2)"],
    ["J/(mol K", "J", "is not closed"],
    ["J)", "J", 'has no "("'],
    ["J/", "J", "missing at the end"],
    ["m^x", "m", "a power must be a number"],
    ["m^(1/0)", "m", "a power must be between"],
    ["Å^99", "m^99", "beyond the range"],
    ["(".repeat(1e5), "m", "longer than 200 characters"],
  ])("refusal %#", (from, to, message) => {
    expect(() => convert(1, from, to)).toThrow(UnitError);
    expect(() => convert(1, from, to)).toThrow(message);
    expect(areCompatible(from, to)).toBe(false);
  });

  test("converters are kept, and pass on what is not finite", () => {
    expect(converter("nm", "Å")).toBe(converter("nm", "Å"));
    expect([Number.NaN, Number.NEGATIVE_INFINITY].map(converter("degC", "K"))).toEqual([
      Number.NaN,
      Number.NEGATIVE_INFINITY,
    ]);
  });

  test("a change of prefix only moves the point of a short decimal", () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 1e9 }), fc.integer({ min: -9, max: 0 }), (digits, exponent) => {
        const value = Number(`${digits}e${exponent}`);
        expect(convert(value, "ns", "ps")).toBe(Number(`${digits}e${exponent + 3}`));
        expect(convert(value, "Å", "nm")).toBe(Number(`${digits}e${exponent - 1}`));
        expect(convert(-value, "Å^3", "mL")).toBe(-Number(`${digits}e${exponent - 24}`));
      }),
    );
  });

  test("going by way of a third unit changes nothing", () => {
    const energy = fc.constantFrom("E_h", "eV", "kJ/mol", "kcal/mol", "erg", "atm*Å^3", "Da*Å^2/fs^2");
    const size = fc.double({ min: 1e-9, max: 1e9, noNaN: true });
    fc.assert(
      fc.property(size, energy, energy, energy, (value, from, via, to) => {
        expect(convert(convert(value, from, via), via, to) / convert(value, from, to)).toBeCloseTo(1, 14);
      }),
    );
  });

  test("any text is either converted or refused with a UnitError", () => {
    const piece = fc.constantFrom(..."m s mol degC 1 2 0 . e ( ) * / ^ - ² ⁻ % ° µ × _ 😀".split(" "), " ");
    fc.assert(
      fc.property(fc.string({ unit: piece }), (text) => {
        expect(!areCompatible(text, "m") || convert(1, text, "m") > 0).toBe(true);
      }),
      { numRuns: 300 },
    );
  });
});

describe("parseQuantity", () => {
  test.each<[string, number, string]>([
    ["350 K", 350, "K"],
    ["1.5e-3nm", 0.0015, "nm"],
    [" -25 degC ", -25, "degC"],
    ["2eV", 2, "eV"],
    ["1e3", 1000, ""],
    ["1600 1/cm", 1600, "1/cm"],
    ["1600/cm", 1600, "1/cm"],
    [".5 * kcal/mol", 0.5, "kcal/mol"],
  ])("reads %j", (text, value, units) => {
    expect(parseQuantity(text)).toEqual({ value, units });
  });

  test.each(["", "K", "1,5 K", "1 001", "10^3 K", "1/2", "1e999 K", "3 *", "0x10", "300 Kelvn"])(
    "refuses %j",
    (text) => {
      expect(() => parseQuantity(text)).toThrow(UnitError);
    },
  );
});

test("the constants agree with each other", () => {
  const { avogadro, boltzmann, gas, hartree, bohr, reducedPlanck, electronMass } = constants;
  const coulomb = constants.elementaryCharge ** 2 / (4 * Math.PI * constants.vacuumPermittivity);
  expect((avogadro * boltzmann) / gas).toBeCloseTo(1, 14);
  expect(reducedPlanck ** 2 / (electronMass * bohr ** 2) / hartree).toBeCloseTo(1, 10);
  expect(coulomb / bohr / hartree).toBeCloseTo(1, 10);
});

describe.skipIf(!hasReference)("the reference files", () => {
  test("all units of flowcharts, steps, forcefields and properties are known", () => {
    const spellings = readdirSync(reference(), { recursive: true, encoding: "utf8" })
      .filter((name) => /\.(flow|frc)$|step-parameters\.json$|standard-properties\.csv$/.test(name))
      .flatMap((name) => {
        const text = readFileSync(reference(name), "utf8");
        const found = (pattern: RegExp): string[] => Array.from(text.matchAll(pattern), (match) => match[1]!);
        if (name.endsWith(".frc")) return found(/^@units \S+ (.+)/gm);
        if (name.endsWith(".csv")) return found(/,(?:float|int|str|json),([^,\r\n]*)/g);
        return found(/"[a-z ]*units": *("[^"]*")/g).map((quoted) => JSON.parse(quoted) as string);
      });
    const distinct = [...new Set(spellings)].filter(Boolean);
    expect(distinct.length).toBeGreaterThan(40);
    expect(distinct.filter((units) => !areCompatible(units, `(${units})`))).toEqual([]);
  });
});
