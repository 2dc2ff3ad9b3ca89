import { type Structure, spacedFormula } from "@seamm-ts/molsystem";
import { toInchi, toInchiKey } from "@seamm-ts/molsystem/chemistry";
import { choice, type StepContext, type StructureHandling, text } from "@seamm-ts/seamm-core";

const LATER_HANDLINGS = {
  system: "Create a new system and configuration",
  configuration: "Create a new configuration",
  discard: "Discard the structure",
} as const;

const KEEP = "keep current name";
const IUPAC = "use IUPAC name";
const SEQUENTIAL = "sequential";

/** The SMILES of a structure, which a step may know without working it out from the coordinates. */
export interface KnownSmiles {
  readonly given: string;
  readonly canonical: string;
}

const NAMERS = new Map<string, (structure: Structure, smiles: KnownSmiles) => string | Promise<string>>([
  ["use SMILES string", (_, smiles) => smiles.given],
  ["use Canonical SMILES string", (_, smiles) => smiles.canonical],
  ["use isomeric SMILES string", (_, smiles) => smiles.canonical],
  ["use InChI", toInchi],
  ["use InChIKey", toInchiKey],
  ["use chemical formula", spacedFormula],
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

/** Why a rule for a name cannot be followed, if it cannot. */
export function nameProblem(rule: string | undefined): string | undefined {
  return rule && isRule(rule, IUPAC)
    ? "IUPAC names need PubChem, which this version does not contact: choose another name"
    : undefined;
}

/** The name that a rule gives, the text itself if it is no rule, or `undefined` to keep the current name. */
export async function nameBy(
  rule: string,
  structure: Structure,
  smiles: KnownSmiles,
  place: { readonly context: StepContext; readonly handling: StructureHandling },
): Promise<string | undefined> {
  const problem = nameProblem(rule);
  if (problem) throw new Error(problem);
  if (isRule(rule, KEEP)) return undefined;
  if (isRule(rule, SEQUENTIAL)) {
    const { context, handling } = place;
    const count =
      handling === "system" ? 0 : ((await context.shared()).database.system?.configurations.length ?? 0);
    return String(Math.max(1, count + Number(handling !== "overwrite")));
  }
  return [...NAMERS].find(([name]) => isRule(rule, name))?.[1](structure, smiles) ?? rule;
}
