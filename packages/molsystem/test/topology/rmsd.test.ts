import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createStructure } from "../../src/create.js";
import type { Structure } from "../../src/structure.js";
import { align, perceiveBonds, rmsd, selectAtoms } from "../../src/topology/index.js";
import { volume } from "../chemistry/measure.js";
import { bare, build, diamond, mirrored, moved, order, pairs, real, row, triple } from "./helpers.js";

const shaken = (structure: Structure, size: number): fc.Arbitrary<Structure> => {
  const { length } = structure.coordinates;
  return fc
    .array(real(size), { minLength: length, maxLength: length })
    .map((noise) => ({ ...structure, coordinates: structure.coordinates.map((x, k) => x + noise[k]!) }));
};

/** Every renumbering that keeps the elements and bonds, by plain search. */
function automorphisms(
  structure: Structure,
  start: number[] = [],
  bonds = new Set(pairs(structure)),
): number[][] {
  const z = structure.atomicNumbers;
  if (start.length === z.length) return [start];
  const bonded = (a: number, b: number): boolean => bonds.has(`${Math.min(a, b)}-${Math.max(a, b)}`);
  return [...z.keys()]
    .filter((next) => z[next] === z[start.length] && !start.includes(next))
    .filter((next) => start.every((image, atom) => bonded(image, next) === bonded(atom, start.length)))
    .flatMap((next) => automorphisms(structure, [...start, next], bonds));
}

describe("rmsd", () => {
  it("is half the change in a diatomic's length, or the shift without a fit", () => {
    const molecule = (x: number[]): Structure => createStructure({ symbols: ["C", "O"], coordinates: x });
    const short = molecule([0, 0, 0, 1, 0, 0]);
    expect(rmsd(short, molecule([5, 5, 5, 5, 3.6, 5]))).toBeCloseTo(0.2, 12);
    expect(rmsd(short, molecule([1, 0, 0, 0, 0, 0]))).toBeCloseTo(0, 12);
    expect(rmsd(short, moved(short, [], [3, 4, 0]), { fit: false })).toBeCloseTo(5, 12);
  });

  it("does not reflect", async () => {
    // The best rotation of a regular tetrahedron onto its mirror image leaves 2/√3 of its radius.
    const corners = createStructure({
      symbols: [..."HCNO"],
      coordinates: [1, 1, 1, 1, -1, -1, -1, 1, -1, -1, -1, 1],
    });
    expect(rmsd(corners, mirrored(corners))).toBeCloseTo(2, 12);
    const chiral = await build("F[C@](Cl)(Br)I");
    const { structure, rmsd: left } = align(chiral, mirrored(chiral), { symmetry: true });
    expect(left).toBeGreaterThan(1);
    expect(volume(structure, 0, 2, 3, 4)).toBeCloseTo(-volume(chiral, 0, 2, 3, 4), 9);
  });

  it("is symmetric, unchanged by rigid motion, and what align leaves", async () => {
    const first = await build("CC(O)c1ccccc1");
    fc.assert(
      fc.property(
        shaken(first, 1),
        triple(4),
        triple(50),
        fc.boolean(),
        (second, angles, shift, hydrogens) => {
          const [value, turned] = [rmsd(first, second, { hydrogens }), moved(second, angles, shift)];
          expect(rmsd(turned, first, { hydrogens })).toBeCloseTo(value, 9);
          expect(
            rmsd(first, align(first, turned, { hydrogens }).structure, { hydrogens, fit: false }),
          ).toBeCloseTo(value, 9);
          expect(rmsd(second, turned)).toBeLessThan(1e-10);
        },
      ),
    );
  });

  it.each(["C", "CC", "CCO", "CC(=O)[O-]", "Cc1ccccc1", "CC=C", "CC(C)O"])(
    "is the least over every symmetry of %s",
    async (smiles) => {
      const first = await build(smiles);
      const maps = automorphisms(first);
      fc.assert(
        fc.property(
          shaken(first, 1.2),
          triple(4),
          order(first),
          fc.boolean(),
          (noisy, angles, positions, fit) => {
            const second = moved(noisy, angles);
            const least = Math.min(...maps.map((map) => rmsd(first, selectAtoms(second, map), { fit })));
            expect(rmsd(first, selectAtoms(second, positions), { symmetry: true, fit })).toBeCloseTo(
              least,
              7,
            );
          },
        ),
        { numRuns: 20 },
      );
    },
  );

  it("copes with the billion symmetries of a long branched alkane, and with no bonds", async () => {
    const alkane = await build("CC(C)CCCC(C)CCCC(C)CCCC(C)(C)C");
    const shuffled = moved(selectAtoms(alkane, fc.sample(order(alkane), 1)[0]!), [1, 2, 3]);
    expect(rmsd(alkane, bare(shuffled), { symmetry: true })).toBeLessThan(1e-9);
  });

  it("turns gradients, and pairs the atoms that count", async () => {
    const methanol = await build("CO");
    const turned = moved(methanol, [1, 2, 3]);
    const { structure, pairs: used } = align(methanol, { ...turned, gradients: turned.coordinates });
    expect(
      Math.max(...structure.gradients!.map((g, k) => Math.abs(g - methanol.coordinates[k]!))),
    ).toBeLessThan(1e-9);
    expect(used).toHaveLength(6);
    expect(
      align(methanol, selectAtoms(methanol, [1, 0]), { hydrogens: false, symmetry: true }).pairs,
    ).toEqual([
      [0, 1],
      [1, 0],
    ]);
  });

  it("takes a carboxyl group's oxygens as alike only without the hydrogens", async () => {
    const acid = await build("CC(=O)O");
    const turned = { ...acid, coordinates: selectAtoms(acid, [0, 1, 3, 2, 4, 5, 6, 7]).coordinates };
    expect(rmsd(acid, turned, { symmetry: true, hydrogens: false })).toBeLessThan(1e-9);
    expect(rmsd(acid, turned, { symmetry: true })).toBeGreaterThan(0.3);
  });

  it("refuses what has no answer", async () => {
    const [ethanol, ether, water] = [await build("CCO"), await build("COC"), await build("O")];
    expect(() => rmsd(ethanol, water)).toThrow("9 and 3 atoms");
    expect(() => rmsd(ethanol, ether)).toThrow("atom 1 of the first is C");
    expect(() => rmsd(ethanol, ether, { symmetry: true })).toThrow("not bonded in the same way");
    expect(() => rmsd(perceiveBonds(diamond), diamond)).toThrow("bonds across its cell");
    const cluster = row(Array(300).fill(water));
    expect(() => rmsd(cluster, cluster, { symmetry: true })).toThrow("too many ways");
  });
});
