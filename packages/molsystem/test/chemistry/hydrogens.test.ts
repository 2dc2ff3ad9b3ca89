import { describe, expect, it } from "vitest";
import { addHydrogens, structureFromSmiles, toSmiles } from "../../src/chemistry/index.js";
import type { Structure } from "../../src/index.js";

/** Without the hydrogens, which a structure from a SMILES has last. */
function skeleton(full: Structure): Structure {
  const n = full.atomicNumbers.indexOf(1);
  const keep = (_: number, k: number): boolean => full.bonds.j[k]! < n;
  return {
    ...full,
    atomicNumbers: full.atomicNumbers.slice(0, n),
    coordinates: full.coordinates.slice(0, 3 * n),
    attributes: Object.fromEntries(
      Object.entries(full.attributes ?? {}).map(([key, column]) => [key, column.slice(0, n)]),
    ),
    bonds: {
      i: full.bonds.i.filter(keep),
      j: full.bonds.j.filter(keep),
      order: full.bonds.order.filter(keep),
    },
  };
}

function distance({ coordinates: x }: Structure, a: number, b: number): number {
  return Math.hypot(...[0, 1, 2].map((axis) => x[3 * a + axis]! - x[3 * b + axis]!));
}

describe("addHydrogens", () => {
  it.each([
    "O",
    "C",
    "C=O",
    "CC#C",
    "C=C=C",
    "C[CH2]",
    "C[C@H]([NH3+])C(=O)[O-]",
    "C/C=C/C(N)=O",
    "c1cc[nH]c1",
    "OC1CCNCC1",
    "C[N+](=O)[O-]",
  ])("restores %s", async (smiles) => {
    const full = await structureFromSmiles(smiles);
    expect(await addHydrogens(full)).toBe(full);
    const bare = skeleton(full);
    const restored = await addHydrogens(bare);
    expect(await toSmiles(restored)).toBe(await toSmiles(full));
    expect(restored.atomicNumbers).toEqual(full.atomicNumbers);
    expect(restored.multiplicity).toBe(full.multiplicity);
    expect(restored.coordinates.slice(0, bare.coordinates.length)).toEqual(bare.coordinates);
    for (let a = bare.atomicNumbers.length; a < full.atomicNumbers.length; a++) {
      for (let b = bare.atomicNumbers.length; b < a; b++)
        expect(distance(restored, a, b)).toBeGreaterThan(1.5);
    }
  });

  it("leaves an ion whose charge is only given as a total", async () => {
    const acetate = { ...(await structureFromSmiles("CC(=O)[O-]")), attributes: {} };
    expect(await addHydrogens(acetate)).toBe(acetate);
  });

  it("refuses a drawing, and atoms without bonds", async () => {
    const bare = skeleton(await structureFromSmiles("CC(C)C"));
    const coordinates = Float64Array.of(1.5, 0, 0, 0, 0, 0, -0.75, 1.3, 0, -0.75, -1.3, 0);
    await expect(addHydrogens({ ...bare, coordinates })).rejects.toThrow("flat drawing");
    const bonds = { i: new Uint32Array(), j: new Uint32Array(), order: new Uint8Array() };
    await expect(addHydrogens({ ...bare, bonds })).rejects.toThrow("no bonds");
  });
});
