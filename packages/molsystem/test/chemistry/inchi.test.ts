import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { lacks } from "../../../../scripts/testing.js";
import {
  canonicalSmiles,
  smilesFromInchi,
  structureFromInchi,
  structureFromSmiles,
  toInchi,
} from "../../src/chemistry/index.js";

const inchiOf = async (smiles: string): Promise<string> => toInchi(await structureFromSmiles(smiles));

describe("InChI to structure", () => {
  it.each([
    ["InChI=1S/C3H7NO2/c1-2(4)3(5)6/h2H,4H2,1H3,(H,5,6)/t2-/m0/s1", 0, 1],
    ["InChI=1S/C4H8/c1-3-4-2/h3-4H,1-2H3/b4-3-", 0, 1],
    ["InChI=1S/C2H6O/c1-2-3/h3H,2H2,1H3/i2D/t2-/m1/s1", 0, 1],
    ["InChI=1S/H2O/h1H2/i/hD2", 0, 1],
    ["InChI=1S/CH3/h1H3", 0, 2],
    ["InChI=1S/C", 0, 3],
    ["InChI=1S/H2/h1H", 0, 1],
    ["InChI=1S/N3/c1-3-2/q-1", -1, 1],
    ["InChI=1S/H3N/h1H3/p+1", 1, 1],
    ["InChI=1S/C2H4O2.Na/c1-2(3)4;/h1H3,(H,3,4);/q;+1/p-1", 0, 1],
    ["InChI=1S/NO3.H3N/c2-1(3)4;/h;1H3/q-1;/p+1", 0, 1],
  ])("gives %s back from its coordinates", async (inchi, charge, multiplicity) => {
    const structure = await structureFromInchi(` ${inchi}\n`);
    expect([await toInchi(structure), structure.charge, structure.multiplicity]).toEqual([
      inchi,
      charge,
      multiplicity,
    ]);
  });

  it.each([
    ["CC(N)=O", false],
    ["NC(N)=S", false],
    ["C/C=C/C(=O)N[C@@H](C)C(=O)[O-]", false],
    ["CC(=O)NCC[NH3+]", false],
    ["[Na+].[Cl-]", false],
    ["O=c1cccc[nH]1", true],
    ["Nc1cc[nH]c(=O)n1", true],
    ["Nc1nc2[nH]cnc2c(=O)[nH]1", true],
    ["Cc1cc[c]cc1", false],
    ["C[Hg]C", true],
    ["Cc1ccc(cc1)[Sb](C)C", true],
  ])("restores the usual form of %s", async (smiles, doubtful) => {
    const warnings: string[] = [];
    const found = await smilesFromInchi(await inchiOf(smiles), { onWarning: (text) => warnings.push(text) });
    expect([found, warnings.length]).toEqual([await canonicalSmiles(smiles), Number(doubtful)]);
  });

  it("keeps a fixed hydrogen", async () => {
    expect(await smilesFromInchi("InChI=1/C5H5NO/c7-5-3-1-2-4-6-5/h1-4H,(H,6,7)/f/h7H")).toBe("Oc1ccccn1");
  });

  it.skipIf(lacks("obabel"))("reads Open Babel's InChI of any chain", async () => {
    const links = [
      "[C@H](O)",
      "[C@@H](F)",
      "C/C=C/C",
      "C/C=C\\C",
      "C(=O)NC",
      "[13CH2]",
      "c1ccc(cc1)",
      "C(Cl)",
    ];
    const chains = fc.sample(fc.array(fc.constantFrom(...links), { minLength: 1, maxLength: 5 }), 40);
    const texts = chains.map((chain) => `BrC${chain.join("")}CI`);
    const output = execFileSync("obabel", ["-ismi", "-oinchi"], { input: texts.join("\n"), stdio: "pipe" });
    const found = await Promise.all(
      String(output)
        .trim()
        .split("\n")
        .map((inchi) => smilesFromInchi(inchi)),
    );
    expect(found).toEqual(await Promise.all(texts.map((text) => canonicalSmiles(text))));
  });

  it.each([
    ["CCO", "does not start with"],
    ["InChI=1S/junk", "describe no molecule"],
    ["InChI=1S/C2H6O/c1-2-3/h3H,2H2", "Check that it is whole"],
    ["InChI=1S/CH4/h1H4 methane", '" " at position 18'],
    ["InChI=1S/C900H1802", "more than 1000 atoms"],
  ])("refuses %s", async (inchi, reason) => {
    await expect(structureFromInchi(inchi)).rejects.toThrow(reason);
  });

  it("reads or refuses any cut of an InChI, and still works afterwards", async () => {
    const whole = "InChI=1S/C4H7NO2.Na/c1-3(5)2-4(6)7;/h3H,2H2,1H3,(H,6,7);/q;+1/p-1/t3-;/m0./s1";
    for (let length = 0; length < whole.length; length++) {
      const result = await smilesFromInchi(whole.slice(0, length)).catch((error: Error) => error.message);
      expect(result).toMatch(/^Cannot read the InChI|^\S+$/);
    }
    expect(await smilesFromInchi("InChI=1S/CH4/h1H4")).toBe("C");
  });
});
