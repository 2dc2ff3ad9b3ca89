import { mkdir, rm } from "node:fs/promises";
import { join } from "node:path";
import { describeParameters, type EnergyExpression, lammpsEnergyFiles } from "@seamm-ts/ff-util";
import { type ChosenForcefield, loadForcefield } from "@seamm-ts/ff-util/node";
import type { Structure } from "@seamm-ts/molsystem";
import { writeFileAtomic } from "@seamm-ts/molsystem/node";
import { InputError, messageOf } from "@seamm-ts/seamm-core";
import { asText, type Result, typeStructure } from "../ff-result.js";
import type { Command } from "../main.js";
import { expectWords } from "../options.js";
import { asInput, nameOf, readInput } from "../structure-input.js";
import { print, printError, printJson, warn } from "../terminal.js";
import { deferWasmOptimization } from "../tuning.js";
import { COMMANDS, type Given, UsageError } from "../usage.js";

type Options = Given<typeof COMMANDS.ff>;

const [FAILED, SOME_FAILED] = [1, 3];

async function choose(options: Options): Promise<ChosenForcefield> {
  const { forcefield: file, name, "ff-version": version, "improper-order": order = "centre-first" } = options;
  if (!file)
    throw new UsageError(
      `a forcefield is needed, such as --forcefield starter\nUsage: ${COMMANDS.ff.synopsis}`,
    );
  const improperOrder = order.replace("center", "centre");
  if (improperOrder !== "centre-first" && improperOrder !== "centre-third")
    throw new UsageError(`--improper-order is "centre-first" or "centre-third", not "${order}"`);
  return { forcefield: await asInput(() => loadForcefield(file, { name, version })), improperOrder };
}

async function writeLammps(expression: EnergyExpression, folder: string): Promise<void> {
  const files = await lammpsEnergyFiles(expression, {
    onWarning: (message) => expression.warnings.includes(message) || warn(`${folder}: ${message}`),
  });
  await mkdir(folder, { recursive: true });
  const written: string[] = [];
  try {
    for (const [name, text] of Object.entries(files)) {
      await writeFileAtomic(join(folder, name), text);
      written.push(name);
    }
  } catch (error) {
    // Beside the files of an earlier run, these would make an input that runs, for neither structure.
    for (const name of written) await rm(join(folder, name), { force: true });
    throw error;
  }
}

function explain(error: unknown, { atomicNumbers, bonds }: Structure, options: Options): string {
  const lacksBonds = atomicNumbers.length > 1 && bonds.order.length === 0 && !options["perceive-bonds"];
  return `${messageOf(error)}${lacksBonds ? "\n--perceive-bonds works out the bonds." : ""}`;
}

export const ffCommand: Command<typeof COMMANDS.ff> = async ({ options, words }) => {
  expectWords(COMMANDS.ff, words, 1);
  const [file] = words as [string];
  deferWasmOptimization();
  const chosen = await choose(options);
  const { structures, status } = await asInput(() => readInput(file, options));
  if (structures.length === 0) throw new InputError(`${file} holds no structure`);
  const isSingle = structures.length === 1 && status === 0;

  const one = async (structure: Structure, name: string, number: number): Promise<Result> => {
    const typed = await typeStructure(structure, chosen, !options["no-energy"]);
    const { expression } = typed;
    for (const warning of expression.warnings) warn(`${name}: ${warning}`);
    const folder = options.lammps && join(options.lammps, isSingle ? "" : `${number}`);
    if (folder) await writeLammps(expression, folder);
    const notes = [
      expression.cell &&
        !options["no-energy"] &&
        !folder &&
        `${name} is periodic, so its energy needs LAMMPS: add --lammps DIR.`,
      structure.attributes?.[`atom_types_${expression.forcefield}`] &&
        "The types and charges that the file holds were not used.",
      folder && `Wrote LAMMPS input to ${folder}. For the energy, run "lmp -in input.dat" there.`,
    ].filter((note) => typeof note === "string");
    if (!options.json)
      print(
        [asText(name, typed, Boolean(options.parameters)), ...notes].join("\n\n") + (isSingle ? "" : "\n"),
      );
    else {
      if (options.parameters) printError(describeParameters(expression, { all: true }));
      for (const note of notes) printError(note);
    }
    return typed.result;
  };

  const results: object[] = [];
  let failures = 0;
  for (const [index, structure] of structures.entries()) {
    const record = structure.record ?? index + 1;
    const name = isSingle ? nameOf(structure) : `Structure ${record} (${nameOf(structure)})`;
    const place = !isSingle && {
      record,
      system: structure.systemName ?? "",
      configuration: structure.configurationName ?? "",
    };
    try {
      const result = await one(structure, name, record);
      if (options.json) results.push({ ...place, ...result });
    } catch (cause) {
      const error = explain(cause, structure, options);
      if (isSingle) throw new Error(`${file}: ${error}`, { cause });
      printError(`Error: ${name}: ${error}`);
      results.push({ ...place, error });
      failures++;
    }
  }
  if (options.json) printJson(isSingle ? results[0] : results);
  if (failures === 0) return status;
  printError(`${failures} of the ${structures.length} structures failed.`);
  return failures === structures.length ? FAILED : SOME_FAILED;
};
