import { createStructure } from "@seamm-ts/molsystem";
import { structureFromSmiles } from "@seamm-ts/molsystem/chemistry";
import { describe, expect, it } from "vitest";
import { hasReference, reference } from "../../../scripts/testing.js";
import { parseBibtex } from "../src/citations.js";
import {
  assignTypes,
  citationsOf,
  describeParameters,
  energyExpression,
  evaluateEnergy,
  UntypedAtomsError,
} from "../src/index.js";
import { loadForcefield } from "../src/node/index.js";

const STARTER = new URL("../data/starter.frc", import.meta.url).pathname;
const starter = (name?: string) => loadForcefield(STARTER, { name });
const built = new Map();
const molecule = (smiles) => built.get(smiles) ?? built.set(smiles, structureFromSmiles(smiles)).get(smiles);
const expressionOf = async (smiles, forcefield = starter()) =>
  energyExpression(await forcefield, await molecule(smiles));
const energyOf = async (smiles, forcefield) =>
  (await evaluateEnergy(await expressionOf(smiles, forcefield))).energy;

const HYDROCARBONS = [
  "C",
  "CC",
  "CCCC",
  "CC(C)CC(C)(C)C",
  "C1CCCC1",
  "CC1CCCCC1",
  "c1ccccc1",
  "CCc1ccccc1",
  "CC(C)c1ccccc1",
  "CC(C)(C)c1ccccc1",
];
const ALCOHOLS = ["CO", "CCO", "CCCO", "CC(C)O", "CC(C)(C)O", "OC1CCCCC1"];
const IONS = [
  "[Li+]",
  "[Na+]",
  "[K+]",
  "[Rb+]",
  "[Cs+]",
  "[F-]",
  "[Cl-]",
  "[Br-]",
  "[I-]",
  "[Mg+2]",
  "[Ca+2]",
];

describe("starter.frc", () => {
  it.each([
    ...HYDROCARBONS,
    ...ALCOHOLS,
    ...IONS,
    "Cc1ccccc1C",
    "OCCCCO",
    "O",
    "[He]",
    "[Ne]",
    "[Ar]",
    "[Kr]",
    "[Xe]",
  ])("has every parameter of %s, and charges that need no correction", async (smiles) => {
    const { charges, warnings } = await expressionOf(smiles);
    expect(charges.reduce((sum, charge) => sum + charge)).toBeCloseTo((await molecule(smiles)).charge, 13);
    expect(warnings).toEqual([]);
  });

  it.each([
    ...[
      "COC",
      "C1CCOC1",
      "Oc1ccccc1",
      "OCc1ccccc1",
      "C=C",
      "CC=CC",
      "C#C",
      "C1CC1",
      "C1CCC1",
      "OC1CC1",
      "OCO",
      "OCCO",
      "OCCCO",
      "OO",
    ],
    ...[
      "[CH3]",
      "C[CH2]",
      "C[O]",
      "C[O-]",
      "[OH]",
      "[OH-]",
      "[OH3+]",
      "[Na]",
      "[Cl]",
      "[Mg+]",
      "[Ar+]",
      "[H][H]",
      "[H+]",
      "Cl",
      "CCl",
    ],
    ...[
      "CC(=O)O",
      "CN",
      "c1ccncc1",
      "c1ccc2ccccc2c1",
      "c1ccccc1-c1ccccc1",
      "C1Cc2ccccc2C1",
      "CCCc1ccccc1",
      "[cH-]1cccc1",
      "[cH+]1cccccc1",
    ],
  ])("refuses %s", async (smiles) => {
    await expect(assignTypes(await starter(), await molecule(smiles))).rejects.toThrow(UntypedAtomsError);
  });

  it("puts argon's minimum at 2^(1/6) × 3.405 Å and 119.8 K", async () => {
    const dimer = createStructure({
      symbols: ["Ar", "Ar"],
      coordinates: [0, 0, 0, 0, 0, 2 ** (1 / 6) * 3.405],
    });
    const { energy, forces } = await evaluateEnergy(await energyExpression(await starter(), dimer));
    expect(energy.total).toBeCloseTo((-119.8 * 8.314462618) / 4184, 6);
    expect(forces[2]).toBeCloseTo(0, 10);
  });

  it.each([
    ["starter", 2.35, "Berendsen1987"],
    ["starter/tip3p", 2.35, "Jorgensen1983"],
  ])("gives the water of %s its published dipole of %f D", async (name, debye, key) => {
    const expression = await expressionOf("O", starter(name));
    const [{ R0 }, { Theta0 }] = [expression.bonds.types[0], expression.angles.types[0]];
    expect(-expression.charges[0] * R0 * Math.cos((Theta0 * Math.PI) / 360) * 4.80320471).toBeCloseTo(
      debye,
      2,
    );
    expect(citationsOf(await starter(name), expression).map((citation) => citation.key)).toEqual([key]);
  });

  it("reports stand-ins, and on request every row", async () => {
    const benzene = await expressionOf("c1ccccc1");
    expect(describeParameters(benzene)).toMatch(/torsion_opls +wildcard +\* CA CA \* +24 /);
    expect(describeParameters(benzene, { all: true })).toMatch(
      /quadratic_bond +CA CA +6 +explicit +CA CA +starter.frc:\d+ +1.0 +1 +quadratic R0=1.4 K2=469/,
    );
    expect(describeParameters(await expressionOf("O"))).toMatch(/^No term needed/);
  });
});

describe.skipIf(!hasReference)("starter.frc against oplsaa.frc", () => {
  const oplsaa = () => loadForcefield(reference("forcefields/oplsaa.frc"));

  it.each([...HYDROCARBONS, "Cc1ccccc1", ...IONS.map((ion) => `${ion}.C`), "[Xe].C"])(
    "gives %s the same energies",
    async (smiles) => {
      const [ours, theirs] = [await energyOf(smiles, starter()), await energyOf(smiles, oplsaa())];
      for (const term of Object.keys(theirs)) expect(ours[term], term).toBeCloseTo(theirs[term], 9);
    },
  );

  it.each(ALCOHOLS)(
    "differs for %s only in the torsions, of which oplsaa.frc has other values",
    async (smiles) => {
      const [ours, theirs] = [await energyOf(smiles, starter()), await energyOf(smiles, oplsaa())];
      for (const term of ["bond", "angle", "vdw", "coulomb"])
        expect(ours[term], term).toBeCloseTo(theirs[term], 9);
    },
  );
});

it("reads BibTeX with braces, quotes, bare numbers and accents", () => {
  const bibtex = `@ARTICLE{one, Title = "Salt, {NaCl}, in
      water", author = {P{\\'a}dua, A. and Jo M. Smith}, year = 2004, pages = {1--9},}
    @misc{untitled, author = {Nobody}}`;
  expect(parseBibtex(bibtex)).toEqual([
    {
      key: "one",
      title: "Salt, NaCl, in water",
      authors: ["Pádua, A.", "Smith, Jo M."],
      year: 2004,
      pages: "1-9",
    },
  ]);
});
