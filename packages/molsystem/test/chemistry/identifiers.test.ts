import { describe, expect, it } from "vitest";
import {
  structureFromSmiles as build,
  canonicalSmiles,
  toInchi,
  toInchiKey,
  toSmiles,
} from "../../src/chemistry/index.js";
import type { Structure } from "../../src/structure.js";

/** As a database without formal charges or radicals holds it. */
const bare = (structure: Structure): Structure => ({ ...structure, attributes: undefined });

/** Without its last atoms, which are hydrogens. */
function withoutLast(structure: Structure, count: number): Structure {
  const n = structure.atomicNumbers.length - count;
  const { i, j, order } = structure.bonds;
  const kept = (_: number, k: number): boolean => j[k]! < n;
  return {
    ...structure,
    atomicNumbers: structure.atomicNumbers.slice(0, n),
    coordinates: structure.coordinates.slice(0, 3 * n),
    bonds: { i: i.filter(kept), j: j.filter(kept), order: order.filter(kept) },
  };
}

describe("identifiers", () => {
  it("canonicalises text", async () => {
    expect(await canonicalSmiles("OCC")).toBe("CCO");
    expect(await canonicalSmiles("C1=CC=CC=C1")).toBe("c1ccccc1");
    expect(await canonicalSmiles("[13CH3]/C=C/C", { isomeric: false })).toBe("CC=CC");
    await expect(canonicalSmiles("C1CC")).rejects.toThrow("unclosed ring");
  });

  it("writes each form of SMILES", async () => {
    const structure = await build("O[13CH3]");
    expect(await toSmiles(structure)).toBe("[13CH3]O");
    expect(await toSmiles(structure, { canonical: false })).toBe("O[13CH3]");
    expect(await toSmiles(structure, { isomeric: false, hydrogens: true })).toBe("[H]OC([H])([H])[H]");
  });

  it("takes the hand from the coordinates", async () => {
    const alanine = await build("C[C@H](N)C(=O)O");
    const mirrored = { ...alanine, coordinates: alanine.coordinates.map((x) => -x) };
    const layers = "InChI=1S/C3H7NO2/c1-2(4)3(5)6/h2H,4H2,1H3,(H,5,6)/t2-";
    expect([await toInchi(alanine), await toInchi(mirrored)]).toEqual([`${layers}/m0/s1`, `${layers}/m1/s1`]);
  });

  it.each([
    ["aspirin", "CC(=O)Oc1ccccc1C(=O)O", "BSYNRYMUTXBXSQ-UHFFFAOYSA-N"],
    ["amantadine", "NC12CC3CC(CC(C3)C1)C2", "DKNWSYNQZKUICI-UHFFFAOYSA-N"],
    ["norbornane", "C1CC2CCC1C2", "UMRZSTCPUPJPOJ-UHFFFAOYSA-N"],
    ["cisplatin", "[NH3][Pt]([NH3])(Cl)Cl", "LXZZYRPGZAFOLE-UHFFFAOYSA-L"],
  ])("gives %s its published key", async (_, smiles, key) => {
    expect(await toInchiKey(await build(smiles))).toBe(key);
  });

  it.each([
    "[CH3]",
    "[CH3+]",
    "[CH3-]",
    "[CH2]",
    "[O][O]",
    "[Cl-]",
    "[Ca+2]",
    "CS(C)=O",
    "C[S+](C)C",
    "C[N+](=O)[O-]",
    "[NH3+]CC(=O)[O-]",
    "[C-]#[O+]",
    "F[P-](F)(F)(F)(F)F",
    "[Na+].CC(=O)[O-]",
    "[NH3]->[Pt](<-[NH3])(Cl)Cl",
  ])("works out the charges and radicals of %s", async (smiles) => {
    expect(await toSmiles(bare(await build(smiles)))).toBe(await canonicalSmiles(smiles));
  });

  it.each([
    "c1ccccc1",
    "c1cc[nH]c1",
    "c1cc[nH+]cc1",
    "c1cc[n-]c1",
    "c1ccc2cccc2cc1",
    "[c]1ccccc1",
    "c1cc[o+]cc1",
  ])("reads the aromatic bonds of %s", async (smiles) => {
    const structure = await build(smiles);
    const { bonds, atomicNumbers } = structure;
    const order = bonds.order.map((_, k) => (atomicNumbers[bonds.j[k]!] === 1 ? 1 : 5));
    const aromatic = { ...structure, bonds: { ...bonds, order } };
    expect(await toSmiles(aromatic)).toBe(await canonicalSmiles(smiles));
    expect(await toSmiles(bare(aromatic))).toBe(await canonicalSmiles(smiles));
  });

  it("implies hydrogens only for a skeleton that has none", async () => {
    const ethanol = await build("CCO");
    expect(await toSmiles(withoutLast(ethanol, 6))).toBe("CCO");
    await expect(toSmiles(withoutLast(ethanol, 2))).rejects.toThrow("atom 2 (C) has too few bonds");
    expect(await toSmiles({ ...bare(await build("Cl[C]Cl")), multiplicity: 1 })).toBe("Cl[C]Cl");
  });

  it("refuses what it cannot identify", async () => {
    const water = { ...(await build("O")), systemName: "ice" };
    const none = { i: new Uint32Array(), j: new Uint32Array(), order: new Uint8Array() };
    await expect(toInchi({ ...water, bonds: none })).rejects.toThrow('InChI of "ice": it has no bonds');
    await expect(toSmiles({ ...water, charge: 1, multiplicity: 2 })).rejects.toThrow(
      "Set the atoms' formal_charge",
    );
    await expect(toSmiles({ ...(await build("[OH-]")), charge: 0 })).rejects.toThrow("add up to -1");
    const across = { ...water.bonds, symop2: ["1_455", "."] };
    await expect(toSmiles({ ...water, bonds: across })).rejects.toThrow("across the cell");
  });
});
