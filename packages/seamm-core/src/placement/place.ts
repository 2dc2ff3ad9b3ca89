import { type Structure, spacedFormula } from "@seamm-ts/molsystem";
import { toInchi, toInchiKey, toSmiles } from "@seamm-ts/molsystem/chemistry";
import { messageOf } from "../errors.js";
import { choice, text } from "../parameters/scalars.js";
import type { StepContext, StructureHandling } from "../steps/context.js";
import { pubChemFor } from "./pubchem.js";

const LATER_HANDLINGS = {
  system: "Create a new system and configuration",
  configuration: "Create a new configuration",
  discard: "Discard the structure",
} as const;

/** What a step knows of a structure beyond its atoms. */
export interface Known {
  /** Whether an overwritten configuration keeps its properties. */
  readonly keepProperties?: boolean;
  /** The SMILES that it was built from, and its canonical form. */
  readonly smiles?: { readonly given: string; readonly canonical: string };
  /** What its file calls it. These stand in for the current names. */
  readonly names?: { readonly systemName: string; readonly configurationName: string };
  /** Its number among those that the step makes. */
  readonly number?: number;
  /** Told when a name cannot be made. The default warns. */
  readonly warn?: (message: string) => void;
}

const KEEP = "keep current name";
const SEQUENTIAL = "sequential";
const IUPAC = "use IUPAC name";
/** The spelling of older flowcharts. */
const FROM_FILE = "from file";

type Namer = (structure: Structure, known: Known, context: StepContext) => string | Promise<string>;

const canonical: Namer = (structure, { smiles }) => smiles?.canonical ?? toSmiles(structure);

const iupacName: Namer = async (structure, known, context) => {
  const name = await (await pubChemFor(context)).iupacName(structure, { signal: context.signal });
  if (name !== undefined) return name;
  const smiles = await canonical(structure, known, context);
  context.warn(`PubChem has no IUPAC name for ${smiles}, so that SMILES is the name`);
  return smiles;
};

const NAMERS = new Map<string, Namer>([
  [
    "use SMILES string",
    (structure, { smiles }) => smiles?.given ?? toSmiles(structure, { canonical: false }),
  ],
  ["use Canonical SMILES string", canonical],
  ["use isomeric SMILES string", canonical],
  [IUPAC, iupacName],
  ["use InChI", (structure) => toInchi(structure)],
  ["use InChIKey", (structure) => toInchiKey(structure)],
  ["use chemical formula", (structure) => spacedFormula(structure)],
]);

/** The parameters of a step that makes structures, with its default names: where they go, and what they are called. */
export function structureParameters(defaults: {
  readonly systemName: string;
  readonly configurationName: string;
}) {
  const words = (own: string, ...more: string[]): string[] => [
    ...new Set([own, KEEP, ...NAMERS.keys(), ...more]),
  ];
  return {
    structure: choice(
      { overwrite: "Overwrite the current configuration", ...LATER_HANDLINGS },
      {
        key: "structure handling",
        group: "Structure",
        help: "Where the structure goes.",
      },
    ),
    laterStructures: choice(LATER_HANDLINGS, {
      key: "subsequent structure handling",
      label: "Later structures",
      help: "Where the second and later structures go, when there are several.",
    }),
    systemName: text({
      key: "system name",
      default: defaults.systemName,
      words: words(defaults.systemName),
      help: "The system's name, or a rule for it.",
    }),
    configurationName: text({
      key: "configuration name",
      default: defaults.configurationName,
      words: words(defaults.configurationName, SEQUENTIAL),
      help: "The configuration's name, or a rule for it.",
    }),
  };
}

export interface PlacementSettings {
  readonly structure: StructureHandling;
  readonly systemName: string;
  readonly configurationName: string;
}

/** Stores a structure where the parameters say, under the names that their rules give. */
export async function placeNamed(
  context: StepContext,
  structure: Structure,
  settings: PlacementSettings,
  known: Known = {},
): Promise<void> {
  const handling = settings.structure;
  if (handling === "discard") return;
  const nameOf = async (which: "systemName" | "configurationName"): Promise<string | undefined> => {
    const rule = settings[which].trim().toLowerCase();
    if (rule === KEEP) return known.names?.[which];
    if (rule === FROM_FILE) return known.names?.[which] ?? known.smiles?.given;
    if (rule === SEQUENTIAL) return String(known.number ?? (await nextNumber(context, handling)));
    const [name, namer] = [...NAMERS].find(([other]) => other.toLowerCase() === rule) ?? [];
    try {
      return await (namer?.(structure, known, context) ?? settings[which]);
    } catch (error) {
      context.signal.throwIfAborted();
      // A service that is down must not change the names that a job gives.
      if (name === IUPAC) throw error;
      (known.warn ?? ((message) => context.warn(message)))(
        `the formula is taken as the name, since "${name}" fails: ${messageOf(error)}`,
      );
      return spacedFormula(structure);
    }
  };
  const [systemName, configurationName] = [await nameOf("systemName"), await nameOf("configurationName")];
  context.place(structure, { handling, systemName, configurationName, keepProperties: known.keepProperties });
}

async function nextNumber(context: StepContext, handling: StructureHandling): Promise<number> {
  if (handling === "system") return 1;
  const count = (await context.shared()).database.system?.configurations.length ?? 0;
  return Math.max(1, count + Number(handling === "configuration"));
}
