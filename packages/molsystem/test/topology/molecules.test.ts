import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Cell } from "../../src/cell.js";
import { toSmiles } from "../../src/chemistry/index.js";
import { bondLengths, bondOffsets, supercell, withSpaceGroup } from "../../src/crystal/index.js";
import type { CellParameters } from "../../src/structure.js";
import {
  addBonds,
  bondedNeighbors,
  combineStructures,
  extractMolecule,
  findMolecules,
  moleculeKinds,
  perceiveBonds,
  reimageBondedAtoms,
  reimageMolecules,
  removeAtoms,
  removeBonds,
  rmsd,
  selectAtoms,
} from "../../src/topology/index.js";
import {
  build,
  crystal,
  diamond,
  mirrored,
  moved,
  order,
  pairs,
  reversed,
  row,
  triple,
  wrapped,
} from "./helpers.js";

const SKEWED: CellParameters = [30, 11, 12, 70, 105, 80];
const rounded = (values: ArrayLike<number>): string[] => Array.from(values, (value) => value.toFixed(7));

describe("neighbours and selections", () => {
  it("lists neighbours, of the whole cell too", async () => {
    expect(bondedNeighbors(await build("OO"))).toEqual([[1, 2], [0, 3], [0], [1]]);
    const pair = addBonds(crystal("N N", [9, 9, 9, 90, 90, 90], [0.2, 0.2, 0.2, 0.32, 0.2, 0.2]), [
      [0, 1, 3],
    ]);
    const centred = withSpaceGroup(pair, "P -1");
    expect(findMolecules(centred).map(({ length }) => length)).toEqual([2, 2]);
    expect(bondedNeighbors(centred)).toHaveLength(4);
  });

  it("gives a part the charge and spin of its atoms", async () => {
    const mixture = {
      ...(await build("[NH4+].[OH-].[CH3]")),
      properties: [{ name: "e", type: "float", value: 1 } as const],
    };
    const parts = findMolecules(mixture).map((atoms) => selectAtoms(mixture, atoms));
    expect(parts.map((part) => [part.charge, part.multiplicity, part.properties])).toEqual([
      [1, 1, undefined],
      [-1, 1, undefined],
      [0, 2, undefined],
    ]);
    expect(parts[2]!.attributes).toEqual({ radical_electrons: [1, 0, 0, 0] });
    const salt = { ...(await build("[NH4+].CC(=O)[O-]")), attributes: undefined };
    expect(findMolecules(salt).map((atoms) => selectAtoms(salt, atoms).charge)).toEqual([1, -1]);
  });

  it("warns when no atom shows the charge, and refuses bad positions", async () => {
    const waters = { ...(await build("O.O")), charge: 1, multiplicity: 2 };
    const warnings: string[] = [];
    selectAtoms(waters, findMolecules(waters)[0]!, { onWarning: (text) => warnings.push(text) });
    expect(warnings).toEqual([expect.stringContaining("do not account for the structure's charge 1")]);
    expect(() => selectAtoms(waters, [6])).toThrow("There is no atom 6");
    expect(() => selectAtoms(waters, [1, 1])).toThrow("selected twice");
  });
});

describe("edits", () => {
  it("combines, and removes again", async () => {
    const [acetate, methyl] = [await build("CC(=O)[O-]"), await build("[13CH3]")];
    const both = combineStructures([acetate, methyl, methyl]);
    expect([both.charge, both.multiplicity, findMolecules(both).length]).toEqual([-1, 3, 3]);
    expect(removeAtoms(both, findMolecules(both).slice(1).flat())).toEqual(acetate);
    expect(() => combineStructures([diamond, wrapped(methyl, SKEWED)])).toThrow("different cells");
  });

  it("adds, changes and removes bonds", async () => {
    const water = await build("O");
    const ring = addBonds(water, [
      [2, 1, 1],
      [1, 0, 2],
    ]);
    expect([pairs(ring), [...ring.bonds.order]]).toEqual([
      ["0-1", "0-2", "1-2"],
      [2, 1, 1],
    ]);
    expect(pairs(removeBonds(ring, [[1, 2]]))).toEqual(pairs(water));
    expect(() => removeBonds(water, [[1, 2]])).toThrow("no bond between atoms 1 and 2");
    expect(() => addBonds(water, [[1, 1, 1]])).toThrow("to itself");
    const chain = addBonds(crystal("S", [2.1, 9, 9, 90, 90, 90], [0, 0, 0]), [
      [0, 0, 1, [1, 0, 0]],
      [0, 0, 1, [-1, 0, 0]],
    ]);
    expect(rounded(bondLengths(chain))).toEqual(["2.1000000"]);
  });
});

