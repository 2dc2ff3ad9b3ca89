import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { elementSymbol, FormatError, parseStructures, type Structure } from "../src/index.js";
import { database, molecules } from "./samples.js";

const columns = (...values: number[]): string => values.map((value) => String(value).padStart(3)).join("");

function atom(symbol: string, chargeCode = 0, xyz: Iterable<number> = [0, 0, 0]): string {
  return `${Array.from(xyz, (value) => value.toFixed(4).padStart(10)).join("")} ${symbol.padEnd(3)} 0${columns(chargeCode, 0)}`;
}

function molfile(atoms: string[], bonds: number[][] = [], marks: string[] = [], title = "title"): string {
  const counts = `${columns(atoms.length, bonds.length, 0, 0, 0, 0, 0, 0, 0, 0, 999)} V2000`;
  return [
    title,
    "",
    "",
    counts,
    ...atoms,
    ...bonds.map((bond) => columns(...bond, 0)),
    ...marks,
    "M  END\n",
  ].join("\n");
}

/** A central atom with hydrogens. */
const hydride = (centre: string, count: number, marks: string[] = [], title?: string): string =>
  molfile(
    [centre, ...Array<string>(count).fill(atom("H"))],
    Array.from({ length: count }, (_, k) => [1, k + 2, 1]),
    marks,
    title,
  );
const items = (entries: Record<string, string>): string =>
  `${Object.entries(entries)
    .map(([name, value]) => `>  <${name}>\n${value}\n\n`)
    .join("")}$$$$\n`;
const read = (text: string): Structure[] => parseStructures(text, { filename: "in.sdf" });
const water = hydride(atom("O"), 2);

describe("the connection table", () => {
  test("is read by column, even where numbers touch", () => {
    fc.assert(
      fc.property(molecules, ({ atomicNumbers, coordinates, bonds }) => {
        const text = molfile(
          Array.from(atomicNumbers, (z, k) => atom(elementSymbol(z), 0, coordinates.slice(3 * k, 3 * k + 3))),
          Array.from(bonds.order, (order, k) => [bonds.i[k]! + 1, bonds.j[k]! + 1, Math.min(order, 4)]),
        );
        expect(parseStructures(text)).toMatchObject([{ atomicNumbers, coordinates, bonds }]);
      }),
      { numRuns: 40 },
    );
    const [large] = read(molfile(Array<string>(120).fill(atom("He")), [[100, 120, 5]]));
    expect(large!.bonds).toEqual({ i: Uint32Array.of(99), j: Uint32Array.of(119), order: Uint8Array.of(5) });
  });

  test("may have lines that are out of their columns", () => {
    const [shifted] = read(
      molfile([atom("Si", 0, [1, 2, 3]).slice(1), "0 0 1.5 h"], [[1, 2, 1]]).replace("  1  2  1  0", "1 2 1"),
    );
    expect([[...shifted!.atomicNumbers], [...shifted!.coordinates]]).toEqual([
      [14, 1],
      [1, 2, 3, 0, 0, 1.5],
    ]);
  });

  test.each([
    ["a charge code", hydride(atom("N", 3), 4), 1, 1],
    ["M  CHG over the charge code", hydride(atom("O", 3), 1, ["M  CHG  1   1  -1"]), -1, 1],
    ["the doublet code", hydride(atom("C", 4), 3), 0, 2],
    ["a triplet", hydride(atom("C"), 2, ["M  RAD  1   1   3"]), 0, 3],
    ["a singlet carbene", hydride(atom("C"), 2, ["M  RAD  1   1   1"]), 0, 1],
    ["an odd metal ion", hydride(atom("Cu", 2), 0), 2, 2],
    ["hydrogens that are understood", hydride(atom("N"), 0), 0, 1],
  ])("gives charge and multiplicity from %s", (_name, text, charge, multiplicity) => {
    expect(read(text)).toMatchObject([{ charge, multiplicity }]);
  });

  test("gives isotopes and radicals as attributes", () => {
    const atoms = [atom("C").replace("C   0", "C   1"), atom("D"), atom("O")];
    expect(read(molfile(atoms, [], ["M  ISO  1   3  18", "M  RAD  1   1   3"]))[0]!.attributes).toEqual({
      isotope: Float64Array.of(13, 2, 18),
      radical_electrons: Float64Array.of(2, 0, 0),
    });
  });

  test("of a drawing gives each warning once", () => {
    const warnings: string[] = [];
    const drawing = `${hydride(atom("C"), 0).replace("\n", "\n  Sketch  01012600002D")}$$$$\n`;
    parseStructures(drawing + drawing, { onWarning: (message) => warnings.push(message) });
    expect(warnings).toEqual([
      "line 4: record 1: the coordinates are those of a 2D drawing",
      "line 4: record 1: some hydrogens are not listed, and none are added",
    ]);
  });
});

