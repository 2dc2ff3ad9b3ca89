import { describe, expect, it } from "vitest";
import { addHydrogens, structureFromSmiles, toSmiles } from "../../src/chemistry/index.js";
import type { Structure } from "../../src/index.js";
import { createStructure } from "../../src/index.js";
import { distance } from "../../src/vectors.js";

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

/** A hexagon of graphene with 6n² carbons, aromatic bonds and all its hydrogens. */
function flake(n: number): Structure {
  // Of the points of a triangular lattice, one in three is the middle of a ring.
  const steps = [
    [1, 0],
    [0, 1],
    [-1, 1],
    [-1, 0],
    [0, -1],
    [1, -1],
  ];
  const ring = (q: number, r: number) => steps.map(([u, v]) => `${q - r + u} ${q + 2 * r + v}`);
  const span = Array.from({ length: 2 * n - 1 }, (_, k) => k - n + 1);
  const listed = [
    ...new Set(span.flatMap((q) => span.flatMap((r) => (Math.abs(q + r) < n ? ring(q, r) : [])))),
  ];
  const points = listed.map((point) => point.split(" ").map(Number));
  const places = new Map(points.map((point, atom) => [point.join(), atom]));
  const bonds = points.slice().flatMap(([u, v], i) =>
    steps.flatMap(([du, dv]): [number, number, number][] => {
      if ((u + du - v - dv) % 3 === 0) return [];
      const j = places.get(`${u + du},${v + dv}`);
      if (j === undefined) return [[i, points.push([u + 0.78 * du, v + 0.78 * dv]) - 1, 1]];
      return i < j ? [[i, j, 5]] : [];
    }),
  );
  return createStructure({
    atomicNumbers: points.map((_, atom) => (atom < listed.length ? 6 : 1)),
    coordinates: points.map(([u, v]) => [1.4 * (u + v / 2), 0.7 * Math.sqrt(3) * v, 0]),
    bonds,
  });
}

describe("addHydrogens", () => {
  it("finds a double bond for every carbon of a large aromatic sheet, and so adds none", async () => {
    const sheet = flake(12);
    expect(await addHydrogens(sheet)).toBe(sheet);
  });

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
        expect(distance(restored.coordinates, a, b)).toBeGreaterThan(1.5);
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