describe("kinds of molecule", () => {
  it.each([
    ["C[C@H](O)CC", "C[C@@H](O)CC"],
    ["C/C=C/C", "C/C=C\\C"],
    ["C[C@H]1CC[C@H](C)CC1", "C[C@H]1CC[C@@H](C)CC1"],
    ["C[S@](=O)CC", "C[S@@](=O)CC"],
    ["[2H][C@H](C)O", "[2H][C@@H](C)O"],
    ["C[C@H](O)[C@@H](O)[C@@H](C)O", "C[C@H](O)[C@H](O)[C@@H](C)O"],
    ["CCCO", "CC(C)O"],
    ["C1CC[C@H]2CCCC[C@@H]2C1", "C1CCC(C1)C1CCCC1"],
    ["[13CH4]", "C"],
    ["[CH3+]", "[CH3-]"],
  ])("tells %s from %s", async (first, second) => {
    const [a, b, again] = [await build(first), await build(second), await build(first, 5)];
    const kinds = moleculeKinds(row([a, b, reversed(again), reversed(b), a]));
    expect(kinds.map(({ atoms }) => atoms.length)).toEqual([3, 2]);
  });

  it("joins mirror images only of achiral molecules", async () => {
    const counts = [];
    for (const smiles of [
      "CC(C)CO",
      "C[C@H](O)[C@@H](C)O",
      "COP(=O)([O-])OCC",
      "CN(O)CC",
      "C[C@H](O)[C@H](C)O",
      "CC=C=CC",
    ]) {
      const molecule = await build(smiles);
      counts.push(moleculeKinds(row([molecule, mirrored(molecule)])).length);
    }
    expect(counts).toEqual([1, 1, 1, 1, 2, 2]);
  });

  it("joins Kekulé structures", async () => {
    const xylene = await build("Cc1ccccc1C");
    const { i, j } = xylene.bonds;
    const inRing = (bond: number): boolean => [i[bond]!, j[bond]!].every((atom) => atom >= 1 && atom <= 6);
    const other = {
      ...xylene,
      bonds: { i, j, order: xylene.bonds.order.map((n, bond) => (inRing(bond) ? 3 - n : n)) },
    };
    expect(moleculeKinds(row([xylene, other]))).toHaveLength(1);
  });

  it("pairs the atoms of copies, however a split box is numbered", async () => {
    const texts = ["CC(C)(C)[C@H](N)c1ccccc1", "C12C3C4C1C5C2C3C45", "O"];
    const molecules = await Promise.all(texts.map((text) => build(text)));
    const box = wrapped(row([...molecules, mirrored(molecules[0]!), ...molecules]), SKEWED);
    fc.assert(
      fc.property(order(box), (positions) => {
        const shuffled = selectAtoms(box, positions);
        const kinds = moleculeKinds(shuffled);
        expect(kinds.map(({ atoms }) => atoms.length).sort()).toEqual([1, 2, 2, 2]);
        for (const [first, second] of kinds.map(({ atoms }) =>
          atoms.map((copy) => selectAtoms(shuffled, copy)),
        )) {
          expect([first!.atomicNumbers, pairs(first!)]).toEqual([
            (second ?? first)!.atomicNumbers,
            pairs(second ?? first!),
          ]);
        }
      }),
      { numRuns: 30 },
    );
  });
});

describe("reimaging", () => {
  it("makes molecules whole, with their centres in the cell", async () => {
    const molecules = row([await build("C[C@H](O)CC"), await build("O")]);
    fc.assert(
      fc.property(triple(3), triple(60), (angles, shift) => {
        const whole = { ...moved(molecules, angles, shift), cell: SKEWED };
        const split = wrapped(whole, SKEWED);
        const joined = reimageBondedAtoms(split);
        expect(rounded(bondLengths({ ...joined, cell: undefined }))).toEqual(rounded(bondLengths(molecules)));
        const fractions = new Cell(SKEWED).toFractional(joined.coordinates);
        for (const atoms of findMolecules(joined)) {
          const centre = [0, 1, 2].map(
            (axis) => atoms.reduce((sum, atom) => sum + fractions[3 * atom + axis]!, 0) / atoms.length,
          );
          expect(centre.map((value) => Math.floor(value + 1e-9))).toEqual([0, 0, 0]);
          expect(rmsd(extractMolecule(split, atoms), selectAtoms(molecules, atoms))).toBeLessThan(1e-9);
        }
        expect(reimageBondedAtoms(joined)).toBe(joined);
        expect(rmsd(reimageMolecules(whole), joined, { fit: false })).toBeLessThan(1e-9);
      }),
      { numRuns: 30 },
    );
  });

  it("keeps the hand of a molecule taken from a cell", async () => {
    const split = wrapped(await build("C[C@H](O)CC"), SKEWED);
    expect(await toSmiles(extractMolecule(split, findMolecules(split)[0]!))).toBe("CC[C@H](C)O");
  });

  it("keeps every bond of an infinite network, which is no molecule", () => {
    const network = perceiveBonds(moved(supercell(diamond, [2, 2, 1]), [], [40, -7, 3]));
    const joined = reimageBondedAtoms(network);
    expect(rounded(bondLengths(joined))).toEqual(rounded(bondLengths(network)));
    expect(bondOffsets(joined).some(Boolean)).toBe(true);
    expect(() => extractMolecule(network, findMolecules(network)[0]!)).toThrow("infinite chain or network");
  });
});
