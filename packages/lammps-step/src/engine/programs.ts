import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Citation, Program } from "@seamm-ts/seamm-core";
import { PACKAGE_VERSION } from "./embedded/facts.js";

/** The path of the script that runs lammps.js. */
function embeddedScript(): string {
  const { resolve } = createRequire(import.meta.url);
  const advice = `run "npm install lammps.js@${PACKAGE_VERSION}" beside @seamm-ts/lammps-step.`;
  let version: string;
  try {
    version = JSON.parse(
      readFileSync(join(resolve("lammps.js/wasm"), "../../../package.json"), "utf8"),
    ).version;
  } catch (cause) {
    throw new Error(`The embedded engine, lammps.js, is not installed: ${advice}`, { cause });
  }
  if (version !== PACKAGE_VERSION)
    throw new Error(`The embedded engine cannot use lammps.js ${version}: ${advice}`);
  return join(resolve("@seamm-ts/lammps-step/package.json"), "../dist/embedded.js");
}

export const embeddedProgram: Program = {
  name: "lammps.js",
  commands: [],
  version: { args: ["--version"], pattern: /^LAMMPS (.+)/ },
  script: embeddedScript,
};

/** The native LAMMPS. The embedded one stands in when it is missing, or as `SEAMM_MD_ENGINE` says. */
export const lammpsProgram: Program = {
  name: "lammps",
  commands: ["lmp", "lmp_mpi", "lmp_serial"],
  version: { args: ["-h"], pattern: /Massively Parallel Simulator - (\d+ \w+ \d{4}(?: - Update \d+)?)/ },
  packages: { apt: "lammps", conda: "lammps", brew: "lammps" },
  usesMpi: true,
  alternatives({ SEAMM_MD_ENGINE: choice = "" }) {
    switch (choice.trim().toLowerCase()) {
      case "":
        return [lammpsProgram, embeddedProgram];
      case "native":
        return [lammpsProgram];
      case "embedded":
        return [embeddedProgram];
      default:
        throw new Error(`SEAMM_MD_ENGINE is native or embedded, not "${choice}"`);
    }
  },
};

export const lammpsCitation: Citation = {
  key: "Thompson2022",
  authors: [
    "Thompson, Aidan P.",
    "Aktulga, H. Metin",
    "Berger, Richard",
    "Bolintineanu, Dan S.",
    "Brown, W. Michael",
    "Crozier, Paul S.",
    "in 't Veld, Pieter J.",
    "Kohlmeyer, Axel",
    "Moore, Stan G.",
    "Nguyen, Trung Dac",
    "Shan, Ray",
    "Stevens, Mark J.",
    "Tranchida, Julien",
    "Trott, Christian",
    "Plimpton, Steven J.",
  ],
  title:
    "LAMMPS - a flexible simulation tool for particle-based materials modeling at the atomic, meso, and continuum scales",
  journal: "Computer Physics Communications",
  volume: "271",
  pages: "108171",
  year: 2022,
  doi: "10.1016/j.cpc.2021.108171",
};
