import { type Structure, spacedFormula } from "@seamm-ts/molsystem";
import { toInchi, toInchiKey } from "@seamm-ts/molsystem/chemistry";
import { choice, type StepContext, type StructureHandling, text } from "@seamm-ts/seamm-core";
import { pubChemFor } from "./pubchem.js";

const LATER_HANDLINGS = {
  system: "Create a new system and configuration",
  configuration: "Create a new configuration",
  discard: "Discard the structure",
} as const;

const KEEP = "keep current name";
const SEQUENTIAL = "sequential";

/** A structure to name, with the SMILES that a step may know without working them out from the coordinates. */
export interface Subject {
  readonly structure: Structure;
  readonly smiles: string;
  readonly canonicalSmiles: string;
}

async function iupacName({ structure, canonicalSmiles }: Subject, context: StepContext): Promise<string> {
  const name = await (await pubChemFor(context)).iupacName(structure, { signal: context.signal });
  if (name === undefined)
    context.warn(`PubChem has no IUPAC name for ${canonicalSmiles}, so that SMILES is the name`);
  return name ?? canonicalSmiles;
}

const NAMERS = new Map<string, (subject: Subject, context: StepContext) => string | Promise<string>>([
  ["use SMILES string", ({ smiles }) => smiles],
  ["use Canonical SMILES string", ({ canonicalSmiles }) => canonicalSmiles],
  ["use isomeric SMILES string", ({ canonicalSmiles }) => canonicalSmiles],
  ["use IUPAC name", iupacName],
  ["use InChI", ({ structure }) => toInchi(structure)],
  ["use InChIKey", ({ structure }) => toInchiKey(structure)],
  ["use chemical formula", ({ structure }) => spacedFormula(structure)],
]);

/** The parameters of a step that makes structures: where they go, and what they are called. */
export const structureParameters = {
  structure: choice(
    { overwrite: "Overwrite the current configuration", ...LATER_HANDLINGS },
    {
      key: "structure handling",
      help: "Where the structure goes.",
    },
  ),
  laterStructures: choice(LATER_HANDLINGS, {
    key: "subsequent structure handling",
    help: "Where the second and later structures go, when there are several.",
  }),
  systemName: text({
    key: "system name",
    default: "use Canonical SMILES string",
    words: [KEEP, ...NAMERS.keys()],
    help: "The system's name, or a rule for it.",
  }),
  configurationName: text({
    key: "configuration name",
    default: "initial",
    words: ["initial", KEEP, ...NAMERS.keys(), SEQUENTIAL],
    help: "The configuration's name, or a rule for it.",
  }),
};

const isRule = (given: string, rule: string): boolean => given.trim().toLowerCase() === rule.toLowerCase();

/** The name that a rule gives, the text itself if it is no rule, or `undefined` to keep the current name. */
export async function nameBy(
  context: StepContext,
  rule: string,
  subject: Subject,
  handling: StructureHandling,
): Promise<string | undefined> {
  if (isRule(rule, KEEP) || handling === "discard") return undefined;
  if (isRule(rule, SEQUENTIAL)) {
    const { current } = context;
    return String(
      !current || handling === "system" ? 1 : current.configurations + Number(handling === "configuration"),
    );
  }
  return [...NAMERS].find(([name]) => isRule(rule, name))?.[1](subject, context) ?? rule;
}
