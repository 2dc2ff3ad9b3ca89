import { spacedFormula } from "@seamm-ts/molsystem";
import { canonicalSmiles, smilesFromInchi, toolkitVersions, toSmiles } from "@seamm-ts/molsystem/chemistry";
import {
  choice,
  counted,
  defineStep,
  messageOf,
  parseBoolean,
  type StepContext,
  str,
  text,
} from "@seamm-ts/seamm-core";
import { placeNamed, pubChemFor, structureParameters } from "@seamm-ts/seamm-core/placement";
import { type Built, buildMolecule } from "./tasks.js";

const parameters = {
  notation: choice(["perceive", "SMILES", "InChI", "InChIKey", "name"], {
    help: "What kind of text it is. An InChIKey or a name is looked up in PubChem.",
  }),
  smiles: text({ key: "smiles string", label: "SMILES string", help: "The molecule." }),
  toolkit: choice(["rdkit", "openbabel", "openeye"], {
    key: "smiles flavor",
    label: "Toolkit",
    help: "The toolkit that reads the SMILES.",
  }),
  ...structureParameters({ systemName: "use Canonical SMILES string", configurationName: "initial" }),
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

async function build(context: StepContext, notation: string, given: string): Promise<Built> {
  const { seed, signal } = context;
  const kind = notationOf(notation, given);
  if (kind === "SMILES" || kind === "InChI") {
    return context
      .compute(buildMolecule, { text: given, isInchi: kind === "InChI", seed })
      .catch(async (error: unknown) => {
        // The check's message has more advice.
        await checkText(notation, given);
        throw error;
      });
  }
  await checkText(notation, given);
  const warnings: string[] = [];
  const { systemName: _, ...structure } = await (await pubChemFor(context)).structure(given, {
    seed,
    signal,
    onWarning: (message) => warnings.push(message),
    namespace: kind === "name" ? "name" : "inchikey",
  });
  const smiles = await toSmiles(structure);
  context.print(`PubChem has ${given} as CID ${structure.properties?.[0]?.value}, ${smiles}.`);
  return {
    structure,
    smiles: { given: smiles, canonical: smiles },
    warnings,
    rdkit: (await toolkitVersions()).rdkit,
  };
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

  migrate({ parameters: old, report }) {
    const [minimize, forcefield] = ["minimize", "forcefield"].map((key) => old.retire(key));
    if (minimize && parseBoolean(str(minimize))) {
      report(
        `"minimize" with ${str(forcefield ?? "a forcefield")} is not done: every structure is relaxed as it is built. For another forcefield, add a step`,
      );
    }
  },

  async check(checker, { notation, smiles, structure }) {
    if (structure !== "discard") checker.makesStructure();
    try {
      // A notation that comes from a variable could be any.
      if (smiles !== undefined && notation !== undefined) await checkText(notation, smiles.trim());
    } catch (error) {
      checker.problem(messageOf(error), "smiles string");
    }
  },

  async run(context, settings) {
    const { notation, toolkit, structure: handling } = settings;
    const given = settings.smiles.trim();
    if (toolkit !== "rdkit") context.warn(`the SMILES is read with RDKit, in place of ${toolkit}`);
    const { structure, smiles, warnings, rdkit } = await build(context, notation, given);
    for (const warning of warnings) context.warn(warning);
    await placeNamed(context, structure, settings, { smiles });

    const { atomicNumbers, charge, multiplicity } = structure;
    const facts = `${counted(atomicNumbers.length, "atom")}, charge ${charge}, multiplicity ${multiplicity}`;
    context.print(
      `${given} is ${spacedFormula(structure)}: ${facts}.${handling === "discard" ? " It is discarded." : ""}`,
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
