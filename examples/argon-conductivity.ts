// argon-conductivity.flow, composed and run in code: node_modules/.bin/tsx examples/argon-conductivity.ts
import { controlParameters } from "@seamm-ts/control-parameters";
import { heatFlux, initialization, lammps, nvt, velocities } from "@seamm-ts/lammps-step";
import { Flowchart } from "@seamm-ts/seamm-core";
import { run, saveFlowchart } from "@seamm-ts/seamm-core/node";
import { readStructure, supercell } from "@seamm-ts/standard-steps";
import { forcefield } from "@seamm-ts/standard-steps/node";
import { thermalConductivity } from "@seamm-ts/thermal-conductivity";

const T = 86.5;
const setUp = () => initialization({ cutoff: 8.5125, tail: false });
const hold = (at: number, time: number) =>
  nvt({ T0: at, T1: at, Tdamp: 500, time, timeStep: 10, sampling: "none" });

const chart = new Flowchart({ title: "The thermal conductivity of liquid argon near its triple point" })
  .add(
    controlParameters({
      variables: {
        approach: {
          default: "green-kubo",
          choices: ["green-kubo", "rnemd", "thermostats", "heat"],
          help: "The approach",
        },
        runs: { type: "int", default: 4, help: "The number of runs" },
        time: { type: "float", default: 500, help: "The length of each, in ps" },
        length: {
          type: "int",
          default: 8,
          help: "The length of the cell, in fcc cells. It is 4 by 4 across.",
        },
        ehex: { default: "yes", choices: ["yes", "no"], help: "Whether the heat approach uses eHEX" },
      },
    }),
  )
  .add(forcefield({ file: "starter.frc" }))
  // A crystal at the density of the liquid, which is then melted and cooled.
  .add(readStructure({ file: "argon.extxyz" }))
  .add(supercell({ na: 4, nb: 4, nc: "$length" }))
  .add(lammps([setUp(), velocities({ T: 300 }), hold(250, 15), hold(T, 15)]))
  .add(
    thermalConductivity(
      {
        approach: "$approach",
        T,
        runs: "$runs",
        layers: 20,
        swapInterval: "1 ps",
        ehex: "$ehex",
        results: { kappa: { variable: "kappa" }, "kappa,stderr": { variable: "error" } },
      },
      [
        lammps([
          setUp(),
          velocities({ T }),
          hold(T, 20),
          heatFlux({
            time: "$time",
            timeStep: 10,
            sampling: 200,
            heatFlux: "interval",
            heatFluxInterval: 40,
          }),
        ]),
      ],
    ),
  );

const job = await run(chart, {
  args: process.argv.slice(2),
  cwd: import.meta.dirname,
  jobsFolder: process.cwd(),
  onWarning: console.warn,
});
console.log(`thermal conductivity: ${job.variables.kappa} ± ${job.variables.error} W/m/K`);
await saveFlowchart(chart, `${job.directory}/argon-conductivity.flow`);
