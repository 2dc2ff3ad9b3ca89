import { spawn } from "node:child_process";
import { once } from "node:events";
import { messageOf } from "../../errors.js";
import type { Installation, Program } from "../../steps/executor.js";
import { readSite, type Site, type SiteOptions } from "../settings.js";
import { findProgram, MissingProgramError, ownEnvironment, which } from "./programs.js";

interface Recipe {
  readonly installer: string;
  readonly commands: readonly { readonly words: readonly string[]; readonly mayFail?: boolean }[];
}

/**
 * Installs a program that is missing, with the first of apt, conda and brew that is there and works.
 * The installer's own output goes to standard error.
 */
export async function installProgram(
  program: Program,
  options: SiteOptions & { readonly signal?: AbortSignal } = {},
): Promise<Installation> {
  const site = await readSite(options);
  try {
    return await findProgram(program, site);
  } catch (error) {
    if (!(error instanceof MissingProgramError)) throw error;
  }
  const failures: string[] = [];
  for (const { installer, commands } of recipes(program, site)) {
    try {
      for (const { words, mayFail } of commands) {
        process.stderr.write(`Installing ${program.name}: ${words.join(" ")}\n`);
        // Unlike a calculation, an installer stays on the terminal, where sudo can ask for a password.
        const child = spawn(words[0]!, words.slice(1), {
          env: site.environment,
          stdio: ["inherit", 2, 2],
          signal: options.signal,
        });
        const [status] = await once(child, "exit");
        if (status !== 0 && !mayFail) throw new Error(`it ended with status ${status}`);
      }
      return await findProgram(program, site);
    } catch (error) {
      options.signal?.throwIfAborted();
      failures.push(`${installer}: ${messageOf(error)}`);
    }
  }
  const reason = failures.join("; ") || "no installer that has it was found (apt needs root or sudo)";
  throw new Error(`cannot install ${program.name}: ${reason}. Install it by hand, and put it on the PATH.`);
}

function recipes(program: Program, site: Site): Recipe[] {
  const { apt, conda, brew } = program.packages ?? {};
  const has = (command: string): boolean => which(command, site.environment) !== undefined;
  const found: Recipe[] = [];

  const isRoot = process.getuid?.() === 0;
  if (apt && has("apt-get") && (isRoot || has("sudo"))) {
    const aptGet = [...(isRoot ? [] : ["sudo"]), "apt-get", "-q"];
    found.push({
      installer: "apt",
      commands: [
        // One stale source fails the update, though the package may still be there.
        { words: [...aptGet, "update"], mayFail: true },
        { words: [...aptGet, "install", "-y", "--no-install-recommends", apt] },
      ],
    });
  }
  const solver = ["mamba", "micromamba", "conda"].find(has);
  if (conda && solver) {
    const words = [
      solver,
      "create",
      "-y",
      "-p",
      ownEnvironment(program, site),
      "--override-channels",
      "-c",
      "conda-forge",
      conda,
    ];
    found.push({ installer: solver, commands: [{ words }] });
  }
  if (brew && has("brew"))
    found.push({ installer: "brew", commands: [{ words: ["brew", "install", brew] }] });
  return found;
}
