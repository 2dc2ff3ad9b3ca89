import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  bondLengths,
  bondOffsets,
  Cell,
  createStructure,
  density,
  electronCount,
  empiricalFormula,
  findSymmetry,
  hillFormula,
  molarMass,
  type Structure,
  spaceGroupNumber,
  supercell,
  wholeCell,
  withBondOffsets,
  withSpaceGroup,
} from "../../src/index.js";
import {
  anyCell,
  crystal,
  cubic,
  diamond,
  fraction,
  generalCrystal,
  graphene,
  largestDifference,
  rockSalt,
} from "./support.js";

const fractions = (structure: Structure): Float64Array =>
  new Cell(structure.cell!).toFractional(structure.coordinates);
const atoms = (structure: Structure): number => wholeCell(structure).atomicNumbers.length;
const sortedLengths = (structure: Structure): Float64Array => bondLengths(wholeCell(structure)).sort();

function degrees({ atomicNumbers, bonds }: Structure): number[] {
  const counts = Array.from(atomicNumbers, () => 0);
  for (const atom of [...bonds.i, ...bonds.j]) counts[atom]!++;
  return [...new Set(counts)];
}

describe("wholeCell", () => {
  it("orders and names the images as SEAMM does", () => {
    const whole = wholeCell({ ...rockSalt(), attributes: { name: ["Na", "Cl"] } });
    expect(whole.attributes?.name).toEqual(["Na_1", "Na_2", "Na_3", "Na_4", "Cl_1", "Cl_2", "Cl_3", "Cl_4"]);
    const halves = [..."000011101110001010100111"].map((digit) => Number(digit) / 2);
    expect(largestDifference(fractions(whole), halves)).toBeLessThan(1e-14);
    expect(whole.symmetry).toBeUndefined();
    expect(wholeCell(whole)).toBe(whole);
  });

  it("puts rounded sites on their special positions", () => {
    for (const [x, y] of [
      [0.3333, 0.6667],
      [0.33, 0.67],
      [0.333, 0.666],
    ] as const) {
      const magnesium = wholeCell(crystal([3.21, 3.21, 5.21, 90, 90, 120], [["Mg", x, y, 0.25]], "P63/mmc"));
      expect(largestDifference(fractions(magnesium), [1 / 3, 2 / 3, 0.25, 2 / 3, 1 / 3, 0.75])).toBeLessThan(
        1e-12,
      );
    }
    expect(atoms(crystal(cubic(5), [["Fe", 0.9999, 0.0001, 0]], "Im-3m"))).toBe(2);
  });

  it("keeps a half-occupied site that is split about a mirror", () => {
    const split = crystal(cubic(10), [["O", 0.2, 0.01, 0.3]], "P 1 m 1", {
      attributes: { occupancy: [0.5] },
    });
    expect([atoms(split), hillFormula(split)]).toEqual([2, "O"]);
  });

  it("tells the two origins apart", () => {
    const silicon = (group: string): number =>
      atoms(crystal(cubic(5.43), [["Si", 0.125, 0.125, 0.125]], group));
    expect([silicon("Fd-3m:2"), silicon("Fd-3m:1")]).toEqual([8, 16]);
  });

  it("turns velocities and gradients with their atoms", () => {
    const start = crystal([8, 8, 5, 90, 90, 120], [["Ar", 0.3, 0.1, 0.2]], "P3");
    const whole = wholeCell({ ...start, velocities: start.coordinates, gradients: start.coordinates });
    // A vector that equals the position before a rotation about the origin still does after it, but for whole cells.
    for (const vectors of [whole.velocities!, whole.gradients!]) {
      const wrapped = new Cell(start.cell!).toFractional(vectors).map((value) => value - Math.floor(value));
      expect(largestDifference(wrapped, fractions(whole))).toBeLessThan(1e-12);
    }
  });

  it("makes each bond of diamond once", () => {
    const whole = wholeCell(diamond());
    expect([whole.bonds.i.length, degrees(whole)]).toEqual([16, [4]]);
    for (const length of [...bondLengths(whole), ...bondLengths(diamond())])
      expect(length).toBeCloseTo((3.567 * Math.sqrt(3)) / 4, 12);
  });

  it("refuses operators that are no group, and codes that name none", () => {
    const input = { symbols: ["C"], coordinates: [1, 1, 1], cell: cubic(5) };
    const withOperators =
      (...operators: string[]) =>
      () =>
        createStructure({ ...input, symmetry: { group: "", operators } });
    expect(withOperators("x,y,z", "-y,x,z")).toThrow("only 2 of the 4");
    expect(withOperators("-x,-y,-z", "x,y,z")).toThrow("first operator");
    expect(withOperators("x,y,z", "x+y,y,z")).toThrow("do not belong to one space group");
    expect(() => createStructure({ ...input, bonds: diamond().bonds })).toThrow("not a symmetry code");
  });
});

