import { spacedFormula } from "@seamm-ts/molsystem";
import { canonicalSmiles } from "@seamm-ts/molsystem/chemistry";
import { choice, defineStep, messageOf, parseBoolean, str, text } from "@seamm-ts/seamm-core";
import { placeNamed, structureParameters } from "./placement.js";
import { buildFromSmiles } from "./tasks.js";

const parameters = {
  notation: choice(["perceive", "SMILES", "InChI", "InChIKey", "name"], { help: "What kind of text it is." }),
  smiles: text({ key: "smiles string", help: "The molecule." }),
  toolkit: choice(["rdkit", "openbabel", "openeye"], {
    key: "smiles flavor",
    help: "The toolkit that reads the SMILES.",
  }),
  ...structureParameters({ systemName: "use Canonical SMILES string", configurationName: "initial" }),
};

/** The canonical form of the text. Throws if it is not SMILES. */
function asSmiles(notation: string, smiles: string): string {
  const seems = /^\s*InChI=/i.test(smiles)
    ? "InChI"
    : /^\s*[A-Z]{14}-[A-Z]{10}-[A-Z]\s*$/.test(smiles)
      ? "InChIKey"
      : "SMILES";
  const kind = notation === "perceive" ? seems : notation;
  if (kind !== "SMILES")
    throw new Error(`this version builds a structure only from SMILES, and not from its ${kind}`);
  return smiles.trim();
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

  migrate({ parameters: old, report }) {
    const [minimize, forcefield] = ["minimize", "forcefield"].map((key) => old.retire(key));
    if (minimize && parseBoolean(str(minimize))) {
      report(
        `"minimize" with ${str(forcefield ?? "a forcefield")} is not done: every structure is relaxed as it is built. For another forcefield, add a step`,
      );
    }
  },

  async check(checker, { notation = "perceive", smiles, structure }) {
    if (structure !== "discard") checker.makesStructure();
    try {
      if (smiles !== undefined) await canonicalSmiles(asSmiles(notation, smiles));
    } catch (error) {
      checker.problem(messageOf(error), "smiles string");
    }
  },

  async run(context, settings) {
    const { notation, toolkit } = settings;
    const given = asSmiles(notation, settings.smiles);
    if (toolkit !== "rdkit") context.warn(`the SMILES is read with RDKit, in place of ${toolkit}`);
    const { structure, canonical, warnings, rdkit } = await context.compute(buildFromSmiles, {
      smiles: given,
      seed: context.seed,
    });
    for (const warning of warnings) context.warn(warning);
    await placeNamed(context, structure, settings, { smiles: { given, canonical } });

    const { atomicNumbers, charge, multiplicity } = structure;
    const facts = `${atomicNumbers.length === 1 ? "1 atom" : `${atomicNumbers.length} atoms`}, charge ${charge}, multiplicity ${multiplicity}`;
    context.print(
      `${given} is ${spacedFormula(structure)}: ${facts}.${settings.structure === "discard" ? " It is discarded." : ""}`,
    );
    context.cite({
      key: "RDKit",
      authors: ["Landrum, Greg", "others"],
      title: "RDKit",
      version: rdkit,
      doi: "10.5281/zenodo.591637",
    });
  },
});
