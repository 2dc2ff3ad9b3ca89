import fc from "fast-check";
import { expect, it } from "vitest";
import { convertText, customaryUnits, unitProblem } from "../src/fields/units.js";

it("offers only units that are known and of the right dimension", () => {
  for (const dimension of customaryUnits("", false)) {
    const offered = customaryUnits(dimension, false);
    expect(offered.length).toBeGreaterThan(1);
    expect(offered.map((unit) => unitProblem(unit, dimension, false)).join("")).toBe("");
  }
});

it("flags an unknown unit even when it is the dimension", () => {
  expect(unitProblem("blorp", "blorp", false)).toMatch(/blorp/);
});

it("converts to 12 digits", () => {
  fc.assert(
    fc.property(fc.double({ min: 1e-30, max: 1e30, noNaN: true }), (value) => {
      const converted = Number(convertText(String(value), "kcal/mol", "kJ/mol", false));
      expect(Math.abs(converted / (value * 4.184) - 1)).toBeLessThan(1e-11);
    }),
  );
});

it.each(["", " ", "$x", "=1", "0x10", "1,5", "Infinity", "1e999"])(
  "does not take %j for a number",
  (text) => {
    expect(convertText(text, "nm", "Å", false)).toBeUndefined();
  },
);