describe("composition", () => {
  it("counts the whole cell", () => {
    const salt = rockSalt();
    expect([hillFormula(salt), empiricalFormula(salt), electronCount(salt)]).toEqual([
      "Cl4Na4",
      { formula: "ClNa", z: 4 },
      112,
    ]);
    expect(molarMass(salt)).toBeCloseTo(4 * 58.44, 1);
    expect(density(salt)).toBeCloseTo(2.163, 2);
  });

  it("weights by occupancy", () => {
    const wustite = crystal(
      cubic(4.3),
      [
        ["Fe", 0, 0, 0],
        ["O", 0.5, 0.5, 0.5],
      ],
      "Fm-3m",
      { attributes: { occupancy: [0.925, null] } },
    );
    expect([hillFormula(wustite), empiricalFormula(wustite), wustite.multiplicity]).toEqual([
      "Fe3.7O4",
      { formula: "Fe0.925O", z: 4 },
      1,
    ]);
    expect(molarMass(wustite)).toBeCloseTo(3.7 * 55.845 + 4 * 15.9995, 6);
  });

  it("takes the default charge and multiplicity from the whole cell", () => {
    const sodium = (group: string): number => crystal(cubic(4), [["Na", 0, 0, 0]], group).multiplicity;
    expect([sodium("Pm-3m"), sodium("Im-3m")]).toEqual([2, 1]);
    const fluorite = crystal(
      cubic(5.46),
      [
        ["Ca", 0, 0, 0],
        ["F", 0.25, 0.25, 0.25],
      ],
      "Fm-3m",
      { attributes: { formal_charge: [2, -1] } },
    );
    expect([fluorite.charge, fluorite.multiplicity]).toEqual([0, 1]);
  });

  it("gives no density for atoms that do not fill their cell", () => {
    const protein = { ...crystal(cubic(10), [["C", 0.1, 0.2, 0.3]]), statedGroup: "P 21 21 21" };
    expect(() => density(protein)).toThrow("stated but not applied");
    expect(density(withSpaceGroup(protein, protein.statedGroup))).toBeCloseTo(
      4 * density({ ...protein, statedGroup: "P 1" }),
      12,
    );
  });
});

describe("withSpaceGroup", () => {
  it("refuses a cell of another shape, and a cell that is already full", () => {
    expect(() => crystal([4, 5, 6, 90, 90, 90], [["C", 0, 0, 0]], "Fm-3m")).toThrow(
      "does not have the symmetry of F m -3 m",
    );
    expect(() => withSpaceGroup(wholeCell(rockSalt()), 225)).toThrow("on top of atom 1");
  });

  it("keeps the bonds in a subgroup that has their operators", () => {
    expect(bondLengths(withSpaceGroup(diamond(), "P-1"))[0]).toBeCloseTo(bondLengths(diamond())[0]!, 12);
    expect(() => withSpaceGroup(diamond(), "P1")).toThrow("which the new space group lacks");
  });
});

describe("bond offsets", () => {
  it("reads codes as written, and a bond without one as the nearest image", () => {
    expect([...bondOffsets(graphene())]).toEqual([0, 0, 0, -1, 0, 0, 0, 1, 0]);
    const pair = crystal(
      cubic(10),
      [
        ["H", 0.02, 0, 0],
        ["H", 0.95, 0, 2],
      ],
      undefined,
      { bonds: [[0, 1, 1]] },
    );
    expect([...bondOffsets(pair)]).toEqual([-1, 0, -2]);
    expect(bondLengths(pair)[0]).toBeCloseTo(0.7, 12);
    expect(bondLengths({ ...pair, cell: undefined })[0]).toBeCloseTo(Math.hypot(9.3, 20), 12);
  });

  it("gives back any offsets that were written", () => {
    const offsets = fc.array(fc.oneof(fc.constant(0), fc.integer({ min: -12, max: 12 })), {
      minLength: 9,
      maxLength: 9,
    });
    fc.assert(
      fc.property(anyCell, fraction(-2, 2), offsets, (cell, x, wanted) => {
        const structure = crystal(
          cell,
          [
            ["C", 0, 0, 0],
            ["C", x, 0.4, 0.1],
          ],
          undefined,
          {
            bonds: [
              [0, 1, 1],
              [1, 0, 1],
              [0, 1, 2],
            ],
          },
        );
        expect([...bondOffsets(withBondOffsets(structure, wanted))]).toEqual(wanted);
      }),
    );
  });
});

