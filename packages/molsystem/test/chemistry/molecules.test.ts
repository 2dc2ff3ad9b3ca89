import createRdkit from "@rdkit/rdkit";
import * as OCL from "openchemlib";
import { describe, expect, it } from "vitest";
import {
  findSubstructures,
  fromOpenChemLib,
  fromRdkit,
  moleculeSmiles,
  structureFromSmiles,
  toOpenChemLib,
  toRdkit,
  toSmarts,
  toSmiles,
} from "../../src/chemistry/index.js";
import { formatStructures, parseStructures } from "../../src/formats/index.js";
import { findMolecules, perceiveBonds, rmsd, selectAtoms } from "../../src/topology/index.js";
import { bare, build, diamond, mirrored, reversed, row, wrapped } from "../topology/helpers.js";

async function warningsOf(smiles: string): Promise<string[]> {
  const warnings: string[] = [];
  await structureFromSmiles(smiles, { onWarning: (text) => warnings.push(text) });
  return warnings;
}

describe("what a SMILES leaves open", () => {
  // Ground terms: C ³P, N ⁴S, Mg ¹S, Fe²⁺ ⁵D, Fe⁺ ⁶D, Cr ⁷S, Gd³⁺ ⁸S and so on.
  it.each(
    Object.entries({
      C: 3,
      Si: 3,
      Mg: 1,
      B: 2,
      N: 4,
      O: 3,
      "O-": 2,
      "C+": 2,
      "N+": 3,
      Pb: 3,
      He: 1,
      "Zn+2": 1,
    }),
  )("gives [%s] multiplicity %i", async (atom, multiplicity) => {
    expect([(await build(`[${atom}]`)).multiplicity, await warningsOf(`[${atom}]`)]).toEqual([
      multiplicity,
      [],
    ]);
  });

  it.each(
    Object.entries({
      "Fe+2": 5,
      "Fe+3": 6,
      "Fe+": 6,
      "Co+2": 4,
      "Cu+": 1,
      "Ti+4": 1,
      Cr: 7,
      Pd: 1,
      "Gd+3": 8,
      Gd: 9,
    }),
  )("gives [%s] multiplicity %i, with a warning", async (atom, multiplicity) => {
    const ion = await build(`[${atom}]`);
    expect(await warningsOf(`[${atom}]`)).toEqual([
      expect.stringContaining(`Multiplicity ${multiplicity} is assumed`),
    ]);
    const [saved] = parseStructures(formatStructures([ion], { format: "sdf" }), { format: "sdf" });
    expect([saved!.multiplicity, await toSmiles(ion)]).toEqual([multiplicity, `[${atom}]`]);
  });

  it.each([
    "CC=CC",
    "CC(O)C(C)Cl",
    "C[C@H](O)C(C)Cl",
    "CC1CCC(C)CC1",
    "OC1CC2CCC1C2",
    "C[C@H](O)C(O)[C@@H](C)O",
  ])("warns that %s has diastereomers", async (smiles) =>
    expect(await warningsOf(smiles)).toEqual([expect.stringContaining("One isomer is chosen")]),
  );

  it.each(
    `CC(O)CC C/C=C/C(C)O CC(C)=CC C1=CCCCC1 CC(C)C(C)O CC1(C)C2CCC1(C)C(=O)C2 C12C3C4C1C5C2C3C45 C1CCC2OC2C1
    C[C@H](O)C(O)[C@H](C)O COP(=O)(O)OC[C@H](C)O C[C@H](O)[C@H](C)Cl`.split(/\s+/),
  )("is silent about %s", async (smiles) => expect(await warningsOf(smiles)).toEqual([]));
});

