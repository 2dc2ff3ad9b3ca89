import { join } from "node:path";
import { defineStep, Flowchart } from "@seamm-ts/seamm-core";
import { type RunOptions, run } from "@seamm-ts/seamm-core/node";
import { scratch } from "../../../scripts/testing.js";
import {
  checkEngine,
  type LammpsJob,
  type LammpsRun,
  lammpsProgram,
  runLammps,
} from "../src/engine/index.js";

/** 256 Lennard-Jones atoms on an fcc lattice. */
export const CRYSTAL: readonly string[] = [
  "units lj",
  "lattice fcc 0.8442",
  "region box block 0 4 0 4 0 4",
  "create_box 1 box",
  "create_atoms 1 box",
  "mass 1 1.0",
  "pair_style lj/cut 2.5",
  "pair_coeff 1 1 1.0 1.0",
  "thermo_style custom step temp pe",
  "thermo_modify flush yes",
];

export const ENDLESS: readonly string[] = [
  "velocity all create 1 1",
  "fix 1 all nve",
  "neigh_modify delay 0",
  "thermo 2000",
  "run 2000000000",
];

/** A flowchart whose one step runs LAMMPS, and checks `checked` beforehand. */
export function chartOf(
  job: Partial<LammpsJob>,
  runs: LammpsRun[] = [],
  checked: readonly string[] = [],
): Flowchart {
  const step = defineStep({
    name: "Run",
    description: "Runs LAMMPS.",
    programs: [lammpsProgram],
    check: (checker) => checkEngine(checker, checked),
    async run(context) {
      runs.push(await runLammps(context, { commands: [], files: {}, outputs: [], processes: 1, ...job }));
    },
  });
  return new Flowchart().add(step());
}

export function siteFor(engine: string, more: Record<string, string> = {}): RunOptions {
  const root = scratch();
  return {
    root,
    directory: join(root, "job"),
    cores: 2,
    environment: { ...process.env, SEAMM_MD_ENGINE: engine, ...more },
  };
}

export async function runOn(options: RunOptions, job: Partial<LammpsJob>): Promise<LammpsRun> {
  const runs: LammpsRun[] = [];
  (await run(chartOf(job, runs), options)).database.close();
  return runs[0]!;
}