describe("data items", () => {
  const values = (text: string) =>
    read(text).map(({ properties = [] }) =>
      Object.fromEntries(properties.map(({ name, value }) => [name, value])),
    );

  test("survive missing and extra blank lines", () => {
    const untitled = water.replace("title", "");
    const text = `${water}> <a>\n1\n> <b> (7)\n>1000\n$$$$\n\n\n${water}\n> <b>\nx\n\ny\n\n$$$$\n${untitled}$$$$\n\n`;
    expect(values(text)).toEqual([{ a: 1, b: ">1000" }, { b: "x\n\ny" }, {}]);
    expect(read(text).map(({ systemName }) => systemName)).toEqual(["title", "title", undefined]);
  });

  test("get one type for the whole file, so that every record can be stored", async () => {
    const text =
      water +
      items({ n: "1", pKa: "7", id: "007", density: "997" }) +
      water +
      items({ n: "2", pKa: "7.5", id: "8" });
    const db = await database();
    for (const structure of read(text)) db.add(structure);
    expect(db.configurations[0]!.properties.list()).toEqual([
      { name: "n", type: "int", value: 1 },
      { name: "pKa", type: "float", value: 7 },
      { name: "id", type: "str", value: "007" },
      { name: "density#SDF", type: "int", value: 997 },
    ]);
  });

  test("of SEAMM outrank the connection table", () => {
    const block = hydride(
      atom("O", 3),
      2,
      ["M  RAD  1   1   2", "M  CHG  1   1   1"],
      "SEAMM=cation/HF/3-21G",
    );
    const [structure] = read(
      block +
        items({
          "SEAMM|net charge|int|": "1",
          "SEAMM|spin multiplicity|int|": "2",
          "SEAMM|XYZ|json|": "[\n[0, 0, 0.123456789],\n[0, 1, 0], [1, 0, 0]\n]",
          "SEAMM|cell|json|": "[8, 9, 10, 80, 95, 105]",
          "SEAMM|system name|str|": "water cation",
          "SEAMM|a|b#xTB|float|kJ/mol": "-2",
        }),
    );
    expect(structure).toMatchObject({
      systemName: "water cation",
      configurationName: "HF/3-21G",
      charge: 1,
      multiplicity: 2,
      coordinates: Float64Array.of(0, 0, 0.123456789, 0, 1, 0, 1, 0, 0),
      cell: [8, 9, 10, 80, 95, 105],
      properties: [{ name: "a|b#xTB", type: "float", units: "kJ/mol", value: -2 }],
    });
  });

  test("of SEAMM cancel marks on the first atom that only repeat them", () => {
    const block = hydride(atom("C"), 4, ["M  RAD  1   1   1", "M  CHG  1   1  -1"]);
    const [structure] = read(block + items({ "SEAMM|net charge|int|": "-1" }));
    expect([structure!.charge, structure!.attributes]).toEqual([-1, undefined]);
  });
});

describe("bad files", () => {
  test.each([
    [water.replace("V2000", "V3000"), 'line 5: record 1: expected "M  V30 BEGIN CTAB"'],
    [water.replace("M  END\n", ""), 'line 9: record 1: the file ends before "M  END"'],
    [water.replace("  3  2", "  3  1"), 'line 9: record 1: expected "M  END"'],
    [water.replace("  3  2", "  4  2"), "line 8: record 1: expected x, y, z and an element for atom 4 of 4"],
    [water.replace("  1  3  1", "  1  4  1"), "line 9: record 1: a bond joins atoms 1 and 4"],
    [water.replace("  1  3  1", "  1  3  8"), "line 9: record 1: bond type 8 is not supported"],
    [`${water}$$$$\n${hydride(atom("R#"), 0)}`, 'line 16: record 2: "R#" is not an element'],
    [water + water, 'line 11: record 1: expected a data item or "$$$$"'],
    [hydride(atom("O"), 0, ["M  CHG  1   2  -1"]), "line 6: record 1: expected a count, then pairs"],
    [
      water + items({ "SEAMM|XYZ|json|": "[[0, 0, 0]]" }),
      'line 11: record 1: the item "XYZ" should be x, y and z for each',
    ],
    [water + items({ "SEAMM|e|float|eV": "low" }), 'line 11: record 1: the item "e" should be float'],
  ])("are refused with their place (%#)", (text, message) =>
    expect(() => read(text)).toThrow(`in.sdf, ${message}`),
  );

  test("give a FormatError or a structure, wherever they are damaged", () => {
    const text =
      water + items({ "SEAMM|cell|json|": "[8, 9, 10, 80, 95, 105]", "SEAMM|spin multiplicity|int|": "1" });
    fc.assert(
      fc.property(fc.nat(text.length), fc.nat(40), fc.string({ maxLength: 3 }), (start, length, inserted) => {
        try {
          expect(read(text.slice(0, start) + inserted + text.slice(start + length)).length).toBeGreaterThan(
            0,
          );
        } catch (error) {
          expect(error).toBeInstanceOf(FormatError);
        }
      }),
      { numRuns: 500 },
    );
  });
});
