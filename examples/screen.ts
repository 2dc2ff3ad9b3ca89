// screen.flow, composed and run in code: node_modules/.bin/tsx examples/screen.ts examples/molecules.csv
import { controlParameters } from "@seamm-ts/control-parameters";
import { Flowchart } from "@seamm-ts/seamm-core";
import { run, saveFlowchart } from "@seamm-ts/seamm-core/node";
import { fromSmiles, loop, table } from "@seamm-ts/standard-steps";
import { optimization, xtb } from "@seamm-ts/xtb-step";

const name = "molecules";
const chart = new Flowchart({ title: "Screen a table of SMILES with xTB" })
  .add(
    controlParameters({
      variables: {
        table: { optional: false, type: "file", help: "A CSV or XLSX file with a column called SMILES" },
      },
    }),
  )
  .add(table({ method: "read", name, filename: "$table" }))
  .add(
    // The rows run side by side. One that fails is listed at the end, and the others go on.
    loop({ type: "rows", table: name }, [
      fromSmiles({ smiles: "$_row['SMILES']", structure: "system" }),
      xtb([
        optimization({
          results: {
            total_energy: { table: name, column: "Energy", units: "E_h" },
            homo_lumo_gap: { table: name, column: "Gap", units: "eV" },
            dipole_moment: { table: name, column: "Dipole", units: "debye" },
          },
        }),
      ]),
    ]),
  )
  .add(table({ method: "saveAs", name, filename: "results.csv" }), table({ method: "print", name }));

const job = await run(chart, { args: process.argv.slice(2), onWarning: console.warn });
console.table(job.tables.get(name)?.rows());
for (const { item, reason } of job.failures) console.error(`${item}: ${reason}`);
await saveFlowchart(chart, `${job.directory}/screen.flow`);
