import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  atomicMass,
  atomicNumber,
  Cell,
  type CellParameters,
  coordinatesView,
  createStructure,
  decodeText,
  density,
  electronCount,
  elementSymbol,
  findMolecules,
  hillFormula,
  molarMass,
  type StructureInput,
  spacedFormula,
  wholeCell,
} from "../src/index.js";
import { centrosymmetric, hydroxide, molecules, water } from "./samples.js";

function atoms(list: string, fields: Partial<Pick<StructureInput, "charge" | "cell" | "attributes">> = {}) {
  const symbols = list.split(" ");
  return createStructure({ symbols, coordinates: new Float64Array(3 * symbols.length), ...fields });
}

describe("elements", () => {
  test("symbols are read in any letter case", () => {
    expect(["cl", "CL", " Cl ", "Og"].map(atomicNumber)).toEqual([17, 17, 17, 118]);
    for (let z = 1; z <= 118; z++) expect(atomicNumber(elementSymbol(z))).toBe(z);
    expect(atomicMass(26)).toBe(55.845);
  });

  test("what is no element is named", () => {
    expect(() => atomicNumber("Xx")).toThrow('"Xx" is not an element symbol');
    for (const z of [0, 119, 1.5]) expect(() => elementSymbol(z)).toThrow(`${z} is not an atomic number`);
  });
});

describe("createStructure", () => {
  test("the charge follows the formal charges, and the multiplicity the electrons", () => {
    expect(hydroxide).toMatchObject({ charge: -1, multiplicity: 1 });
    expect(atoms("O H")).toMatchObject({ charge: 0, multiplicity: 2 });
    expect(electronCount(hydroxide)).toBe(10);
  });

  test.each<[object, string]>([
    [{ atomicNumbers: [257, 1] }, "257 is not an atomic number"],
    [{ symbols: ["H", "H"] }, "either atomicNumbers or symbols"],
    [{ coordinates: [0, 0, 0] }, "expected 6 numbers for 2 atoms"],
    [
      {
        coordinates: [
          [0, 0],
          [0, 0, 0, 0],
        ],
      },
      "atom 0 has 2 numbers",
    ],
    [{ coordinates: [0, 0, 0, 0, null, 0] }, "y of atom 1 is NaN"],
    [{ bonds: [[1, 2, 1]] }, "count from 0 to 1"],
    [{ bonds: [[1, 1, 1]] }, "to itself"],
    [{ bonds: [[0, 1, 1.5]] }, "has order 1.5"],
    [{ charge: 0.5 }, "charge: 0.5"],
    [{ multiplicity: 0 }, "multiplicity: 0"],
    [{ cell: [5, 5, 5, 120, 120, 120] }, "is not a cell"],
    [{ attributes: { name: ["H1"] } }, 'attribute "name": expected 2 values'],
  ])("refuses %j", (fields, message) => {
    expect(() =>
      createStructure({ atomicNumbers: [1, 1], coordinates: [0, 0, 0, 0, 0, 1], ...fields }),
    ).toThrow(message);
  });

  test("the view shares the memory of the coordinates", () => {
    const view = coordinatesView(water);
    expect([view.shape, view.get(1, 1)]).toEqual([[3, 3], 0.7572]);
    expect(view.data).toBe(water.coordinates);
  });
});

