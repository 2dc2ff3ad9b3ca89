import fc from "fast-check";
import { ForceFieldMMFF94, Molecule, Resources } from "openchemlib";
import { beforeAll, describe, expect, it } from "vitest";
import { fieldEnergy } from "../../src/chemistry/field/energy.js";
import { createField } from "../../src/chemistry/field/terms.js";
import { structureFromSmiles } from "../../src/chemistry/index.js";
import { loadRdkit } from "../../src/chemistry/rdkit.js";
import { readSmiles } from "../../src/chemistry/read-smiles.js";

describe("the force field", () => {
  beforeAll(() => Resources.registerFromNodejs());

  it.each([
    "O",
    "CC(=O)Nc1ccc(O)cc1",
    "Cn1cnc2c1c(=O)n(C)c(=O)n2C",
    "CN1CCC[C@H]1c1cccnc1",
    "NC(=[NH2+])NCCC[C@H]([NH3+])C(=O)[O-]",
    "CCn1cc[n+](C)c1",
    "Cc1cc(NS(=O)(=O)c2ccc(N)cc2)no1",
    "O=[N+]([O-])c1ccc(C#N)cc1",
    "C1CC1C(=O)C1CCC1",
    "COP(=O)(O)O",
    "CN=[N+]=[N-]",
    "c1nnn[n-]1",
    "[O-]c1ccccc1",
  ])("gives OpenChemLib's MMFF94s energy for %s", async (smiles) => {
    const graph = readSmiles(await loadRdkit(), smiles);
    // Off the minimum, where every term counts.
    const x = (await structureFromSmiles(smiles)).coordinates.map(
      (value, k) => value + 0.05 * Math.sin(k * k),
    );
    const molecule = new Molecule(64, 64);
    graph.atoms.forEach(({ z, charge }, k) => {
      molecule.setAtomCharge(molecule.addAtom(z), charge);
      molecule.setAtomX(k, x[3 * k]!);
      molecule.setAtomY(k, x[3 * k + 1]!);
      molecule.setAtomZ(k, x[3 * k + 2]!);
    });
    for (const { a, b, order } of graph.bonds) molecule.setBondOrder(molecule.addBond(a, b), order);
    const expected = new ForceFieldMMFF94(molecule, "MMFF94s").getTotalEnergy();
    expect(fieldEnergy(createField(graph), x, x.slice())).toBeCloseTo(expected, 2);
  });

  it("has the gradient of its energy", async () => {
    const smiles = "N#CC=C=CC(=O)NCB(O)C[W](F)(F)(F)(F)(F)F";
    const field = createField(readSmiles(await loadRdkit(), smiles));
    const { coordinates } = await structureFromSmiles(smiles);
    const n = coordinates.length;
    const shifts = fc.array(fc.integer({ min: -100, max: 100 }), { minLength: n, maxLength: n });
    fc.assert(
      fc.property(shifts, (shift) => {
        const x = coordinates.map((value, k) => value + shift[k]! / 1000);
        const gradient = x.slice();
        fieldEnergy(field, x, gradient);
        for (const k of x.keys()) {
          const at = (step: number): number => fieldEnergy(field, x.with(k, x[k]! + step), x.slice());
          expect(gradient[k]).toBeCloseTo((at(1e-5) - at(-1e-5)) / 2e-5, 3);
        }
      }),
      { numRuns: 10 },
    );
  });
});
