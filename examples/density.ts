// density.flow, composed and run in code: node_modules/.bin/tsx examples/density.ts O
import { controlParameters } from "@seamm-ts/control-parameters";
import { initialization, lammps, minimization, npt, nvt, velocities } from "@seamm-ts/lammps-step";
import { Flowchart } from "@seamm-ts/seamm-core";
import { run, saveFlowchart } from "@seamm-ts/seamm-core/node";
import { forcefield, packmol } from "@seamm-ts/standard-steps/node";

const held = { T0: "$T", T1: "$T", timeStep: 2 } as const;

const chart = new Flowchart({ title: "From SMILES to the density of a liquid" })
  .add(
    controlParameters({
      variables: {
        SMILES: { optional: false, help: "The molecule" },
        T: { type: "float", default: 298.15, help: "The temperature, in K" },
        P: { type: "float", default: 1, help: "The pressure, in atm" },
        forcefield: { default: "starter.frc", help: "The forcefield file" },
        atoms: { type: "int", default: 1000, help: "About how many atoms the cell has" },
        accuracy: { type: "float", default: 0.5, help: "The half-width of the 95% interval, in percent" },
        time: { type: "float", default: 50, help: "The shortest run, in ps" },
        longest: { type: "float", default: 1000, help: "The longest run, in ps" },
      },
    }),
  )
  .add(forcefield({ file: "$forcefield" }))
  .add(
    packmol({
      molecules: [{ definition: "$SMILES" }],
      periodic: true,
      shape: "cubic",
      atomCount: "$atoms",
      density: "0.7 g/mL",
    }),
  )
  .add(
    lammps([
      // With the bonds to hydrogen fixed, a step can be 2 fs.
      initialization({ cutoff: 9, kspace: "pppm", fixedBonds: "all" }),
      minimization({ convergence: "crude", optimizeCell: false }),
      velocities({ T: "$T" }),
      nvt({ ...held, thermostat: "Langevin", time: "=time / 25", sampling: "none" }),
      npt({
        ...held,
        Pinitial: "$P",
        time: "$time",
        runControl: "converge",
        accuracies: '=[["density", [accuracy, "%"]]]',
        maximumTime: { value: "$longest", units: "ps" },
        results: {
          density: { variable: "density", json: true },
          "density,stderr": { variable: "error", json: true },
        },
      }),
    ]),
  );

const job = await run(chart, { args: process.argv.slice(2), onWarning: console.warn });
console.log(`density: ${job.variables.density} ± ${job.variables.error} g/mL`);
await saveFlowchart(chart, `${job.directory}/density.flow`);
