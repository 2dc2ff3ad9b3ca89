import { spacedFormula } from "@seamm-ts/molsystem";
import {
  canonicalSmiles,
  smilesFromInchi,
  structureFromSmiles,
  toolkitVersions,
  toSmiles,
} from "@seamm-ts/molsystem/chemistry";
import { choice, defineStep, messageOf, type StepContext, text } from "@seamm-ts/seamm-core";
import { pubChemFor } from "./pubchem.js";
import { nameBy, type Subject, structureParameters } from "./structure-parameters.js";

const parameters = {
  notation: choice(["perceive", "SMILES", "InChI", "InChIKey", "name"], {
    help: "What kind of text it is. An InChIKey or a name is looked up in PubChem.",
  }),
  smiles: text({ key: "smiles string", help: "The molecule." }),
  toolkit: choice(["rdkit", "openbabel", "openeye"], {
    key: "smiles flavor",
    help: "The toolkit that reads the SMILES.",
  }),
  ...structureParameters,
};

const INCHIKEY = /^(InChIKey=)?[A-Z]{14}-[A-Z]{10}-[A-Z]$/i;

/** Text that is not a SMILES is never taken for a name, since that would send a mistyped structure to PubChem. */
function notationOf(notation: string, given: string): string {
  if (notation !== "perceive") return notation;
  return /^InChI=/i.test(given) ? "InChI" : INCHIKEY.test(given) ? "InChIKey" : "SMILES";
}

/** Throws if the text is not in its notation. Nothing is looked up. */
async function checkText(notation: string, given: string): Promise<void> {
  const kind = notationOf(notation, given);
  if (kind === "InChI") await smilesFromInchi(given);
  else if (kind === "InChIKey" && !INCHIKEY.test(given)) {
    throw new Error(`"${given}" is not an InChIKey, which has 14, 10 and 1 letters with hyphens between`);
  } else if (kind === "name" && given === "") throw new Error("the name is empty");
  else if (kind === "SMILES") {
    await canonicalSmiles(given).catch((cause: unknown) => {
      const hint = notation === "perceive" && /[a-z]{4}/.test(given) && /[aeiu]/.test(given);
      throw hint
        ? new Error(`${messageOf(cause)} To look a name up in PubChem, set the notation to "name".`, {
            cause,
          })
        : cause;
    });
  }
}

async function build(context: StepContext, kind: string, given: string): Promise<Subject> {
  const options = {
    seed: context.seed,
    signal: context.signal,
    onWarning: (message: string) => context.warn(message),
  };
  if (kind === "SMILES" || kind === "InChI") {
    const smiles = kind === "InChI" ? await smilesFromInchi(given, options) : given;
    return {
      structure: await structureFromSmiles(smiles, options),
      smiles,
      canonicalSmiles: await canonicalSmiles(smiles),
    };
  }
  const namespace = kind === "name" ? "name" : "inchikey";
  const { systemName: _, ...structure } = await (await pubChemFor(context)).structure(given, {
    ...options,
    namespace,
  });
  const smiles = await toSmiles(structure);
  context.print(`PubChem has ${given} as CID ${structure.properties?.[0]?.value}, ${smiles}.`);
  return { structure, smiles, canonicalSmiles: smiles };
}

/** Builds a molecule in 3D: `fromSmiles({ smiles: "CCO" })`. The conformer follows the job's seed. */
export const fromSmiles = defineStep({
  name: "FromSMILESStep",
  title: "from SMILES",
  group: "Building",
  description: "Builds a molecule in 3D from its SMILES, InChI, InChIKey or name.",
  python: {
    step: "from_smiles_step.from_smiles.FromSMILES",
    parameters: "from_smiles_step.from_smiles_parameters.FromSMILESParameters",
  },
  parameters,

  async check(checker, { notation, smiles }) {
    try {
      // A notation that comes from a variable could be any.
      if (smiles !== undefined && notation !== undefined) await checkText(notation, smiles.trim());
    } catch (error) {
      checker.problem(messageOf(error), "smiles string");
    }
  },

  async run(context, { notation, smiles, toolkit, structure: handling, ...names }) {
    const given = smiles.trim();
    await checkText(notation, given);
    if (toolkit !== "rdkit") context.warn(`the SMILES is read with RDKit, in place of ${toolkit}`);
    const subject = await build(context, notationOf(notation, given), given);
    const { structure } = subject;
    const systemName = await nameBy(context, names.systemName, subject, handling);
    const configurationName = await nameBy(context, names.configurationName, subject, handling);
    context.place(structure, { handling, systemName, configurationName });

    const { atomicNumbers, charge, multiplicity } = structure;
    const facts = `${atomicNumbers.length === 1 ? "1 atom" : `${atomicNumbers.length} atoms`}, charge ${charge}, multiplicity ${multiplicity}`;
    context.print(
      `${given} is ${spacedFormula(structure)}: ${facts}.${handling === "discard" ? " It is discarded." : ""}`,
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
