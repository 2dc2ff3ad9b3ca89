import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { mmffEnergy, mmffMinimize, structureFromSmiles } from "../../src/chemistry/index.js";
import { createStructure, type Structure } from "../../src/index.js";
import { RDKIT_MMFF } from "./mmff-values.js";

const KCAL = 4.184;
const FORCEFIELDS = ["MMFF94", "MMFF94s"] as const;
const numbers = (text: string): number[] => text.split(" ").map(Number);

function build({ symbols, coordinates, bonds, charges }: (typeof RDKIT_MMFF)[number]): Structure {
  const structure = createStructure({
    symbols: symbols.split(" "),
    coordinates: numbers(coordinates),
    bonds: bonds.split(", ").map((bond) => numbers(bond) as [number, number, number]),
    charge: numbers(charges).reduce((sum, charge) => sum + charge),
  });
  return { ...structure, attributes: { formal_charge: numbers(charges) } };
}

const amide = build(RDKIT_MMFF[0]!);

describe("mmffEnergy", () => {
  it.each(RDKIT_MMFF)("agrees with RDKit on $smiles, with or without formal charges", async (known) => {
    for (const structure of [build(known), { ...build(known), attributes: {} }]) {
      for (const forcefield of FORCEFIELDS) {
        expect((await mmffEnergy(structure, { forcefield })).energy / KCAL).toBeCloseTo(known[forcefield], 4);
      }
    }
  });

  it("gives gradients that are the slope of the energy", async () => {
    const shifts = fc.array(fc.integer({ min: -100, max: 100 }), { minLength: 60, maxLength: 60 });
    const property = fc.asyncProperty(
      fc.constantFrom(...RDKIT_MMFF),
      fc.constantFrom(...FORCEFIELDS),
      shifts,
      fc.nat(),
      async (known, forcefield, shift, pick) => {
        const structure = build(known);
        const x = structure.coordinates.map((value, k) => value + shift[k]! / 1000);
        const which = pick % x.length;
        const at = (step: number) =>
          mmffEnergy({ ...structure, coordinates: x.with(which, x[which]! + step) }, { forcefield });
        const slope = ((await at(1e-5)).energy - (await at(-1e-5)).energy) / 2e-5;
        expect((await at(0)).gradients[which]).toBeCloseTo(slope, 3);
      },
    );
    await fc.assert(property);
  });

  it.each([
    ["CB(O)O", /no type .* atom 2 \(B\)/],
    ["C[CH2]", /no type .* atom 2 \(C\)/],
    ["Cl", /no type .* atom 2 \(H\)/],
    ["C[P+](C)(C)C", /carries the charge of atom 2 \(P\)/],
    ["FS(F)(F)(F)(F)F", /as many bonds as atom 2 \(S\)/],
  ])("names the atom of %s that MMFF lacks", async (smiles, message) => {
    await expect(mmffEnergy(await structureFromSmiles(smiles))).rejects.toThrow(message);
  });

  const none = { i: new Uint32Array(), j: new Uint32Array(), order: new Uint8Array() };
  it.each<[string, Partial<Structure>]>([
    ["has a cell", { cell: [9, 9, 9, 90, 90, 90] }],
    ["no bonds", { bonds: none }],
    ["multiplicity is 3", { multiplicity: 3 }],
    ["flat drawing", { coordinates: amide.coordinates.map((value, k) => (k % 3 === 2 ? 0 : value)) }],
    ["atoms 1 and 2 are in the same place", { coordinates: amide.coordinates.slice().fill(0, 0, 6) }],
    [
      "missing hydrogens",
      createStructure({ symbols: ["C", "O"], coordinates: [0, 0, 0, 0, 0, 1.4], bonds: [[0, 1, 1]] }),
    ],
  ])("refuses with: %s", async (message, change) => {
    await expect(mmffEnergy({ ...amide, attributes: {}, ...change })).rejects.toThrow(message);
  });
});

describe("mmffMinimize", () => {
  it("reaches RDKit's minimum of benzene from a distorted start", async () => {
    const benzene = await structureFromSmiles("c1ccccc1");
    const start = {
      ...benzene,
      coordinates: benzene.coordinates.map((value, k) => value + 0.2 * Math.sin(k * k)),
    };
    const copy = start.coordinates.slice();
    const { energy, converged, structure } = await mmffMinimize(start);
    expect(converged).toBe(true);
    expect(energy / KCAL).toBeCloseTo(16.227, 3);
    expect((await mmffEnergy(structure)).energy).toBe(energy);
    expect(start.coordinates).toEqual(copy);
  });

  it("stops at the step limit, and when aborted", async () => {
    expect(await mmffMinimize(amide, { maxSteps: 3 })).toMatchObject({ steps: 3, converged: false });
    await expect(mmffMinimize(amide, { signal: AbortSignal.abort(new Error("enough")) })).rejects.toThrow(
      "enough",
    );
  });
});