describe("supercell", () => {
  it("keeps the density, and every atom's bonds with their lengths", () => {
    const count = fc.integer({ min: 1, max: 3 });
    fc.assert(
      fc.property(
        fc.constantFrom(diamond(), graphene()),
        fc.tuple(count, count, count),
        (structure, repeats) => {
          const larger = supercell(structure, repeats);
          expect(larger.atomicNumbers.length).toBe(atoms(structure) * repeats[0] * repeats[1] * repeats[2]);
          expect(density(larger)).toBeCloseTo(density(structure), 10);
          expect(degrees(larger)).toEqual(degrees(wholeCell(structure)));
          expect(
            Math.max(...bondLengths(larger).map((length) => Math.abs(length - bondLengths(structure)[0]!))),
          ).toBeLessThan(1e-10);
        },
      ),
      { numRuns: 20 },
    );
  });

  it("scales charge and spin", () => {
    const ion = crystal(cubic(5), [["Fe", 0, 0, 0]], undefined, { charge: 2, multiplicity: 5 });
    expect(supercell(ion, [1, 2, 1])).toMatchObject({
      charge: 4,
      multiplicity: 9,
      cell: [5, 10, 5, 90, 90, 90],
    });
    const copper = crystal(cubic(3), [["Cu", 0, 0, 0]]);
    expect([supercell(copper, [2, 1, 1]).multiplicity, supercell(copper, [3, 1, 1]).multiplicity]).toEqual([
      1, 2,
    ]);
  });

  it("refuses counts that are not whole, or too large", () => {
    expect(() => supercell(rockSalt(), [1, 0, 1.5])).toThrow("three whole numbers");
    expect(() => supercell(rockSalt(), [1000, 1000, 1000])).toThrow("limit");
  });
});

describe("findSymmetry", () => {
  it("finds each of the 230 groups, and gives back its asymmetric unit", { timeout: 120_000 }, async () => {
    for (let number = 1; number <= 230; number++) {
      const start = generalCrystal(number);
      const { number: found, structure } = await findSymmetry(wholeCell(start));
      expect([
        found,
        spaceGroupNumber(structure),
        structure.atomicNumbers.length,
        structure.bonds.i.length,
      ]).toEqual([number, number, 3, 2]);
      expect(largestDifference(sortedLengths(structure), sortedLengths(start)), String(number)).toBeLessThan(
        1e-9,
      );
    }
  });

  it("moves an arbitrary origin, averages out noise and heeds the tolerance", async () => {
    const whole = wholeCell(diamond());
    const coordinates = whole.coordinates.map(
      (value, k) => value + 0.37 * (k % 3) + 0.11 + 0.004 * Math.sin(k * k),
    );
    const warnings: string[] = [];
    const found = await findSymmetry(
      { ...whole, coordinates },
      { tolerance: 0.05, onWarning: (message) => warnings.push(message) },
    );
    expect([found.number, found.structure.symmetry?.group, warnings]).toEqual([
      227,
      "F 4_1/d -3 2/m",
      [expect.stringContaining("origin was moved")],
    ]);
    expect(largestDifference(sortedLengths(found.structure), sortedLengths(whole))).toBeLessThan(1e-9);
    expect((await findSymmetry({ ...whole, coordinates }, { tolerance: 1e-4 })).number).toBe(1);
  });

  it("keeps a primitive cell or a supercell as it is", async () => {
    const primitive = crystal([2.55, 2.55, 2.55, 60, 60, 60], [["Cu", 0, 0, 0]]);
    for (const [start, used] of [
      [primitive, 225],
      [supercell(rockSalt(), [2, 2, 2]), 225],
      [supercell(rockSalt(), [1, 1, 3]), 139],
      [supercell(rockSalt(), [17, 1, 1]), 1],
      [supercell(rockSalt(), [6, 6, 6]), 1],
    ] as const) {
      const { number, structure } = await findSymmetry(start);
      expect([number, spaceGroupNumber(structure), hillFormula(structure)]).toEqual([
        225,
        used,
        hillFormula(start),
      ]);
      expect(new Cell(structure.cell!).equals(start.cell!)).toBe(true);
    }
  });

  it("does not average away bond orders", async () => {
    const sheet = graphene();
    const warnings: string[] = [];
    const kekule = { ...sheet, bonds: { ...sheet.bonds, order: Uint8Array.of(2, 1, 1) } };
    const { number, structure } = await findSymmetry(kekule, {
      onWarning: (message) => warnings.push(message),
    });
    expect([number, spaceGroupNumber(structure), [...wholeCell(structure).bonds.order].sort()]).toEqual([
      191,
      65,
      [1, 1, 2],
    ]);
    expect(warnings).toEqual([expect.stringContaining("bonds or formal charges have less symmetry")]);
  });

  it("handles sites that two elements share", async () => {
    const alloy = crystal(
      cubic(3.8),
      [
        ["Cu", 0, 0, 0],
        ["Au", 0, 0, 0],
      ],
      "Fm-3m",
      { attributes: { occupancy: [0.5, 0.5] } },
    );
    const { number, structure } = await findSymmetry(alloy);
    expect([number, structure.atomicNumbers.length, hillFormula(structure)]).toEqual([225, 2, "Au2Cu2"]);
  });

  it("refuses a molecule and an impossible tolerance", async () => {
    await expect(findSymmetry({ ...graphene(), cell: undefined })).rejects.toThrow("has no cell");
    await expect(findSymmetry(graphene(), { tolerance: 0 })).rejects.toThrow("tolerance");
  });
});
