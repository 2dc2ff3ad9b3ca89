import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import {
  alignColumns,
  type Installation,
  type InstalledStep,
  messageOf,
  type Program,
  unknownWord,
} from "@seamm-ts/seamm-core";
import { installProgram, LocalExecutor, readSite } from "@seamm-ts/seamm-core/node";
import { downloadForcefields, foundForcefields } from "../forcefield-files.js";
import { installedSteps, isPlugin } from "../installed-steps.js";
import type { Command } from "../main.js";
import { expectWords } from "../options.js";
import { print } from "../terminal.js";
import { COMMANDS, UsageError } from "../usage.js";

/** The programs that the installed steps need, by name. */
function programsOf(steps: readonly InstalledStep[]): Map<string, Program> {
  const programs = steps.flatMap(({ definition }) => definition.programs ?? []);
  return new Map(programs.map((program) => [program.name, program]));
}

const describe = ({ version, path, source }: Installation): string =>
  `${version}, at ${path} (found through ${source})`;

export const doctorCommand: Command<typeof COMMANDS.doctor> = async ({ options: { root }, words }) => {
  expectWords(COMMANDS.doctor, words, 0);
  const site = await readSite({ root });
  const executor = new LocalExecutor({ root });
  const steps = await installedSteps();
  const plugins = new Set(steps.map(({ origin }) => origin).filter(isPlugin));
  const programs = await Promise.all(
    [...programsOf(steps).values()]
      .flatMap((program) => program.alternatives?.({}) ?? program)
      .map(async (program) => [program.name, await executor.find(program).then(describe, messageOf)]),
  );
  print(
    alignColumns([
      ["Node", `${process.versions.node}, with ${availableParallelism()} cores`],
      ["Root", `${site.root}${existsSync(site.root) ? "" : " (there is no such folder)"}`],
      ["Settings", site.files.map(({ path }) => path).join(", ") || "no seamm.ini"],
      ["Forcefields", foundForcefields()],
      ["Plugins", [...plugins].join(", ") || "none"],
      ...programs,
    ]),
  );
  return 0;
};

export const installCommand: Command<typeof COMMANDS.install> = async ({ options, words }) => {
  expectWords(COMMANDS.install, words, 1);
  const [name = ""] = words;
  const { root, folder, force } = options;
  if (name.toLowerCase() === "forcefields") {
    if (root) throw new UsageError("--root is for programs. --folder says where forcefields go");
    return downloadForcefields({ folder, force });
  }
  if (folder || force) throw new UsageError("--folder and --force are only for forcefields");
  const programs = programsOf(await installedSteps());
  const program = programs.get(name.toLowerCase());
  if (!program) throw new UsageError(unknownWord("program", name, [...programs.keys(), "forcefields"]));
  print(`${program.name} ${describe(await installProgram(program, { root }))}`);
  return 0;
};
