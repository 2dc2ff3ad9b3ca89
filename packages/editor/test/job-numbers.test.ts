import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseBibtex } from "../src/node/job/bibtex.js";
import { broaden } from "../src/page/job/broaden.js";
import { conversion, durationText, isNumeric, unitChoices, valueText } from "../src/page/job/numbers.js";

describe("values", () => {
  it("read back as the same number", () => {
    fc.assert(
      fc.property(
        fc.double({ noNaN: true }),
        (value) => Number(valueText(value, conversion("eV", "eV"))) === value,
      ),
    );
  });

  it("convert by CODATA's factors", () => {
    expect(conversion("E_h", "kJ/mol")(1)).toBeCloseTo(2625.4996394799, 7);
    expect(conversion("E_h", "eV")(1)).toBeCloseTo(27.211386245988, 9);
    expect(valueText([[4.184], [-8.368, 0]], conversion("kJ/mol", "kcal/mol"))).toBe("[1]\n[-2, 0]");
  });

  it("can be shown in every unit that is offered, and never on a scale with another zero", () => {
    for (const units of [
      "E_h",
      "E_h/Å",
      "J/mol/K",
      "debye",
      "Å",
      "Å^3",
      "atm",
      "g/mL",
      "fs",
      "m^2/s",
      "cP",
      "W/m/K",
    ]) {
      expect(unitChoices(units).length).toBeGreaterThan(1);
      for (const other of unitChoices(units))
        expect(conversion(other, units)(conversion(units, other)(1.5))).toBeCloseTo(1.5, 12);
    }
    for (const units of ["K", "1/cm", "g/mol", "%", "wombats"]) expect(unitChoices(units)).toEqual([units]);
  });

  it("are converted only if they hold nothing but numbers", () => {
    expect([[[1], [2]], [1, "a"], { n: 1 }].map(isNumeric)).toEqual([true, false, false]);
    expect([[], [1, "NaN", "a, b", null]].map((value) => valueText(value))).toEqual([
      "[]",
      '1, NaN, "a, b", null',
    ]);
  });

  it("of time are rounded to what a person reads", () => {
    expect([1.27, 59.99, 3725].map(durationText)).toEqual(["1.3 s", "1 min 0 s", "1 h 2 min"]);
  });
});

describe("a broadened band", () => {
  it.each([
    // The Lorentzian's tails beyond the ends hold the rest of its area.
    ["Lorentzian", 2 / (Math.PI * 20), (Math.atan(100) + Math.atan(30)) / Math.PI],
    ["Gaussian", 1 / ((20 / 2.3548200450309493) * Math.sqrt(2 * Math.PI)), 1],
  ] as const)("has the height, width and area of a %s", (shape, peak, area) => {
    const { x, y } = broaden([-500, 1000], [99, 50], shape, 20);
    expect(y[x.indexOf(1000)]).toBeCloseTo(50 * peak, 12);
    for (const half of [990, 1010]) expect(y[x.indexOf(half)]).toBeCloseTo(25 * peak, 12);
    const trapezoids = y
      .slice(1)
      .reduce((sum, value, at) => sum + ((value + y[at]!) / 2) * (x[at + 1]! - x[at]!), 0);
    expect(trapezoids).toBeCloseTo(50 * area, 4);
  });
});

describe("BibTeX", () => {
  it("becomes a sentence, and is kept as it is written", () => {
    const entry = String.raw`@Article{k, AUTHOR = {M{\"u}ller, F. and \v{S}ulc, P. and others}, title = {{A, b = c} \& d}, journal = "J. X", volume = 7, pages = {1--2}, year = 1997, doi = {10.1/a_b}}`;
    expect(parseBibtex(`% mine\n@comment{x}\n${entry}\n`)).toEqual([
      {
        text: "Müller, F.; Šulc, P. et al. A, b = c & d. J. X 7, 1–2 (1997).",
        doi: "10.1/a_b",
        bibtex: entry,
      },
    ]);
    expect(() => parseBibtex(entry.slice(0, -1))).toThrow("not closed");
  });

  it("keeps any plain title", () => {
    const titles = fc.stringMatching(/^[a-z][a-z ,="@]*[a-z]$/);
    fc.assert(
      fc.property(titles, (title) => {
        expect(parseBibtex(`@misc{k, title = {${title}}}`)[0]!.text).toBe(`${title.replace(/ +/g, " ")}.`);
      }),
    );
  });
});
