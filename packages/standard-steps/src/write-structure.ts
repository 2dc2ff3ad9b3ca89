import {
  bondedNeighbors,
  type Configuration,
  type Property,
  type Structure,
  type SystemDB,
  selectAtoms,
  wholeCell,
} from "@seamm-ts/molsystem";
import {
  choice,
  counted,
  defineStep,
  flag,
  integer,
  type JobState,
  messageOf,
  parseFloatText,
  type StepContext,
  splitWords,
  text,
  type Values,
} from "@seamm-ts/seamm-core";
import { fileParameters, formatOf, splitPath } from "./file-parameters.js";
import { jobCounter } from "./job-memory.js";

const parameters = {
  ...fileParameters,
  append: flag({ help: "Whether to add to the end of the file." }),
  extraAttributes: text({
    key: "extra attributes",
    help: "Properties to add to each structure, as name=value words.",
  }),
  removeHydrogens: choice(["no", "nonpolar", "all"], {
    key: "remove hydrogens",
    help: "Nonpolar ones are those on carbon.",
  }),
  structures: choice(["current configuration", "current system", "all systems"], { help: "What to write." }),
  configurations: text({
    default: "all",
    words: ["all"],
    when: { structures: { not: ["current configuration"] } },
    help: "The name of the configurations to write.",
  }),
  perFile: integer({
    key: "number per file",
    default: "all",
    words: ["all"],
    min: 1,
    label: "Structures per file",
    help: "Spreads the structures over numbered files.",
  }),
  ignoreMissing: flag({
    key: "ignore missing",
    default: true,
    help: "Whether to pass over a system that has no configuration of that name.",
  }),
};

type Settings = Values<typeof parameters>;

/** Formats in which two files, one after the other, are a file. */
const APPENDABLE = /^\.?(sdf?|xyz|extxyz|mol2|smi|smiles)(\.gz)?$/i;

function chooseConfigurations(
  database: SystemDB,
  { structures, configurations: wanted, ignoreMissing }: Settings,
): Configuration[] {
  const { system } = database;
  if (!system?.configuration) throw new Error("there is no structure to write yet");
  if (structures === "current configuration") return [system.configuration];
  const chosen = (structures === "current system" ? [system] : database.systems).flatMap(
    ({ name, configurations }) => {
      const found = configurations.filter(
        (configuration) => wanted === "all" || configuration.name === wanted,
      );
      if (found.length === 0 && !ignoreMissing)
        throw new Error(`the system "${name}" has no configuration "${wanted}"`);
      return found;
    },
  );
  if (chosen.length === 0) throw new Error(`no configuration is called "${wanted}"`);
  return chosen;
}

function extraProperties(words: string): Property[] {
  return splitWords(words).map((word) => {
    const [, name, value = ""] = /^([^=]+)=(.*)$/s.exec(word) ?? [];
    if (name === undefined) throw new Error(`"${word}" should be like name=value`);
    const number = parseFloatText(value);
    return number === undefined ? { name, type: "str", value } : { name, type: "float", value: number };
  });
}

function withoutHydrogens(given: Structure, which: Settings["removeHydrogens"]): Structure {
  if (which === "no") return given;
  const structure = wholeCell(given);
  const { atomicNumbers, charge, multiplicity } = structure;
  const neighbors = bondedNeighbors(structure);
  const isRemoved = (atom: number): boolean =>
    atomicNumbers[atom] === 1 &&
    (which === "all" || [...neighbors[atom]!].some((other) => atomicNumbers[other] === 6));
  // The hydrogens are still implied, so the molecule's charge and spin stay.
  return {
    ...selectAtoms(
      structure,
      [...atomicNumbers.keys()].filter((atom) => !isRemoved(atom)),
    ),
    charge,
    multiplicity,
  };
}

/** For each job, how often each file has been written with one molecule or system. */
const countWrite = jobCounter();

function warnOfReplacing(context: StepContext, job: JobState, path: string): void {
  if (countWrite(job, `${context.label} ${path}`) === 2)
    context.warn(
      `${path} is replaced by each iteration. Turn on "append", or name it by an expression such as ="/" + Name + ".sdf"`,
    );
}

/** Writes structures, with their properties, to a file: `writeStructure({ file: "all.sdf", structures: "all systems" })`. */
export const writeStructure = defineStep({
  name: "Write Structure",
  group: "Data",
  description: "Writes structures, with their properties, to a file.",
  python: {
    step: "read_structure_step.write_structure.WriteStructure",
    parameters: "read_structure_step.write_structure_parameters.WriteStructureParameters",
  },
  parameters,

  check(checker, { file, extraAttributes = "" }) {
    if (file?.trim() === "") checker.problem("a file name is needed", "file");
    try {
      extraProperties(extraAttributes);
    } catch (error) {
      checker.problem(messageOf(error), "extra attributes");
    }
  },

  async run(context, settings) {
    const [folder, stem, extension] = splitPath(context.outputPath(settings.file));
    const format = formatOf(settings.fileType);
    if (settings.append && !APPENDABLE.test(format ?? extension))
      throw new Error("only SDF, XYZ, mol2 and SMILES files can be appended to");

    const extra = extraProperties(settings.extraAttributes);
    const job = await context.shared();
    const structures = chooseConfigurations(job.database, settings).map(
      (configuration, position): Structure => {
        const { system } = configuration;
        const properties = new Map(
          [...system.properties.list(), ...configuration.properties.list(), ...extra].map((one) => [
            one.name,
            one,
          ]),
        );
        const names = { systemName: system.name, configurationName: configuration.name };
        const isOneOfSeveral = settings.structures === "current system";
        return {
          ...withoutHydrogens(configuration.structure, settings.removeHydrogens),
          ...names,
          properties: [...properties.values()],
          ...(isOneOfSeveral && { configurationNumber: position + 1 }),
        };
      },
    );

    const size = settings.perFile === "all" ? structures.length : settings.perFile;
    for (let first = 0; first < structures.length; first += size) {
      const path = `${folder}${stem}${settings.perFile === "all" ? "" : `_${first / size + 1}`}${extension}`;
      if (!settings.append && settings.structures !== "all systems") warnOfReplacing(context, job, path);
      const batch = structures.slice(first, first + size);
      const written = settings.append ? context.path(`appended${extension}`, "step") : path;
      await context.writeStructures(written, batch, {
        format,
        // Nearly every computed structure has gradients, and the database keeps them, so their loss is only noted.
        onWarning: (message) =>
          context[message.endsWith(": the gradients") ? "print" : "warn"](message.replace(written, path)),
      });
      if (settings.append) context.writeFile(path, context.readFile(written), { append: true });
      context.print(
        `${settings.append ? "Added" : "Wrote"} ${counted(batch.length, "structure")} to ${path}`,
      );
    }
  },
});
