// xtb.flow, composed and run in code: node_modules/.bin/tsx examples/xtb.ts CCO
import { controlParameters } from "@seamm-ts/control-parameters";
import { Flowchart } from "@seamm-ts/seamm-core";
import { run, saveFlowchart } from "@seamm-ts/seamm-core/node";
import { fromSmiles } from "@seamm-ts/standard-steps";
import { frequencies, optimization, xtb } from "@seamm-ts/xtb-step";

const chart = new Flowchart({ title: "From SMILES to xTB thermochemistry" })
  .add(
    controlParameters({
      variables: {
        SMILES: { optional: false, help: "The molecule" },
        method: {
          default: "GFN2-xTB",
          choices: ["GFN2-xTB", "GFN1-xTB", "GFN0-xTB", "GFN-FF"],
          help: "The method",
        },
        T: { type: "float", default: 298.15, help: "The temperature, in K" },
        P: { type: "float", default: 1, help: "The pressure, in atm" },
      },
    }),
  )
  .add(fromSmiles({ smiles: "$SMILES" }))
  .add(
    xtb([
      optimization({ method: "$method", level: "vtight" }),
      frequencies({
        method: "$method",
        optimizeFirst: false,
        temperature: "$T",
        pressure: "$P",
        // Results that have a property name go to the database unless told otherwise. These go to Results.json.
        results: {
          frequencies: { json: true },
          ir_intensities: { json: true },
          partial_charges: { json: true },
          enthalpy: { json: true },
          total_free_energy: { json: true, variable: "G" },
        },
      }),
    ]),
  );

const job = await run(chart, { args: process.argv.slice(2), onWarning: console.warn });
const energy = job.configuration.properties.get(`total energy#xTB#${job.variables.method}`);
console.log(`total energy: ${energy?.value} ${energy?.units}`);
console.log(`total free energy: ${job.variables.G} kJ/mol`);

// For `seamm run` and the editor, in Python SEAMM's format.
await saveFlowchart(chart, `${job.directory}/xtb.flow`);
