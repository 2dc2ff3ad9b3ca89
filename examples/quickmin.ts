// quickmin.flow, composed and run in code. It needs no outside program: node_modules/.bin/tsx examples/quickmin.ts CCO CCN
import { controlParameters } from "@seamm-ts/control-parameters";
import { Flowchart } from "@seamm-ts/seamm-core";
import { run, saveFlowchart } from "@seamm-ts/seamm-core/node";
import { fromSmiles, loop, quickMin, table, writeStructure } from "@seamm-ts/standard-steps";

const name = "energies";
const chart = new Flowchart({ title: "Minimise molecules with MMFF94s" })
  .add(
    controlParameters({
      variables: { molecules: { optional: false, nargs: "one or more values", help: "Their SMILES" } },
    }),
  )
  .add(table({ name, columns: [{ name: "SMILES" }] }))
  .add(
    loop({ type: "each", variable: "smiles", values: "$molecules" }, [
      table({ method: "appendRow", name, columns: [{ name: "SMILES", value: "$smiles" }] }),
      fromSmiles({ smiles: "$smiles", structure: "system" }),
      quickMin({ results: { energy: { table: name, column: "Energy", units: "kJ/mol" } } }),
    ]),
  )
  .add(writeStructure({ file: "minimised.sdf", structures: "all systems" }))
  .add(table({ method: "saveAs", name, filename: "energies.csv" }), table({ method: "print", name }));

const job = await run(chart, { args: process.argv.slice(2), onWarning: console.warn });
console.table(job.tables.get(name)?.rows());
for (const { item, reason } of job.failures) console.error(`${item}: ${reason}`);
await saveFlowchart(chart, `${job.directory}/quickmin.flow`);
