import { groupBySystem, perceiveBonds, type Structure, spacedFormula } from "@seamm-ts/molsystem";
import { addHydrogens } from "@seamm-ts/molsystem/chemistry";
import { defineStep, flag, messageOf, optional, text } from "@seamm-ts/seamm-core";
import { placeNamed, structureParameters } from "@seamm-ts/seamm-core/placement";
import { fileParameters, formatOf, splitPath } from "./file-parameters.js";
import { parseIndices } from "./indices.js";

/** Formats in which no bonds means that none were written, and not that there are none. */
const WITHOUT_BONDS = /^\.?(xyz|extxyz|pdb|ent)\b/i;
/** A file of thousands of like records would otherwise give thousands of like warnings. */
const MOST_WARNINGS = 5;

/** Reads the structures of a file into the database: `readStructure({ file: "$input" })`. */
export const readStructure = defineStep({
  name: "Read Structure",
  group: "Data",
  description: "Reads the structures of a file or database.",
  python: {
    step: "read_structure_step.read_structure.ReadStructure",
    parameters: "read_structure_step.read_structure_parameters.ReadStructureParameters",
  },
  parameters: {
    ...fileParameters,
    addHydrogens: flag({ key: "add hydrogens", help: "Whether to add the hydrogens that valences imply." }),
    saveProperties: flag({
      key: "save properties",
      default: true,
      help: "Whether to store the file's properties.",
    }),
    indices: text({
      default: "1-end",
      words: ["1-end"],
      help: "Which records to read, such as 1-10, 15, 20-end:2.",
    }),
    skipBadRecords: optional(
      flag({ key: "skip bad records", python: false, help: "Whether to warn of a bad record and go on." }),
    ),
    ...structureParameters({
      systemName: "keep current name",
      configurationName: "use Canonical SMILES string",
    }),
  },

  check(checker, { file, structure }) {
    if (file?.trim() === "") checker.problem("a file name is needed", "file");
    if (structure !== "discard") checker.makesStructure();
  },

  async run(context, settings) {
    const path = context.inputPath(settings.file);
    const [, stem, extension] = splitPath(path);
    const format = formatOf(settings.fileType);
    const bad = new Map<number, Error>();
    const good = await context.readStructures(path, {
      format,
      onWarning: (message) => context.warn(message),
      onError: (error) => bad.set(error.record ?? 0, error),
    });
    const records = new Map(good.map((structure, position) => [structure.record ?? position + 1, structure]));
    const count = [...records.keys(), ...bad.keys()].reduce((most, record) => Math.max(most, record), 0);

    const chosen = parseIndices(settings.indices, count).filter((record) => {
      const error = bad.get(record);
      if (error && !settings.skipBadRecords)
        throw new Error(
          `${error.message}. Correct it, leave it out of "indices", or turn on "skip bad records"`,
        );
      if (error) context.warn(`skipped: ${error.message}`);
      return records.has(record);
    });
    if (chosen.length === 0)
      throw new Error(`${path} has no good structure among the records ${settings.indices}`);

    let warnings = 0;
    const structures = chosen.map((record) => records.get(record)!);
    const startsSystem = new Set(groupBySystem(structures).map(([first]) => first));
    for (const [position, found] of structures.entries()) {
      context.signal.throwIfAborted();
      context.progress(`${position} of ${structures.length} stored`);
      const record = chosen[position]!;
      let structure: Structure = {
        ...found,
        properties: settings.saveProperties ? found.properties : undefined,
      };
      try {
        if (found.bonds.order.length === 0 && !found.cell && WITHOUT_BONDS.test(format ?? extension))
          structure = perceiveBonds(structure);
        if (settings.addHydrogens) structure = { ...structure, ...(await addHydrogens(structure)) };
      } catch (cause) {
        throw new Error(`${path}, record ${record}: ${messageOf(cause)}`, { cause });
      }
      // The models of an ensemble stay in one system.
      const later =
        settings.laterStructures === "system" && !startsSystem.has(found)
          ? "configuration"
          : settings.laterStructures;
      await placeNamed(
        context,
        structure,
        { ...settings, structure: position === 0 ? settings.structure : later },
        {
          number: position + 1,
          names: {
            systemName:
              found.systemName || (count > 1 && !found.configurationNumber ? `${stem}_${record}` : stem),
            configurationName: found.configurationName || `${found.configurationNumber ?? 1}`,
          },
          warn: (message) => ++warnings <= MOST_WARNINGS && context.warn(`record ${record}: ${message}`),
        },
      );
    }
    if (warnings > MOST_WARNINGS) context.warn(`the same holds for ${warnings - MOST_WARNINGS} more names`);
    context.print(
      `Read ${structures.length === 1 ? spacedFormula(structures[0]!) : `${structures.length} structures`} from ${path}`,
    );
  },
});
