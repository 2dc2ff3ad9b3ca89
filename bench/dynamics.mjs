// A flowchart of molecular dynamics, beside the bare lmp on the same input: node bench/dynamics.mjs
// It needs lmp. Everything runs on one core.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { initialization, lammps, minimization, npt, velocities } from "@seamm-ts/lammps-step";
import { Flowchart } from "@seamm-ts/seamm-core";
import { run, saveFlowchart } from "@seamm-ts/seamm-core/node";
import { readStructure } from "@seamm-ts/standard-steps";
import { forcefield, packmol } from "@seamm-ts/standard-steps/node";
import { inScratch, LONG, ratio, report, SEAMM, timeCommand } from "./measure.mjs";

/** Without --long, only the first case runs, and the engines are compared on this much less of it. */
const SHORTER = 5;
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

async function measure(folder, name, { definition, moleculeCount, density, T, timeStep, time }) {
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
  const seconds = (command, cwd = folder) => timeCommand(command, { cwd }).ms / 1000;
  const job = async (directory, engine, picoseconds) => {
    const chart = new Flowchart().add(
      forcefield({ file: "starter" }),
      readStructure({ file: join(folder, "start/seamm.db") }),
      lammps([initialization(), npt({ T0: T, T1: T, timeStep, time: picoseconds })]),
    );
    await saveFlowchart(chart, join(folder, "npt.flow"));
    return seconds([SEAMM, "run", "--jobs", "1", "--md-engine", engine, "--job-dir", directory, "npt.flow"]);
  };
  const whole = await job("whole", "native", time);
  cpSync(join(folder, "whole/3/2"), join(folder, "bare"), { recursive: true });
  const bare = seconds(["lmp", "-in", "input.dat"], join(folder, "bare"));
  // Two runs of lmp differ by more than all that the job adds, so it is also set against its own run.
  const [, loop] = /^Loop time of (\S+)/m.exec(readFileSync(join(folder, "whole/3/2/log.lammps"), "utf8"));
  const native = LONG ? whole : await job("native", "native", time / SHORTER);
  const embedded = await job("embedded", "embedded", LONG ? time : time / SHORTER);
  report([
    ratio(`${name}: the whole job, to \`lmp\``, whole, bare, "s", 1.1),
    ratio(`${name}: the whole job, to the time steps in it`, whole, Number(loop), "s"),
    ratio(`${name}: embedded, to native`, embedded, native, "s"),
  ]);
}

for (const [name, settings] of Object.entries(CASES).slice(0, LONG ? undefined : 1))
  await inScratch((folder) => measure(folder, name, settings));