describe("composition", () => {
  test.each([
    ["O C H H H H H H C", 0, "C2H6O", "C2 H6 O"],
    ["C C O O H H H", -1, "C2H3O2", "[C2 H3 O2]-"],
    ["S O O O O", -2, "O4S", "[O4 S]-2"],
    ["N H H H H", 1, "H4N", "[H4 N]+"],
    ["H Cl", 0, "ClH", "Cl H"],
    ["Br Cl H C H", 0, "CH2BrCl", "C H2 Br Cl"],
  ])("%s", (symbols, charge, hill, spaced) => {
    expect([hillFormula(atoms(symbols)), spacedFormula(atoms(symbols, { charge }))]).toEqual([hill, spaced]);
  });

  test("masses honour isotopes", () => {
    expect(molarMass(water)).toBeCloseTo(18.0155, 6);
    expect(molarMass(atoms("O H H", { attributes: { isotope: [null, 2, 2] } }))).toBeCloseTo(20.0277, 4);
    expect(() => molarMass(atoms("C", { attributes: { isotope: [99] } }))).toThrow("no known isotope");
  });

  test("rock salt has its measured density", () => {
    const cell: CellParameters = [5.6402, 5.6402, 5.6402, 90, 90, 90];
    expect(density(atoms("Na Na Na Na Cl Cl Cl Cl", { cell }))).toBeCloseTo(2.163, 3);
    expect(() => density(water)).toThrow("no cell");
  });

  test.each([electronCount, hillFormula, spacedFormula, molarMass, density, findMolecules])(
    "an asymmetric unit counts as its whole cell (%#)",
    (measure) => expect(measure(centrosymmetric)).toEqual(measure(wholeCell(centrosymmetric))),
  );
});

describe("Cell", () => {
  test("right angles are exact", () => {
    const cell = new Cell([2, 3, 4, 90, 90, 90]);
    expect([cell.volume, ...cell.toCartesian([0, 0, 0.5])]).toEqual([24, 0, 0, 2]);
  });

  test("distances and volume follow the metric tensor, and coordinates return", () => {
    const within = (min: number, max: number) => fc.double({ min, max, noNaN: true });
    const [length, angle, fraction] = [within(2, 50), within(65, 115), within(-2, 2)];
    fc.assert(
      fc.property(
        fc.tuple(length, length, length, angle, angle, angle),
        fc.tuple(fraction, fraction, fraction),
        (parameters, point) => {
          const cell = new Cell(parameters);
          const [p, q, r] = parameters.slice(3).map((degrees) => Math.cos((degrees * Math.PI) / 180)) as [
            number,
            number,
            number,
          ];
          const [a, b, c] = parameters;
          const [u, v, w] = [a * point[0], b * point[1], c * point[2]];
          expect(cell.volume).toBeCloseTo(
            a * b * c * Math.sqrt(1 - p * p - q * q - r * r + 2 * p * q * r),
            7,
          );
          const cartesian = cell.toCartesian(point);
          expect(Math.hypot(...cartesian) ** 2).toBeCloseTo(
            u * u + v * v + w * w + 2 * (v * w * p + u * w * q + u * v * r),
            8,
          );
          expect([...cell.toFractional(cartesian)]).toEqual(point.map((value) => expect.closeTo(value, 11)));
        },
      ),
    );
  });
});

test("findMolecules agrees with spreading labels along the bonds", () => {
  fc.assert(
    fc.property(molecules, (structure) => {
      const all = [...structure.atomicNumbers.keys()];
      const labels = [...all];
      for (const _ of all) {
        structure.bonds.i.forEach((i, bond) => {
          const j = structure.bonds.j[bond]!;
          labels[i] = labels[j] = Math.min(labels[i]!, labels[j]!);
        });
      }
      expect(findMolecules(structure)).toEqual(
        [...new Set(labels)].map((label) => all.filter((atom) => labels[atom] === label)),
      );
    }),
  );
});

describe("decodeText", () => {
  const text = "1\r\nÅngström’s €\rH 0 0 0\n";
  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${text}`)],
    ["UTF-16LE", Buffer.from(text, "utf16le")],
    ["UTF-16LE with a mark", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["UTF-16BE", Buffer.from(text, "utf16le").swap16()],
    ["UTF-16BE with a mark", Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
    ["windows-1252", Buffer.from(text.replace("’", "\x92").replace("€", "\x80"), "latin1")],
  ])("%s", (_name, bytes) => expect(decodeText(bytes)).toBe("1\nÅngström’s €\nH 0 0 0\n"));
});
