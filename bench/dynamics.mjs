// A flowchart of molecular dynamics, beside the bare lmp on the same input: node bench/dynamics.mjs
// It needs lmp. Everything runs on one core.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { initialization, lammps, minimization, npt, velocities } from "@seamm-ts/lammps-step";
import { Flowchart } from "@seamm-ts/seamm-core";
import { run, saveFlowchart } from "@seamm-ts/seamm-core/node";
import { readStructure } from "@seamm-ts/standard-steps";
import { forcefield, packmol } from "@seamm-ts/standard-steps/node";
import { inScratch, report, timeCommand } from "./measure.mjs";

const SEAMM = fileURLToPath(new URL("../seamm", import.meta.url));

const CASES = {
  "1,000 argon atoms": {
    definition: "[Ar]",
    moleculeCount: 1000,
    density: 1.35,
    T: 90,
    timeStep: 5,
    time: 300,
  },
  "500 rigid waters with PPPM": {
    definition: "O",
    moleculeCount: 500,
    density: 0.98,
    T: 298,
    timeStep: 2,
    time: 15,
  },
};

async function measure(folder, { definition, moleculeCount, density, T, timeStep, time }) {
  const start = new Flowchart().add(
    forcefield({ file: "starter" }),
    packmol({
      molecules: [{ definition }],
      periodic: true,
      shape: "cubic",
      amount: "molecules",
      moleculeCount,
      density,
    }),
    lammps([
      initialization(),
      minimization({ convergence: "crude", optimizeCell: false }),
      velocities({ T }),
    ]),
  );
  await run(start, { directory: join(folder, "start") });
  const chart = new Flowchart().add(
    forcefield({ file: "starter" }),
    readStructure({ file: join(folder, "start/seamm.db") }),
    lammps([initialization(), npt({ T0: T, T1: T, timeStep, time })]),
  );
  await saveFlowchart(chart, join(folder, "npt.flow"));
  const job = (engine) =>
    timeCommand([SEAMM, "run", "--jobs", "1", "--md-engine", engine, "--job-dir", engine, "npt.flow"], {
      cwd: folder,
    }).ms;
  const native = job("native");
  cpSync(join(folder, "native/3/2"), join(folder, "bare"), { recursive: true });
  const bare = timeCommand(["lmp", "-in", "input.dat"], { cwd: join(folder, "bare") }).ms;
  return { native, bare, embedded: job("embedded") };
}

const seconds = (ms) => `${(ms / 1000).toFixed(1)} s`;
const rows = [];
for (const [name, settings] of Object.entries(CASES)) {
  const { native, bare, embedded } = await inScratch((folder) => measure(folder, settings));
  rows.push(
    {
      name: `${name}, the whole job to lmp`,
      value: native / bare,
      target: 1.1,
      detail: `${seconds(native)}; lmp ${seconds(bare)}`,
    },
    { name: `${name}, embedded to native`, value: embedded / native, detail: seconds(embedded) },
  );
}
report(rows);
