import { spacedFormula } from "@seamm-ts/molsystem";
import { canonicalSmiles, structureFromSmiles, toolkitVersions } from "@seamm-ts/molsystem/chemistry";
import { choice, defineStep, messageOf, text } from "@seamm-ts/seamm-core";
import { nameBy, nameProblem, structureParameters } from "./structure-parameters.js";

const parameters = {
  notation: choice(["perceive", "SMILES", "InChI", "InChIKey", "name"], { help: "What kind of text it is." }),
  smiles: text({ key: "smiles string", help: "The molecule." }),
  toolkit: choice(["rdkit", "openbabel", "openeye"], {
    key: "smiles flavor",
    help: "The toolkit that reads the SMILES.",
  }),
  ...structureParameters,
};

/** The canonical form of the text. Throws if it is not SMILES. */
function readSmiles(notation: string, smiles: string): Promise<string> {
  const seems = /^\s*InChI=/i.test(smiles)
    ? "InChI"
    : /^\s*[A-Z]{14}-[A-Z]{10}-[A-Z]\s*$/.test(smiles)
      ? "InChIKey"
      : "SMILES";
  const kind = notation === "perceive" ? seems : notation;
  if (kind !== "SMILES")
    throw new Error(`this version builds a structure only from SMILES, and not from its ${kind}`);
  return canonicalSmiles(smiles);
}

/** Builds a molecule in 3D: `fromSmiles({ smiles: "CCO" })`. The conformer follows the job's seed. */
export const fromSmiles = defineStep({
  name: "FromSMILESStep",
  title: "from SMILES",
  group: "Building",
  description: "Builds a molecule in 3D from its SMILES.",
  python: {
    step: "from_smiles_step.from_smiles.FromSMILES",
    parameters: "from_smiles_step.from_smiles_parameters.FromSMILESParameters",
  },
  parameters,

  async check(checker, { notation = "perceive", smiles, systemName, configurationName }) {
    checker.makesStructure();
    for (const [rule, key] of [
      [systemName, "system name"],
      [configurationName, "configuration name"],
    ]) {
      const problem = nameProblem(rule);
      if (problem) checker.problem(problem, key);
    }
    try {
      if (smiles !== undefined) await readSmiles(notation, smiles);
    } catch (error) {
      checker.problem(messageOf(error), "smiles string");
    }
  },

  async run(context, { notation, smiles, toolkit, structure: handling, ...names }) {
    const known = { given: smiles.trim(), canonical: await readSmiles(notation, smiles) };
    if (toolkit !== "rdkit") context.warn(`the SMILES is read with RDKit, in place of ${toolkit}`);
    const { seed, signal } = context;
    const structure = await structureFromSmiles(smiles, {
      seed,
      signal,
      onWarning: (message) => context.warn(message),
    });
    const systemName = await nameBy(names.systemName, structure, known, { context, handling });
    const configurationName = await nameBy(names.configurationName, structure, known, { context, handling });
    context.place(structure, { handling, systemName, configurationName });

    const { atomicNumbers, charge, multiplicity } = structure;
    const facts = `${atomicNumbers.length === 1 ? "1 atom" : `${atomicNumbers.length} atoms`}, charge ${charge}, multiplicity ${multiplicity}`;
    context.print(
      `${known.given} is ${spacedFormula(structure)}: ${facts}.${handling === "discard" ? " It is discarded." : ""}`,
    );
    context.cite({
      key: "RDKit",
      authors: ["Landrum, Greg", "others"],
      title: "RDKit",
      version: (await toolkitVersions()).rdkit,
      doi: "10.5281/zenodo.591637",
    });
  },
});