describe("molecules of a box", async () => {
  const [water, butanol, acetate, sodium] = await Promise.all([
    build("O"),
    build("CC[C@H](C)O"),
    build("CC(=O)[O-]"),
    build("[Na+]"),
  ]);
  const box = wrapped(
    row([water, butanol, acetate, mirrored(butanol), sodium, reversed(butanol), water]),
    [98, 9, 9, 90, 80, 90],
  );
  const symbols = (matches: number[][]): string[] =>
    matches.map((atoms) => atoms.map((atom) => box.atomicNumbers[atom]).join());

  it("each have their SMILES", async () => {
    const expected = ["O", "CC[C@H](C)O", "CC(=O)[O-]", "CC[C@@H](C)O", "[Na+]", "CC[C@H](C)O", "O"];
    expect(await moleculeSmiles(box)).toEqual(expected);
    expect(await moleculeSmiles({ ...box, attributes: undefined })).toEqual(expected);
    await expect(moleculeSmiles(bare(box))).rejects.toThrow("Use perceiveBonds");
    await expect(moleculeSmiles(perceiveBonds(diamond))).rejects.toThrow("infinite");
  });

  it("are searched by SMARTS", async () => {
    const found = await findSubstructures(box, "[CX4][OH][#1]");
    expect(symbols(found)).toEqual(Array(3).fill("6,8,1"));
    expect(found.map((atoms) => selectAtoms(box, atoms).bonds.i.length)).toEqual([2, 2, 2]);
    expect(await findSubstructures(box, "[#1][OH2][#1]")).toHaveLength(2);
    expect(await findSubstructures(box, "[#1][OH2][#1]", { unique: false })).toHaveLength(4);
    expect(await findSubstructures(box, "N")).toEqual([]);
    expect(await findSubstructures(await build("Cc1ccccc1"), "Cc")).toEqual([[0, 1]]);
    await expect(findSubstructures(box, "[C")).rejects.toThrow('Cannot read the SMARTS "[C"');
    await expect(findSubstructures(box, "C.O")).rejects.toThrow("separate parts");
  });

  it("are searched by a structure or its SMARTS, with or without its hand", async () => {
    const molecules = findMolecules(box);
    for (const query of [butanol, await toSmarts(butanol, { hydrogens: true }), await toSmarts(butanol)]) {
      expect(await findSubstructures(box, query)).toHaveLength(3);
      const matches = await findSubstructures(box, query, { stereo: true });
      expect(matches.map(([atom]) => molecules.findIndex((atoms) => atoms.includes(atom!)))).toEqual([1, 5]);
    }
    expect(symbols(await findSubstructures(box, selectAtoms(acetate, [3, 1, 2])))).toEqual(["8,6,8"]);
  });

  it("give every match, however many", async () => {
    expect(await findSubstructures(row(Array(3000).fill(water)), "O[#1]")).toHaveLength(6000);
  });
});

describe("bridges", async () => {
  const rdkit = await createRdkit();
  const texts = [
    "C[C@H](N)C(=O)[O-]",
    "C/C=C\\[13CH3]",
    "c1ccccc1[CH2]",
    "C[C]C",
    "[Na+].[Cl-]",
    "[N]",
    "Cl[Ti](Cl)(Cl)Cl",
  ];

  it.each(texts)("take %s through RDKit", async (smiles) => {
    const properties = [
      { name: "energy#x", type: "float", units: "eV", value: 0.1 + 0.2 },
      { name: "errors#x", type: "json", value: [1, Number.NaN] },
    ] as const;
    const structure = { ...(await build(smiles)), systemName: "one", properties };
    const mol = toRdkit(structure, rdkit);
    const back = fromRdkit(mol);
    mol.remove_hs_in_place();
    expect(mol.get_smiles()).toBe(await toSmiles(structure));
    expect(fromRdkit(mol).atomicNumbers).toEqual(structure.atomicNumbers);
    mol.delete();
    expect(rmsd(structure, back, { fit: false })).toBeLessThan(1e-7);
    const { systemName, charge, multiplicity, attributes } = structure;
    expect(back).toMatchObject({
      systemName,
      charge,
      multiplicity,
      properties,
      ...(attributes && { attributes }),
    });
  });

  it.each(texts)("take %s through OpenChemLib", async (smiles) => {
    const structure = await build(smiles);
    const molecule = toOpenChemLib(structure, OCL);
    const back = fromOpenChemLib(molecule);
    expect([await toSmiles(back), back.multiplicity]).toEqual([
      await toSmiles(structure),
      structure.multiplicity,
    ]);
    expect(rmsd(structure, back, { fit: false, symmetry: true })).toBeLessThan(1e-12);
  });

  it("keep the hand that OpenChemLib sees, and its molfile's axes", async () => {
    const structure = await build("C[C@H](N)/C=C/O");
    const molecule = toOpenChemLib(structure, OCL);
    expect(molecule.getIDCode()).toBe(OCL.Molecule.fromSmiles("C[C@H](N)/C=C/O").getIDCode());
    const [written] = parseStructures(molecule.toMolfile(), { format: "sdf" });
    expect(rmsd(structure, written!, { fit: false, symmetry: true })).toBeLessThan(1e-3);
  });

  it("refuse molecules without 3D coordinates", () => {
    const mol = rdkit.get_mol("CCO")!;
    expect(() => fromRdkit(mol)).toThrow("no 3D coordinates");
    mol.delete();
    expect(() => fromOpenChemLib(OCL.Molecule.fromSmiles("CCO"))).toThrow("only implied");
    expect(() => fromOpenChemLib(OCL.Molecule.fromSmiles("ClC(Cl)(Cl)Cl"))).toThrow("no 3D coordinates");
  });
});
